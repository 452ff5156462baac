import { DAY } from '../../base/wall-clock.ts';
import type { Language } from '../../base/words/language.ts';
import type { Gauge } from '../../base/workday.ts';
import { type Doubt, gaugeField } from './doubts.ts';
import { type Draft, type Measured, momentIn } from './entry.ts';
import { floorWords } from './ru.ts';

/** The text of each field, by its name. */
export type Typed = Readonly<Record<string, string | undefined>>;

const AMOUNTS = ['meter', 'downtime', 'labour', 'cost'];
const TEXTS = ['component', 'mode', 'cause', 'description', 'end'];

/** A phone's keypad has a comma or a point, whichever its region uses. In English, `12,345` is in thousands. */
export function numberIn(text: string, language: Language): number {
  const bare = text.replace(/\s/g, '').replace('−', '-');
  const isGrouped = language === 'en' && /^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(bare);
  const plain = isGrouped ? bare.replaceAll(',', '') : bare.replace(',', '.');
  return /^-?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : Number.NaN;
}

/** The fields of an entry that is opened again. */
export function typedOf({ machine, at, cells, measured, job }: Draft): Typed {
  const values = [...Object.entries(cells), ...measured.map((each) => [gaugeField(each), each.value])];
  return { machine, at, job: job?.id, ...Object.fromEntries(values.map(([name, value]) => [name, String(value)])) };
}

/** The draft that a form's fields make, and the faults that keep it from being saved. */
export function readForm(
  subject: Pick<Draft, 'kind' | 'machine' | 'job' | 'failure'>,
  typed: Typed,
  gauges: readonly Pick<Gauge, 'component' | 'parameter'>[],
  now: string,
  language: Language,
): { draft: Draft; faults: Doubt[] } {
  const words = floorWords(language).faults;
  const faults: Doubt[] = [];
  const check = (isWrong: unknown, field: string, text: string): void => void (isWrong && faults.push({ field, text }));
  const textAt = (field: string): string => typed[field]?.trim() ?? '';
  const numberAt = (field: string): number => {
    const value = numberIn(textAt(field), language);
    check(Number.isNaN(value), field, words.notNumber(textAt(field)));
    check(value < 0 && AMOUNTS.includes(field), field, words.negative);
    return value;
  };
  const cells = Object.fromEntries([
    ...AMOUNTS.filter(textAt).map((field) => [field, numberAt(field)]),
    ...TEXTS.filter(textAt).map((field) => [field, textAt(field)]),
  ]);
  const measured: Measured[] = gauges
    .filter((gauge) => textAt(gaugeField(gauge)))
    .map((gauge) => ({ component: gauge.component, parameter: gauge.parameter, value: numberAt(gaugeField(gauge)) }));
  const other = ['measuredComponent', 'parameter', 'value'];
  if (other.every(textAt))
    measured.push({ component: textAt(other[0]), parameter: textAt('parameter'), value: numberAt('value') });
  else check(other.some(textAt), other.find((field) => !textAt(field)) ?? '', words.halfMeasured);

  const at = textAt('at');
  const isEmpty = cells.meter === undefined && measured.length === 0 && faults.length === 0;
  check(subject.kind === 'reading' && isEmpty, 'meter', words.nothingRead);
  for (const field of ['at', 'end']) check(momentIn(textAt(field)) > momentIn(now) + DAY, field, words.farFuture);
  check(momentIn(textAt('end')) < momentIn(at), 'end', words.endsBefore(at));
  const { start } = subject.failure ?? {};
  if (start) check(momentIn(at) < momentIn(start), 'at', words.endsBefore(start));
  return { draft: { ...subject, at, cells, measured }, faults };
}
