import { setTimeout } from 'node:timers/promises';
import { isoDate } from '../../base/wall-clock.ts';
import type { KnownNames } from '../../base/workday.ts';
import { mergeOptions } from '../../tasks/check-options.ts';
import { ISSUED_FILE } from '../../tasks/plan/workshop/issue.ts';
import { loadTask, optionsOf } from '../../tasks/run-task.ts';
import type { Watched } from '../alerts/watched.ts';
import type { Database } from '../database/database.ts';
import { revisionOf } from '../store/change.ts';
import { storedIdsFrom } from '../store/job-ids.ts';
import { readProperty } from '../store/properties.ts';
import { type Position, recordsAfter } from '../store/records.ts';
import type { Row } from '../store/row.ts';
import { lastOldRevision } from '../store/stored-rows.ts';
import { fleetNow } from '../store/zone.ts';
import type { Run } from './calls.ts';
import { among, type HeldReading } from './held-readings.ts';
import type { Call, Thread } from './thread.ts';

const PAGE = 10_000;
const HELD_MILLISECONDS = 1000;
/** Checking each batch of a bulk load would take longer than storing it. */
const MOST_CHECKED = 1000;
const MOST_CACHED = 16;
const START: Position = { revision: 0, id: 0 };
/** A run that has not begun will see every change so far, so all who ask share it and the queue stays short. */
const WAITING = -1;

interface Cached {
  /** The revision that the answer is sure to reflect, or `WAITING`. */
  revision: number;
  readonly answer: Promise<Uint8Array>;
}

/** Runs tasks on the stored fleet, off the request thread, and keeps their answers until the data changes. */
export class LiveFleet {
  /** How far the thread's replica has come, and in which units; `null` while it holds nothing that can be trusted. */
  private followed: { readonly position: Position; readonly units: string } | null = null;
  private calculations = 0;
  private nextHeld: Promise<HeldReading[]> | null = null;
  private readonly cache = new Map<string, Cached>();

  constructor(
    private readonly database: Database,
    private readonly thread: Thread,
  ) {}

  /** The answer reflects at least every change that was acknowledged before this call, by any instance. */
  async run(run: Run): Promise<Uint8Array> {
    const revision = await revisionOf(this.database.queries);
    const today = isoDate(await fleetNow(this.database.queries));
    const key = JSON.stringify([run, today]);
    const cached = this.cache.get(key);
    if (cached && (cached.revision === revision || cached.revision === WAITING)) return cached.answer;

    const entry: Cached = {
      revision: WAITING,
      answer: this.thread.turn(async (call, isNew) => {
        // From here on a question may be about changes that this turn will miss.
        entry.revision = revision;
        entry.revision = await revisionOf(this.database.queries);
        await this.catchUp(call, isNew);
        const settings = await readProperty(this.database.queries, 'settings');
        const fleet = this.database.queries.selectFrom('bathtub_fleet').select('identity');
        const { identity } = await fleet.executeTakeFirstOrThrow();
        const own = run.task === 'plan' && identity ? { calendarId: identity } : {};
        const issued = run.task === 'plan' ? await readProperty(this.database.queries, 'issued') : {};
        const revising = issued.plan && { previous: ISSUED_FILE, freeze: issued.freeze };
        const idsFrom = run.task === 'plan' ? await storedIdsFrom(this.database.queries) : [];
        const options = mergeOptions(
          optionsOf(await loadTask(run.task)),
          { ...own, ...(idsFrom.length > 0 && { idsFrom }), ...settings[run.task], ...revising },
          run.options,
        );
        return call('runOnFleet', { ...run, options, today, issued: issued.plan && JSON.stringify(issued.plan) });
      }),
    };
    this.calculations++;
    entry.answer.finally(() => this.calculations--).catch(() => undefined);
    this.cache.delete(key);
    this.cache.set(key, entry);
    if (this.cache.size > MOST_CACHED) this.cache.delete([...this.cache.keys()][0]);
    entry.answer.catch(() => this.cache.get(key) === entry && this.cache.delete(key));
    return entry.answer;
  }

  /** Reads a stored fleet into memory before anyone asks for it. */
  async load(): Promise<void> {
    if ((await revisionOf(this.database.queries)) > 0)
      await this.thread.turn((call, isNew) => this.catchUp(call, isNew));
  }

  /** The readings that are held out of every analysis, as of all changes acknowledged before this call. */
  heldReadings(): Promise<HeldReading[]> {
    if (this.nextHeld) return this.nextHeld;
    const begin = (): void => {
      if (this.nextHeld === held) this.nextHeld = null;
    };
    // All who ask before the turn begins share it.
    const held = this.thread.turn(async (call, isNew) => {
      begin();
      await this.catchUp(call, isNew);
      return call('heldReadings', null);
    });
    held.catch(begin);
    this.nextHeld = held;
    return held;
  }

  /** Those of these rows that are held. `null` where the sender would have to wait long to learn it. */
  async heldAmong(rows: readonly Row[]): Promise<HeldReading[] | null> {
    if (this.calculations > 0 || rows.length > MOST_CHECKED) return null;
    const late = setTimeout(HELD_MILLISECONDS, null, { ref: false });
    const held = await Promise.race([this.heldReadings().catch(() => null), late]);
    return held && among(held, rows);
  }

  watched(): Promise<Watched> {
    return this.thread.turn(async (call, isNew) => {
      await this.catchUp(call, isNew);
      return call('watched', null);
    });
  }

  knownNames(): Promise<KnownNames> {
    return this.thread.turn(async (call, isNew) => {
      await this.catchUp(call, isNew);
      return call('knownNames', null);
    });
  }

  /** A task's result as data. */
  async result<Result>(task: string, options: Run['options']): Promise<Result> {
    return JSON.parse(
      new TextDecoder().decode(await this.run({ task, options, format: 'json', language: 'en', explain: false })),
    );
  }

  /** Reads page by page, so that requests are served in between. A short page ends on a whole change. */
  private async catchUp(call: Call, isNew: boolean): Promise<void> {
    if (isNew) this.followed = null;
    const { queries } = this.database;
    for (let more = true; more; ) {
      const position = this.followed?.position ?? START;
      const records = await recordsAfter(queries, position, PAGE);
      const units = await readProperty(queries, 'units');
      const wentBack = records.length === 0 && (await revisionOf(queries)) < position.revision;
      if (this.followed && (wentBack || this.followed.units !== JSON.stringify(units))) {
        this.followed = null;
        continue;
      }
      if (records.length > 0 || !this.followed)
        await call('follow', this.followed ? { records } : { records, units, lastOld: await lastOldRevision(queries) });
      this.followed = { position: records.at(-1) ?? position, units: JSON.stringify(units) };
      more = records.length === PAGE;
    }
  }
}
