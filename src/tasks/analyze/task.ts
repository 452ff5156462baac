import { NON_NEGATIVE, POSITIVE } from '../../base/checks.ts';
import { InputError } from '../../base/input-error.ts';
import { nameKey } from '../../base/names.ts';
import type { Notice } from '../../base/notice.ts';
import { analyzeFleet } from '../../fleet/analysis.ts';
import { CALENDAR_STEPS } from '../../fleet/indicators/calendar-periods.ts';
import type { Texts } from '../../fleet/input/event-log.ts';
import { FLEET_SIZE } from '../../fleet/observation/observation.ts';
import { WINDOWS } from '../../fleet/observation/windows.ts';
import { unitNamed } from '../../tables/cells/units.ts';
import { readFleet } from '../common/fleet-input/read-fleet.ts';
import { FLEET_SCHEMAS } from '../common/fleet-input/schemas.ts';
import { AT, CONFIDENCE, GAMMA } from '../common/reading/options.ts';
import { defineTask } from '../task.ts';
import { MODEL_OPTIONS } from './components/options.ts';
import { analysisDocument } from './document.ts';
import { INFERENCE_OPTIONS, inferFromText, inferredIn, withInferenceNotes, withWrittenMarks } from './inference.ts';
import { pageOf } from './page.ts';
import { analyzeTaskWords } from './ru.ts';
import { FLEET_TRIAL } from './trial.ts';

/** The name as the tables spell it, so that `ex-1` finds `EX-1`. */
function spelt(name: string | undefined, ...columns: (Texts | undefined)[]): string | undefined {
  if (name === undefined) return undefined;
  const known = columns.flatMap((column) => [...new Set(column)]);
  return known.find((each) => each !== null && nameKey(each) === nameKey(name)) ?? name;
}

export const task = defineTask({
  input: 'fleet',
  tables: FLEET_SCHEMAS,
  options: {
    from: { type: 'date' },
    to: { type: 'date' },
    window: { type: 'choice', choices: WINDOWS, default: 'auto' },
    fleetSize: { type: 'number', range: FLEET_SIZE },
    machine: { type: 'text' },
    component: { type: 'text' },
    by: { type: 'text' },
    mergeWithin: { type: 'number', unit: 'h', range: NON_NEGATIVE, advanced: true },
    unit: { type: 'text', advanced: true },
    per: { type: 'choice', choices: CALENDAR_STEPS, advanced: true },
    edges: { type: 'numbers', unit: 'time', range: NON_NEGATIVE, advanced: true },
    horizon: { type: 'number', range: POSITIVE, advanced: true },
    within: { type: 'numbers', unit: 'h', range: POSITIVE, advanced: true },
    ...INFERENCE_OPTIONS,
    ...MODEL_OPTIONS,
    gamma: { ...GAMMA, advanced: true },
    at: { ...AT, advanced: true },
    confidence: CONFIDENCE,
  },
  words: analyzeTaskWords,
  trial: FLEET_TRIAL,
  async run({ sources, options, reading, open, progress }) {
    const read = await readFleet(sources, reading, { by: options.by });
    const { tables, selection, by, warnings } = read;
    const inference = await inferFromText(read, options, reading, open);
    const fleet = { ...read.fleet, events: withWrittenMarks(inference?.events ?? read.fleet.events, tables.events) };
    const input = [...read.input, ...(inference?.input ?? [])];
    const { events, machines, readings, components } = fleet;
    if (events.length === 0) throw new InputError({ code: 'fleet-table-missing', table: 'events' });
    progress?.('computing', null);
    const machine = spelt(
      options.machine,
      events.machine,
      machines.map((record) => record.machine),
      readings.machine,
    );
    const component = spelt(
      options.component,
      events.component,
      components.map((record) => record.component),
    );
    const unit = options.unit && (unitNamed(options.unit) ?? options.unit);
    const analysis = analyzeFleet({ fleet, selection, by }, { ...options, machine, component, unit });
    const { failures, kind, meter } = tables.events?.columns ?? {};
    const totals =
      events.basis === 'dated' && failures && !kind && !meter ? [{ code: 'totals-with-dates' } as const] : [];
    const fromText = inferredIn(analysis.observation);
    return {
      result: {
        ...analysis.result,
        inferred: fromText.inferred,
        warnings: [...totals, ...warnings, ...fromText.warnings, ...analysis.result.warnings] as Notice[],
      },
      input,
      document: (view) =>
        withInferenceNotes(
          analysisDocument(
            pageOf(analysis, options, view, tables.events?.columns.cost?.unit),
            input,
            reading.where ?? [],
          ),
          fromText,
          view.language,
        ),
    };
  },
});
