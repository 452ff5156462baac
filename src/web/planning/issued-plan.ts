import type { Issue } from '../../tasks/plan/workshop/issue.ts';
import { ask, useAsk } from '../live/ask.ts';
import { post } from '../live/changes.ts';
import { refreshFleet, service } from '../live/service.ts';
import { language } from '../state/settings.ts';
import { reportFailure, toast, useStore } from '../state/store.ts';
import { changeFleet, project } from '../state/work.ts';
import { tasksWorker } from '../worker/client.ts';
import type { Job } from '../worker/protocol.ts';
import { planPageWords } from './ru.ts';

/** What the page says of the issued plan. */
export type IssueNote = Omit<Issue, 'plan'> & { readonly plan: Pick<Issue['plan'], 'start' | 'end'> };

/** The issued plan of the project or of the live fleet; `null` if there is none, and `undefined` until that is known. */
export function useIssue(): IssueNote | null | undefined {
  const { fleet } = useStore(project);
  const live = useStore(service);
  const { value: shared } = useAsk<Partial<IssueNote>>('issued-plan?brief');
  if (!live) return fleet?.issued ?? null;
  return shared && (shared.plan ? (shared as IssueNote) : null);
}

function keepInProject(issued: Issue | undefined, text: string): void {
  const before = project.get().fleet?.issued;
  changeFleet({ issued });
  toast.set({ text, undo: () => changeFleet({ issued: before }) });
}

function offerUndo({ revision }: { readonly revision: number }, text: string): void {
  toast.set({ text, undo: () => void post(`changes/${revision}/undo`, {}).catch(reportFailure) });
}

export async function issuePlan(plan: Job, freeze: number): Promise<void> {
  const { issued } = planPageWords(plan.language);
  if ('address' in plan.input) offerUndo(await post('issued-plan', { plan: plan.options, freeze }), issued);
  else keepInProject(await tasksWorker.call('issue', { ...plan, freeze }), issued);
}

export async function withdrawPlan(): Promise<void> {
  const { withdrawn } = planPageWords(language.get());
  if (!service.get()) return keepInProject(undefined, withdrawn);
  const answer = await ask<{ revision: number }>('issued-plan', { method: 'DELETE' });
  await refreshFleet();
  offerUndo(answer, withdrawn);
}
