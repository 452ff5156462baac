import { POSITIVE } from '../../base/checks.ts';
import { InputError } from '../../base/input-error.ts';
import { machineWarnings, oneOffAssets } from '../../fleet/plan/one-offs.ts';
import { planFleet } from '../../fleet/plan/plan-fleet.ts';
import { parseDay, WEEKDAYS } from '../../maintenance/plan/calendar.ts';
import { CADENCES } from '../../maintenance/plan/due.ts';
import { DAYS_RANGE, DEFAULT_DAYS, makePlan } from '../../maintenance/plan/make-plan.ts';
import { RUNS_RANGE, SEED_RANGE, YEARS_RANGE } from '../../maintenance/plan/simulate.ts';
import { assetsFromRows, statedUsage } from '../../maintenance/plan/table-assets.ts';
import { defaultSolver } from '../../maintenance/solver/highs-solver.ts';
import { DEFAULT_TIME_LIMIT } from '../../maintenance/solver/solver.ts';
import type { Reading } from '../../tables/table.ts';
import { OBSERVE_OPTIONS, observeOptionWords } from '../common/fleet-input/observe-options.ts';
import { FLEET_SCHEMAS } from '../common/fleet-input/schemas.ts';
import { readTableOrFleet } from '../common/fleet-input/table-or-fleet.ts';
import { defineTask } from '../task.ts';
import { cardsDocument } from './cards/document.ts';
import { cardWords } from './cards/ru.ts';
import { planDocument } from './document.ts';
import { DUE_OPTIONS, dueOptionWords } from './due-options.ts';
import { planOptionWords, planWords } from './ru.ts';
import { assetRows, commonUnit, PLAN_SCHEMA } from './schema.ts';
import { SUPPLY_OPTIONS } from './supply/options.ts';
import { supplyOptionWords } from './supply/ru.ts';
import { issuedPlan, WORKSHOP_OPTIONS } from './workshop/options.ts';
import { workshopOptionWords } from './workshop/ru.ts';

const EXAMPLE = `machine,component,service,used (h),sinceService,interval,usage,assignedLife,labour,parts
DZ-1,engine,PM-250,4890,150,250,16,,4,oil filter x2
DZ-1,engine,PM-1000,4890,,1000,16,,12,oil filter x2; air filter
DZ-1,tracks,,3790,,,16,4000,24,track chain x2
GR-1,engine,PM-250,2140,135,250,18,,4,oil filter x2
GR-1,engine,PM-1000,2140,,1000,18,,12,oil filter x2; air filter
GR-2,engine,PM-250,760,262,250,9,,4,oil filter x2
`;

/** Booked rows are no part of the log's history, but the plan takes them. */
function withBookedRows(reading: Reading): Reading {
  const booked = reading.leftOut.find(({ reason }) => reason.code === 'row-booked');
  if (!booked) return reading;
  return { ...reading, rows: reading.rows + booked.count, leftOut: reading.leftOut.filter((each) => each !== booked) };
}

/** A plan's own list of jobs reads as a log of work, in which there is nothing to plan. */
function refuseOwnOutput(input: readonly Reading[]): void {
  const own = input.find(({ columns, unused }) => {
    const headers = [...columns.map(({ header }) => header), ...unused];
    return (['en', 'ru'] as const).map(planWords).some(({ id, due }) => headers.includes(id) && headers.includes(due));
  });
  if (own) throw new InputError({ code: 'plan-own-output', file: own.file });
}

