import { sumOf } from '../base/sum.ts';
import { betaBelow } from '../numerics/beta.ts';

export interface Exposed {
  readonly failures: number;
  /** Operating time, or whatever else the expected failures are in proportion to. */
  readonly exposure: number;
}

export interface PeerComparison {
  /** The failures that it would have had at the rate of the others. */
  readonly expected: number;
  /** One-sided, before any allowance for the number of comparisons. */
  readonly p: number;
}

/**
 * Compares each machine with the rest. Were they alike, its part of their N failures would be binomial with its share p
 * of the exposure, so d or more has the chance I_p(d, N − d + 1). Counts are first divided by the dispersion.
 */
export function compareWithPeers(machines: readonly Exposed[], dispersion: number): PeerComparison[] {
  const failures = sumOf(machines, (machine) => machine.failures);
  const exposure = sumOf(machines, (machine) => machine.exposure);
  return machines.map((own) => {
    const others = failures - own.failures;
    const share = own.exposure / exposure;
    return {
      expected: (others * own.exposure) / (exposure - own.exposure),
      p: own.failures === 0 ? 1 : betaBelow(share, own.failures / dispersion, others / dispersion + 1),
    };
  });
}
