import { type ReactNode, use } from 'react';
import { roleName } from '../../base/words/role-names.ts';
import type { Gauge, KnownMachine, Workday, WorkdayJob } from '../../base/workday.ts';
import type { QuickForm } from '../live/service.ts';
import { useLanguage, useWords } from '../state/settings.ts';
import { gaugeField, gaugeName } from './doubts.ts';
import { sameName } from './entry.ts';
import { Field, Folded, FormContext, NumberField, ReadingField } from './fields.tsx';
import { floorWords } from './ru.ts';

interface EntryFieldsProps {
  readonly kind: QuickForm['kind'];
  readonly day: Workday;
  readonly machine?: KnownMachine;
  readonly gauges: readonly Gauge[];
  readonly job?: WorkdayJob;
}

/** The fields of a form, after the one that says which machine or job it is about. */
export function EntryFields({ kind, day, machine, gauges, job }: EntryFieldsProps): ReactNode {
  const words = useWords(floorWords);
  const language = useLanguage();
  const { typed } = use(FormContext);
  const components = day.components.map(({ name }) => name).filter(Boolean);
  const chosen = day.components.filter(({ name }) => typed.component && sameName(name, typed.component));
  const modes = [...new Set((chosen.length > 0 ? chosen : day.components).flatMap((each) => each.modes))];
  const parameters = [...new Set(day.machines.flatMap((each) => each.gauges.flatMap((one) => one.parameter ?? [])))];

  const at = <Field name="at" label={words.at[kind]} type="datetime-local" required />;
  const meter = <ReadingField name="meter" last={machine?.meter} unit={day.units.meter} />;
  const measurements = gauges.map((gauge) => (
    <ReadingField
      key={gaugeField(gauge)}
      name={gaugeField(gauge)}
      label={gaugeName(gauge) || roleName('value', language)}
      last={gauge.last}
      limit={gauge.limit}
      unit={day.units.value}
    />
  ));
  const whatFailed = (
    <>
      <Field name="component" suggestions={components} />
      <Field name="mode" suggestions={modes} />
    </>
  );
  const labour = (
    <NumberField half name="labour" label={words.labour} hint={job?.labour != null && words.planned(job.labour)} />
  );
  switch (kind) {
    case 'reading':
      return (
        <>
          {meter}
          {measurements}
          {at}
          <Folded title={words.otherMeasurement} names={['measuredComponent', 'parameter', 'value']}>
            <Field name="measuredComponent" label={roleName('component', language)} suggestions={components} />
            <Field half name="parameter" suggestions={parameters} />
            <Field half name="value" />
          </Folded>
        </>
      );
    case 'failure':
      return (
        <>
          {whatFailed}
          <Field name="description" label={words.whatHappened} />
          {meter}
          {at}
          <Folded title={words.alreadyRepaired} names={['end', 'cause', 'labour', 'cost']}>
            <Field name="end" label={words.at.close} type="datetime-local" />
            <Field name="cause" suggestions={day.causes} />
            {labour}
            <NumberField half name="cost" />
          </Folded>
        </>
      );
    case 'close':
      return (
        <>
          <Field name="description" label={words.whatWasDone} />
          {whatFailed}
          <Field name="cause" suggestions={day.causes} />
          {labour}
          <NumberField half name="cost" />
          {at}
        </>
      );
    case 'job':
      return (
        <>
          {meter}
          {measurements}
          <NumberField half name="downtime" label={words.downtime} />
          {labour}
          {at}
          <Folded title={words.more} names={['cost', 'description']}>
            <NumberField name="cost" />
            <Field name="description" />
          </Folded>
        </>
      );
  }
}
