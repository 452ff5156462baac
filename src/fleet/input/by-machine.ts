/** The indices of each machine's rows in order of time; rows of one moment keep the order of the file. */
export function rowsByMachine(machine: readonly string[], at: Float64Array): Map<string, Uint32Array> {
  const lists = new Map<string, number[]>();
  for (let row = 0; row < machine.length; row++) {
    const list = lists.get(machine[row]);
    if (list) list.push(row);
    else lists.set(machine[row], [row]);
  }
  const sorted = new Map<string, Uint32Array>();
  for (const [name, rows] of lists) {
    const inOrder = rows.every((row, index) => index === 0 || at[rows[index - 1]] <= at[row]);
    sorted.set(name, new Uint32Array(inOrder ? rows : rows.sort((a, b) => at[a] - at[b])));
  }
  return sorted;
}

const COLLATOR = new Intl.Collator('en', { numeric: true });

/** Puts `EX-2` before `EX-10`, whatever the computer's locale. */
export function compareNames(left: string, right: string): number {
  return COLLATOR.compare(left, right);
}
