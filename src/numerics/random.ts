/** A stream of random numbers that its seed fixes on every computer. */
export interface Random {
  /** Strictly between 0 and 1. */
  uniform(): number;
  /** With mean 0 and standard deviation 1. */
  normal(): number;
  /** With mean 1. */
  exponential(): number;
}

/** The "small fast counting" generator, sfc32, with Box and Muller's transform for normal numbers. */
export function seededRandom(seed: number): Random {
  const state = Int32Array.of(0x9e3779b9, seed, seed / 2 ** 32, 1);
  const word = (): number => {
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result >>> 0;
  };
  // Neighbouring seeds give alike first words.
  for (let round = 0; round < 20; round++) word();
  const uniform = (): number => ((word() >>> 12) * 2 ** 32 + word() + 0.5) / 2 ** 52;
  const exponential = (): number => -Math.log(uniform());
  return { uniform, exponential, normal: () => Math.sqrt(2 * exponential()) * Math.cos(2 * Math.PI * uniform()) };
}
