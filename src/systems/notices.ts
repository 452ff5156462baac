import type { NoData, Wording } from '../base/words/catalogue.ts';
import type { Format } from '../base/words/format.ts';

type Named = { name: string };

type Names = { names: readonly string[] };

/** What a system's figures rest on, and why one is missing. */
export interface SystemFigureNotices {
  'standby-unsolved': Named;
  'block-fit-failed': Named;
  'blocks-dead-at-start': Names;
  'blocks-few-failures': Names;
  'mean-with-fixed-blocks': Names;
  'system-mean-unbounded': NoData;
  'system-timeless': NoData;
  'system-rate-undefined': { cause: 'infinite' | 'no-survivors' };
  'system-starts-below': { gamma: number; start: number };
  'system-stays-above': { gamma: number };
  'system-never-down': NoData;
  'availability-of-standby': Named;
  'availability-needs-mean': Names;
  'availability-needs-mttr': Names;
  'repair-needs-time-unit': { unit: string };
  'cut-sets-too-many': NoData;
  'assumes-independence': NoData;
  'blocks-unrepaired-at-time': { names: readonly string[] };
  'assumes-no-repair': NoData;
  'assumes-cold-standby': NoData;
  'assumes-fixed-blocks': NoData;
  'assumes-own-repair': NoData;
  'assumes-fitted-laws': NoData;
  'assumes-exact-laws': NoData;
  'system-too-large': { megabytes: number };
  'system-not-coherent': NoData;
  'system-comes-back': Names;
  'system-flow-with-tests': NoData;
  'availability-unsettled': Names;
  'average-too-long': NoData;
  'deviates-without-value': NoData;
  'assumes-common-causes': Names;
  'assumes-restored-blocks': NoData;
  'assumes-negation': NoData;
  'assumes-deviates': { trials: number };
}

