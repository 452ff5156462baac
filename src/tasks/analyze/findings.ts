import type { Share } from '../../fleet/indicators/breakdown.ts';
import type { Finding } from '../../report/document.ts';
import type { Reading } from '../../tables/table.ts';
import { componentFindings } from './components/findings.ts';
import { doubtFindings, isClockInDoubt, repeatFindings } from './doubt-findings.ts';
import { isCalendarTime } from './indicator-figures.ts';
import { finding, type Page, writePValue, writeRounded } from './page.ts';
import { horizonOf } from './trend-section.ts';
import { analyzeFindings } from './words.ts';

/** Shares from which waiting, late services and missed lives deserve a sentence. */
const NOTABLE = { waiting: 0.25, late: 0.2, reaching: 0.9, failures: 5 };

/** What a machine has cost by the greatest age that half of the machines reached. */
function upkeep({ f, terms, result, language }: Page): string | null {
  const what = result.costMcf.length > 0 ? 'cost' : 'labour';
  const point = result[`${what}Mcf`].findLast(({ atRisk }) => 2 * atRisk >= result.machines.length);
  if (!point) return null;
  const amount = f.estimate(point, 'number', what === 'cost' ? null : terms.personHours);
  return analyzeFindings(language).upkeep(f.amount(point.time, result.unit), what, amount);
}

function withoutFailures(page: Page, input: readonly Reading[]): Finding[] {
  const { f, terms, result } = page;
  const { operatingTime, mtbf, plannedJobs, labour } = result.fleet;
  const say = analyzeFindings(page.language);
  const codes = input.flatMap((reading) => reading.codes).filter(({ role }) => role === 'kind');
  const doubtful =
    !codes.some(({ meaning }) => meaning === 'failure') && codes.find(({ meaning }) => meaning === 'replacement');
  const each = labour ? `${f.number(labour / plannedJobs, 2)}\u00a0${terms.personHours}` : null;
  const time = operatingTime ?? 0;
  return [
    ...finding('warning', [doubtful && say.perhapsFailures(doubtful.code)]),
    ...finding('neutral', [
      plannedJobs > 0 && time > 0 && say.onlyPlanned(plannedJobs, f.amount(time / plannedJobs, result.unit, 3), each),
    ]),
    ...finding('neutral', [upkeep(page)]),
    ...finding('neutral', [
      time > 0 ? say.noFailures(f.amount(time, result.unit)) : say.failuresOnly(0),
      time > 0 && !doubtful && say.leastMtbf(f.amount(mtbf.lower, result.unit, 3)),
    ]),
  ];
}

/** A log without components may still tell its failures apart by their codes. */
function codeFindings({ result, observation, language }: Page, input: readonly Reading[]): Finding[] {
  const log = input.find(({ table }) => table === 'events');
  const codes = log?.codes.filter(({ role, meaning }) => role === 'kind' && meaning === 'failure') ?? [];
  const column = log?.columns.find(({ role }) => role === 'kind')?.header;
  const all = codes.reduce((sum, { count }) => sum + count, 0);
  if (!column || codes.length < 2 || observation.log.component || result.by || all !== result.fleet.failures) return [];
  return finding('neutral', [
    analyzeFindings(language).leadingCode({ name: codes[0].code, share: codes[0].count / all }, column),
  ]);
}

function headline(page: Page): Finding[] {
  const { f, result, sums } = page;
  const { fleet, focus, unit } = result;
  const say = analyzeFindings(page.language);
  if (!fleet.operatingTime) return finding('warning', [say.failuresOnly(fleet.failures)]);
  const ofMany = focus.component === null ? 'fleet' : 'component';
  const subject = result.machines.length === 1 ? 'machine' : ofMany;
  const timed = fleet.mttr.value !== null;
  const mtbf = f.estimate(fleet.mtbf, 'number', unit);
  return [
    ...finding('neutral', [
      say.mtbf(subject, mtbf, sums.clocked.failures, f.amount(fleet.operatingTime, unit)),
      fleet.hours &&
        timed &&
        say.repair(writeRounded(page, fleet.mttr, page.hour), f.parts(fleet.availability, 'percent').value),
    ]),
    ...finding('neutral', [!timed && say.noDowntime, isCalendarTime(page) && say.clockHours]),
  ];
}

function machineFindings(page: Page): Finding[] {
  const { f, peers, result } = page;
  const say = analyzeFindings(page.language);
  if (isClockInDoubt(page)) return [];
  const [worst, ...others] = result.badActors;
  const compared = peers?.mtbf.value && say.peers(peers.machines, f.estimate(peers.mtbf, 'number', result.unit));
  if (!worst)
    return finding('neutral', compared ? [compared, say.likePeers] : [result.compared > 1 && !peers && say.alike]);
  return finding('bad', [
    say.badActor(worst.name, worst.failures, worst.expected, result.focus.component === null ? worst.component : null),
    others.length > 0 && say.moreBadActors(others.map(({ name }) => name)),
    compared || null,
  ]);
}

