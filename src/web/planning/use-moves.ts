import { useEffect, useRef, useState } from 'react';
import { listOf, splitPair, withPin } from '../input/options.ts';
import { ask } from '../live/ask.ts';
import type { OptionsByTask } from '../state/project.ts';
import { useWords } from '../state/settings.ts';
import { reportFailure, toast } from '../state/store.ts';
import { tasksWorker } from '../worker/client.ts';
import type { Job } from '../worker/protocol.ts';
import type { CallState } from '../worker/use-call.ts';
import type { Board } from './board.ts';
import { isSqueezed, obstacleTo } from './obstacles.ts';
import { calendarWords, moveWords } from './ru.ts';

/** Days by job id; `null` frees a job. */
export type Pins = ReadonlyMap<string, string | null>;

export type SetPins = (pins: Pins) => void | Promise<void>;

/** What the planner did last, and the plans on both sides of it. `after` comes once the plan has been made again. */
export type Outcome =
  | { readonly kind: 'refused'; readonly text: string }
  | {
      readonly kind: 'pinned' | 'freed' | 'undone';
      /** The job, if it was only one. */
      readonly id?: string;
      readonly before: Board;
      readonly after?: Board;
    };

/** Gives nothing when there was nothing to do. */
type Work = (before: Board, plan: Job) => Promise<Outcome | undefined>;

export interface Moves {
  readonly outcome?: Outcome;
  /** A move or a plan is on its way. */
  readonly busy: boolean;
  readonly canUndo: boolean;
  pin(id: string, date: string | null): void;
  freeAll(): void;
  undo(): void;
  dismiss(): void;
}

/** The pins as they are stored now. A job can also be `pinned` by a booking, which is no pin. */
async function storedPins({ input, options }: Job): Promise<Pins> {
  const stored = 'address' in input ? (await ask<OptionsByTask>('settings')).plan : options;
  return new Map(listOf(stored?.pin).map((pair) => splitPair('pin', pair)));
}

/** Moves that check their day first, tell what they changed, and can be taken back one by one. */
export function useMoves(call: CallState<Board, Job>, setPins: SetPins | undefined): Moves {
  const [words, calendar] = [useWords(moveWords), useWords(calendarWords)];
  const { value: board, argument: plan, stale, pending } = call;
  const [outcome, setOutcome] = useState<Outcome>();
  const steps = useRef<{ readonly from: Pins; readonly to: Pins }[]>([]);
  const [waiting, setWaiting] = useState<{ readonly work: Work }>();
  const [working, setWorking] = useState(false);
  const latest = useRef(setPins);
  useEffect(() => {
    latest.current = setPins;
  });
  useEffect(() => {
    if (outcome && 'before' in outcome && !outcome.after && !stale && board !== outcome.before)
      setOutcome({ ...outcome, after: board });
  }, [outcome, board, stale]);

  // A move that is asked for while the plan is being made waits for it, and is judged by it.
  useEffect(() => {
    if (!waiting || working || pending || !board || !plan) return;
    setWaiting(undefined);
    setWorking(true);
    waiting
      .work(board, plan)
      .then((next) => next && setOutcome(next), reportFailure)
      .finally(() => setWorking(false));
  }, [waiting, working, pending, board, plan]);

  const act = (work: Work): void => {
    if (!setPins) return;
    // Its Undo would stand beside that of the move.
    if (toast.get()?.undo) toast.set(null);
    setWaiting({ work });
  };
  const change = async (stored: Pins, to: Pins): Promise<boolean> => {
    const from = new Map([...to.keys()].map((id) => [id, stored.get(id) ?? null]));
    if ([...to].every(([id, date]) => from.get(id) === date)) return false;
    await latest.current?.(to);
    steps.current.push({ from, to });
    return true;
  };
  /** Only the plan knows how many days a long job takes from a given one, so near a window it is asked first. */
  const refusalOf = async (before: Board, plan: Job, id: string, date: string): Promise<string | undefined> => {
    const job = before.jobs.get(id);
    if (!job) return words.gone;
    const obstacle = obstacleTo(before, job, date, calendar);
    const next = before.busy.find(({ machine, from }) => machine === job.machine && from > date);
    if (obstacle || !next || job.lastDate === job.date) return obstacle?.text;
    const trial = await tasksWorker.call('board', { ...plan, options: withPin(plan.options, id, date) });
    return isSqueezed(trial, id) ? calendar.runsInto(job.machine, next.from, next.until) : undefined;
  };

  return {
    outcome,
    busy: working || pending || waiting !== undefined,
    canUndo: steps.current.length > 0,
    pin: (id, date) =>
      act(async (before, plan) => {
        const refusal = date && (await refusalOf(before, plan, id, date));
        if (refusal) return { kind: 'refused', text: words.refused(before.jobs.get(id)?.title ?? id, refusal) };
        if (await change(await storedPins(plan), new Map([[id, date]])))
          return { kind: date ? 'pinned' : 'freed', id, before };
        return date ? undefined : { kind: 'refused', text: words.booked };
      }),
    freeAll: () =>
      act(async (before, plan) => {
        const stored = await storedPins(plan);
        const freed = await change(stored, new Map([...stored.keys()].map((id) => [id, null])));
        return freed ? { kind: 'freed', before } : { kind: 'refused', text: words.booked };
      }),
    undo: () =>
      act(async (before, plan) => {
        const last = steps.current.at(-1);
        if (!last) return undefined;
        const stored = await storedPins(plan);
        const isOvertaken = [...last.to].some(([id, date]) => (stored.get(id) ?? null) !== date);
        if (!isOvertaken) await latest.current?.(last.from);
        steps.current.pop();
        if (isOvertaken) return { kind: 'refused', text: words.overtaken };
        return { kind: 'undone', id: last.from.size === 1 ? [...last.from.keys()][0] : undefined, before };
      }),
    dismiss: () => setOutcome(undefined),
  };
}
