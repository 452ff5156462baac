import type { Format } from '../../../base/words/format.ts';
import { lawWords } from '../../common/words.ts';

export const NAMES_SHOWN = 4;

export interface Leader {
  readonly name: string;
  readonly share: number;
}

interface Leaders {
  readonly failures: Leader;
  readonly downtime: Leader | null;
  readonly cost: Leader | null;
}

export const componentSentences = (f: Format) => {
  const names = (items: readonly string[]): string =>
    f.list(items, items.length > NAMES_SHOWN + 1 ? NAMES_SHOWN : Infinity);
  const leader = ({ name, share }: Leader): string => `${f.quote(name)} (${f.percent(share, 2)})`;
  return {
    unnamed: (share: number) => `But ${f.percent(share, 2)} of the failures name no component.`,
    leaders: ({ failures, downtime, cost }: Leaders) => {
      const same = [
        downtime?.name === failures.name && `${f.percent(downtime.share, 2)} of the downtime`,
        cost?.name === failures.name && `${f.percent(cost.share, 2)} of the cost`,
      ];
      const first = `The component that fails most is ${f.quote(failures.name)}, with ${f.list([`${f.percent(failures.share, 2)} of the failures`, ...same.filter((part) => part !== false)])}.`;
      if (downtime && cost?.name === downtime.name && !same[0]) {
        return `${first} But ${f.quote(cost.name)} takes the most downtime (${f.percent(downtime.share, 2)}) and money (${f.percent(cost.share, 2)}).`;
      }
      const slow = downtime && !same[0] ? ` The one with most downtime is ${leader(downtime)}.` : '';
      return `${first}${slow}${cost && !same[1] ? ` The costliest is ${leader(cost)}.` : ''}`;
    },
    ownShare: (failures: number, downtime: number | null, cost: number | null) =>
      `It accounts for ${f.list([`${f.percent(failures, 2)} of the failures`, ...(downtime === null ? [] : [`${f.percent(downtime, 2)} of the downtime`]), ...(cost === null ? [] : [`${f.percent(cost, 2)} of the cost`])])}.`,
    ownLife: (mean: string, gamma: number, life: string) =>
      `Its mean life is ${mean}, and ${f.number(gamma, 6)}% last ${life}.`,
    wearOut: (items: readonly string[], gamma: number) =>
      `Planned replacement may pay for what wears out; ${f.number(gamma, 6)}% last this long: ${names(items)}.`,
    constant: (items: readonly string[]) => `Replacement by age will not help what fails at random: ${names(items)}.`,
    burnIn: (items: readonly string[]) =>
      `Check the work, the parts and repeated orders where failures recur soon after repair: ${names(items)}.`,
    forestalled: 'Planned replacements forestall failures, which makes MTBF longer than the life.',
  };
};

export const componentWords = () => ({
  components: {
    title: 'What fails',
    others: 'all others',
    unnamed: 'not named',
    cumulative: 'cumulative share',
    period: 'Behaviour',
    note: 'Shares are of the whole fleet, records without a component included. Downtime is repair, waiting and planned work.',
  },
  lives: {
    title: 'How long components last',
    intro:
      'A life runs from one renewal to the next. Planned replacements and parts still at work count as lives that had not yet ended. A Weibull shape above 1 means wear-out, and below 1 early failures.',
    table: 'Lives of components',
    failed: 'Failed',
    law: 'Best law',
    shape: 'Weibull shape',
    paper: (name: string) => `Probability plot: ${name}`,
    curve: (name: string) => `Reliability: ${name}`,
    reliabilityAt: (time: string) => `P(${time})`,
    lives: 'Lives',
  },
});

export const modelOptionWords = () => ({
  dist: {
    label: 'Life distributions',
    help: 'Distributions to fit to the lives of components. By default exponential and Weibull, and lognormal where it is clearly better.',
    choices: lawWords('en').names,
  },
  repair: {
    label: 'Repair quality',
    help: 'What a repair does to a part. By default it makes the part as good as new, unless the log shows otherwise.',
    choices: {
      auto: 'Decide from the log',
      renewal: 'As good as new',
      minimal: 'As bad as old',
      'kijima-1': 'Removes part of the wear since the last repair (Kijima I)',
      'kijima-2': 'Removes part of all the wear (Kijima II)',
    },
  },
  without: {
    label: 'Leave out',
    help: 'Corrections to leave out of the model of a component. By default each applies where the log calls for it.',
    choices: {
      'mid-life': 'Time before the first renewal of a part',
      rework: 'Rework',
      models: 'Differences between models',
      frailty: 'Differences between machines',
    },
  },
});
