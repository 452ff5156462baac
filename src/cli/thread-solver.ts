import { Worker } from 'node:worker_threads';
import { noSolution, type Program, type Solution, type SolveOptions, type Solver } from '../tasks/solver.ts';

export interface SolveRequest {
  readonly program: Program;
  readonly options: SolveOptions;
}

export interface SolveReply {
  readonly solution: Solution;
  readonly final: boolean;
}

/** HiGHS looks at its clock only now and then; this long after the limit its thread is ended. */
const GRACE_SECONDS = 1;
const LONGEST_TIMER = 2 ** 31 - 1;

/** HiGHS in a worker thread, started at the first solve. An idle one does not keep the process alive. */
export function threadSolver(script: URL = new URL('./solver-worker.js', import.meta.url)): Solver {
  let idle: Worker | null = null;
  const solveInWorker = (request: SolveRequest): Promise<Solution> =>
    new Promise((resolve) => {
      const worker = idle ?? new Worker(script);
      idle = null;
      let best = noSolution('failed');
      const finish = (solution: Solution): void => {
        clearTimeout(timer);
        // Without a listener, an error from a thread that is being ended would end the process.
        worker.off('message', hear).off('exit', crash).off('error', crash).once('error', forget).unref();
        resolve(solution);
      };
      const abandon = (status: Solution['status']): void => {
        finish({ ...best, status });
        void worker.terminate();
      };
      const hear = ({ solution, final }: SolveReply): void => {
        best = solution;
        if (!final) return;
        idle = worker;
        finish(solution);
      };
      const crash = (): void => abandon('failed');
      const patience = Math.min(1000 * (Math.max(0, request.options.timeLimit) + GRACE_SECONDS), LONGEST_TIMER);
      const timer = setTimeout(() => abandon('time-limit'), patience);
      worker.off('error', forget).on('message', hear).on('exit', crash).on('error', crash).postMessage(request);
    });
  const forget = (): void => {
    idle = null;
  };
  return { solve: (program, options) => solveInWorker({ program, options }).catch(() => noSolution('failed')) };
}
