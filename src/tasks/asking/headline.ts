import type { Unit } from '../../base/unit.ts';
import { catalogue } from '../../base/words/catalogue.ts';
import type { Format } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';

/** The few figures by which a user can tell one reading of a file from another. */
export interface Headline {
  readonly counts: Readonly<Partial<Record<Counted, number>>>;
  readonly estimates: Readonly<Partial<Record<Estimated, Bounded>>>;
  /** Of operating time. */
  readonly unit: Unit;
}

export type Bounded = Readonly<Record<'value' | 'lower' | 'upper', number | null>>;

type Counted = 'failures' | 'survivors' | 'plannedJobs' | 'machines' | 'groups' | 'series';
type Estimated = 'mtbf' | 'mttr' | 'availability' | 'meanLife' | 'medianLife';

/** A sample of the rows leaves the period as long as it was, and so says nothing of these. */
const OVER_THE_PERIOD: readonly string[] = ['mtbf', 'availability'];

const en = (f: Format) => ({
  counts: {
    failures: ['failure', 'failures'],
    survivors: ['survivor', 'survivors'],
    plannedJobs: ['planned job', 'planned jobs'],
    machines: ['machine', 'machines'],
    groups: ['group', 'groups'],
    series: ['wear path', 'wear paths'],
  } satisfies Record<Counted, string[]>,
  estimates: {
    mtbf: 'MTBF',
    mttr: 'MTTR',
    availability: 'availability',
    meanLife: 'mean life',
    medianLife: 'median life',
  } satisfies Record<Estimated, string>,
  leftOut: (rows: number) => `${f.count(rows, 'row', 'rows')} left out`,
  inSample: (text: string) => `${text} (in a sample of the rows)`,
});

const ru = (f: Format): ReturnType<typeof en> => ({
  counts: {
    failures: ['отказ', 'отказа', 'отказов'],
    survivors: ['приостановка', 'приостановки', 'приостановок'],
    plannedJobs: ['плановая работа', 'плановые работы', 'плановых работ'],
    machines: ['машина', 'машины', 'машин'],
    groups: ['группа', 'группы', 'групп'],
    series: ['кривая износа', 'кривые износа', 'кривых износа'],
  },
  estimates: {
    mtbf: 'наработка на отказ',
    mttr: 'среднее время восстановления',
    availability: 'коэффициент готовности',
    meanLife: 'средний ресурс',
    medianLife: 'медианный ресурс',
  },
  leftOut: (rows) => `не учтено строк: ${f.integer(rows)}`,
  inSample: (text) => `${text} (по выборке строк)`,
});

const headlineWords = catalogue(
  (f) => ({ f, ...en(f) }),
  (f) => ({ f, ...ru(f) }),
);

const entriesOf = <Key extends string, Value>(record: Partial<Record<Key, Value>>): [Key, Value][] =>
  Object.entries(record).filter(([, value]) => value !== undefined) as [Key, Value][];

/** `1,464 failures, 12 machines, MTTR 5.9 h` */
export function headlineText(
  { counts, estimates, unit }: Headline,
  { leftOut, sampled }: { readonly leftOut: number; readonly sampled: boolean },
  language: Language,
): string {
  const { f, ...words } = headlineWords(language);
  const figures = entriesOf(estimates).flatMap(([name, { value }]) => {
    if (value === null || (sampled && OVER_THE_PERIOD.includes(name))) return [];
    const amount = name === 'availability' ? f.percent(value) : f.amount(value, name === 'mttr' ? 'h' : unit, 3);
    return `${words.estimates[name]} ${amount}`;
  });
  const text = [
    ...entriesOf(counts).map(([name, count]) => f.count(count, ...words.counts[name])),
    ...figures,
    ...(leftOut > 0 ? [words.leftOut(leftOut)] : []),
  ].join(', ');
  return sampled ? words.inSample(text) : text;
}
