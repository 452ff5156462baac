import { type ReactNode, useId } from 'react';
import { DAY, isoDate, parseIso } from '../../base/wall-clock.ts';
import { terms } from '../../tasks/common/ru.ts';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { Popover } from '../controls/menu.tsx';
import { DateInput } from '../input/field-control.tsx';
import { addressWith, type Filters } from '../state/filters.ts';
import { navigate } from '../state/route.ts';
import { useWords } from '../state/settings.ts';
import type { Outline } from '../worker/outline.ts';
import { fleetWords } from './ru.ts';

const MOST_YEARS = 15;

interface FilterProps {
  readonly filters: Filters;
  readonly outline?: Outline;
}

function Labelled({ label, control }: { readonly label: string; control(id: string): ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {control(id)}
    </div>
  );
}

function NameMenu({
  kind,
  names,
  filters,
}: FilterProps & { kind: 'machine' | 'component'; names: readonly string[] }): ReactNode {
  const words = useWords(fleetWords);
  const label = useWords(terms)[kind];
  const chosen = filters[kind] ?? '';
  if (names.length === 0 && !chosen) return null;
  const control = (id: string): ReactNode => (
    <select id={id} value={chosen} onChange={({ target }) => navigate(addressWith({ [kind]: target.value }))}>
      <option value="">{words.all[kind]}</option>
      {(chosen && !names.includes(chosen) ? [chosen, ...names] : names).map((name) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
    </select>
  );
  return <Labelled label={label} control={control} />;
}

/** Periods that lie within the log's. One that reached beyond it would count days without records as days up. */
function PeriodControls({ filters, period }: { filters: Filters; period: NonNullable<Outline['period']> }): ReactNode {
  const words = useWords(fleetWords);
  const last = (days: number): Filters => ({ from: isoDate(parseIso(period.to) - (days - 1) * DAY), to: '' });
  const [firstYear, lastYear] = [period.from, period.to].map((date) => Number(date.slice(0, 4)));
  const years = Array.from({ length: Math.min(MOST_YEARS, lastYear - firstYear + 1) }, (_, index) => lastYear - index);
  const presets = [
    { text: words.wholePeriod, from: '', to: '' },
    ...[90, 365]
      .map((days) => ({ text: words.lastDays(days), ...last(days) }))
      .filter(({ from = '' }) => from > period.from),
    ...(years.length > 1 ? years : []).map((year) => ({
      text: String(year),
      from: year > firstYear ? `${year}-01-01` : '',
      to: year < lastYear ? `${year}-12-31` : '',
    })),
  ];
  const go = ({ from, to }: Filters): void => navigate(addressWith({ from, to }));
  const current = presets.findIndex(({ from, to }) => from === (filters.from ?? '') && to === (filters.to ?? ''));
  const menu = (id: string): ReactNode => (
    <select id={id} value={current} onChange={({ target }) => go(presets[Number(target.value)])}>
      {current < 0 && <option value={-1}>{words.ownPeriod}</option>}
      {presets.map(({ text }, index) => (
        <option key={text} value={index}>
          {text}
        </option>
      ))}
    </select>
  );
  return (
    <>
      <Labelled label={words.period} control={menu} />
      {(['from', 'to'] as const).map((end) => (
        <Labelled
          key={end}
          label={words[end]}
          control={(id) => (
            <DateInput
              id={id}
              value={filters[end] ?? period[end]}
              onChange={(date) => go({ ...filters, [end]: date })}
            />
          )}
        />
      ))}
    </>
  );
}

function RowFilter({ filters, outline }: FilterProps): ReactNode {
  const words = useWords(fleetWords);
  const add = (data: FormData): void => {
    const pair = `${data.get('column')}=${data.get('value')}`;
    navigate(addressWith({ where: [...new Set([...(filters.where ?? []), pair])] }));
    document.querySelector<HTMLElement>(':popover-open')?.hidePopover();
  };
  return (
    <Popover icon="plus" label={words.filter}>
      <form className="row-filter" action={add}>
        <label className="stacked">
          {words.filterColumn}
          <select name="column">
            {outline?.columns.map((header) => (
              <option key={header}>{header}</option>
            ))}
          </select>
        </label>
        <label className="stacked">
          {words.filterValue}
          <input name="value" required autoComplete="off" />
        </label>
        <p className="note">{words.filterHelp}</p>
        <Button type="submit" look="primary">
          {words.applyFilter}
        </Button>
      </form>
    </Popover>
  );
}

export function FleetFilters({
  filters,
  outline,
  withMachine,
}: FilterProps & { readonly withMachine: boolean }): ReactNode {
  const words = useWords(fleetWords);
  return (
    <>
      {withMachine && <NameMenu kind="machine" names={outline?.machines ?? []} filters={filters} />}
      <NameMenu kind="component" names={outline?.components ?? []} filters={filters} />
      {outline?.period && <PeriodControls filters={filters} period={outline.period} />}
      {filters.where?.map((pair) => (
        <a
          key={pair}
          className="button chip"
          aria-label={words.removeFilter(pair)}
          href={addressWith({ where: filters.where?.filter((other) => other !== pair) })}
        >
          {pair.replace('=', ': ')}
          <Icon name="close" />
        </a>
      ))}
      {Boolean(outline?.columns.length) && <RowFilter filters={filters} outline={outline} />}
    </>
  );
}
