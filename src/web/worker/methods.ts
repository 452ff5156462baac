import type { Language } from '../../base/words/language.ts';
import type { ChartBlock, Working } from '../../report/document.ts';
import type { FitOffer } from '../analyses/fits.ts';
import { type Connection, request } from '../live/request.ts';
import type { Project } from '../state/project.ts';
import { TABLE_METHODS } from '../tables/worker/methods.ts';
import { compute, type OnProgress, resultAs } from './compute.ts';
import { configOf } from './config.ts';
import { formWithLabels } from './flags.ts';
import { outlineOf } from './outline.ts';
import { cellsOf, type FileJob, type Layout, layoutOf, suggestTask } from './preview.ts';
import type { Job } from './protocol.ts';
import { recentValues } from './recent.ts';
import { fileOf, pageOf, show } from './results.ts';

/** A change to a live fleet. It goes through a worker so that a refusal is worded like any other. */
interface Post {
  readonly connection: Connection;
  readonly path: string;
  readonly body: object | Blob;
  readonly language: Language;
}

const planning = () => import('../planning/board.ts');

const layouts = recentValues<Layout>(3);

/** All that the page may ask of a worker. Each takes one argument, and the heavy ones load their code on demand. */
export const METHODS = {
  ...TABLE_METHODS,
  form: formWithLabels,
  config: configOf,
  show,
  outline: outlineOf,
  async fits(job: Job, onProgress: OnProgress): Promise<FitOffer[]> {
    const { fitsOfFleet, fitsOfSample } = await import('../analyses/fits.ts');
    const { result } = await compute(job, onProgress);
    return job.task === 'fit' ? fitsOfSample(resultAs('fit', result)) : fitsOfFleet(resultAs('analyze', result));
  },
  page: pageOf,
  file: fileOf,
  suggest: suggestTask,
  layout: (job: FileJob): Promise<Layout> => layouts(job, () => layoutOf(job)),
  cells: cellsOf,
  review: async (job: Job, onProgress: OnProgress) => (await import('../review/groups.ts')).reviewOf(job, onProgress),
  rules: async ({ file }: { file: File; language: Language }) => (await import('../review/groups.ts')).rulesIn(file),
  agenda: async (job: Job, onProgress: OnProgress) => (await import('./agenda.ts')).agendaOf(job, onProgress),
  board: async (job: Job, onProgress: OnProgress) => (await planning()).boardOf(job, onProgress),
  issue: async (job: Job & { freeze: number }, onProgress: OnProgress) => (await planning()).issuePlan(job, onProgress),
  card: async (job: Job & { id: string }, onProgress: OnProgress) => (await planning()).cardOf(job, onProgress),
  async chart({ block, language, width }: { block: ChartBlock; language: Language; width: number }): Promise<string> {
    return (await import('../../report/charts/render-chart.ts')).renderChart(block, language, width);
  },
  async formulas({ formula, numbers }: Working): Promise<string[]> {
    const { renderFormula } = await import('../../report/html/formula.ts');
    return (numbers ? [formula, numbers] : [formula]).map(renderFormula);
  },
  async post({ connection, path, body, language }: Post): Promise<unknown> {
    return (await request(connection, `${path}${path.includes('?') ? '&' : '?'}lang=${language}`, body)).json();
  },
  async pack(project: Project): Promise<Blob> {
    return (await import('./project-file.ts')).packProject(project);
  },
  async unpack({ file }: { file: File; language: Language }): Promise<Project> {
    return (await import('./project-file.ts')).unpackProject(file);
  },
};

export type Methods = typeof METHODS;

export interface Call {
  readonly method: keyof Methods;
  readonly argument: unknown;
}
