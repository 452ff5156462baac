import { assetName } from '../../maintenance/schedule/assets.ts';
import type { DueJob, Overload } from '../../maintenance/schedule/result.ts';
import type { Finding } from '../../report/document.ts';
import { formatFor } from '../../report/format.ts';
import type { Language } from '../../report/language.ts';
import { firstNames } from '../../report/messages/first-names.ts';
import { partOrderWords } from '../../report/messages/part-orders.ts';
import { scheduleWords } from '../../report/messages/schedule.ts';
import { componentName } from '../part-tables.ts';
import type { ScheduleResult } from './result.ts';

/** Each with the time of its service, or `null` when it has none. */
export function lateJobs({ slots, undone }: ScheduleResult): (DueJob & { readonly time: number | null })[] {
  return [
    ...undone.map((job) => ({ ...job, time: null })),
    ...slots.flatMap(({ time, jobs }) => jobs.filter((job) => job.late).map((job) => ({ ...job, time }))),
  ];
}

function overloadFindings(result: ScheduleResult, overload: Overload, language: Language): Finding[] {
  const [words, f] = [scheduleWords(language), formatFor(language)];
  const slipped = lateJobs(result).filter(({ late }) => late === 'slipped' || late === 'too-large');
  const main = slipped.filter(({ role }) => role === 'main').length;
  const undone = slipped.filter(({ time }) => time === null).length;
  const lacking = overload.shortfall.map(({ time, labour }) => words.lacks(labour, f.amount(time, result.unit)));
  return [
    { text: words.overloaded(overload.proved, overload.slipped, undone, main), tone: 'bad' },
    { text: words.remedy(overload.totalShortfall, firstNames(f, lacking), overload.enoughCapacity), tone: 'warning' },
  ];
}

function statusFindings(result: ScheduleResult, language: Language): Finding[] {
  const [words, f] = [scheduleWords(language), formatFor(language)];
  if (result.overload) return overloadFindings(result, result.overload, language);
  if (result.jobs === 0) return [{ text: words.nothingDue(f.amount(result.horizon, result.unit)) }];
  const services = result.slots.filter(({ jobs }) => jobs.length > 0).length;
  const limited = result.slots[0].capacity !== null;
  const lost = f.amount(result.lifeLost, result.unit);
  const quality = result.status === 'optimal' ? words.optimal(lost) : words.feasible(lost, result.gap ?? 0);
  return [{ text: `${words.fits(result.jobs, services, limited)} ${quality}`, tone: 'good' }];
}

function unavoidableFindings(result: ScheduleResult, language: Language): Finding[] {
  const [words, f] = [scheduleWords(language), formatFor(language)];
  const late = lateJobs(result);
  return (['overdue', 'short-life', 'too-large'] as const).flatMap((cause): Finding[] => {
    const names = [...new Set(late.filter((job) => job.late === cause).map(assetName))];
    return names.length > 0 ? [{ text: words.unavoidable[cause](firstNames(f, names)), tone: 'warning' }] : [];
  });
}

function fleetFindings({ fleet, parts }: ScheduleResult, language: Language): Finding[] {
  if (!fleet) return [];
  const [words, f] = [scheduleWords(language), formatFor(language)];
  const namesBy = (basis: string | null): string[] =>
    fleet.components.filter((policy) => policy.basis === basis).map(componentName);
  const bases = (['assigned', 'cheapest', 'gamma'] as const)
    .filter((basis) => namesBy(basis).length > 0)
    .map((basis) => words.renewedAt(basis, fleet.gamma, firstNames(f, namesBy(basis))));
  const left = namesBy(null).length > 0 ? [words.notScheduled(firstNames(f, namesBy(null)))] : [];
  const orders = parts.flatMap(({ part, toOrder }) => (toOrder ? `${part} ×${f.number(toOrder)}` : []));
  return [
    ...(orders.length > 0 ? [partOrderWords(language).order(firstNames(f, orders))] : []),
    [...bases, ...left].join(' '),
  ].map((text) => ({ text }));
}

export function scheduleFindings(result: ScheduleResult, language: Language): Finding[] {
  return [
    ...statusFindings(result, language),
    ...unavoidableFindings(result, language),
    ...fleetFindings(result, language),
  ];
}