export const en = (f: Format): Wording<SystemFigureNotices> => ({
  'standby-unsolved': ({ name }) =>
    `The life of the standby group ${f.quote(name)} cannot be computed to six digits: the density of a member is too sharp. Check its parameters.`,
  'block-fit-failed': ({ name }) =>
    `No distribution can be fitted for ${f.quote(name)}. State its parameters, or choose a simpler “distribution”.`,
  'blocks-dead-at-start': ({ names }) =>
    `The normal distribution of ${f.list(names, 5)} gives a noticeable share of negative lives, which count as failures at the start. Use the truncated normal distribution.`,
  'blocks-few-failures': ({ names }) =>
    `The distribution of ${f.list(names, 5)} is fitted to fewer than 10 failures. The bounds are approximate and probably too narrow.`,
  'mean-with-fixed-blocks': ({ names }) => `A block with a fixed reliability has no mean life: ${f.list(names, 3)}.`,
  'system-mean-unbounded': () => 'Reliability falls too slowly for a mean life to exist.',
  'system-timeless': () => 'Every block has a fixed reliability, so nothing depends on time.',
  'system-rate-undefined': ({ cause }) =>
    cause === 'infinite' ? 'A block’s failure rate is infinite at this time.' : 'Almost no system survives this long.',
  'system-starts-below': ({ gamma, start }) =>
    `Reliability is ${f.probability(start)} at the very start, which is not above ${f.number(gamma, 6)}%.`,
  'system-stays-above': ({ gamma }) => `Blocks of fixed reliability keep the system above ${f.number(gamma, 6)}%.`,
  'system-never-down': () => 'With these repair times the system is never down.',
  'availability-of-standby': ({ name }) =>
    `The standby group ${f.quote(name)} has no availability here, because it depends on how its repair is organised.`,
  'availability-needs-mean': ({ names }) => `There is no mean life for ${f.list(names, 3)}.`,
  'availability-needs-mttr': ({ names }) => `No “mttr” is given for ${f.list(names, 3)}.`,
  'repair-needs-time-unit': ({ unit }) =>
    `Lives in ${f.unit(unit)} cannot be compared with repair times. State them in units of time.`,
  'cut-sets-too-many': () => 'The minimal cut sets are too many to count.',
  'assumes-independence': () =>
    'Blocks fail independently: there is no common cause, and no block works harder when another has failed. A name used in several places is one block.',
  'system-too-large': ({ megabytes }) =>
    `The model cannot be solved exactly in ${f.number(megabytes)} MB. The probability is proved to lie between the bounds, and no other figure is given. Allow more memory to narrow them.`,
  'system-not-coherent': () => 'With NOT or XOR gates a failure can end the top event, so this figure is not defined.',
  'system-comes-back': ({ names }) =>
    `The probability of ${f.list(names, 3)} is not a life distribution: it comes from tests, repairs or a formula.`,
  'system-flow-with-tests': () =>
    'The MTBF and MTTR of a system are not given when its blocks are tested or have a formula.',
  'availability-unsettled': ({ names }) => `The probability of ${f.list(names, 3)} has no known long-run value.`,
  'average-too-long': () =>
    'There are too many tests to average over. Ask for a shorter time, or use test intervals that divide one another.',
  'deviates-without-value': () =>
    'Some values drawn for the deviates give no probability, so there are no bounds. Use deviates that cannot be negative.',
  'assumes-common-causes': ({ names }) =>
    `Each common cause is an event of its own: ${f.list(names, 6)}. A member’s name stands for its other failures. Apart from that, blocks fail independently.`,
  'assumes-restored-blocks': () =>
    'Tested blocks and events with a formula count by their probability of being down at the given time, which is just before any test that is due. So do blocks with a constant failure rate and a repair time. Other blocks are repaired only in the long-run figures.',
  'assumes-negation': () =>
    'The probability is exact. A cut set is a least set of events that causes the top event when no other event has occurred; a further event may undo it.',
  'assumes-deviates': ({ trials }) =>
    `Figures use the means of the deviates. The bounds of the probability are percentiles of ${f.integer(trials)} random trials.`,
  'blocks-unrepaired-at-time': ({ names }) =>
    `Figures at a given time leave out the repair of ${f.list(names, 8)}. They count repair only for a block with a constant failure rate, outside standby groups.`,
  'assumes-no-repair': () => 'For reliability, failure rate and life, all blocks start new and none is repaired.',
  'assumes-cold-standby': () =>
    'A standby member does not age while it waits, and is switched in at once. A standby group counts as one block in importance and cut sets.',
  'assumes-fixed-blocks': () => 'A block of fixed reliability has that reliability at every time.',
  'assumes-own-repair': () =>
    'For availability, MTBF and MTTR, each block is repaired as soon as it fails, to as good as new, while the others go on ageing.',
  'assumes-fitted-laws': () =>
    'Bounds come from the Fisher information of the fitted distributions, by the delta method. Stated distributions and repair times are taken as exact.',
  'assumes-exact-laws': () => 'The blocks’ figures are taken as exact, so the results have no bounds.',
});

