import { allBlocks } from '../../report/document.ts';
import { type Computed, compute, type OnProgress, resultAs } from './compute.ts';
import type { Job } from './protocol.ts';

/** The names in an analysis or a plan, for the menus of filters and forms. */
export interface Outline {
  readonly machines: readonly string[];
  readonly components: readonly string[];
  /** The first and the last day observed. */
  readonly period: { readonly from: string; readonly to: string } | null;
  /** Headers that rows can be filtered by. */
  readonly columns: readonly string[];
  readonly parameters: readonly string[];
  readonly jobs: readonly { readonly id: string; readonly title: string; readonly date: string }[];
}

const NOTHING: Outline = { machines: [], components: [], period: null, columns: [], parameters: [], jobs: [] };

/** Roles whose cells are names. Machine and component have menus of their own. */
const NAMING_ROLES = new Set([
  'model',
  'mode',
  'cause',
  'description',
  'failureClass',
  'onset',
  'persistence',
  'visibility',
  'dependence',
]);

function analysisOutline({ result }: Computed): Outline {
  const { machines, components, period, input } = resultAs('analyze', result);
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const names = (named: readonly { name: string | null }[]): string[] =>
    named.flatMap(({ name }) => name ?? []).sort(compare);
  const headers = input
    .filter(({ table }) => table === 'events' || table === 'machines')
    .flatMap(({ columns, unused }) => [
      ...columns.filter(({ role }) => NAMING_ROLES.has(role)).map(({ header }) => header),
      ...unused,
    ]);
  return {
    ...NOTHING,
    machines: names(machines),
    components: names(components),
    period: period && { from: period.from.slice(0, 10), to: period.to.slice(0, 10) },
    columns: [...new Set(headers)],
  };
}

function planOutline({ result, document }: Computed): Outline {
  const days = allBlocks(document.blocks).flatMap((block) => (block.type === 'calendar' ? block.days : []));
  const jobs = days.flatMap(({ date, entries }) => entries.map(({ id, title }) => ({ id, title, date })));
  const parameters = resultAs('plan', result).dues.flatMap(({ wear }) => wear?.parameter ?? []);
  return { ...NOTHING, jobs, parameters: [...new Set(parameters)] };
}

export async function outlineOf(job: Job, onProgress: OnProgress): Promise<Outline> {
  const computed = await compute(job, onProgress);
  if (job.task === 'analyze') return analysisOutline(computed);
  return job.task === 'plan' ? planOutline(computed) : NOTHING;
}
