import wasmUrl from 'highs/runtime?url';
import type { Document } from '../../report/document.ts';
import type { CorrectedSource } from '../../tables/formats/open-source.ts';
import type { FileSource } from '../../tables/source.ts';
import type { TaskName } from '../../tasks/registry.ts';
import { runTask, type TaskAnswer } from '../../tasks/run-task.ts';
import { highsSolver } from '../../tasks/solver.ts';
import { request } from '../live/request.ts';
import { correctedGrid, correctionsOf } from '../tables/corrections.ts';
import type { InputFile, Job, Progress } from './protocol.ts';
import { recentValues } from './recent.ts';
import { stopRequested } from './stop.ts';

export interface Computed {
  readonly result: TaskAnswer['result'];
  readonly document: Document;
}

export type OnProgress = (progress: Progress) => void;

const solver = highsSolver({ wasmUrl });
const answers = recentValues<TaskAnswer>(5);
const documents = recentValues<Computed>(5);

/** Gives a result the type of the task that the caller knows made it. */
export function resultAs<Name extends TaskName>(_task: Name, result: Computed['result']): TaskAnswer<Name>['result'] {
  return result as unknown as TaskAnswer<Name>['result'];
}

export async function sourceOf(file: InputFile): Promise<FileSource | CorrectedSource> {
  const bytes = 'text' in file ? new TextEncoder().encode(file.text) : new Uint8Array(await file.blob.arrayBuffer());
  if ('text' in file || !file.corrections) return { name: file.name, bytes };
  const corrections = await correctionsOf(file);
  return { name: file.name, bytes, corrected: (grid, isCut) => correctedGrid(grid, corrections, isCut) };
}

/** The result and document of a job. Going back to a page, or changing the language, does not run the task again. */
export function compute(job: Job, onProgress: OnProgress): Promise<Computed> {
  const { task, input, options, language } = job;
  return documents([task, input, options, language], async () => {
    if ('address' in input) {
      const path = `tasks/${task.replace(' ', '-')}?format=document&lang=${language}`;
      return (await request(input, path, { options })).json();
    }
    // Only a comma between digits is read by the language.
    const typedIn = Object.values(options ?? {}).some((value) => typeof value === 'string' && /\d,\d/.test(value))
      ? language
      : undefined;
    const answer = await answers([task, input, options, typedIn], async () => {
      const sources = await Promise.all(input.map(sourceOf));
      return runTask(
        task,
        { sources, options, language: typedIn },
        { solver, stopRequested, progress: (stage, share) => onProgress({ stage, share }) },
      );
    });
    return { result: answer.result, document: answer.document({ language, charts: true }) };
  });
}
