import { NON_NEGATIVE, POSITIVE } from '../../base/checks.ts';
import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import { ALL_DISTRIBUTIONS } from '../../distributions/law.ts';
import { fitGroup, type GroupFit } from '../../life/fitting/fit-group.ts';
import { BOUNDS, METHODS, RESAMPLES, SEED, SIDES } from '../../life/fitting/fit-options.ts';
import { refuseEmpty, saysSomething } from '../../life/sample/refuse-empty.ts';
import { readLives } from '../common/life-input/read-lives.ts';
import { LIFE_SCHEMA } from '../common/life-input/schema.ts';
import { keepsSurvivors, lifeHeadline } from '../common/life-input/trial.ts';
import { asRepair, survivingPercents } from '../common/life-report/measure.ts';
import { EXAMPLE_LIVES, LIFE_OPTIONS, sharedOptionWords, warningsByGroup } from '../common/life-report/options.ts';
import { lifeOptionWords, lifeWords } from '../common/life-report/words.ts';
import { lawWords } from '../common/words.ts';
import { defineTask } from '../task.ts';
import { fitDocument } from './document.ts';
import type { FitResult } from './result.ts';
import { fitWords } from './words.ts';

/** With more groups than this, samples are simulated for tests of fit only on request. */
const MOST_GROUPS_SIMULATED = 20;

/** A group that gave nothing says why. */
function cautionsOf({ name, fits, warnings }: GroupFit): { name: string; warnings: readonly Notice[] } {
  const [best] = fits;
  if (!saysSomething(best) && best.reason) return { name, warnings: [best.reason] };
  // When only the exponential law has an estimate, the reader must know that it was not chosen on merit.
  const blocked = fits.length > 1 && fits.slice(1).every((fit) => !saysSomething(fit)) ? fits[1].reason : undefined;
  return { name, warnings: blocked && best.status === 'estimated' ? [blocked, ...warnings] : warnings };
}

export const task = defineTask({
  input: 'table',
  tables: [LIFE_SCHEMA],
  options: {
    dist: { type: 'choices', choices: ALL_DISTRIBUTIONS },
    ...LIFE_OPTIONS,
    age: { type: 'number', range: NON_NEGATIVE, unit: 'time' },
    shape: { type: 'number', range: POSITIVE, advanced: true },
    method: { type: 'choice', choices: METHODS, default: 'mle', advanced: true },
    bounds: { type: 'choice', choices: BOUNDS, advanced: true },
    sides: { type: 'choice', choices: SIDES, default: 'two', advanced: true },
    resamples: { type: 'number', range: RESAMPLES, advanced: true },
    seed: { type: 'number', range: SEED, default: 1, advanced: true },
  },
  words(language) {
    const { title, summary } = fitWords(language);
    const { fit } = lifeOptionWords(language);
    const options = {
      ...sharedOptionWords(language),
      ...fit,
      dist: { ...fit.dist, choices: lawWords(language).names },
      method: { ...fit.method, choices: lifeWords(language).method },
      bounds: { ...fit.bounds, choices: lifeWords(language).bounds },
    };
    return { title, summary, options };
  },
  example: { options: { at: [4000] }, file: EXAMPLE_LIVES },
  async run({ sources, options, reading, progress }) {
    const { as, by, mode, confidence, gamma } = options;
    if (as === 'repair' && options.age !== undefined)
      throw new InputError({ code: 'options-conflict', name: 'age', other: 'as' });
    const lives = await readLives(sources[0], reading, options);
    const settings = {
      ...options,
      distributions: options.dist,
      gamma: survivingPercents(gamma, as),
      goodness: true,
      populations: true,
      resamples: options.resamples ?? (lives.groups.length > MOST_GROUPS_SIMULATED ? 0 : undefined),
    };
    const fitted = lives.groups.map(({ name, sample }, index) => {
      progress?.('computing', index / lives.groups.length);
      return fitGroup(sample, { ...settings, name });
    });
    const groups = fitted.map(({ result }) => result);
    refuseEmpty(groups.flatMap(({ fits }) => fits));
    const result: FitResult = {
      as,
      unit: options.unit ?? lives.unit,
      confidence,
      by: by ?? null,
      mode: mode ?? null,
      groups: groups.map((group) =>
        as === 'repair' ? { ...group, fits: group.fits.map((fit) => asRepair(fit, fit.mean, gamma)) } : group,
      ),
      warnings: [...lives.warnings, ...warningsByGroup(groups.map(cautionsOf), by !== undefined)],
    };
    return { result, input: [lives.reading], document: (view) => fitDocument(result, fitted, options, view) };
  },
  trial: {
    options: { resamples: 0 },
    headline: (result) => lifeHeadline(result, 'meanLife', ({ fits }) => fits[0].mean),
    isPlausible: (result, input, remedy) => keepsSurvivors(result, input, remedy),
  },
});
