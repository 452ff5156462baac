import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyzeSystem } from '../../src/systems/analyze-system.ts';
import type { ModelStructure } from '../../src/systems/model/model.ts';
import { expectClose } from '../numerics/expect-close.ts';

const NAMES = ['a', 'b', 'c', 'd', 'e', 'f', 'g'];
const STATES = Array.from({ length: 2 ** NAMES.length }, (_, state) => state);
const bitOf = (name: string): number => 1 << NAMES.indexOf(name);

/** A chain through all junctions, so that all are reached, and further links at random. Any but the first may be the exit. */
function networks(member: fc.Arbitrary<ModelStructure>): fc.Arbitrary<ModelStructure> {
  const extra = fc
    .tuple(fc.nat(4), fc.nat(3), member)
    .map(([from, by, part]) => [`${from}`, `${(from + by + 1) % 5}`, part] as const);
  return fc
    .tuple(fc.array(member, { minLength: 4, maxLength: 4 }), fc.array(extra, { maxLength: 6 }), fc.nat(3))
    .map(([chain, more, exit]) => ({
      network: {
        from: '0',
        to: `${exit + 1}`,
        links: [...more, ...chain.map((part, at) => [`${at + 1}`, `${at}`, part] as const)],
      },
    }));
}

function structures(depth: number, names: readonly string[]): fc.Arbitrary<ModelStructure> {
  const name = fc.constantFrom(...names);
  if (depth === 0) return name;
  const member = fc.oneof(name, structures(depth - 1, names));
  const list = fc.array(member, { minLength: 1, maxLength: 5 });
  return fc.oneof(
    list.map((series) => ({ series })),
    list.map((parallel) => ({ parallel })),
    fc.tuple(list, fc.nat()).map(([of, pick]) => ({ atLeast: 1 + (pick % of.length), of })),
    networks(member),
  );
}

function works(part: ModelStructure, state: number, group: ModelStructure): boolean {
  const up = (member: ModelStructure): boolean => works(member, state, group);
  if (typeof part === 'string') return part === 'group' ? up(group) : (state & bitOf(part)) !== 0;
  if ('series' in part) return part.series.every(up);
  if ('parallel' in part) return part.parallel.some(up);
  if ('atLeast' in part) return part.of.filter(up).length >= part.atLeast;
  if ('standby' in part) throw new Error('not generated');
  const open = part.network.links.filter(([, , member]) => up(member));
  const reached = new Set([part.network.from]);
  for (const at of reached)
    for (const [one, other] of open) if (one === at || other === at) reached.add(one).add(other);
  return reached.has(part.network.to);
}

const failureChances = fc.array(fc.constantFrom(0, 1e-12, 1e-6, 0.01, 0.3, 0.5, 0.9, 1), {
  minLength: 7,
  maxLength: 7,
});

test('random diagrams with shared blocks agree with a walk through every state', () => {
  const property = fc.property(
    structures(3, [...NAMES, 'group']),
    structures(1, NAMES),
    failureChances,
    (system, group, fails) => {
      const blocks = Object.fromEntries(NAMES.map((name, index) => [name, { unreliability: fails[index] }]));
      const { points, cutSets } = analyzeSystem({ blocks, groups: { group }, system }, { cutSets: 1000 });
      const up = STATES.map((state) => works(system, state, group));
      const chanceOf = (states: readonly number[], ignored = 0): number =>
        states.reduce(
          (sum, state) =>
            sum + fails.reduce((p, q, i) => p * (ignored >> i === 1 ? 1 : (state >> i) & 1 ? 1 - q : q), 1),
          0,
        );
      expectClose(points[0].reliability.value, chanceOf(STATES.filter((state) => up[state])));
      expectClose(points[0].unreliability.value, chanceOf(STATES.filter((state) => !up[state])));
      for (const { block, birnbaum } of points[0].importance) {
        const bit = bitOf(block);
        expectClose(
          birnbaum,
          chanceOf(
            STATES.filter((state) => state & bit && up[state] && !up[state ^ bit]),
            bit,
          ),
          1e-8,
        );
      }

      const failedIn = (state: number): string[] => NAMES.filter((name) => !(state & bitOf(name)));
      const minimal = STATES.filter(
        (state) => !up[state] && failedIn(state).every((name) => up[state | bitOf(name)]),
      ).map(failedIn);
      expect(cutSets.count).toBe(minimal.length);
      expect(cutSets.smallest.map((set) => set.blocks.toSorted().join()).sort()).toEqual(minimal.map(String).sort());
      expect(cutSets.singles.toSorted()).toEqual(
        minimal
          .filter((set) => set.length === 1)
          .flat()
          .sort(),
      );
      cutSets.smallest.slice(1).forEach((set, index) => {
        const before = cutSets.smallest[index];
        expect(set.blocks.length).toBeGreaterThanOrEqual(before.blocks.length);
        if (set.blocks.length === before.blocks.length)
          expect(set.probability).toBeLessThanOrEqual(before.probability * 1.000001);
      });
      const first = analyzeSystem({ blocks, groups: { group }, system }, { cutSets: 2 }).cutSets.smallest;
      expect(first).toEqual(cutSets.smallest.slice(0, 2));
    },
  );
  fc.assert(property, { seed: 7, numRuns: 300 });
});
