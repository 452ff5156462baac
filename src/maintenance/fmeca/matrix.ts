import type { CriticalityMatrix, RankedMode } from './result.ts';

/** The chances above which a mode has level 2, 3, 4 and 5. */
export const PROBABILITY_LEVELS = [0.001, 0.01, 0.1, 0.2] as const;

const LEVEL_OF: Record<CriticalityMatrix['basis'], (mode: RankedMode) => number | null> = {
  probability({ rate, modeRatio, time }) {
    if (rate === null || modeRatio === null) return null;
    const chance = -Math.expm1(-modeRatio * rate * time);
    return 1 + PROBABILITY_LEVELS.filter((least) => chance > least).length;
  },
  occurrence: ({ occurrence }) => (occurrence === null ? null : Math.ceil(occurrence / 2)),
};

function matrixBy(basis: CriticalityMatrix['basis'], modes: readonly RankedMode[]): CriticalityMatrix {
  const cells = new Map<string, { severity: number; level: number; modes: number[] }>();
  let unplaced = 0;
  for (const [index, mode] of modes.entries()) {
    const level = LEVEL_OF[basis](mode);
    if (level === null || mode.severity === null) {
      unplaced++;
      continue;
    }
    const severity = Math.floor(mode.severity);
    const cell = cells.get(`${severity} ${level}`) ?? { severity, level, modes: [] };
    cell.modes.push(index);
    cells.set(`${severity} ${level}`, cell);
  }
  const worstFirst = [...cells.values()].sort(
    (left, right) => right.severity - left.severity || right.level - left.level,
  );
  return { basis, cells: worstFirst, unplaced };
}

/** Severity against likelihood, by whichever measure of it more modes have; by the rates when as many have both. */
export function criticalityMatrix(modes: readonly RankedMode[]): CriticalityMatrix | null {
  const [byRate, byScore] = [matrixBy('probability', modes), matrixBy('occurrence', modes)];
  const matrix = byScore.unplaced < byRate.unplaced ? byScore : byRate;
  return matrix.cells.length > 0 ? matrix : null;
}
