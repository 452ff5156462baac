import { useMemo } from 'react';
import type { Block, Document } from '../../report/document.ts';
import type { Result } from '../document/result.tsx';
import { listOf } from '../input/options.ts';
import { type FleetTask, useFleetTask } from '../pages/use-fleet.ts';
import type { Filters } from '../state/filters.ts';
import type { Agenda } from '../worker/agenda.ts';
import { agendaWorker, tasksWorker } from '../worker/client.ts';
import type { Outline } from '../worker/outline.ts';
import type { Job } from '../worker/protocol.ts';
import { type CallState, useCall } from '../worker/use-call.ts';

const TYPING_PAUSE = 150;
/** Up to so many machines a plan takes moments, and is better made where its own page will find it. */
const SMALL_FLEET = 40;

export interface Analysis {
  readonly task: FleetTask;
  readonly filters: Filters;
  /** Under the filters. */
  readonly result: Result;
  /** Of the whole fleet and period. */
  readonly outline: CallState<Outline>;
}

function filtered(job: Job, filters: Filters): Job {
  const where = filters.where && [...listOf(job.options.where), ...filters.where];
  return { ...job, options: { ...job.options, ...filters, ...(where && { where }) } };
}

export function useAnalysis(filters: Filters): Analysis {
  const task = useFleetTask('analyze');
  const { job } = task;
  const result = useCall(tasksWorker, 'show', job && filtered(job, filters), TYPING_PAUSE);
  const outline = useCall(tasksWorker, 'outline', result.cancelled ? null : job, TYPING_PAUSE);
  return { task, filters, result, outline };
}

/** The plan as its own page shows it. It is asked for after the analysis, which must not wait for a solver. */
export function useAgenda({ outline }: Analysis): CallState<Agenda> {
  const { job } = useFleetTask('plan');
  const isTurn = outline.value !== undefined || outline.error !== undefined;
  const isLarge = job && !('address' in job.input) && (outline.value?.machines.length ?? 0) > SMALL_FLEET;
  const call = useCall(isLarge ? agendaWorker : tasksWorker, 'agenda', isTurn ? job : null, TYPING_PAUSE);
  return { ...call, pending: call.pending || (isTurn && !job) };
}

/** The result with only a part of its document. `pick` must be the same function from one render to the next. */
export function usePart(result: Result, pick: (document: Document) => Partial<Document>): Result {
  const { value: whole } = result;
  const value = useMemo(
    () => whole && { ...whole, document: { ...whole.document, ...pick(whole.document) } },
    [whole, pick],
  );
  return { ...result, value };
}

export const idOf = (block: Block): string => ('id' in block ? block.id : block.type);
