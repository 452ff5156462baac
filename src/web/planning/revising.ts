import { ISSUED_FILE, type Issue } from '../../tasks/plan/workshop/issue.ts';
import { type StoredFile, storedFile } from '../state/project.ts';
import type { Job } from '../worker/protocol.ts';

/** A job is compared with the last one at every render. As a file, the issued plan counts only by its id. */
const files = new WeakMap<Issue, StoredFile>();

/** Makes a plan on files revise the project's issued plan. A service does the same for its own. */
export function revising(job: Job, issue: Issue | undefined): Job {
  if (job.task !== 'plan' || 'address' in job.input) return job;
  const { previous: _, freeze: __, ...options } = job.options;
  if (!issue) return { ...job, options };
  const file = files.get(issue) ?? storedFile(ISSUED_FILE, JSON.stringify(issue.plan));
  files.set(issue, file);
  return { ...job, input: [...job.input, file], options: { ...options, previous: ISSUED_FILE, freeze: issue.freeze } };
}
