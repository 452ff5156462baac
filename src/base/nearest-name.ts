const LONGEST_COMPARED = 64;

/** Edits that turn one word into the other; swapping two neighbours is one edit. */
export function editDistance(left: string, right: string): number {
  const rows = Array.from({ length: left.length + 1 }, (_, i) =>
    Array.from({ length: right.length + 1 }, (_, j) => i + j),
  );
  for (let i = 1; i <= left.length; i++) {
    for (let j = 1; j <= right.length; j++) {
      const change = left[i - 1] === right[j - 1] ? 0 : 1;
      const swapped = i > 1 && j > 1 && left[i - 1] === right[j - 2] && left[i - 2] === right[j - 1];
      rows[i][j] = Math.min(
        rows[i - 1][j] + 1,
        rows[i][j - 1] + 1,
        rows[i - 1][j - 1] + change,
        swapped ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return rows[left.length][right.length];
}

/** The candidate that a mistyped name most likely meant, or `null` when none is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | null {
  const fold = (text: string): string => text.slice(0, LONGEST_COMPARED).toLowerCase();
  let nearest: string | null = null;
  let least = Math.max(1, Math.floor(fold(name).length / 2)) + 1;
  for (const candidate of candidates) {
    const distance = editDistance(fold(name), fold(candidate));
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

/** The name that this one differs from only by case, underscores or one slip of the hand; `null` if there is none. */
export function slipOf(name: string, candidates: readonly string[]): string | null {
  const fold = (text: string): string => text.slice(0, LONGEST_COMPARED).toLowerCase().replace(/[_ ]/g, '');
  const isSlip = (known: string): boolean => editDistance(fold(name), fold(known)) <= (known.length > 4 ? 1 : 0);
  const isSwap = (known: string): boolean =>
    [...fold(name)].sort().join() === [...known].sort().join() && editDistance(fold(name), known) === 1;
  return candidates.find((known) => isSlip(known) || isSwap(known)) ?? null;
}
