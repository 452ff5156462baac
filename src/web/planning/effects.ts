import type { Tone } from '../../report/document.ts';
import type { PartOrder } from '../../tasks/plan/for-shells.ts';
import type { Board } from './board.ts';
import { overloadOf } from './obstacles.ts';
import type { CalendarWords, MoveWords } from './ru.ts';

export interface Effect {
  readonly text: string;
  readonly tone?: Tone;
}

/** What differs between two plans. Every figure in it is one of theirs. */
export interface Effects {
  readonly jobs: readonly Effect[];
  readonly lateness: readonly Effect[];
  readonly parts: readonly Effect[];
}

function otherJobs(before: Board, after: Board, moved: string | undefined, words: MoveWords): Effect[] {
  const ids = new Set([...after.jobs.keys(), ...before.jobs.keys()].filter((id) => id !== moved));
  return [...ids].flatMap((id): Effect[] => {
    const [was, now] = [before.jobs.get(id), after.jobs.get(id)];
    if (!now) return was ? [{ text: words.left(was.title, was.date) }] : [];
    if (was?.date === now.date) return [];
    const tone = now.late && !was?.late ? 'bad' : undefined;
    return [{ text: was ? words.shifted(now.title, was.date, now.date) : words.entered(now.title, now.date), tone }];
  });
}

function lateness(before: Board, after: Board, words: MoveWords, calendar: CalendarWords): Effect[] {
  const [was, now] = [before.totals.late, after.totals.late];
  const jobs = [...after.jobs.values()].flatMap(({ id, title, late, daysLate }): Effect[] => {
    const old = before.jobs.get(id);
    if (!late) return old?.late ? [{ text: words.nowOnTime(title), tone: 'good' }] : [];
    if (!daysLate || (old?.late && old.daysLate === daysLate)) return [];
    return [
      { text: words.nowLate(title, daysLate), tone: old?.late && (old.daysLate ?? 0) > daysLate ? undefined : 'bad' },
    ];
  });
  const days = [...after.days.values()].flatMap((day): Effect[] => {
    const [text, old] = [overloadOf(day, calendar), before.days.get(day.date)];
    return text && text !== (old && overloadOf(old, calendar)) ? [{ text, tone: 'bad' }] : [];
  });
  return [...(was === now ? [] : [{ text: words.lateJobs(was, now) }]), ...jobs, ...days];
}

function partsAndCost(before: Board, after: Board, moved: string | undefined, words: MoveWords): Effect[] {
  const byPart = ({ orders }: Board): Map<string, PartOrder> =>
    new Map(orders.filter(({ toOrder }) => toOrder).map((order) => [order.part, order]));
  const [was, now] = [byPart(before), byPart(after)];
  const orders = [...new Set([...now.keys(), ...was.keys()])].flatMap((part): Effect[] => {
    const [old, order] = [was.get(part), now.get(part)];
    if (!order) return [{ text: words.noOrder(part), tone: 'good' }];
    if (order.tooLate && !old?.tooLate) return [{ text: words.partLate(part, order.needed), tone: 'bad' }];
    if (old && old.toOrder === order.toOrder && old.orderBy === order.orderBy) return [];
    return [{ text: words.order(part, order, old) }];
  });
  const job = after.jobs.get(moved ?? '');
  const waits = job?.date && job.waitsUntil && job.waitsUntil > job.date ? job.waitsUntil : null;
  const [cost, oldCost] = [after.totals.cost, before.totals.cost];
  return [
    ...(waits ? [{ text: words.partsArrive(waits), tone: 'bad' } as const] : []),
    ...orders,
    ...(cost !== null && oldCost !== null && Math.abs(cost - oldCost) >= 0.005
      ? [{ text: words.cost(oldCost, cost) }]
      : []),
  ];
}

export function effectsOf(
  { before, after, id }: { readonly before: Board; readonly after: Board; readonly id?: string },
  words: MoveWords,
  calendar: CalendarWords,
): Effects {
  return {
    jobs: otherJobs(before, after, id, words),
    lateness: lateness(before, after, words, calendar),
    parts: partsAndCost(before, after, id, words),
  };
}
