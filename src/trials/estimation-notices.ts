import type { NoData, Wording } from '../base/words/catalogue.ts';
import type { Format } from '../base/words/format.ts';

export interface EstimationNotices {
  'test-variation-missing': NoData;
  'test-variation-twice': NoData;
  'test-pilot-unused': NoData;
  'test-pilot-without-spread': NoData;
  'test-pilot-small': { units: number };
  'test-size-small': { units: number };
  'test-size-absurd': NoData;
  'test-shape-assumed': NoData;
  'test-plan-needs': { plan: string; name: 'units' | 'duration' };
  'test-plan-needs-failure': { plan: string };
  'test-plan-has-no-duration': { plan: string; last: number };
  'test-more-failures-than-units': { failures: number; units: number };
  'test-more-places-than-units': { places: number; units: number };
  'test-not-all-failed': { failures: number; units: number };
  'test-failures-missing': NoData;
  'test-times-needed': { plan: string };
  'test-failures-differ': { stated: number; found: number };
  'test-positions-needed': NoData;
  'test-suspension-unexpected': NoData;
  'test-suspension-off-end': { end: number };
  'test-rows-exceed-units': { rows: number; units: number };
  'test-units-differ': { stated: string; found: string };
  'test-count-or-number': NoData;
  'test-no-time': NoData;
  'test-no-failures': NoData;
  'test-rate-varies': NoData;
  'test-rate-not-constant': { course: 'rising' | 'falling' };
  'test-flow-adjusted': NoData;
  'test-duration-unstated': NoData;
  'growth-too-few-failures': { failures: number };
  'growth-failure-at-zero': NoData;
  'growth-failures-at-end': NoData;
  'growth-end-unclear': NoData;
  'growth-times-unordered': NoData;
  'growth-fit-untested': NoData;
  'growth-poor-fit': { p: number };
  'growth-goal-far': { stretch: number };
  'growth-goal-out-of-reach': NoData;
}

/** `NUT` as `[N,U,T]`. */
const bracketed = (plan: string): string => `[${[...plan].join(',')}]`;

