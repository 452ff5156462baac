import { InputError } from '../../base/input-error.ts';
import { integrate } from '../../numerics/integrate.ts';
import { delay, fixedLifetime, type Lifetime, mergeLandmarks } from './lifetime.ts';
import { NEGLIGIBLE, tabulate } from './tabulate.ts';

/** How far below its bulk, in ln t, a density is followed towards 0, where it may be infinite. */
const DEPTHS = [3, 10, 40, 200];
const TOLERANCE = 1e-8;
/** P and Q are found apart, so P + Q = 1 checks the whole computation. */
const WORST_IMBALANCE = 1e-6;

/** ∫₀ᵗ f(u)·g(t − u) du. It is folded at t/2 and taken over ln u, so that both ends are met with full precision. */
function convolve(first: Lifetime, second: Lifetime, g: (time: number) => number, time: number): number {
  if (time === 0 || first.landmarks.length === 0) return 0;
  const half = time / 2;
  let peak = 0;
  const integrand = (depth: number): number => {
    const near = half * Math.exp(-depth);
    const value = near > 0 ? near * (first.density(near) * g(time - near) + first.density(time - near) * g(near)) : 0;
    peak = Math.max(peak, value);
    return value;
  };
  const bulk = [...new Set([...first.landmarks, ...second.landmarks])]
    .map((landmark) => Math.log(half / Math.min(landmark, time - landmark)))
    .filter(Number.isFinite);
  const breaks = [...bulk, ...DEPTHS.map((depth) => depth + Math.max(0, ...bulk))];
  const area = integrate(integrand, 0, Math.max(...breaks), { breaks, framed: true, tolerance: TOLERANCE });
  // Far in a tail the integrand underflows, and no relative tolerance can be met.
  return Number.isNaN(area) && peak < NEGLIGIBLE ? 0 : area;
}

function landmarksOfSum(first: Lifetime, second: Lifetime): number[] {
  const [longer, shorter] = [first.landmarks, second.landmarks].sort((a, b) => b.length - a.length);
  const partner = (index: number): number => shorter[Math.floor((index * shorter.length) / longer.length)] ?? 0;
  return mergeLandmarks([
    longer.map((landmark, index) => landmark + partner(index)),
    first.unreliability(0) > 1e-9 ? second.landmarks : [],
    second.unreliability(0) > 1e-9 ? first.landmarks : [],
  ]);
}

/**
 * One life after another: Q(t) = Q₁(0)·Q₂(t) + ∫₀ᵗ f₁(u)·Q₂(t − u) du, and P and f likewise. Q₁(0) is the chance that
 * the first is dead from the start.
 */
function sumOfTwo(first: Lifetime, second: Lifetime, name: string): Lifetime {
  if (first.delayed || second.delayed) {
    const rest = sumOfTwo(first.delayed?.rest ?? first, second.delayed?.rest ?? second, name);
    return delay(rest, (first.delayed?.by ?? 0) + (second.delayed?.by ?? 0));
  }
  const [firstDead, secondDead] = [first.unreliability(0), second.unreliability(0)];
  const landmarks = landmarksOfSum(first, second);
  if (landmarks.length === 0) {
    return fixedLifetime(first.reliability(0) + firstDead * second.reliability(0), firstDead * secondDead);
  }
  const after = (g: (time: number) => number, alone: (time: number) => number): ((time: number) => number) =>
    tabulate((time) => {
      const value = alone(time) + firstDead * g(time) + convolve(first, second, g, time);
      if (time > 0 && Number.isNaN(value)) throw new InputError({ code: 'standby-unsolved', name });
      return value;
    }, landmarks);
  const failed = after(second.unreliability, () => 0);
  const working = after(second.reliability, first.reliability);
  const middle = landmarks[landmarks.length >> 1];
  if (Math.abs(failed(middle) + working(middle) - 1) > WORST_IMBALANCE)
    throw new InputError({ code: 'standby-unsolved', name });
  return {
    reliability: (time) => (failed(time) < 0.5 ? 1 - failed(time) : working(time)),
    unreliability: (time) => (failed(time) < 0.5 ? failed(time) : 1 - working(time)),
    density: after(second.density, (time) => first.density(time) * secondDead),
    landmarks,
    key: first.key && second.key && `(${first.key}+${second.key})`,
  };
}

/** The life of a cold standby group: the sum of its members' lives. Halves that are alike are summed once. */
export function standbyLifetime(members: readonly Lifetime[], name: string, known: Map<string, Lifetime>): Lifetime {
  if (members.length === 1) return members[0];
  const middle = members.length >> 1;
  const [first, second] = [members.slice(0, middle), members.slice(middle)].map((half) =>
    standbyLifetime(half, name, known),
  );
  const alike = first.key && second.key && known.get(`(${first.key}+${second.key})`);
  const sum = alike || sumOfTwo(first, second, name);
  if (sum.key) known.set(sum.key, sum);
  return sum;
}
