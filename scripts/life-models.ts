// Prints the tables of docs/validation.md on effects and on two populations. Seeded; it takes about a minute.
// Run with: npx tsx scripts/life-models.ts [RUNS]
import type { Estimate } from '../src/base/estimate.ts';
import { InputError } from '../src/base/input-error.ts';
import { gamma } from '../src/distributions/gamma.ts';
import type { Law } from '../src/distributions/law.ts';
import { lognormal } from '../src/distributions/lognormal.ts';
import { weibullDefective, weibullMixture } from '../src/distributions/two-populations.ts';
import { weibull } from '../src/distributions/weibull.ts';
import { type EffectsGroup, fitWithEffects } from '../src/life/effects/fit-effects.ts';
import { fitGroup } from '../src/life/fitting/fit-group.ts';
import type { BoundsMethod } from '../src/life/fitting/fit-options.ts';
import { lifeSample } from '../src/life/sample/sample.ts';
import { seededRandom } from '../src/numerics/random.ts';

const RUNS = Number(process.argv[2] ?? 200);
const percent = <Item>(items: readonly Item[], holds: (item: Item) => boolean): string =>
  ((100 * items.filter(holds).length) / items.length).toFixed(1);
const covers = ({ lower, upper }: Estimate, truth: number): boolean =>
  (lower ?? -Infinity) <= truth && truth <= (upper ?? Infinity);
const cutAt = (lives: readonly number[], limit: number) => ({
  time: lives.map((life) => Math.min(life, limit)),
  failed: lives.map((life) => life <= limit),
});

/** Four levels, at which ln life is 1, 1.5, 2 and 2.5 below that at use. The test stops at `limit` times the median at use. */
function printEffects(law: Law, units: number, limit: number, bounds?: BoundsMethod): void {
  const random = seededRandom(1);
  const values = Array.from({ length: units }, (_, unit) => 1 + (unit % 4) / 2);
  const groups: EffectsGroup[] = [];
  while (groups.length < RUNS) {
    const lives = cutAt(
      values.map((x) => Math.exp(-x) * law.quantile(random.uniform())),
      limit * law.quantile(0.5),
    );
    try {
      groups.push(
        fitWithEffects(lives, [{ column: 'x', relation: 'linear', values, use: 0 }], {
          distributions: [law.distribution],
          bounds,
        }).result,
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  const spread = law.distribution === 'weibull' ? 'shape' : 'sigma';
  const cells = [
    law.distribution,
    units,
    (groups.reduce((sum, { failures }) => sum + failures, 0) / RUNS).toFixed(0),
    groups[0].fits[0].bounds,
    percent(groups, ({ fits: [fit] }) => covers(fit.effects[0].coefficient, -1)),
    percent(groups, ({ fits: [fit] }) => covers(fit.parameters[spread], law.parameters[spread])),
    percent(groups, ({ fits: [fit] }) => covers(fit.gammaLife[0], law.quantile(0.1))),
    percent(groups, ({ warnings }) =>
      warnings.some(({ code }) => code === 'level-departs' || code === 'effects-misfit'),
    ),
    percent(groups, ({ warnings }) => warnings.some(({ code }) => code === 'shapes-differ')),
  ];
  console.log(`| ${cells.join(' | ')} |`);
}

function printPopulations(name: string, law: Law, units: number, limit: number): void {
  const random = seededRandom(1);
  const leaders = Array.from({ length: RUNS }, () => {
    const lives = cutAt(
      Array.from({ length: units }, () => law.quantile(random.uniform())),
      limit,
    );
    return fitGroup(lifeSample(lives), { populations: true, bounds: 'fisher' }).result.fits[0].distribution;
  });
  const shares = ['weibull-defective', 'weibull-mixture'].map((one) => percent(leaders, (leader) => leader === one));
  console.log(`| ${name} | ${shares.join(' | ')} |`);
}

for (const law of [weibull(2, 100), lognormal(4, 0.7)]) {
  printEffects(law, 8, Infinity);
  printEffects(law, 40, 0.1);
}
printEffects(weibull(2, 100), 8, Infinity, 'likelihood');

console.log();
printPopulations('Weibull, 30 units', weibull(2, 100), 30, Infinity);
printPopulations('Weibull, 100 units, a fifth failed', weibull(1.5, 100), 100, 37);
printPopulations('Lognormal, 60 units, half failed', lognormal(4, 1), 60, 55);
printPopulations('Gamma, 100 units', gamma(3, 50), 100, Infinity);
printPopulations('Weibull, 100 units, 5 failed on average', weibull(1.5, 100), 100, 14);
printPopulations('2% of 300 units defective', weibullDefective(0.02, 1.5, 100), 300, 3000);
printPopulations('5% of 300 units defective', weibullDefective(0.05, 1.5, 100), 300, 600);
printPopulations('30% of 60 units weak, with a fifth of the life', weibullMixture(0.3, 3, 200, 4, 1000), 60, Infinity);
