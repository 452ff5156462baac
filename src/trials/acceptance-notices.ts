import type { NoData, Wording } from '../base/words/catalogue.ts';
import type { Format } from '../base/words/format.ts';

export type BoundaryFault = 'count' | 'time' | 'open' | 'crossed' | 'falling';

export interface AcceptanceNotices {
  'test-levels-reversed': { accept: number; reject: number; better: 'higher' | 'lower' };
  'test-levels-too-close': { accept: number; reject: number; most: number; counted: 'failures' | 'repairs' };
  'test-risk-exceeded': { risk: 'alpha' | 'beta'; value: number; asked: number };
  'test-more-than-planned': { tested: number; units: number };
  'test-boundaries-length': { most: number };
  'test-boundary-wrong': { failures: number; fault: BoundaryFault };
  'test-failure-too-late': { time: number; name: 'elapsed' | 'duration'; limit: number };
  'test-times-unordered': NoData;
  'test-no-failures-assumed': NoData;
  'test-elapsed-assumed': { elapsed: number };
  'test-results-after-verdict': { count: number };
  'test-failures-twice': NoData;
  'test-count-past-end': { elapsed: number; duration: number };
  'test-repairs-twice': NoData;
  'test-repairs-beyond-plan': { given: number; repairs: number };
}

const FAULTS = {
  en: {
    count: 'is missing or repeated. Give one row for each number of failures, from 0',
    time: 'needs times above 0',
    open: 'has no time to accept. Only a last row, whose failure always rejects, may leave it out',
    crossed: 'rejects where it also accepts, or rejects without a failure. Are the two columns swapped?',
    falling: 'has a shorter time than the row before. Times cannot fall as failures grow',
  },
  ru: {
    count: 'пропущена или повторяется. Нужна одна строка на каждое число отказов, начиная с 0',
    time: 'должна содержать наработки больше 0',
    open: 'не содержит наработки для приёмки. Без неё может быть только последняя строка, при отказе в которой изделие бракуют всегда',
    crossed: 'допускает и приёмку, и браковку при одной наработке либо браковку без отказов. Не перепутаны ли столбцы?',
    falling: 'содержит наработку меньше, чем предыдущая. С ростом числа отказов границы не могут убывать',
  },
};

const sentence = (text: string): string => (text.endsWith('?') ? text : `${text}.`);

export const en = (f: Format): Wording<AcceptanceNotices> => ({
  'test-levels-reversed': ({ accept, reject, better }) =>
    `--accept (${f.number(accept, 9)}) must be ${better} than --reject (${f.number(reject, 9)}). --accept is the level that should pass the test, and --reject is the level that should fail it.`,
  'test-levels-too-close': ({ accept, reject, most, counted }) =>
    `--accept (${f.number(accept, 9)}) and --reject (${f.number(reject, 9)}) are too close. At these risks the test would need more than ${f.integer(most)} ${counted}. Move them apart, or allow larger risks.`,
  'test-risk-exceeded': ({ risk, value, asked }) =>
    `The true ${risk === 'alpha' ? "producer's" : "consumer's"} risk of this plan is ${f.percent(value, 4)}, above the ${f.percent(asked, 4)} required.`,
  'test-more-than-planned': ({ tested, units }) =>
    `The plan tests ${f.count(units, 'unit', 'units')}, not ${f.integer(tested)}. Count only the first ${f.integer(units)}, or judge a plan for all of them.`,
  'test-boundaries-length': ({ most }) => `A plan needs from 1 to ${f.integer(most)} rows of boundaries.`,
  'test-boundary-wrong': ({ failures, fault }) =>
    sentence(`The plan's row for ${f.count(failures, 'failure', 'failures')} ${FAULTS.en[fault]}`),
  'test-failure-too-late': ({ time, name, limit }) =>
    `A failure at ${f.number(time, 9)} comes after the end of the test: ${f.flag(name)} is ${f.number(limit, 9)}. Correct the value that is wrong.`,
  'test-times-unordered': () =>
    'The failure times were not in rising order, and were sorted. They must be total time on test; if they are times between failures, add them up first.',
  'test-no-failures-assumed': () => 'No failure times were given, so no failures are assumed.',
  'test-elapsed-assumed': ({ elapsed }) =>
    `The time on test is assumed to be that of the last failure, ${f.number(elapsed, 6)}. If it has run longer, give --elapsed.`,
  'test-results-after-verdict': ({ count }) =>
    `${f.count(count, 'failure came', 'failures came')} after the verdict, and ${f.plural(count, 'does', 'do')} not change it.`,
  'test-failures-twice': () => 'Give the failure times or --failures, not both.',
  'test-count-past-end': ({ elapsed, duration }) =>
    `The test ran to ${f.number(elapsed, 6)}, past its planned ${f.number(duration, 6)}, so a count does not show how many failures came before the planned end. Give their times in a file.`,
  'test-repairs-twice': () => 'Give the repair times or --total-time, not both.',
  'test-repairs-beyond-plan': ({ given, repairs }) =>
    `Of the ${f.integer(given)} repairs given, the plan counts the first ${f.integer(repairs)}. To judge them all, give --repairs ${given}.`,
});

