import { InputError } from '../../base/input-error.ts';
import type { Language } from '../../base/words/language.ts';
import type { KnownNames } from '../../base/workday.ts';
import { hasCharts, type OutputFormat, render } from '../../report/render.ts';
import type { Source } from '../../tables/source.ts';
import { ISSUED_FILE } from '../../tasks/plan/workshop/issue.ts';
import { runTask, type TaskAnswer } from '../../tasks/run-task.ts';
import type { Host } from '../../tasks/task.ts';
import { type Watched, watchedIn } from '../alerts/watched.ts';
import type { ChangedRecord } from '../store/records.ts';
import type { Units } from '../store/row.ts';
import type { HeldReading } from './held-readings.ts';
import { takeIn } from './intake.ts';
import { knownNamesIn } from './known-names.ts';
import { Replica } from './replica.ts';

export interface Presentation {
  /** `document` is JSON with both `result` and `document`. */
  readonly format: OutputFormat | 'json' | 'document';
  readonly language: Language;
  readonly explain: boolean;
}

export interface Run extends Presentation {
  readonly task: string;
  readonly options: Readonly<Record<string, unknown>>;
}

async function present(answer: TaskAnswer, { format, language, explain }: Presentation): Promise<Uint8Array> {
  if (format !== 'json' && format !== 'document')
    return render(answer.document({ language, charts: hasCharts(format) }), format, { explain });
  const body =
    format === 'json'
      ? answer.result
      : { result: answer.result, document: answer.document({ language, charts: true }) };
  return new TextEncoder().encode(JSON.stringify(body));
}

/** Requests share one thread. A simulation is refused beyond so many events, and gives the runs so far after so long. */
const SIMULATION_LIMITS = { events: 50_000_000, milliseconds: 30_000 };

function workLimits(): Partial<Host> {
  const deadline = performance.now() + SIMULATION_LIMITS.milliseconds;
  return { mostEvents: SIMULATION_LIMITS.events, stopRequested: async () => performance.now() > deadline };
}

let replica = new Replica({});
/** The last answer on the fleet. Its alerts, page and calendar are often asked for one after another. */
let last: { readonly key: string; readonly answer: TaskAnswer } | null = null;
let watched: Watched | null = null;
let known: KnownNames | null = null;

/** What a worker thread does for the service. Tasks get no `open`, so they can open no file but those sent with them. */
export const CALLS = {
  takeIn,

  async runOnFiles(run: Run & { readonly sources: readonly Source[] }): Promise<Uint8Array> {
    return present(await runTask(run.task, run, workLimits()), run);
  },

  /** With `units`, the replica starts again from nothing. */
  async follow({
    records,
    units,
    lastOld,
  }: {
    readonly records: readonly ChangedRecord[];
    readonly units?: Units;
    readonly lastOld?: number;
  }): Promise<void> {
    if (units) replica = new Replica(units, lastOld);
    replica.apply(records);
    last = null;
    watched = null;
    known = null;
  },

  async watched(_: null): Promise<Watched> {
    watched ??= watchedIn(replica.input().sources);
    return watched;
  },

  async knownNames(_: null): Promise<KnownNames> {
    known ??= knownNamesIn(replica.input());
    return known;
  },

  heldReadings: async (_: null): Promise<HeldReading[]> => replica.heldReadings(),

  /** `today` is part of the question, since a plan starts on it. `issued` is the JSON of the issued plan. */
  async runOnFleet(run: Run & { readonly today: string; readonly issued?: string }): Promise<Uint8Array> {
    const key = JSON.stringify([run.task, run.options, run.today]);
    if (last?.key !== key) {
      const { sources, column } = replica.input();
      if (sources.length === 0) throw new InputError({ code: 'fleet-empty' });
      // A row that a later version's checks no longer pass is reported as left out, and stops nobody's work.
      const options = { ...run.options, column: [column, run.options.column ?? []].flat(), skipBadRows: true };
      const issued = run.issued ? [{ name: ISSUED_FILE, bytes: new TextEncoder().encode(run.issued) }] : [];
      last = {
        key,
        answer: await runTask(run.task, { sources: [...sources, ...issued], options }, { today: () => run.today }),
      };
    }
    return present(last.answer, run);
  },
};

export type Calls = typeof CALLS;
