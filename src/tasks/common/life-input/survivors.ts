/** So many units at least must stop together for that to show the end of a test. */
const FEWEST_TOGETHER = 3;

/**
 * The code, of two, that marks the survivors, if the ages show it. A test ends for all its survivors at once, so they
 * share the greatest age, while failures come one by one.
 */
export function survivorCode(
  codes: readonly string[],
  ages: readonly number[],
  counts?: readonly number[],
): string | null {
  const rows = [...codes.keys()].filter((row) => Number.isFinite(ages[row]));
  const oldest = rows.reduce((most, row) => Math.max(most, ages[row]), 0);
  const unitsOf = (some: readonly number[]): number => some.reduce((sum, row) => sum + (counts?.[row] ?? 1), 0);
  const last = rows.filter((row) => ages[row] === oldest);
  const kinds = [...new Set(rows.map((row) => codes[row]))];
  if (kinds.length !== 2) return null;
  const piled = kinds.filter((code) => {
    const together = unitsOf(last.filter((row) => codes[row] === code));
    return together >= FEWEST_TOGETHER && together >= unitsOf(rows.filter((row) => codes[row] === code)) / 4;
  });
  return piled.length === 1 && unitsOf(last.filter((row) => codes[row] !== piled[0])) <= 1 ? piled[0] : null;
}

/** Whether numbers look like counts of units: failures stand one to a row, and the survivors of one age share a row. */
export function looksCounted(numbers: readonly number[], ages: readonly number[]): boolean {
  if (!numbers.every((number) => Number.isInteger(number) && number >= 1)) return false;
  const ones = numbers.filter((number) => number === 1).length;
  const greatest = numbers.reduce((most, number) => Math.max(most, number), 0);
  return ones >= numbers.length / 3 && greatest > 2 && new Set(ages).size > ages.length / 2;
}
