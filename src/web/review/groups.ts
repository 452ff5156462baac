import { readRules } from '../../tasks/classify/read-rules.ts';
import type { Classification } from '../../tasks/classify/result.ts';
import { LABEL_ROLES, type LabelRole, ruleText } from '../../tasks/classify/rule-text.ts';
import { compute, type OnProgress, resultAs } from '../worker/compute.ts';
import type { Job } from '../worker/protocol.ts';

const MOST_GROUPS = 500;

/** What the page needs of a classification. Its rows stay in the worker. */
export interface Review extends Pick<Classification, 'summary' | 'groups'> {
  readonly rows: number;
}

export async function reviewOf(job: Job, onProgress: OnProgress): Promise<Review> {
  const { rows, summary, groups } = resultAs('classify', (await compute(job, onProgress)).result);
  const open = (role: LabelRole) => groups.filter((group) => group.role === role).slice(0, MOST_GROUPS);
  return { rows: rows.length, summary, groups: LABEL_ROLES.flatMap(open) };
}

/** The rules of a table, as the `rule` option takes them. */
export async function rulesIn(file: File): Promise<string[]> {
  const source = { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  const { rules } = await readRules({ rules: file.name, rule: undefined }, async () => source);
  return rules.map(ruleText);
}
