import { groupBy } from '../../../base/group-by.ts';
import type { Notice } from '../../../base/notice.ts';
import { sumOf } from '../../../base/sum.ts';
import { dependenceOnLevels, dependenceOnNumber, type Exposure, expectedFailures } from '../../../life/dependence.ts';
import { renewalTest, SIGNIFICANCE } from '../../../repairable/trend.ts';
import type { Table } from '../../../tables/table.ts';
import type { UnreadColumn } from '../../../tables/unread-columns.ts';
import type { Suspect } from '../../asking/accounting.ts';
import type { LifeColumns, LifeRows } from './life-rows.ts';
import { looksCounted, survivorCode } from './survivors.ts';
import { HEADERS } from './vocabulary.ts';

/** A longer table is judged on so many of its rows, evenly spaced. */
const MOST_STUDIED = 20_000;
const MOST_LEVELS = 12;
const MOST_NAMED = 2;
const FEWEST_A_MODE = 5;
/** A column divides the lives if failure rates differ by this ratio, beyond chance. Less proof is asked of a stress. */
const DIVIDES = { ratio: 1.5, p: 0.01, stressP: 0.1 };
const NUMERIC = ['count', 'measure', 'counter'];

type Lives = Pick<Table, 'length' | 'unread'> & {
  readonly columns: LifeColumns & { readonly group?: LifeColumns['mode'] };
};

/** Which of the options that tell lives apart the command has. `mode` counts only while the modes are pooled. */
type Remedies = Readonly<Record<'by' | 'effect' | 'mode', boolean>>;
/** The values of the columns whose effects are already in the model. */
type Effects = readonly ArrayLike<number | string | null>[];

function studiedRows({ length }: Lives): number[] {
  const count = Math.min(length, MOST_STUDIED);
  return Array.from({ length: count }, (_, index) => Math.floor((index * length) / count));
}

/** Unread columns of life data that may be its counts, its status or its ages at entry. */
export function lifeSuspects(read: Table): Suspect[] {
  const table = read as unknown as Lives;
  const { time, to, count, status, entry, mode, suspensions, suspendedAt } = table.columns;
  const rows = studiedRows(table);
  const ages = rows.map((row) => (time ?? to)?.values[row] ?? Number.NaN);
  const allFail = time && !status && !suspensions && !suspendedAt && !time.marked;
  const suspects = table.unread().flatMap((column): Suspect[] => {
    const { header, reference, profile } = column;
    const as = (mayBe: Suspect['mayBe'], more = {}): Suspect[] => [
      { column: header, mayBe, options: { column: [`${mayBe}=${reference}`], ...more } },
    ];
    if (HEADERS.stress(header)) return [];
    const codes = profile.values.map(({ text }) => text);
    const isTwoValued = codes.length + Number(profile.filledShare < 1) === 2 && profile.filled > 1;
    if (allFail && isTwoValued && codes.every((code) => code.length <= 1 || profile.kind === 'flag')) {
      const texts = column.texts(rows).map((text) => text ?? 'blank');
      // Without other signs, the oldest unit is likelier to have survived.
      const survivor = survivorCode(texts, ages) ?? texts[ages.indexOf(Math.max(...ages))];
      const failure = texts.find((text) => text !== survivor);
      if (profile.kind !== 'category' || survivorCode(texts, ages))
        return as('status', { means: [`${failure}=failed`, `${survivor}=suspended`] });
    }
    if (!NUMERIC.includes(profile.kind) || HEADERS.label(header)) return [];
    const numbers = [...column.numbers(rows)];
    if (!count && looksCounted(numbers, ages)) return as('count');
    const isEarlier = numbers.every((number, row) => !(number > ages[row]));
    return !entry && isEarlier && HEADERS.lower(header) ? as('entry') : [];
  });
  if (!allFail || !mode?.values.includes(null)) return suspects;
  const options = { column: [`status=${mode.header}`], means: ['blank=suspended', '*=failed'] };
  return [{ column: mode.header, mayBe: 'status', options }, ...suspects];
}

