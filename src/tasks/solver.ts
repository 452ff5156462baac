/** What a shell needs to give tasks a solver through `Host`. */
export { highsSolver } from '../maintenance/solver/highs-solver.ts';
export {
  noSolution,
  type Program,
  type Solution,
  type SolveOptions,
  type Solver,
} from '../maintenance/solver/solver.ts';
