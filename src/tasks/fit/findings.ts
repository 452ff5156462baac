import { formatFor } from '../../base/words/format.ts';
import { rateCourse } from '../../distributions/rate-course.ts';
import type { Period } from '../../life/fitting/period.ts';
import type { Finding } from '../../report/document.ts';
import { type LifeView, namesOf } from '../common/life-report/measure.ts';
import { extremesSentence, sentencesOnTimes, valueSentence } from '../common/life-report/sentences.ts';
import { lifeWords } from '../common/life-report/words.ts';
import { lawWords } from '../common/words.ts';
import type { GroupReport, NamedFit, NamedGroup } from './result.ts';
import { fitWords } from './words.ts';

/** Means that differ by more than this ratio make the choice of law matter. */
const NOTABLE_RATIO = 1.2;
/** A lead in AICc at which the next law has a twentieth of the best one's support. */
const CLEAR_LEAD = 6;

function boundSentence({ mean, confidence, sides }: NamedFit, view: LifeView): string[] {
  const [words, f] = [fitWords(view.language), formatFor(view.language)];
  const [name, level] = [namesOf(view).mean.toLowerCase(), sides === 'two' ? (1 + confidence) / 2 : confidence];
  if (mean.lower) return [words.atLeast(name, f.amount(mean.lower, view.unit, 3), level)];
  return mean.upper ? [words.atMost(name, f.amount(mean.upper, view.unit, 3), level)] : [];
}

function periodSentence({ group, fitted, view }: GroupReport): string[] {
  const f = formatFor(view.language);
  if (view.as === 'repair' || fitted.length === 0) return [];
  const course = fitted[0].law.distribution === 'bathtub' ? rateCourse(fitted[0].law) : null;
  if (course?.shape === 'bathtub')
    return [fitWords(view.language).bathtub(f.amount(Number(course.turnsAt.toPrecision(2)), view.unit))];
  const advice = lifeWords(view.language).periodAdvice[group.period];
  if (group.shape.value === null) return [advice];
  // Beside a shape that was stated or found by another method, this one must say where it comes from.
  const { method, parameters } = fitted[0].result;
  const { shapeIs, likeliestShapeIs } = fitWords(view.language);
  const apart = method !== 'mle' || parameters.shape?.method === 'stated';
  return [`${advice} ${(apart ? likeliestShapeIs : shapeIs)(f.estimate(group.shape))}`];
}

function choiceSentence({ fits, indistinguishable }: NamedGroup, view: LifeView): string[] {
  const [words, { phrases }, f] = [fitWords(view.language), lawWords(view.language), formatFor(view.language)];
  const compared = fits.filter(({ aicc }) => aicc !== null).length;
  if (compared < 2) return [];
  const best = words.best(phrases[fits[0].distribution], compared);
  if (Number(fits[1].aicc) - Number(fits[0].aicc) >= CLEAR_LEAD) return [words.clearly(best)];
  if (indistinguishable.length === 0) return [`${best}.`];
  const others = indistinguishable.map((name) => phrases[name]);
  const means = fits
    .slice(0, others.length + 1)
    .flatMap(({ mean }) => (mean.value ? Number(mean.value.toPrecision(2)) : []));
  const [least, most] = [Math.min(...means), Math.max(...means)];
  const range =
    most > NOTABLE_RATIO * least
      ? ` ${words.meansRange(f.amount(least, view.unit, 2), f.amount(most, view.unit, 2))}`
      : '';
  return [words.alike(best, others) + range];
}

export function groupFindings(report: GroupReport): Finding[] {
  const { group, view } = report;
  const [words, f] = [fitWords(view.language), formatFor(view.language)];
  const [best] = group.fits;
  const { remaining } = best;
  const mean =
    best.status === 'estimated' ? valueSentence(namesOf(view).mean, best.mean, view) : boundSentence(best, view);
  const { lives, shares } = sentencesOnTimes(best, view);
  const aged = remaining?.mean.value
    ? [words.aged(f.amount(remaining.age, view.unit), f.estimate(remaining.mean, 'number', view.unit))]
    : [];
  const texts = [
    [...mean, ...lives].join(' '),
    ...aged,
    shares.join(' '),
    ...periodSentence(report),
    ...choiceSentence(group, view),
  ];
  const rejected = best.warnings.some(({ code }) => code === 'law-rejected');
  return [
    ...texts.filter(Boolean).map((text) => ({ text })),
    ...(rejected ? [{ text: words.rejected, tone: 'warning' as const }] : []),
  ];
}

const PERIODS: readonly Period[] = ['wear-out', 'burn-in', 'constant', 'too-few'];

export function findingsAcross(groups: readonly NamedGroup[], view: LifeView): Finding[] {
  const words = fitWords(view.language);
  const estimated = groups.filter(({ fits }) => fits[0].status === 'estimated');
  const means = estimated.map(({ name, fits }) => ({ name, figure: fits[0].mean }));
  const about = (members: readonly NamedGroup[], sentence: string): string[] =>
    members.length === 0
      ? []
      : [
          words.inGroups(
            members.map(({ name }) => name),
            sentence,
          ),
        ];
  const periods = (view.as === 'repair' ? [] : PERIODS).flatMap((period) =>
    about(
      groups.filter((group) => group.period === period && group.fits[0].bounds !== null),
      lifeWords(view.language).periodAdvice[period],
    ),
  );
  const failed = groups.filter(({ fits }) => fits[0].bounds === null);
  return [
    ...extremesSentence(namesOf(view).mean, means, view),
    ...periods,
    ...about(failed, words.withoutEstimate),
  ].map((text) => ({ text }));
}
