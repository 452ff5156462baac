import { describe, expect, it } from 'vitest';
import { threadSolver } from '../../src/cli/thread-solver.ts';
import { defaultSolver, highsSolver } from '../../src/maintenance/solver/highs-solver.ts';
import { ProgramBuilder } from '../../src/maintenance/solver/program-builder.ts';
import type { Program } from '../../src/maintenance/solver/solver.ts';

/** Items worth 10, 7 and 6 that weigh 5, 4 and 4. */
function knapsack(least: number, most: number): Program {
  const builder = new ProgramBuilder();
  const weight = builder.addRow(least, most);
  for (const [worth, size] of [
    [10, 5],
    [7, 4],
    [6, 4],
  ]) {
    builder.addVariable({ cost: -worth, upper: 1, integer: true, terms: [[weight, size]] });
  }
  return builder.build();
}

const script = (code: string): URL => new URL(`data:text/javascript,${encodeURIComponent(code)}`);

describe('HiGHS', () => {
  it('solves an integer program and proves it', async () => {
    const solution = await defaultSolver.solve(knapsack(0, 8), { timeLimit: 60 });
    expect(solution).toMatchObject({ status: 'optimal', objective: -13, bound: -13 });
    expect([...(solution.values ?? [])]).toEqual([0, 1, 1]);
  });

  it.each(['simplex', 'interior'] as const)('solves the relaxation by %s, with prices', async (method) => {
    const solution = await defaultSolver.solve(knapsack(0, 8), { timeLimit: 60, relax: true, method });
    expect(solution.objective).toBeCloseTo(-15.25, 9);
    expect(solution.duals?.[0]).toBeCloseTo(-1.75, 9);
  });

  it('reports a program without a solution', async () => {
    expect((await defaultSolver.solve(knapsack(6, 7), { timeLimit: 60 })).status).toBe('infeasible');
  });

  it('turns an error into a status and works afterwards', async () => {
    const solver = highsSolver();
    const broken = { ...knapsack(0, 8), rows: Int32Array.of(0, 0, 9) };
    expect((await solver.solve(broken, { timeLimit: 60 })).status).toBe('failed');
    expect((await solver.solve(knapsack(0, 8), { timeLimit: 60 })).objective).toBe(-13);
  });
});

describe('the solver thread', () => {
  it('keeps the best solution of a thread that dies', async () => {
    const dying = script(`import { parentPort } from 'node:worker_threads';
      parentPort.on('message', () => {
        parentPort.postMessage({ solution: { objective: -10 }, final: false });
        setTimeout(() => process.exit(1), 50);
      });`);
    const solution = await threadSolver(dying).solve(knapsack(0, 8), { timeLimit: 60 });
    expect(solution).toMatchObject({ status: 'failed', objective: -10 });
  });

  it('ends a thread that outstays the limit', async () => {
    const silent = script('setInterval(() => {}, 1000)');
    expect((await threadSolver(silent).solve(knapsack(0, 8), { timeLimit: 0.01 })).status).toBe('time-limit');
  });
});
