import type { Estimate } from '../../../base/estimate.ts';
import type { Unit } from '../../../base/unit.ts';
import { formatFor } from '../../../base/words/format.ts';
import type { Language } from '../../../base/words/language.ts';
import type { Finding } from '../../../report/document.ts';
import type { Diagram } from '../../../systems/model/diagram.ts';
import type { Gain, Simulation } from '../../../systems/simulation/simulation-result.ts';
import { simulationWords } from './ru.ts';

/** More gains than this are left to the table. */
const MOST_GAINS = 3;

const opposite = ({ value, lower, upper }: Estimate): Estimate => ({
  value: value && -value,
  lower: upper && -upper,
  upper: lower && -lower,
});

function gainFindings({ gains, production }: Simulation, unit: Unit, language: Language): Finding[] {
  const [f, { findings: words, oneMore }] = [formatFor(language), simulationWords(language)];
  const sizeOf = (gain: Gain): number => (gain.production ?? gain.availability).value ?? 0;
  const judged = (verdict: Gain['verdict']): Gain[] => gains.filter((gain) => gain.verdict === verdict);
  const costOf = ({ cost }: Gain): string => {
    if (!cost) return '';
    if ((cost.upper ?? 0) < 0) return words.saves(f.estimate(opposite(cost), 'money'));
    return (cost.lower ?? 0) > 0 ? words.costsMore(f.estimate(cost, 'money')) : words.costUnclear;
  };
  const clear = judged('clear')
    .sort((first, second) => sizeOf(second) - sizeOf(first))
    .slice(0, MOST_GAINS)
    .map((gain): Finding => {
      const size = f.estimate(gain.production ?? gain.availability);
      const saved = (gain.downtime.upper ?? 0) < 0 ? f.estimate(opposite(gain.downtime), 'number', unit) : null;
      const text = [words.gain(oneMore(gain), production !== null, size, saved), costOf(gain)].join(' ').trim();
      return { text, tone: (gain.cost?.upper ?? -1) < 0 ? 'good' : 'neutral' };
    });
  const others = (['within-noise', 'harmful', 'unneeded'] as const).flatMap((verdict) =>
    judged(verdict).length > 0 ? [{ text: words[verdict](f.list(judged(verdict).map(oneMore), 4)) }] : [],
  );
  return [...clear, ...others];
}

export function simulationFindings(simulation: Simulation, { unit, system }: Diagram, language: Language): Finding[] {
  const [f, words] = [formatFor(language), simulationWords(language).findings];
  const { availability, downtime, downtimeBy, stops, production, working, cost, causes } = simulation;
  const [down, [worst, next]] = [downtime.value ?? 0, causes];
  const share = f.estimate(availability, 'probability');
  const isFleet = working && 'needed' in system && working.of > 2;
  const texts = [
    isFleet
      ? words.working(f.estimate(working.mean), working.of, system.needed, f.estimate(availability, 'percent'))
      : words.availability(f.amount(simulation.time, unit), share),
    down > 0 &&
      words.stops(f.amount(simulation.time, unit), f.number(stops.value, 3), f.estimate(downtime, 'number', unit)),
    production && words.production(f.estimate(production.availability, 'probability')),
    cost && words.cost(f.estimate(cost.total, 'money')),
    // Among like blocks the first is first by chance.
    next && worst.downtime > 1.5 * next.downtime && words.cause(worst.block, worst.downtime / down),
    downtimeBy.crew + downtimeBy.spare > 0.005 * down && words.waiting(downtimeBy.crew / down, downtimeBy.spare / down),
  ];
  return [
    ...texts.flatMap((text) => (text ? [{ text }] : [])),
    ...(simulation.runs > 1 ? gainFindings(simulation, unit, language) : []),
  ];
}
