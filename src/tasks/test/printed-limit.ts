const DIGITS = 5;
/** What a person typed has no more digits than the `exact` format shows. */
const TYPED_DIGITS = 9;

/**
 * A limit as a protocol prints it. One that was typed stays as it is. One that was computed is rounded to the side on
 * which the printed rule holds: whoever runs a test for just the printed time is accepted.
 */
export function printedLimit(limit: number, side: 'up' | 'down'): number {
  const typed = Number(limit.toPrecision(TYPED_DIGITS));
  if (Math.abs(typed - limit) <= 1e-14 * limit) return typed;
  const scale = Math.max(1, 10 ** (DIGITS - 1 - Math.floor(Math.log10(limit))));
  return (side === 'up' ? Math.ceil : Math.floor)(limit * scale) / scale;
}
