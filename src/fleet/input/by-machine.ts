/** The indices of each machine's rows in order of time; rows of one moment keep the order of the file. */
export function rowsByMachine(machine: readonly string[], at: Float64Array): Map<string, Uint32Array> {
  // One array holds them all: thousands of growing lists would cost several times the memory.
  const places = new Map<string, number>();
  const placeOf = new Uint32Array(machine.length);
  const ends: number[] = [];
  for (let row = 0, place = 0; row < machine.length; row++) {
    if (row === 0 || machine[row] !== machine[row - 1]) place = places.get(machine[row]) ?? places.size;
    if (place === places.size) {
      places.set(machine[row], place);
      ends.push(0);
    }
    placeOf[row] = place;
    ends[place]++;
  }
  for (let place = 1; place < ends.length; place++) ends[place] += ends[place - 1];
  const [all, starts] = [new Uint32Array(machine.length), [...ends]];
  for (let row = machine.length - 1; row >= 0; row--) all[--starts[placeOf[row]]] = row;
  const sorted = new Map<string, Uint32Array>();
  for (const [name, place] of places) {
    const rows = all.subarray(starts[place], ends[place]);
    let ordered = 1;
    while (ordered < rows.length && at[rows[ordered - 1]] <= at[rows[ordered]]) ordered++;
    sorted.set(name, ordered < rows.length ? rows.sort((a, b) => at[a] - at[b] || a - b) : rows);
  }
  return sorted;
}

const COLLATOR = new Intl.Collator('en', { numeric: true });

/** Puts `EX-2` before `EX-10`, whatever the computer's locale. */
export function compareNames(left: string, right: string): number {
  return COLLATOR.compare(left, right);
}
