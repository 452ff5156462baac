export type Vector = readonly number[];
export type Matrix = readonly Vector[];

export function dot(left: Vector, right: Vector): number {
  let sum = 0;
  for (let index = 0; index < left.length; index++) sum += left[index] * right[index];
  return sum;
}

/** origin + factor·direction */
export function along(origin: Vector, direction: Vector, factor: number): number[] {
  return origin.map((value, index) => value + factor * direction[index]);
}

/** The rows of the lower triangle L with L·Lᵀ = sign·matrix, or `null` where that is not positive definite. */
export function cholesky(matrix: Matrix, sign: 1 | -1 = 1): Matrix | null {
  const lower: number[][] = [];
  for (let row = 0; row < matrix.length; row++) {
    const cells: number[] = [];
    for (let column = 0; column < row; column++) {
      let rest = sign * matrix[row][column];
      for (let inner = 0; inner < column; inner++) rest -= cells[inner] * lower[column][inner];
      cells.push(rest / lower[column][column]);
    }
    const pivot = sign * matrix[row][row] - dot(cells, cells);
    if (!(pivot > 0 && pivot < Infinity)) return null;
    cells.push(Math.sqrt(pivot));
    lower.push(cells);
  }
  return lower;
}

/** Solves L·x = right. */
export function solveLower(lower: Matrix, right: Vector): number[] {
  const solution: number[] = [];
  for (let row = 0; row < lower.length; row++)
    solution.push((right[row] - dot(solution, lower[row])) / lower[row][row]);
  return solution;
}

/** Solves Lᵀ·x = right. */
export function solveUpper(lower: Matrix, right: Vector): number[] {
  const solution = right.slice();
  for (let row = lower.length - 1; row >= 0; row--) {
    for (let later = row + 1; later < lower.length; later++) solution[row] -= lower[later][row] * solution[later];
    solution[row] /= lower[row][row];
  }
  return solution;
}