export const en = (f: Format): Wording<EstimationNotices> => ({
  'test-variation-missing': () =>
    'Give --error with --cv or a file of pilot lives, to measure a mean life; or give --reliability, to show a reliability.',
  'test-variation-twice': () => 'Give --cv or a pilot sample, not both.',
  'test-pilot-unused': () =>
    'A demonstration of reliability takes no pilot sample. Leave out the file or --reliability.',
  'test-pilot-without-spread': () =>
    'A pilot sample needs at least two different lives to show a variation. Or give --cv.',
  'test-pilot-small': ({ units }) =>
    `A coefficient of variation from ${f.integer(units)} lives is uncertain. Compute the sample size again when you have more data.`,
  'test-size-small': ({ units }) =>
    `With only ${f.count(units, 'unit', 'units')}, the bounds found afterwards will tend to be wider than planned, because the variation is estimated too. Add two or three units.`,
  'test-size-absurd': () =>
    'This test would need an impossible number of units. Lower the requirement, or test for longer.',
  'test-shape-assumed': () =>
    'The test time and the number of units assume a constant failure rate. If the Weibull shape is known, give --shape.',
  'test-plan-needs': ({ plan, name }) =>
    `The plan ${bracketed(plan)} needs ${f.flag(name)}: ${name === 'units' ? 'how many units were on test at once' : 'the time at which the test was ended'}.`,
  'test-plan-needs-failure': ({ plan }) =>
    `The plan ${bracketed(plan)} ends at a failure, and there is none. Give the failure times, or a plan that ends by time, with --duration.`,
  'test-plan-has-no-duration': ({ plan, last }) =>
    `The plan ${bracketed(plan)} ends at its last failure, at ${f.number(last, 9)}, and takes no --duration. Leave it out, or choose a plan that ends by time.`,
  'test-more-failures-than-units': ({ failures, units }) =>
    `There are ${f.integer(failures)} failures, but --units is ${f.integer(units)}, and without replacement a unit fails only once. Check --units, or choose a plan with replacement.`,
  'test-more-places-than-units': ({ places, units }) =>
    `The failures name ${f.integer(places)} positions, but --units is ${f.integer(units)}. Check both.`,
  'test-not-all-failed': ({ failures, units }) =>
    `Under [N,U,N] all units fail, but only ${f.integer(failures)} of ${f.integer(units)} did. Check --units, or choose [N,U,r] or [N,U,T].`,
  'test-failures-missing': () => 'Give a table of the failure times. If no unit failed, say so with --failures 0.',
  'test-times-needed': ({ plan }) =>
    `Under the plan ${bracketed(plan)} the total time depends on when the failures came. Give a table of their times.`,
  'test-failures-differ': ({ stated, found }) =>
    `--failures is ${stated}, but there ${f.plural(found, 'is', 'are')} ${f.count(found, 'failure time', 'failure times')}. Correct --failures, or leave it out.`,
  'test-positions-needed': () =>
    'With replacement, a distribution other than the exponential needs the age of each unit that failed. Add a column “position” that says at which position of the test rig each failure occurred.',
  'test-suspension-unexpected': () =>
    'This row is a suspension, and only completed times can be used here. For lives with suspensions, use “bathtub fit”.',
  'test-suspension-off-end': ({ end }) =>
    `Under this plan every unit that does not fail runs to the end, at ${f.number(end, 9)}. For units withdrawn at other times, use “bathtub fit”.`,
  'test-rows-exceed-units': ({ rows, units }) =>
    `The file describes ${f.integer(rows)} units, but --units is ${f.integer(units)}. Check both.`,
  'test-units-differ': ({ stated, found }) =>
    `The times in this file are in ${f.unit(found)}, but the others are in ${f.unit(stated)}. Give them all in one unit.`,
  'test-count-or-number': () =>
    'This column runs 1, 2, 3… Say whether it only numbers the rows, or counts the units in each.',
  'test-no-time': () => 'No time has been spent on test, so there is nothing to estimate.',
  'test-no-failures': () => 'With no failures there is a bound, but no estimate.',
  'test-rate-varies': () => 'Only the exponential distribution has one failure rate for all ages.',
  'test-rate-not-constant': ({ course }) =>
    `Units failed ${course === 'rising' ? 'later' : 'earlier'} than a constant rate would explain (Laplace's test at 5%), so the exponential figures may mislead. Try --dist weibull.`,
  'test-flow-adjusted': () =>
    'No life distribution gives exactly this failure intensity. P(t) was adjusted so that it never rises and is never negative. Wider intervals give a steadier result.',
  'test-duration-unstated': () =>
    'A verdict on a given number of units depends on how long each one ran. Give that as --duration, and the required time as --time.',
  'growth-too-few-failures': ({ failures }) =>
    `With ${f.count(failures, 'failure', 'failures')}, growth has no finite estimate: it needs at least two. For a bound on a constant MTBF, use “bathtub test estimate”.`,
  'growth-failure-at-zero': () =>
    'The growth model cannot hold a failure at time 0. Give the time that had run, or leave out a fault that was found before the test.',
  'growth-failures-at-end': () =>
    'All failures came at the very end of the test, so growth has no finite estimate. Check that the times are total time on test.',
  'growth-end-unclear': () =>
    'This row is not a failure. A growth test may have one such row, for its end: after the last failure, and equal to --duration if that is given. For the lives of separate units, use “bathtub fit”.',
  'growth-times-unordered': () =>
    'The failure times were not in rising order, and were sorted. If they are times between failures, these figures are wrong: give --between.',
  'growth-fit-untested': () => 'There are too few failures to test the fit.',
  'growth-poor-fit': ({ p }) =>
    `The failures do not follow one growth curve (p = ${f.number(p, 2)}), so the MTBF may mislead. Look for a bend in the Duane plot, and analyse the phase after it by itself.`,
  'growth-goal-far': ({ stretch }) =>
    `The goal needs a test ${f.number(stretch, 2)} times as long as the test so far. Growth often slows, so plan for more.`,
  'growth-goal-out-of-reach': () => 'The MTBF is not growing fast enough to reach the goal in any test time.',
});