export const ru = (f: Format): Wording<AcceptanceNotices> => ({
  'test-levels-reversed': ({ accept, reject, better }) =>
    `Приёмочный уровень --accept (${f.number(accept, 9)}) должен быть ${better === 'higher' ? 'больше' : 'меньше'} браковочного --reject (${f.number(reject, 9)}): первый описывает хорошее изделие, второй — плохое.`,
  'test-levels-too-close': ({ accept, reject, most, counted }) =>
    `Уровни --accept (${f.number(accept, 9)}) и --reject (${f.number(reject, 9)}) слишком близки: чтобы различить их при таких рисках, нужно более ${f.integer(most)} ${counted === 'failures' ? 'отказов' : 'восстановлений'}. Раздвиньте уровни или увеличьте риски.`,
  'test-risk-exceeded': ({ risk, value, asked }) =>
    `Фактический риск ${risk === 'alpha' ? 'поставщика' : 'потребителя'} у этого плана — ${f.percent(value, 4)}, что выше заданного (${f.percent(asked, 4)}).`,
  'test-more-than-planned': ({ tested, units }) =>
    `Объём выборки по плану — ${f.integer(units)}, а испытано ${f.integer(tested)}. Учтите только первые образцы или постройте план для всей выборки.`,
  'test-boundaries-length': ({ most }) => `В плане должно быть от 1 до ${f.integer(most)} строк с границами.`,
  'test-boundary-wrong': ({ failures, fault }) =>
    sentence(`Строка плана с числом отказов ${f.integer(failures)} ${FAULTS.ru[fault]}`),
  'test-failure-too-late': ({ time, name, limit }) =>
    `Отказ при наработке ${f.number(time, 9)} произошёл после окончания испытаний: в ${f.flag(name)} указано ${f.number(limit, 9)}. Исправьте неверное значение.`,
  'test-times-unordered': () =>
    'Моменты отказов шли не по возрастанию и были упорядочены. Нужна суммарная наработка к каждому отказу; если это наработки между отказами, сначала сложите их нарастающим итогом.',
  'test-no-failures-assumed': () => 'Моменты отказов не заданы, поэтому принято, что отказов не было.',
  'test-elapsed-assumed': ({ elapsed }) =>
    `Принято, что испытания дошли до последнего отказа (${f.number(elapsed, 6)}). Если они шли дольше, укажите --elapsed.`,
  'test-results-after-verdict': ({ count }) =>
    `После принятия решения ${f.plural(count, 'произошёл', 'произошло')} ещё ${f.count(count, 'отказ', 'отказа', 'отказов')}; на решение это не влияет.`,
  'test-failures-twice': () => 'Укажите что-то одно: моменты отказов или --failures.',
  'test-count-past-end': ({ elapsed, duration }) =>
    `Испытания шли до наработки ${f.number(elapsed, 6)} вместо плановой ${f.number(duration, 6)}, и по одному числу отказов не видно, сколько их было в срок. Передайте моменты отказов в файле.`,
  'test-repairs-twice': () => 'Укажите что-то одно: длительности восстановлений или --total-time.',
  'test-repairs-beyond-plan': ({ given, repairs }) =>
    `Восстановлений задано ${f.integer(given)}, а по плану учтены только первые (${f.integer(repairs)}). Чтобы учесть все, укажите --repairs ${given}.`,
});
