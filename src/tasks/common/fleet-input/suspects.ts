import { DAY } from '../../../base/wall-clock.ts';
import { inHours } from '../../../tables/cells/units.ts';
import { meaningNamed } from '../../../tables/columns/meanings.ts';
import type { Table } from '../../../tables/table.ts';
import type { UnreadColumn } from '../../../tables/unread-columns.ts';
import type { Suspect } from '../../asking/accounting.ts';
import { EVENTS_SCHEMA } from './events-schema.ts';
import { bestOf } from './log/evidence.ts';
import { kindOfWords } from './log/kind-words.ts';
import { HEADER_STEMS } from './vocabulary.ts';

const COUNTS = /^(?:n|qty|quantity|count|freq\w*|occurrences|times|количество|кол|число|раз)$/;
const IDENTIFIES = /^(?:\w*id|no|nr|number|tag|serial|code|номер|код)$/;
/** Columns that number something other than a machine. */
const OTHER_SUBJECTS =
  /\bof\b|tech|operator|employee|shift|product|batch|order|ticket|part|work|job|event|fault|fail|alarm|error|cause|reason|user|заказ|заявк|отказ|причин/;
/** The share of rows that must name planned work for a column to be one of kinds. */
const LEAST_PLANNED = 0.05;

const says = ({ wording }: UnreadColumn, word: RegExp): boolean =>
  wording?.words.some((one) => word.test(one)) ?? false;

/** Most rows of a log stand for one failure, and a few for several. */
function mayCount(column: UnreadColumn): boolean {
  const { whole, least, greatest, values, filled, filledShare } = column.profile;
  const mostlyOne = values[0]?.text === '1' && values[0].count >= filled / 2;
  return whole && least >= 1 && greatest > 1 && filledShare > 0.9 && mostlyOne && says(column, COUNTS);
}

/** Beside hours of work and of standing, a few small whole numbers that are 0 where nothing stood count the stops. */
function mayCountFailures(column: UnreadColumn, downtime: Float64Array | undefined): boolean {
  const { kind, least, values } = column.profile;
  if (!downtime || kind !== 'count' || values.length < 2 || column.wording?.baseUnit || says(column, IDENTIFIES))
    return false;
  const agreeing = column.numbers().filter((count, row) => count > 0 === downtime[row] > 0);
  return least === 0 && agreeing.length >= 0.9 * downtime.length;
}

/**
 * The `--means` under which a column of a few words would be the kind, if some of them say that there was no failure. In a
 * column of people or of statuses, `Maintenance` and `Planned` prove nothing unless another value names a failure or a trade.
 */
function kindsIn({ header, profile: { kind, values, filled } }: UnreadColumn): string[] | null {
  // A priority may still say `Preventive` in so many words.
  const isHandling = HEADER_STEMS.handling(header) && !values.some(({ text }) => /prevent|^pm$|^ппр$/i.test(text));
  if (kind !== 'category' || isHandling) return null;
  // Two letters may be a shift, a line or a state of the country.
  const worded = values
    .filter(({ text }) => text.length > 2)
    .map((value) => ({ ...value, sense: kindOfWords(value.text) }));
  const fails = worded.some(({ sense }) => sense?.meaning === 'failure');
  const isOther = ({ text, sense }: (typeof worded)[number]): boolean =>
    HEADER_STEMS.person(header)
      ? fails && sense?.firm === true && sense.meaning !== 'failure' && !/asset|machine|equip/i.test(header)
      : meaningNamed(EVENTS_SCHEMA.columns.kind, text) === 'service';
  const share = worded.filter(isOther).reduce((sum, { count }) => sum + count, 0) / filled;
  const others = worded.filter((value) => isOther(value) || value.sense?.meaning === 'service');
  return share >= LEAST_PLANNED && share < 1 ? [...others.map(({ text }) => `${text}=service`), '*=failure'] : null;
}

function mayLast({ wording, profile }: UnreadColumn): boolean {
  const hasUnit = inHours(1, wording?.baseUnit ?? null) <= 1 && Boolean(wording?.measure.length);
  const isClock = wording?.words.some((word) =>
    /labou?r|man|tech|crew|respon|since|last|next|sla|estim|plan|work|meter|operat|run|труд|чел|нараб|мото/.test(word),
  );
  const isTime = /^(?:time|ti?empo|temps|zeit|dauer|время)$/.test(wording?.words[0] ?? '') && profile.least >= 0;
  return (
    profile.kind === 'duration' || ((hasUnit || isTime) && !isClock && ['measure', 'count'].includes(profile.kind))
  );
}

/** Whether a column of clock times only repeats the time of day of the start. */
function repeatsStart(column: UnreadColumn, starts: Float64Array): boolean {
  const rows = [...starts.subarray(0, 50).keys()];
  const clockOf = (moment: number): string => new Date(moment).toISOString().slice(11, 16);
  return column
    .texts(rows)
    .every((text, row) =>
      text?.padStart(text.length + Number(text[1] === ':'), '0').startsWith(clockOf(starts[row] || 0)),
    );
}

/** Whether most stops would last over a year, which rather shows that the start is some other date. */
function lastYears(starts: Float64Array, ends: Float64Array): boolean {
  let balance = 0;
  for (let row = 0; row < starts.length; row++) balance += Math.sign(ends[row] - starts[row] - 365 * DAY) || 0;
  return balance > 0;
}

