/** A stream of random numbers that its seed fixes on every computer. */
export interface Random {
  /** Strictly between 0 and 1. */
  uniform(): number;
  /** With mean 0 and standard deviation 1. */
  normal(): number;
  /** With mean 1. */
  exponential(): number;
}

/**
 * A stream for each seed, by the "small fast counting" generator, sfc32, with Box and Muller's transform for normal numbers.
 * The function switches one `Random` to the stream asked for, so thousands of streams lie in a single array.
 */
export function seededStreams(seeds: readonly number[]): (stream: number) => Random {
  const state = new Int32Array(4 * seeds.length);
  let at = 0;
  const word = (): number => {
    const result = (state[at] + state[at + 1] + state[at + 3]++) | 0;
    state[at] = state[at + 1] ^ (state[at + 1] >>> 9);
    state[at + 1] = state[at + 2] + (state[at + 2] << 3);
    state[at + 2] = ((state[at + 2] << 21) | (state[at + 2] >>> 11)) + result;
    return result >>> 0;
  };
  for (const [stream, seed] of seeds.entries()) {
    at = 4 * stream;
    state.set([0x9e3779b9, seed, seed / 2 ** 32, 1], at);
    // Neighbouring seeds give alike first words.
    for (let round = 0; round < 20; round++) word();
  }
  const uniform = (): number => ((word() >>> 12) * 2 ** 32 + word() + 0.5) / 2 ** 52;
  const exponential = (): number => -Math.log(uniform());
  const normal = (): number => Math.sqrt(2 * exponential()) * Math.cos(2 * Math.PI * uniform());
  const random = { uniform, exponential, normal };
  return (stream) => {
    at = 4 * stream;
    return random;
  };
}

export function seededRandom(seed: number): Random {
  return seededStreams([seed])(0);
}