export const ru = (f: Format): Wording<EstimationNotices> => ({
  'test-variation-missing': () =>
    'Для оценки средней наработки укажите --error вместе с --cv или с файлом предварительной выборки; для подтверждения безотказности укажите --reliability.',
  'test-variation-twice': () => 'Укажите что-то одно: --cv или предварительную выборку.',
  'test-pilot-unused': () =>
    'Для подтверждения безотказности предварительная выборка не нужна. Уберите файл или --reliability.',
  'test-pilot-without-spread': () => 'В предварительной выборке нужны хотя бы две разные наработки. Или укажите --cv.',
  'test-pilot-small': ({ units }) =>
    `Коэффициент вариации по выборке объёмом ${f.integer(units)} определён грубо. Пересчитайте объём, когда данных станет больше.`,
  'test-size-small': ({ units }) =>
    `При столь малой выборке (${f.integer(units)}) доверительные границы обычно выходят шире плановых, так как оценивать приходится и разброс. Добавьте два-три образца.`,
  'test-size-absurd': () =>
    'Потребовалось бы больше образцов, чем можно изготовить. Смягчите требование или увеличьте наработку.',
  'test-shape-assumed': () =>
    'Число образцов пересчитано в наработку при постоянной интенсивности отказов. Если известен параметр формы закона Вейбулла, укажите --shape.',
  'test-plan-needs': ({ plan, name }) =>
    `Для плана ${bracketed(plan)} укажите ${f.flag(name)}: ${name === 'units' ? 'сколько образцов испытывалось одновременно' : 'при какой наработке испытания прекращены'}.`,
  'test-plan-needs-failure': ({ plan }) =>
    `Испытания по плану ${bracketed(plan)} заканчиваются отказом, а отказов нет. Передайте моменты отказов или выберите план с ограничением по наработке и укажите --duration.`,
  'test-plan-has-no-duration': ({ plan, last }) =>
    `Испытания по плану ${bracketed(plan)} заканчиваются последним отказом (${f.number(last, 9)}), и --duration для них не задаётся. Уберите его или выберите план с ограничением по наработке.`,
  'test-more-failures-than-units': ({ failures, units }) =>
    `Отказов (${f.integer(failures)}) больше, чем образцов (--units ${units}), а без замены образец отказывает один раз. Проверьте --units или выберите план с заменой.`,
  'test-more-places-than-units': ({ places, units }) =>
    `Позиций в данных (${f.integer(places)}) больше, чем образцов (--units ${units}). Проверьте то и другое.`,
  'test-not-all-failed': ({ failures, units }) =>
    `По плану [N,U,N] отказывают все образцы, а отказов только ${f.integer(failures)} из ${f.integer(units)}. Проверьте --units или выберите план [N,U,r] либо [N,U,T].`,
  'test-failures-missing': () => 'Передайте таблицу моментов отказов. Если отказов не было, укажите --failures 0.',
  'test-times-needed': ({ plan }) =>
    `В плане ${bracketed(plan)} суммарная наработка зависит от моментов отказов. Передайте их в таблице.`,
  'test-failures-differ': ({ stated, found }) =>
    `В --failures указано ${stated}, а в данных ${f.count(found, 'отказ', 'отказа', 'отказов')}. Исправьте или уберите --failures.`,
  'test-positions-needed': () =>
    'При испытаниях с заменой для любого закона, кроме экспоненциального, нужна наработка каждого отказавшего образца. Добавьте столбец «позиция» с местом на стенде, где произошёл отказ.',
  'test-suspension-unexpected': () =>
    'В этой строке цензурированная наработка, а здесь годятся только завершённые. Для цензурированных выборок есть команда «bathtub fit».',
  'test-suspension-off-end': ({ end }) =>
    `По этому плану все неотказавшие образцы работают до конца испытаний (${f.number(end, 9)}). Если их снимали в другие моменты, воспользуйтесь командой «bathtub fit».`,
  'test-rows-exceed-units': ({ rows, units }) =>
    `Образцов в файле (${f.integer(rows)}) больше, чем указано в --units (${f.integer(units)}). Проверьте то и другое.`,
  'test-units-differ': ({ stated, found }) =>
    `В этом файле единица — ${f.unit(found)}, а у остальных величин — ${f.unit(stated)}. Приведите всё к одной единице.`,
  'test-count-or-number': () =>
    'В этом столбце идут подряд 1, 2, 3… Укажите, номера ли это строк или число объектов в каждой.',
  'test-no-time': () => 'Суммарная наработка равна нулю, оценивать нечего.',
  'test-no-failures': () => 'Без отказов есть доверительная граница, но нет точечной оценки.',
  'test-rate-varies': () => 'Интенсивность отказов постоянна только у экспоненциального закона.',
  'test-rate-not-constant': ({ course }) =>
    `Отказы смещены к ${course === 'rising' ? 'большим' : 'малым'} наработкам сильнее, чем бывает при постоянной интенсивности (критерий Лапласа, уровень 5 %), и экспоненциальные оценки могут вводить в заблуждение. Попробуйте --dist weibull.`,
  'test-flow-adjusted': () =>
    'Ни один закон не даёт в точности такой поток отказов, поэтому P(t) скорректирована так, чтобы не возрастать и не быть отрицательной. С более широкими интервалами результат устойчивее.',
  'test-duration-unstated': () =>
    'Решение при заданном числе образцов зависит от наработки каждого. Укажите её в --duration, а заданную наработку — в --time.',
  'growth-too-few-failures': ({ failures }) =>
    `Для оценки роста надёжности нужны хотя бы два отказа, а их ${f.integer(failures)}. Границу постоянной наработки на отказ даёт команда «bathtub test estimate».`,
  'growth-failure-at-zero': () =>
    'Модель роста не допускает отказа при нулевой наработке. Укажите фактическую наработку или исключите дефект, найденный до испытаний.',
  'growth-failures-at-end': () =>
    'Все отказы пришлись на самый конец испытаний, поэтому конечной оценки роста нет. Проверьте, что указана суммарная наработка.',
  'growth-end-unclear': () =>
    'В этой строке нет отказа. Такая строка может быть одна и означает конец испытаний: после последнего отказа и, если задано --duration, при той же наработке. Для наработок отдельных объектов есть команда «bathtub fit».',
  'growth-times-unordered': () =>
    'Моменты отказов шли не по возрастанию и были упорядочены. Если это наработки между отказами, результат неверен: укажите --between.',
  'growth-fit-untested': () => 'Для проверки согласия слишком мало отказов.',
  'growth-poor-fit': ({ p }) =>
    `Отказы не следуют одной кривой роста (p = ${f.number(p, 2)}), и оценка может вводить в заблуждение. Найдите излом на графике Дуэйна и рассмотрите этап после него отдельно.`,
  'growth-goal-far': ({ stretch }) =>
    `Отношение нужной длительности испытаний к уже пройденной — ${f.number(stretch, 2)}. Рост часто замедляется, поэтому планируйте с запасом.`,
  'growth-goal-out-of-reach': () =>
    'Наработка на отказ не растёт настолько, чтобы достичь цели при любой длительности испытаний.',
});
