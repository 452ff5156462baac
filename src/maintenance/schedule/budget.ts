import type { Program, Solution, SolveOptions, Solver } from '../solver/solver.ts';

/** The time that a search may take, and the solver that it spends it on. */
export class Budget {
  /** The limit asked for, in seconds. Work is sized by this and never by the clock, so that runs repeat. */
  readonly timeLimit: number;
  /** What has cut a search short, here or in any share. */
  readonly troubles: Set<'time-limit' | 'failed'>;
  private readonly solver: Solver;
  private readonly end: number;

  constructor(solver: Solver, timeLimit: number, seconds = timeLimit, troubles: Budget['troubles'] = new Set()) {
    this.solver = solver;
    this.timeLimit = timeLimit;
    this.troubles = troubles;
    this.end = performance.now() + 1000 * seconds;
  }

  readonly hasTime = (): boolean => {
    const has = this.remaining() > 0;
    if (!has) this.troubles.add('time-limit');
    return has;
  };

  /** A part of the time that is left. */
  share(part: number): Budget {
    return new Budget(this.solver, this.timeLimit, part * this.remaining(), this.troubles);
  }

  async solve(program: Program, options: Omit<SolveOptions, 'timeLimit'>): Promise<Solution> {
    const solution = await this.solver.solve(program, { ...options, timeLimit: this.remaining() });
    if (solution.status === 'time-limit' || solution.status === 'failed') this.troubles.add(solution.status);
    return solution;
  }

  private remaining(): number {
    return (this.end - performance.now()) / 1000;
  }
}