export const ru = (f: Format): Wording<SystemFigureNotices> => ({
  'standby-unsolved': ({ name }) =>
    `Наработку группы резерва ${f.quote(name)} не удаётся вычислить с шестью верными знаками: у одного из элементов слишком острый пик плотности. Проверьте его параметры.`,
  'block-fit-failed': ({ name }) =>
    `Для элемента ${f.quote(name)} не удаётся оценить закон. Задайте его явно или укажите в ключе «закон» более простой.`,
  'blocks-dead-at-start': ({ names }) =>
    `Нормальный закон (${f.list(names, 5)}) даёт заметную долю отрицательных наработок; они считаются отказами в начальный момент. У усечённого нормального закона их нет.`,
  'blocks-few-failures': ({ names }) =>
    `Закон оценён менее чем по 10 отказам (${f.list(names, 5)}), поэтому границы приближённые и, вероятно, слишком узкие.`,
  'mean-with-fixed-blocks': ({ names }) => `Постоянная вероятность не определяет наработку: ${f.list(names, 3)}.`,
  'system-mean-unbounded': () => 'P(t) убывает так медленно, что средней наработки не существует.',
  'system-timeless': () => 'Все элементы заданы постоянной вероятностью, и от наработки ничего не зависит.',
  'system-rate-undefined': ({ cause }) =>
    cause === 'infinite'
      ? 'При этой наработке интенсивность отказов одного из элементов бесконечна.'
      : 'Система почти наверняка откажет раньше этой наработки.',
  'system-starts-below': ({ gamma, start }) =>
    `Уже в начальный момент P = ${f.probability(start)}, что не выше ${f.number(gamma, 6)} %.`,
  'system-stays-above': ({ gamma }) =>
    `Элементы с постоянной вероятностью удерживают P(t) выше ${f.number(gamma, 6)} %.`,
  'system-never-down': () => 'При таком времени восстановления система не простаивает.',
  'availability-of-standby': ({ name }) =>
    `Готовность группы ненагруженного резерва ${f.quote(name)} не определена: она зависит от организации ремонта.`,
  'availability-needs-mean': ({ names }) => `Нет средней наработки: ${f.list(names, 3)}.`,
  'availability-needs-mttr': ({ names }) => `Не задано «время восстановления»: ${f.list(names, 3)}.`,
  'repair-needs-time-unit': ({ unit }) =>
    `Наработку (${f.unit(unit)}) нельзя сопоставить со временем восстановления. Задайте её в единицах времени.`,
  'cut-sets-too-many': () => 'Минимальных сечений слишком много, чтобы их сосчитать.',
  'assumes-independence': () =>
    'Отказы элементов независимы: общих причин нет, и отказ одного не увеличивает нагрузку на другие. Имя, встречающееся в нескольких местах, — один элемент.',
  'system-too-large': ({ megabytes }) =>
    `В ${f.number(megabytes)} МБ памяти модель точно не решается. Доказано, что вероятность лежит в указанных границах; остальные показатели не приводятся. Чтобы сузить границы, выделите больше памяти.`,
  'system-not-coherent': () =>
    'При вентилях НЕ и «исключающее ИЛИ» отказ может прекратить вершинное событие, поэтому показатель не определён.',
  'system-comes-back': ({ names }) =>
    `Вероятность задана проверками, восстановлением или формулой, а не законом наработки: ${f.list(names, 3)}.`,
  'system-flow-with-tests': () =>
    'Наработка на отказ и время восстановления системы не рассчитываются, если элементы проверяются или заданы формулой.',
  'availability-unsettled': ({ names }) => `Установившееся значение вероятности неизвестно: ${f.list(names, 3)}.`,
  'average-too-long': () =>
    'Проверок слишком много для усреднения. Задайте меньшую наработку или кратные друг другу интервалы проверок.',
  'deviates-without-value': () =>
    'При некоторых значениях случайных параметров вероятность не определена, поэтому границ нет. Выберите распределения без отрицательных значений.',
  'assumes-common-causes': ({ names }) =>
    `Каждая общая причина — отдельное событие: ${f.list(names, 6)}. Имя элемента из группы означает остальные его отказы. В остальном отказы независимы.`,
  'assumes-restored-blocks': () =>
    'Для проверяемых элементов и событий с формулой берётся вероятность неработоспособного состояния в заданный момент, перед очередной проверкой. Так же считаются элементы с постоянной интенсивностью отказов и временем восстановления. Восстановление остальных элементов учтено только в установившихся показателях.',
  'assumes-negation': () =>
    'Вероятность точная. Сечение — наименьший набор событий, который вызывает вершинное событие, когда других событий нет; ещё одно событие может его прекратить.',
  'assumes-deviates': ({ trials }) =>
    `Показатели рассчитаны по средним значениям случайных параметров. Границы вероятности — процентили по случайным испытаниям (их ${f.integer(trials)}).`,
  'blocks-unrepaired-at-time': ({ names }) =>
    `В показателях на заданный момент не учтено восстановление: ${f.list(names, 8)}. Оно учитывается только при постоянной интенсивности отказов и вне ненагруженного резерва.`,
  'assumes-no-repair': () =>
    'При расчёте P(t), интенсивности отказов и наработки до отказа все элементы вначале новые и не восстанавливаются.',
  'assumes-cold-standby': () =>
    'Ненагруженный резерв не стареет в ожидании и включается мгновенно. В значимости и сечениях группа резерва считается одним элементом.',
  'assumes-fixed-blocks': () => 'Вероятность, заданная числом, одинакова при любой наработке.',
  'assumes-own-repair': () =>
    'При расчёте Kг, T₀ и Tв каждый элемент восстанавливается сразу и полностью, а остальные тем временем продолжают стареть.',
  'assumes-fitted-laws': () =>
    'Границы найдены дельта-методом по информации Фишера оценённых законов. Заданные законы и время восстановления считаются точными.',
  'assumes-exact-laws': () => 'Показатели элементов считаются точными, поэтому доверительных границ нет.',
});
