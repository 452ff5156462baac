import gammaln from '@stdlib/math-base-special-gammaln';

/** ln Γ(x) */
export const logGamma: (x: number) => number = gammaln;

/** ψ(x) = Γ′(x)/Γ(x), for x > 0: ψ(x + 1) − 1/x up to 12, and from there the asymptotic series. */
export function digamma(x: number): number {
  if (x < 12) return digamma(x + 1) - 1 / x;
  const small = 1 / (x * x);
  return Math.log(x) - 0.5 / x - small * (1 / 12 - small * (1 / 120 - small * (1 / 252 - small / 240)));
}
