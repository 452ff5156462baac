import { COUNT, NON_NEGATIVE, POSITIVE } from '../../../base/checks.ts';
import { InputError } from '../../../base/input-error.ts';
import type { Notice } from '../../../base/notice.ts';
import { DISTRIBUTIONS } from '../../../distributions/law.ts';
import { SIDES } from '../../../life/fitting/fit-options.ts';
import { INTERVAL_COUNT } from '../../../life/table/table-edges.ts';
import { estimateWithCurve, type TestEstimate } from '../../../trials/estimate.ts';
import { TEST_PLANS, type TestPlan } from '../../../trials/test-record.ts';
import { lawWords } from '../../common/laws/ru.ts';
import { withUnit } from '../../common/life-report/options.ts';
import { lifeOptionWords } from '../../common/life-report/ru.ts';
import { AT, CONFIDENCE, GAMMA } from '../../common/reading/options.ts';
import { terms } from '../../common/ru.ts';
import { defineTask } from '../../task.ts';
import { FAILURES, PROTOCOL, sharedWords, TIME, UNIT } from '../options.ts';
import { readTimes, type TimesRead } from '../read-times.ts';
import { RIG_FAILURES } from '../schemas.ts';
import { estimateDocument } from './document.ts';
import { estimateWords } from './ru.ts';

const unitsListed = ({ times = [], suspensions }: TimesRead, plan: TestPlan): number =>
  suspensions.reduce((sum, { count }) => sum + count, plan[1] === 'U' ? times.length : 0);

/** A table that lists the survivors too says how many units there were, and when the test ended. */
function impliedBy(read: TimesRead, plan: TestPlan): { units?: number; duration?: number } {
  if (read.suspensions.length === 0) return { duration: plan.endsWith('T') ? read.edges?.at(-1) : undefined };
  const latest = read.suspensions.reduce((most, { time }) => Math.max(most, time), 0);
  return { units: unitsListed(read, plan), duration: plan.endsWith('T') ? latest : undefined };
}

function checkSurvivors(read: TimesRead, { plan, units, duration }: TestEstimate): void {
  const early = read.suspensions.find(({ time }) => time !== duration);
  if (early) throw new InputError({ code: 'test-suspension-off-end', end: duration, place: early.place() });
  const rows = unitsListed(read, plan);
  if (rows > units) throw new InputError({ code: 'test-rows-exceed-units', rows, units }, [{ units: rows }]);
}

export const task = defineTask({
  input: 'optional-table',
  tables: [RIG_FAILURES],
  options: {
    plan: { type: 'choice', choices: TEST_PLANS, required: true },
    units: { type: 'number', range: COUNT },
    duration: { ...TIME, when: { option: 'plan', is: ['NUT', 'NRT'] } },
    at: AT,
    gamma: GAMMA,
    confidence: CONFIDENCE,
    sides: { type: 'choice', choices: SIDES, default: 'two' },
    dist: { type: 'choice', choices: DISTRIBUTIONS },
    unit: UNIT,
    shape: { type: 'number', range: POSITIVE, advanced: true },
    failures: FAILURES,
    edges: { type: 'numbers', range: NON_NEGATIVE, unit: 'time', advanced: true },
    intervals: { type: 'number', range: INTERVAL_COUNT, advanced: true },
    item: PROTOCOL.item,
  },
  words(language) {
    const { title, summary, options } = estimateWords(language);
    const dist = { ...options.dist, choices: lawWords(language).names };
    const { sides } = lifeOptionWords(language).fit;
    return {
      title,
      summary,
      options: { ...sharedWords(language), ...terms(language).options, ...options, dist, sides },
    };
  },
  example: {
    options: { plan: 'NUT', units: 20, duration: 1000, at: [500] },
    file: { name: 'failures.csv', text: 'time (h)\n62\n148\n215\n390\n455\n602\n688\n840\n951\n' },
  },
  async run(context) {
    const { options } = context;
    const read = await readTimes(context, RIG_FAILURES);
    const implied = impliedBy(read, options.plan);
    const { result: estimated, reliabilityAt } = estimateWithCurve({
      ...options,
      distribution: options.dist,
      times: read.times ?? (context.sources.length > 0 ? [] : undefined),
      positions: read.positions,
      units: options.units ?? read.units ?? implied.units,
      edges: options.edges ?? (options.intervals === undefined ? read.edges : undefined),
      duration: options.duration ?? implied.duration,
    });
    checkSurvivors(read, estimated);
    const latest = read.edges?.at(-1) ?? 0;
    if (options.duration !== undefined && latest > options.duration)
      throw new InputError({ code: 'test-failure-too-late', time: latest, name: 'duration', limit: options.duration });
    const assumed = read.times || options.failures !== undefined ? [] : [{ code: 'test-no-failures-assumed' } as const];
    const result = {
      ...estimated,
      warnings: [
        ...assumed,
        ...(read.edges ? [{ code: 'test-times-grouped' } as const] : []),
        ...withUnit(estimated.warnings, read.unit),
      ] as Notice[],
      unit: read.unit,
      item: options.item ?? null,
    };
    return {
      result,
      input: read.input,
      document: (view) => estimateDocument(result, read.times ?? [], reliabilityAt, view),
    };
  },
});
