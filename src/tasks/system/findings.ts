import { formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import type { Finding } from '../../report/document.ts';
import type { SystemAnalysis, SystemPoint } from '../../systems/system-result.ts';
import { wordsFor } from './ru.ts';

/** `groups` are the names of the standby groups. */
export function systemFindings(
  result: SystemAnalysis,
  judged: SystemPoint,
  groups: readonly string[],
  language: Language,
): Finding[] {
  const [f, words] = [formatFor(language), wordsFor(result, language).findings];
  const { unit, mean, availability, unavailability, weakest, cutSets } = result;
  const [life] = result.gammaLife;
  const time = judged.time === null ? null : `${unit ? '' : 't = '}${f.amount(judged.time, unit)}`;
  const { value, lower, upper } = judged.unreliability;
  if (value === null) return [{ text: words.between(time, lower ?? 0, upper ?? 1) }];
  const average = judged.meanUnavailability;
  const failing = value;
  const roundsToOne = judged.reliability.value === 1 && failing > 0;
  const works = roundsToOne ? `1 − ${f.number(failing)}` : f.estimate(judged.reliability, 'probability');
  const fails = f.estimate(judged.unreliability);
  const findings: Finding[] = [
    { text: result.form === 'tree' || average ? words.down(time, fails) : words.reliability(time, works, fails) },
  ];
  const averages = [
    time && average && average.value !== null && words.average(time, f.estimate(average)),
    average && unavailability.value !== null && words.longRun(f.estimate(unavailability)),
  ].filter(Boolean);
  if (averages.length > 0) findings.push({ text: averages.join(' ') });
  const lives = [
    mean.value !== null && words.mean(f.estimate(mean, 'number', unit)),
    life?.value && words.gammaLife(life.gamma, f.estimate(life, 'number', unit)),
  ].filter(Boolean);
  if (lives.length > 0) findings.push({ text: lives.join(' ') });
  if (availability.value !== null && !average) {
    const hoursDown = (unavailability.value ?? 0) * 1000;
    findings.push({ text: words.availability(f.estimate(availability, 'probability'), hoursDown) });
  }
  if (weakest && judged.importance.length > 1) {
    const alike = weakest.blocks.length === judged.importance.length;
    const gain = words.gain(
      weakest.criticality > 1 - 1e-9 ? null : weakest.criticality,
      weakest.unreliabilityLeft,
      weakest.blocks.length > 1,
    );
    findings.push(
      alike ? { text: words.alike } : { text: `${words.weakest(weakest.blocks)} ${gain}`, tone: 'warning' },
    );
  }
  const [smallest] = cutSets.smallest;
  if (cutSets.count === 0 || smallest?.blocks.length === 0) {
    findings.push({ text: smallest ? words.always : words.never, tone: 'warning' });
  } else if (judged.importance.length > 1) {
    // A standby group counts as one in a cut set, but it takes several failures to stop it.
    const singles = cutSets.singles.filter((name) => !groups.includes(name));
    if (singles.length > 0) findings.push({ text: words.singles(singles) });
    else if (smallest) findings.push({ text: words.noSingles(Math.max(2, smallest.blocks.length)), tone: 'good' });
  }
  return findings;
}