/** A rank, a logarithm or a share failed only restates the age. */
function followsAge(numbers: readonly number[], lives: readonly Exposure[]): boolean {
  const ordered = [...numbers.keys()].sort((left, right) => lives[left].age - lives[right].age);
  const steps = ordered.slice(1).flatMap((row, index) => {
    const before = ordered[index];
    return lives[row].age > lives[before].age ? Math.sign(numbers[row] - numbers[before]) : [];
  });
  const [rises, falls] = [1, -1].map((sign) => steps.filter((step) => step === sign).length);
  return Math.max(rises, falls) > 0.9 * (rises + falls) && rises + falls > steps.length / 2;
}

/** Unread columns on which life depends, the strongest first. Lives are compared within the groups and levels asked for. */
function dividers(table: Lives, { from, to }: LifeRows, can: Remedies, effects: Effects): Notice[] {
  const columns = table
    .unread()
    .filter(({ profile }) => profile.values.length > 1 && [...NUMERIC, 'flag', 'category'].includes(profile.kind));
  if (columns.length === 0) return [];
  const { count, entry, suspensions, group, mode } = table.columns;
  const groups = groupBy(studiedRows(table), (row) => [
    group?.header === mode?.header ? null : group?.values[row],
    ...effects.map((values) => String(values[row])),
  ]);
  const rows = groups.flat();
  const lifeAt = (row: number): Exposure => {
    const [failed, units] = [!Number.isNaN(to(row)), count?.values[row] ?? 1];
    const age = failed ? (from(row) + to(row)) / 2 : from(row);
    return {
      entry: Math.min(entry?.values[row] || 0, age),
      age,
      failures: failed ? units : 0,
      units: units + (suspensions?.values[row] || 0),
    };
  };
  const lives = rows.map(lifeAt);
  const expected = groups.flatMap((members) => expectedFailures(members.map(lifeAt)));
  const found = columns.flatMap((column) => {
    const { header, reference, profile } = column;
    const numbers = NUMERIC.includes(profile.kind) ? [...column.numbers(rows)] : null;
    const isStress = numbers !== null && HEADERS.stress(header);
    const hasLevels = profile.values.length <= Math.min(MOST_LEVELS, profile.filled / 2);
    if (!isStress && !hasLevels && (!numbers || !column.wording || HEADERS.label(header) || followsAge(numbers, lives)))
      return [];
    // A column that is filled for failures alone describes them, and is no condition of the test.
    if (profile.filledShare < 0.9 || HEADERS.entry(header) || HEADERS.survived(header)) return [];
    if (!isStress && HEADERS.failed(header)) return [];
    const tests = [
      ...(hasLevels ? [dependenceOnLevels(lives, expected, column.texts(rows))] : []),
      ...(numbers ? [dependenceOnNumber(lives, expected, numbers)] : []),
    ].filter(({ p, ratio }) => ratio >= DIVIDES.ratio && p < (isStress ? DIVIDES.stressP : DIVIDES.p));
    if (tests.length === 0) return [];
    const mayBe = isStress || !hasLevels ? 'stress' : 'group';
    const curve = HEADERS.temperature(header) ? 'arrhenius' : isStress && profile.least > 0 ? 'power' : 'linear';
    const relation = mayBe === 'group' ? 'category' : curve;
    const byLevel = can.by && hasLevels && !group && (mayBe === 'group' || !can.effect);
    const options: Suspect['options'] = byLevel
      ? { by: reference }
      : can.effect
        ? { effect: [`${reference}=${relation}`] }
        : {};
    return [
      {
        // A stress or a named group is likelier a cause than a bare number, which may record an outcome.
        isNamed: isStress || profile.kind === 'category',
        strength: Math.max(...tests.map(({ strength }) => strength)),
        notice: { code: 'unread-column-matters', column: header, mayBe, options } as const,
      },
    ];
  });
  const notices = found
    .sort((left, right) => Number(right.isNamed) - Number(left.isNamed) || right.strength - left.strength)
    .map(({ notice }) => notice);
  const others = notices.slice(MOST_NAMED).map(({ column }) => column);
  return notices
    .slice(0, MOST_NAMED)
    .map((notice, index) => (index === MOST_NAMED - 1 && others.length > 0 ? { ...notice, others } : notice));
}