const mayStart = ({ header, profile }: UnreadColumn): boolean =>
  profile.kind === 'date' &&
  profile.filledShare > 0.9 &&
  !HEADER_STEMS.otherDate(header) &&
  !HEADER_STEMS.ended(header);

/** Whether a column divides the machines further: each of its values recurs, and belongs to one machine. */
function dividesMachines(column: UnreadColumn, machines: readonly (string | null)[]): boolean {
  const { values, filled, filledShare } = column.profile;
  if (!says(column, IDENTIFIES) || says(column, OTHER_SUBJECTS) || filledShare < 0.9 || values.length > filled / 2)
    return false;
  const owners = new Map<string | null, string | null>();
  const belongs = column.texts().every((id, row) => {
    if (!owners.has(id)) owners.set(id, machines[row]);
    return id === null || owners.get(id) === machines[row];
  });
  return belongs && owners.size > new Set(owners.values()).size;
}

/** `Inverter` and `Tracker` may be classes of equipment, where another column holds codes that recur. */
function numbersMachines(column: UnreadColumn, machines: readonly (string | null)[]): boolean {
  const { values, filled, filledShare } = column.profile;
  if (!says(column, IDENTIFIES) || says(column, OTHER_SUBJECTS) || filledShare < 0.9 || values.length > 0.8 * filled)
    return false;
  const names = [...new Set(machines)];
  return names.length < values.length / 2 && !names.some((name) => /\d/.test(name ?? ''));
}

/** The rivals of what the reader assumed of a unit or of unknown words. */
function rivalReadings({ reading: { notes, codes }, columns }: Table<typeof EVENTS_SCHEMA>): Suspect[] {
  return notes.flatMap((note): Suspect[] => {
    if (note.code === 'codes-assumed') {
      // An unknown reason for a stop is a failure as a rule; an unknown kind of work may be anything.
      if (note.asFailures && (HEADER_STEMS.cause(note.header) || HEADER_STEMS.mode(note.header))) return [];
      const means = note.codes.map((code) => `${code}=${note.asFailures ? 'service' : 'failure'}`);
      // Turning all of them may leave no failure at all, and then the commonest is turned alone.
      const commonest = bestOf(note.codes, (code) => codes.find((other) => other.code === code)?.count ?? 0);
      const turnsAll = codes.every(({ code, meaning }) => meaning !== 'failure' || note.codes.includes(code));
      const rival = note.asFailures && turnsAll && commonest && means.length > 1 ? [`${commonest}=service`] : means;
      return [{ column: note.header, mayBe: 'kind', guessed: 'codes', options: { means: rival } }];
    }
    if (note.code !== 'minutes-assumed' && note.code !== 'hours-assumed') return [];
    // Nobody counts minutes in fractions.
    if (note.code === 'hours-assumed' && columns.downtime?.values.some((hours) => hours % 1 > 0)) return [];
    const column = [`downtime=${note.header}:${note.code === 'hours-assumed' ? 'min' : 'h'}`];
    return [{ column: note.header, mayBe: 'duration', guessed: 'unit', options: { column } }];
  });
}

/**
 * Unread columns of a log that may be its count, its kind of work, its downtime or its true machine. A file is asked
 * about, unless its columns bear our own names and so say what they are.
 */
export function logSuspects(table: Table): Suspect[] {
  const { count, failures, kind, end, downtime, start, machine } = (table as Table<typeof EVENTS_SCHEMA>).columns;
  const isForeign = table.reading.format !== 'rows' && machine?.header.toLowerCase() !== 'machine';
  const named = table.reading.columns.find(({ role }) => role === 'machine')?.header;
  const ofGoods = start !== undefined && table.reading.unused.some(HEADER_STEMS.goods);
  const areTotals = table.reading.notes.some(({ code }) => code === 'rows-are-totals');
  const byReasons = table.reading.notes.some(({ code }) => code === 'kind-from-reasons');
  const isStartDoubtful = start !== undefined && end !== undefined && lastYears(start.values, end.values);
  const unread = table.unread().flatMap((column): Suspect[] => {
    const as = (mayBe: Suspect['mayBe'], role: string, kept: string | undefined, more = {}): Suspect[] => [
      {
        column: column.header,
        mayBe,
        options: { column: [`${role}=${column.reference}`], ...more },
        ...(isForeign && kept && { otherwise: { column: [`${role}=${kept}`] } }),
      },
    ];
    if (areTotals && !failures && mayCountFailures(column, downtime?.values)) return as('failures', 'failures', 'none');
    if (!count && !failures && !ofGoods && mayCount(column)) return as('count', 'count', 'none');
    if (isStartDoubtful && mayStart(column)) return as('start', 'start', start.header);
    const means = (kind && !byReasons) || areTotals ? null : kindsIn(column);
    if (means) return as('kind', 'kind', kind ? undefined : 'none', { means });
    if (start && !end && !downtime && !failures && mayLast(column) && !repeatsStart(column, start.values))
      return as('duration', 'downtime', column.profile.kind === 'duration' ? 'none' : undefined);
    // With no column of machines, every code would divide the one machine; the reader has already weighed them all.
    if (!machine || named?.startsWith('(')) return [];
    if (dividesMachines(column, machine.values)) return as('unit', 'machine', named);
    return isForeign && numbersMachines(column, machine.values) ? as('unit', 'machine', undefined) : [];
  });
  return [...unread, ...rivalReadings(table as Table<typeof EVENTS_SCHEMA>)];
}
