import { checkNumber, POSITIVE, PROBABILITY, WHOLE } from '../base/checks.ts';
import { type Estimate, estimate } from '../base/estimate.ts';
import type { Notice } from '../base/notice.ts';
import { poissonAtMost, poissonMeanBounds } from '../numerics/poisson.ts';
import { leastInteger } from '../numerics/root.ts';
import type { SeriesForecast } from './forecast.ts';
import type { WearReading } from './readings.ts';
import { nameOf } from './series.ts';

export const DEFAULT_CONSUMER_RISK = 0.2;
/** A life should be predicted within this share of itself. */
const WANTED_PRECISION = 0.1;

export interface ShortTestOptions {
  /** The operating time that each unit's short run stands in for. */
  readonly horizon?: number;
  /** The MTBF to be shown; the horizon by default. */
  readonly mtbf?: number;
  /** The consumer's risk. */
  readonly beta?: number;
  /** Failures allowed, where a test plan states them. */
  readonly allowedFailures?: number;
  /** Parameters, modes or components whose failures scheduled work can prevent. */
  readonly preventable?: readonly string[];
}

export interface TestFailure {
  readonly machine: string | null;
  readonly component: string | null;
  readonly parameter: string | null;
  readonly kind: 'occurred' | 'calculated' | 'predicted';
  readonly time: number | null;
  readonly preventable: boolean;
  /** For a preventable failure: do the work by this age. */
  readonly workBy: number | null;
}

export interface ShortTest {
  readonly horizon: number;
  readonly units: number;
  /** units × horizon: the long test that this one stands in for. */
  readonly totalTime: number;
  readonly requiredMtbf: number;
  readonly beta: number;
  readonly failures: readonly TestFailure[];
  readonly occurred: number;
  readonly calculated: number;
  readonly predicted: number;
  readonly prevented: number;
  readonly counted: number;
  /** `null` when the test is too short to accept even with no failure. */
  readonly allowedFailures: number | null;
  /** The true chance of accepting a product that has just the required MTBF. */
  readonly consumerRisk: number | null;
  readonly mtbf: Estimate;
  readonly verdict: 'accept' | 'reject' | 'undecided';
}

type Named = Pick<WearReading, 'machine' | 'component' | 'parameter'>;
const keyOf = ({ component, parameter }: Named): string => JSON.stringify([component ?? null, parameter ?? null]);
const partOf = (named: Named): string => JSON.stringify([named.machine ?? null, keyOf(named)]);

function failuresOf(
  series: readonly SeriesForecast[],
  rows: readonly WearReading[],
  horizon: number,
  names: readonly string[],
): TestFailure[] {
  const listed = new Set(names.map((name) => name.toLowerCase()));
  const marked = new Set(rows.filter((row) => row.preventable && (row.event ?? 'reading') === 'reading').map(keyOf));
  const failure = (named: Named, kind: TestFailure['kind'], time: number | null, by: number | null, own = false) => {
    const { machine = null, component = null, parameter = null } = named;
    const preventable =
      own || marked.has(keyOf(named)) || [component, parameter].some((name) => name && listed.has(name.toLowerCase()));
    return { machine, component, parameter, kind, time, preventable, workBy: preventable ? by : null };
  };
  const stated = rows.flatMap((row) => {
    if (row.event === 'failure') return [failure(row, 'occurred', row.time, row.time, row.preventable === true)];
    const time = row.time || null;
    return row.event === 'calculated' ? [failure(row, 'calculated', time, time, row.preventable === true)] : [];
  });
  const recorded = new Set(stated.filter(({ kind }) => kind === 'occurred').map(partOf));
  const worn = series.flatMap((each) => {
    const time = each.crossedAt ?? each.life.value;
    // A part that wore past its limit and has a failure row too has failed once.
    if (time === null || (each.crossedAt !== null && recorded.has(partOf(each)))) return [];
    if (each.crossedAt === null && (!each.current || each.origin + time >= horizon)) return [];
    const kind = each.crossedAt === null ? 'predicted' : 'occurred';
    return [failure(each, kind, time, Math.min(time, each.life.lower || time))];
  });
  return [...stated, ...worn];
}

function precisionWarnings(series: readonly SeriesForecast[], horizon: number): Notice[] {
  const loose = series.filter(({ status, current, origin, life: { value, lower, upper } }) => {
    if (status === 'too-few') return current;
    if (status !== 'wearing' || !current || value === null) return false;
    if (lower === null) return true;
    return origin + lower < horizon && (upper ?? Infinity) - lower > 2 * WANTED_PRECISION * value;
  });
  return loose.length > 0 ? [{ code: 'wear-test-imprecise', series: loose.map(nameOf) }] : [];
}

/**
 * The verdict of a short test that stands in for one of units × horizon. It accepts at c failures or fewer, c being
 * the most for which P(at most c | total time/MTBF expected) ≤ β.
 */
export function shortTest(
  series: readonly SeriesForecast[],
  rows: readonly WearReading[],
  options: ShortTestOptions,
  confidence: number,
): { test: ShortTest; warnings: Notice[] } {
  const horizon = checkNumber('horizon', options.horizon, POSITIVE);
  const requiredMtbf = checkNumber('mtbf', options.mtbf ?? horizon, POSITIVE);
  const beta = checkNumber('beta', options.beta ?? DEFAULT_CONSUMER_RISK, PROBABILITY);
  const units = Math.max(1, new Set([...series, ...rows].flatMap(({ machine }) => machine ?? [])).size);
  const totalTime = units * horizon;
  const expected = totalTime / requiredMtbf;
  const most =
    options.allowedFailures === undefined
      ? leastInteger((count) => poissonAtMost(count, expected) > beta, 0) - 1
      : checkNumber('allowedFailures', options.allowedFailures, WHOLE);
  const preventable = options.preventable ?? [];
  const failures = failuresOf(series, rows, horizon, preventable);
  const ofKind = (kind: TestFailure['kind']): number => failures.filter((each) => each.kind === kind).length;
  const counted = failures.filter((each) => !each.preventable).length;
  const [lowCount, highCount] = poissonMeanBounds(counted, (1 - confidence) / 2);
  const mtbf = estimate(totalTime / counted, totalTime / highCount, totalTime / lowCount, 'chi-square');
  const decided = counted <= most ? 'accept' : 'reject';
  const known = new Set([...series, ...rows].flatMap((each) => [each.component, each.parameter].map(folded)));
  const unknown = preventable.filter((name) => !known.has(folded(name)));
  const test: ShortTest = {
    horizon,
    units,
    totalTime,
    requiredMtbf,
    beta,
    failures,
    counted,
    prevented: failures.length - counted,
    occurred: ofKind('occurred'),
    calculated: ofKind('calculated'),
    predicted: ofKind('predicted'),
    allowedFailures: most < 0 ? null : most,
    consumerRisk: most < 0 ? null : poissonAtMost(most, expected),
    mtbf: counted === 0 ? { ...mtbf, reason: { code: 'wear-no-counted-failures' } } : mtbf,
    verdict: most < 0 ? 'undecided' : decided,
  };
  const warnings = precisionWarnings(series, horizon);
  const beyond = failures.filter(({ kind, time }) => kind === 'occurred' && (time ?? 0) > horizon);
  if (beyond.length > 0) warnings.push({ code: 'wear-failed-after-horizon', series: beyond.map(nameOf) });
  if (unknown.length > 0) warnings.push({ code: 'wear-preventable-unknown', names: unknown });
  return { test, warnings };
}

function folded(name: string | null | undefined): string | undefined {
  return name?.toLowerCase();
}