export const task = defineTask({
  input: 'fleet',
  tables: [PLAN_SCHEMA, ...FLEET_SCHEMAS],
  options: {
    start: { type: 'date' },
    days: { type: 'number', range: DAYS_RANGE, default: DEFAULT_DAYS, unit: 'days' },
    capacity: { type: 'number', range: POSITIVE, unit: 'h' },
    workdays: { type: 'choices', choices: WEEKDAYS, advanced: true },
    closed: { type: 'text', dated: true, advanced: true },
    pin: { type: 'pairs', dated: true, advanced: true },
    idsFrom: { type: 'pairs', dated: true, advanced: true },
    calendarId: { type: 'text', advanced: true },
    cadence: { type: 'choice', choices: CADENCES, default: 'floating', advanced: true },
    ...WORKSHOP_OPTIONS,
    ...SUPPLY_OPTIONS,
    ...DUE_OPTIONS,
    cards: { type: 'flag' },
    simulate: { type: 'flag' },
    years: { type: 'number', range: YEARS_RANGE, default: 1, unit: 'years', advanced: true },
    runs: { type: 'number', range: RUNS_RANGE, advanced: true },
    seed: { type: 'number', range: SEED_RANGE, default: 1, advanced: true },
    fixedInterval: { type: 'number', range: POSITIVE, unit: 'time', advanced: true },
    timeLimit: { type: 'number', range: POSITIVE, default: DEFAULT_TIME_LIMIT, unit: 's', advanced: true },
    from: OBSERVE_OPTIONS.from,
    window: OBSERVE_OPTIONS.window,
    unit: OBSERVE_OPTIONS.unit,
    confidence: OBSERVE_OPTIONS.confidence,
  },
  words(language) {
    const words = planOptionWords(language);
    const { from, window, confidence } = observeOptionWords(language);
    return {
      ...words,
      options: {
        ...words.options,
        ...workshopOptionWords(language),
        ...supplyOptionWords(language),
        ...dueOptionWords(language),
        cards: cardWords(language).option,
        from,
        window,
        confidence,
      },
    };
  },
  example: {
    options: { start: '2026-03-02', capacity: 16, workdays: WEEKDAYS.slice(0, 5) },
    file: { name: 'assets.csv', text: EXAMPLE },
  },
  async run({
    sources,
    reading,
    options: { calendarId, cards, ...given },
    open,
    today,
    progress,
    solver = defaultSolver,
  }) {
    const found = await readTableOrFleet(sources, PLAN_SCHEMA, { ...reading, unneeded: [] });
    const { own, fleet, tables, input, selection } = found;
    const options = { ...given, previous: given.previous ? issuedPlan(await open(given.previous)) : undefined };
    progress?.('computing', null);
    const write: typeof planDocument = cards ? cardsDocument : planDocument;
    if (!own) {
      if (input.length === 1) refuseOwnOutput(input);
      const result = await planFleet(fleet, { ...options, today: today() }, solver, selection);
      commonUnit(tables.components?.columns ?? {}, result.unit);
      return { result, input: input.map(withBookedRows), document: (view) => write(result, view, calendarId) };
    }
    const { rows, table } = assetRows(own);
    const start = parseDay('start', options.start ?? today());
    const listed = assetsFromRows(rows, start, statedUsage(options.usage), fleet.usage);
    const machines = new Set(rows.map(({ machine }) => machine));
    const includes = (machine: string): boolean | undefined =>
      machines.has(machine) || (reading.where?.length ? false : undefined);
    const orders = oneOffAssets(fleet, { start, historyEnd: start, includes });
    const assets = [...listed.assets, ...orders.assets];
    const warnings = [...listed.warnings, ...orders.warnings, ...machineWarnings(fleet, includes)];
    const unit = commonUnit(table.columns, null) ?? options.unit ?? null;
    const result = await makePlan(
      { start, assets, calendar: fleet.calendar, windows: fleet.windows, parts: fleet.parts, unit, warnings },
      options,
      solver,
    );
    const used = [tables.calendar, tables.parts, tables.usage, tables.windows, tables.backlog, tables.events].flatMap(
      (each) => each?.reading ?? [],
    );
    return {
      result,
      input: [table.reading, ...used.map(withBookedRows)],
      document: (view) => write(result, view, calendarId),
    };
  },
});