function trendFindings(page: Page): Finding[] {
  const { trend, machines, basis } = page.result;
  if (!trend || isClockInDoubt(page)) return [];
  const say = analyzeFindings(page.language);
  const { direction, forecast } = trend;
  const only = forecast && forecast.machines < machines.length ? forecast.machines : null;
  const perMachine = basis !== 'dated' && machines.length > 1;
  return finding(({ worsening: 'bad', improving: 'good', none: 'neutral' } as const)[direction], [
    say.trend(direction, writePValue(page, trend.adjusted.p)),
    direction !== 'none' &&
      trend.recent.failures > 0 &&
      say.lately(page.f.estimate(trend.recent.mtbf, 'number', page.result.unit)),
    // The flow of a whole fleet says little of the last few machines that are left of it.
    forecast &&
      2 * forecast.machines >= machines.length &&
      say.forecast(page.f.estimate(forecast.failures, 'integer'), horizonOf(page, forecast), perMachine, only),
  ]);
}

function groupFindings(page: Page): Finding[] {
  const { by, groups } = page.result;
  const say = analyzeFindings(page.language);
  if (!by || groups.length < 2) return [];
  if (by.of === 'event') {
    const [{ name, failureShare }] = groups as readonly Share[];
    return finding('neutral', [failureShare !== null && say.leadingGroup(by.column, { name, share: failureShare })]);
  }
  const ranked = [...groups]
    .filter(({ mtbf }) => mtbf.value !== null)
    .sort((a, b) => (a.mtbf.value ?? 0) - (b.mtbf.value ?? 0));
  if (ranked.length < 2) return [];
  const [worst, best] = [ranked[0], ranked[ranked.length - 1]];
  const [low, high] = [worst, best].map(({ mtbf }) => writeRounded(page, mtbf, page.unit));
  const clear = (worst.mtbf.upper ?? Infinity) < (best.mtbf.lower ?? 0);
  const { none } = page.words;
  return finding('neutral', [say.groups(by.column, worst.name ?? none, low, best.name ?? none, high, clear)]);
}

function practiceFindings(page: Page): Finding[] {
  const { f, terms, result } = page;
  const say = analyzeFindings(page.language);
  const { up = 0, waiting = 0, repair = 0, planned = 0, assumedRepair = 0 } = result.fleet.hours ?? {};
  const share = waiting / (waiting + repair + assumedRepair);
  const freed = (up + waiting) / (up + waiting + repair + assumedRepair + planned);
  const [short] = result.durability.statedLives
    .filter(
      ({ kind, reaching, failedBefore }) =>
        failedBefore >= (kind === 'established' ? 1 : NOTABLE.failures) &&
        reaching.value !== null &&
        (kind === 'established' || (reaching.upper ?? 0) < NOTABLE.reaching),
    )
    .sort((a, b) => (a.reaching.value ?? 0) - (b.reaching.value ?? 0));
  const late = result.durability.serviceIntervals.find(
    ({ lateShare, intervals }) => lateShare >= NOTABLE.late && intervals >= 5,
  );
  return [
    share >= NOTABLE.waiting && say.waiting(share, f.percent(freed), f.percent(result.fleet.utilisation.value)),
    short &&
      say.shortLife(
        say.subject(short.component),
        terms.statedKinds[short.kind],
        f.amount(short.stated, short.kind === 'service' ? 'years' : result.unit),
        f.percent(short.reaching.value, 2),
      ),
    late && say.lateServices(late.lateShare, f.amount(late.stated, result.unit)),
  ].flatMap((sentence) => finding('warning', [sentence]));
}

export function findingsOf(page: Page, input: readonly Reading[]): Finding[] {
  if (page.result.fleet.failures === 0)
    return [...withoutFailures(page, input), ...doubtFindings(page), ...practiceFindings(page)];
  // A trend puts the average in doubt, and so follows it at once.
  const trends = trendFindings(page);
  const isSteady = page.result.trend?.direction === 'none';
  return [
    ...doubtFindings(page),
    ...headline(page),
    ...(isSteady ? [] : trends),
    ...repeatFindings(page),
    ...groupFindings(page),
    ...componentFindings(page),
    ...codeFindings(page, input),
    ...machineFindings(page),
    ...(isSteady ? trends : []),
    ...practiceFindings(page),
  ];
}
