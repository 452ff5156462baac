import { nameKey } from '../../base/names.ts';
import { EVENT_KINDS, type EventKind, type EventLog, INFERRED, type Texts } from '../../fleet/input/event-log.ts';
import type { Fleet } from '../../fleet/input/fleet.ts';
import { classifyOrders, type Labelling } from '../../text/classify.ts';
import type { Label, Rule } from '../../text/label.ts';
import { kindOfOrder } from './kinds.ts';

export type InferredRole = 'component' | 'mode' | 'kind';

/** A wrong component spoils the life data of two, so a learned one must be likelier than `classify` asks. */
const LEAST_CONFIDENCE = 0.7;

/** A mode that only repeats the description tells nothing more. */
const hasMode = ({ mode, description }: EventLog, row: number): boolean =>
  Boolean(mode?.[row]) && nameKey(mode?.[row] ?? '') !== nameKey(description?.[row] ?? '');

/** Only a sure kind counts, and a row to which the file gives a failure mode is a failure whatever its text. */
function kindsOf(log: EventLog, { labels }: Labelling): EventKind[] {
  return log.kind.map((own, row) => {
    const label = labels[row];
    const isOpen = own === 'failure' && label?.sure && (label.from === 'rule' || !hasMode(log, row));
    return (isOpen && EVENT_KINDS.find((each) => each === label.value && each !== 'end')) || own;
  });
}

/** A log that has enough names of its own gets no others from the vocabulary. */
function filled(
  given: Texts | undefined,
  { labels, validation }: Labelling,
  isWanted: (row: number) => boolean,
  names: readonly (string | null | undefined)[],
): { values: Texts; marks: Uint8Array } {
  const own = new Set(given);
  const listed = new Map(names.map((name) => [nameKey(name ?? ''), name]));
  const spelt = new Map<string, string>();
  const isUsable = ({ from, value }: Label): boolean => !validation || from === 'rule' || own.has(value);
  const marks = new Uint8Array(labels.length);
  const values = labels.map((label, row) => {
    if (!label || label.from === 'file' || !isWanted(row) || !isUsable(label)) return given?.[row] ?? null;
    marks[row] = 1;
    if (!spelt.has(label.value)) spelt.set(label.value, listed.get(nameKey(label.value)) ?? label.value);
    return spelt.get(label.value) ?? null;
  });
  return { values, marks };
}

/** A copy of the log with what its descriptions say in place of the labels that it lacks. */
export function inferEvents(fleet: Fleet, roles: readonly InferredRole[], rules: readonly Rule[]): EventLog {
  const log = fleet.events;
  const found = classifyOrders(
    { description: log.description ?? [], given: { component: log.component, mode: log.mode } },
    { roles, rules, leastConfidence: LEAST_CONFIDENCE, kindOf: kindOfOrder },
  ).roles;
  const kind = found.kind ? kindsOf(log, found.kind) : log.kind;
  const changed = Uint8Array.from(kind, (own, row) => Number(own !== log.kind[row]));
  const isFault = (row: number): boolean => kind[row] === 'failure' || kind[row] === 'defect';
  // A service or an overhaul that the file gives no component is one of the whole machine.
  const isOfPart = (row: number): boolean => isFault(row) || kind[row] === 'replacement' || changed[row] === 1;
  const listed = [...fleet.components, ...fleet.fmeca].map(({ component }) => component);
  const component = found.component && filled(log.component, found.component, isOfPart, listed);
  const mode = found.mode && filled(log.mode, found.mode, isFault, []);
  const isReplacement = (row: number): boolean =>
    found.kind?.labels[row]?.value === 'replacement' && kind[row] === 'failure' && !hasMode(log, row);
  // The reader of logs may have taken other kinds from the same descriptions, and the share counts those too.
  const hasChanges = changed.includes(1);
  const isByText = (row: number): boolean => hasChanges && kind[row] !== 'failure' && kind[row] !== 'end';
  return {
    ...log,
    ...(hasChanges && { kind, allTakenAsFailures: false }),
    ...(component?.marks.includes(1) && { component: component.values }),
    ...(mode?.marks.includes(1) && { mode: mode.values }),
    inferred: changed.map(
      (_, row) =>
        (isByText(row) ? INFERRED.kind : 0) +
        (component?.marks[row] ? INFERRED.component : 0) +
        (mode?.marks[row] ? INFERRED.mode : 0) +
        (isReplacement(row) ? INFERRED.replacement : 0),
    ),
  };
}
