import type { Program } from './solver.ts';

export interface Variable {
  readonly cost: number;
  /** 0 by default. */
  readonly lower?: number;
  /** Unbounded by default. */
  readonly upper?: number;
  readonly integer?: boolean;
  /** `[row, coefficient]`, each row at most once. */
  readonly terms: readonly (readonly [number, number])[];
}

/** Writes a program: rows first, then the variables that stand in them. Both are numbered from 0 as they are added. */
export class ProgramBuilder {
  private readonly cost: number[] = [];
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private readonly integer: number[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly starts: number[] = [0];
  private readonly rows: number[] = [];
  private readonly values: number[] = [];

  addRow(lower: number, upper: number): number {
    this.rowLower.push(lower);
    return this.rowUpper.push(upper) - 1;
  }

  addVariable({ cost, lower = 0, upper = Infinity, integer = false, terms }: Variable): number {
    for (const [row, coefficient] of terms) {
      if (coefficient === 0) continue;
      this.rows.push(row);
      this.values.push(coefficient);
    }
    this.starts.push(this.rows.length);
    this.lower.push(lower);
    this.upper.push(upper);
    this.integer.push(integer ? 1 : 0);
    return this.cost.push(cost) - 1;
  }

  build(): Program {
    return {
      cost: Float64Array.from(this.cost),
      lower: Float64Array.from(this.lower),
      upper: Float64Array.from(this.upper),
      integer: Int32Array.from(this.integer),
      rowLower: Float64Array.from(this.rowLower),
      rowUpper: Float64Array.from(this.rowUpper),
      starts: Int32Array.from(this.starts),
      rows: Int32Array.from(this.rows),
      values: Float64Array.from(this.values),
    };
  }
}
