import { parentPort } from 'node:worker_threads';
import { highsSolver } from '../tasks/solver.ts';
import type { SolveReply, SolveRequest } from './thread-solver.ts';

const reply = (message: SolveReply): void => parentPort?.postMessage(message);
const solver = highsSolver({ onImprovement: (solution) => reply({ solution, final: false }) });

parentPort?.on('message', async ({ program, options }: SolveRequest) => {
  reply({ solution: await solver.solve(program, options), final: true });
});
