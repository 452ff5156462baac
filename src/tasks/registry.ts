import type { Task } from './task.ts';

/** Every command, in the order that help lists them. Each loads on demand, which keeps start-up short. */
export const TASKS = {
  analyze: () => import('./analyze/task.ts'),
  classify: () => import('./classify/task.ts'),
  fit: () => import('./fit/task.ts'),
  describe: () => import('./describe/task.ts'),
  dist: () => import('./dist/task.ts'),
  forecast: () => import('./forecast/task.ts'),
  'test size': () => import('./test/size/task.ts'),
  'test estimate': () => import('./test/estimate/task.ts'),
  'test binomial': () => import('./test/binomial/task.ts'),
  'test duration': () => import('./test/duration/task.ts'),
  'test sequential': () => import('./test/sequential/task.ts'),
  'test repair': () => import('./test/repair/task.ts'),
  'test growth': () => import('./test/growth/task.ts'),
  fmeca: () => import('./fmeca/task.ts'),
  replace: () => import('./replace/task.ts'),
  inspect: () => import('./inspect/task.ts'),
  spares: () => import('./spares/task.ts'),
  schedule: () => import('./schedule/task.ts'),
  wear: () => import('./wear/task.ts'),
  plan: () => import('./plan/task.ts'),
  init: () => import('./init/task.ts'),
  system: () => import('./system/task.ts'),
  allocate: () => import('./allocate/task.ts'),
} satisfies Record<string, () => Promise<{ readonly task: Task }>>;

export type TaskName = keyof typeof TASKS;