/** Modes of one shape share the failures alike at every age, so the ages of the failures alone show modes that do not. */
function unlikeModes(table: Lives, { from, to }: LifeRows): Notice[] {
  const { mode, count } = table.columns;
  if (!mode) return [];
  const rows = studiedRows(table).filter((row) => !Number.isNaN(to(row)) && mode.values[row] !== null);
  const failures = rows.map((row): Exposure => {
    const units = count?.values[row] ?? 1;
    return { entry: 0, age: (from(row) + to(row)) / 2, failures: units, units };
  });
  const names = rows.map((row) => mode.values[row]);
  // Among rare modes the test rejects too often.
  if (new Set(names).size > Math.min(MOST_LEVELS, sumOf(failures, ({ units }) => units) / FEWEST_A_MODE)) return [];
  const { p, ratio } = dependenceOnLevels(failures, expectedFailures(failures), names);
  return p < DIVIDES.p && ratio >= DIVIDES.ratio ? [{ code: 'life-modes-differ', header: mode.header }] : [];
}

const isAscending = (values: readonly number[]): boolean =>
  values.every((value, index) => !(value < values[index - 1]));

/** The rows of each unit, where an unread column names units that have several. */
function rowsByUnit(table: Lives, column: UnreadColumn | undefined): number[][] {
  const names = column?.texts();
  return groupBy(
    Array.from({ length: Math.min(table.length, MOST_STUDIED) }, (_, row) => row),
    (row) => [names?.[row]],
  );
}

/** Signs that the rows are the successive failures of repaired machines, and no sample of lives. */
function recurrences(table: Lives, { isSuspended }: LifeRows): Notice[] {
  const { time, count, entry, group } = table.columns;
  if (!time || entry) return [];
  const { header, values } = time;
  const unread = table.unread();
  const id = unread.find(
    (column) =>
      HEADERS.unit(column.header) &&
      column.profile.values.length > 1 &&
      column.profile.values.length < column.profile.filled,
  );
  const isNumbered = unread.some((column) => HEADERS.failureNumber(column.header));
  if (!id && !isNumbered && !HEADERS.gaps(header) && !HEADERS.cumulative(header)) return [];
  const units = rowsByUnit(table, id).flatMap((rows) => groupBy(rows, (row) => [group?.values[row]]));
  const series = units.map((rows) => rows.filter((row) => !isSuspended(row)).map((row) => values[row]));
  if (series.every(isAscending)) {
    if (HEADERS.gaps(header)) return [];
    // A unit's history ends once, at its greatest age; in a sorted sample, the survivors of a batch stand anywhere.
    const endsOnce = units.every((rows) => rows.filter(isSuspended).length <= 1);
    const isSorted = isAscending([...values.subarray(0, MOST_STUDIED)]);
    const eachEnds = units.length > 2 && units.every((rows) => rows.some(isSuspended));
    const recurs = id && endsOnce && series.some(({ length }) => length > 1) && (eachEnds || !isSorted);
    if (recurs) return [{ code: 'unread-column-matters', column: id.header, mayBe: 'repeated-unit', options: {} }];
    return HEADERS.cumulative(header) && !id ? [{ code: 'life-times-cumulative', header }] : [];
  }
  const histories = series.map((gaps) => {
    let end = 0;
    const ages = Float64Array.from([0, ...gaps], (gap) => (end += gap));
    return { end, ages, amounts: ages.map(() => 1) };
  });
  const test = count || !(isNumbered || HEADERS.gaps(header)) ? null : renewalTest(histories);
  return test && test.p < SIGNIFICANCE
    ? [{ code: 'life-gaps-trend', header, shrinking: test.statistic > 0, p: test.p }]
    : [];
}

/** Reasons why the rows may not be one sample of like lives. */
export function mixtureDoubts(table: Lives, rows: LifeRows, can: Remedies, effects: Effects): Notice[] {
  const recurring = recurrences(table, rows);
  if (recurring.length > 0) return recurring;
  return [...dividers(table, rows, can, effects), ...(can.mode ? unlikeModes(table, rows) : [])];
}
