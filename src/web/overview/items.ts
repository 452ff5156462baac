import { nameKey } from '../../base/names.ts';
import type { Format } from '../../base/words/format.ts';
import type { Finding } from '../../report/document.ts';
import type { IconName } from '../controls/icon.tsx';
import { addressOfName, type Filters } from '../state/filters.ts';
import { addressOf } from '../state/route.ts';
import type { Agenda, DueJob, Wear } from '../worker/agenda.ts';
import type { Outline, Subject } from '../worker/outline.ts';
import type { Item } from './panel.tsx';
import { overviewWords } from './ru.ts';
import type { Alert } from './use-alerts.ts';

export type AlertItem = Item & { readonly kind: Alert['kind'] };

type Named = { readonly machine?: string; readonly component?: string | null };

const WITHOUT_ACTIONS = 3;

const ALERT_SIGNS: Record<Alert['kind'], IconName> = {
  down: 'stop',
  wear: 'wear',
  overdue: 'calendar',
  stock: 'box',
  silent: 'gauge',
  held: 'question',
};

/** Those that are about the chosen machine and component. */
export function chosen<Each extends Named>(all: readonly Each[], filters: Filters): Each[] {
  const agrees = (kind: 'machine' | 'component', each: Each): boolean =>
    !filters[kind] || nameKey(each[kind] ?? '') === nameKey(filters[kind]);
  return all.filter((each) => agrees('machine', each) && agrees('component', each));
}

/** The page of a machine need not repeat its name. */
const nameOf = ({ machine, component }: Named, filters: Filters): string =>
  [!filters.machine && machine, component].filter(Boolean).join(' · ');

const titled = (name: string, text: string): string =>
  name ? `${name}: ${text}` : text.charAt(0).toUpperCase() + text.slice(1);

/** The actions, after any doubt that puts them in question. An analysis without actions opens with its findings. */
export function actionItems(findings: readonly Finding[], subjects: readonly Subject[], filters: Filters): Item[] {
  const count = findings.findLastIndex(({ rank }) => rank !== undefined) + 1 || WITHOUT_ACTIONS;
  return findings.slice(0, count).map(({ text, gist = text, rank, tone = 'neutral' }) => {
    const { page = 'analysis', ...names } = (rank && subjects[rank - 1]) || {};
    return {
      sign: rank ?? (tone === 'warning' || tone === 'bad' ? 'warning' : 'info'),
      tone,
      text: gist,
      note: text.slice(gist.length).trim(),
      address: addressOf(`fleet/${page}`, { ...filters, ...names }),
    };
  });
}

/** A live fleet's failures come from its alerts, which know who is at work on them. */
export function downItems(down: Outline['down'], alerts: readonly Alert[] | null, filters: Filters, f: Format): Item[] {
  const words = overviewWords(f.language);
  const address = (machine = '', row?: number): string =>
    filters.machine
      ? addressOf('fleet/data', { table: 'events', rows: row?.toString() })
      : addressOfName('machine', machine);
  const reported = chosen(alerts?.filter(({ kind }) => kind === 'down') ?? [], filters);
  const others = chosen(down, filters).filter(({ kind }) => !alerts || kind !== 'failure');
  return [
    ...reported.map(({ message, machine, rowId }): Item => {
      return { sign: 'stop', tone: 'bad', text: message, address: address(machine, rowId) };
    }),
    ...others.map(
      (stop): Item => ({
        sign: stop.kind === 'failure' ? 'stop' : 'warning',
        tone: stop.kind === 'failure' ? 'bad' : 'warning',
        text: titled(nameOf(stop, filters), stop.what),
        end: words.since(stop.start),
        address: address(stop.machine, stop.row),
      }),
    ),
  ];
}

export function jobItems(jobs: readonly DueJob[], filters: Filters, f: Format): Item[] {
  const words = overviewWords(f.language);
  return chosen(jobs, filters).map((job) => {
    const unplaced = job.inPlan && job.date === null;
    const day = job.date ?? job.due;
    return {
      sign: job.overdue || unplaced ? 'warning' : 'calendar',
      tone: job.overdue || unplaced ? 'bad' : 'neutral',
      text: titled(nameOf(job, filters), job.action),
      end: unplaced ? words.unplaced : job.overdue ? words.overdue : day ? f.date(day) : undefined,
      note: filters.machine && job.overdue && job.date ? words.plannedFor(job.date) : undefined,
      address: filters.machine ? addressOf('fleet/plan', filters) : addressOfName('machine', job.machine),
    };
  });
}

export function wearItems(wear: readonly Wear[], filters: Filters, f: Format): Item[] {
  const words = overviewWords(f.language);
  return chosen(wear, filters).map(({ machine, component, parameter, value, limit, worn, date, state }) => ({
    sign: 'wear',
    tone: ({ ok: 'neutral', near: 'warning', past: 'bad' } as const)[state],
    text: titled(nameOf({ machine, component }, filters), words.reading(parameter, value, limit)),
    end: state === 'past' ? words.pastLimit : date ? words.limitBy(date) : undefined,
    level: worn ?? undefined,
    note: worn === null ? undefined : words.worn(worn),
    address: addressOf('fleet/wear', { ...filters, machine }),
  }));
}

/** What the plan of a fleet of files warns of: wear near its limit, and parts to order. */
export function planAlerts({ wear, orders }: Agenda, filters: Filters, f: Format): AlertItem[] {
  const words = overviewWords(f.language);
  const worn = wearItems(
    wear.filter(({ state }) => state !== 'ok'),
    filters,
    f,
  );
  return [
    ...worn.map(({ level, note, ...item }): AlertItem => ({ ...item, kind: 'wear' })),
    ...(filters.machine || filters.component ? [] : orders).map(
      ({ part, toOrder, orderBy, tooLate }): AlertItem => ({
        kind: 'stock',
        sign: 'box',
        tone: tooLate ? 'bad' : 'warning',
        text: words.order(part, toOrder),
        end: tooLate ? words.orderNow : orderBy ? words.by(orderBy) : undefined,
        address: addressOf('fleet/parts', filters),
      }),
    ),
  ];
}

export function serviceAlerts(alerts: readonly Alert[], filters: Filters): AlertItem[] {
  const addressFor = ({ kind, machine }: Alert): string => {
    if (kind === 'held') return '#/fleet/held';
    if (kind === 'silent') return addressOf('fleet/data', { table: machine ? 'readings' : 'events', machine });
    const page = kind === 'stock' ? 'parts' : kind === 'wear' ? 'wear' : 'plan';
    return addressOf(`fleet/${page}`, { ...filters, ...(kind === 'wear' && { machine }) });
  };
  return chosen(alerts, filters)
    .filter(({ kind }) => kind !== 'down')
    .map((alert) => ({
      kind: alert.kind,
      sign: ALERT_SIGNS[alert.kind],
      tone: alert.state === 'past' || alert.kind === 'overdue' ? 'bad' : 'warning',
      text: alert.message,
      address: addressFor(alert),
    }));
}
