import { catalogue } from '../../../base/words/catalogue.ts';

export const sequentialWords = catalogue({
  en: (f) => ({
    title: 'Sequential test',
    protocol: 'Protocol of a sequential test of MTBF',
    summary: 'When can a test of MTBF stop, and with what verdict?',
    options: {
      maxFailures: {
        label: 'Failure that always rejects',
        help: "Cuts Wald's plan at this number of failures. With no cut, a plan that keeps both risks is designed.",
      },
      maxTime: { label: 'Time that always accepts', help: "Cuts Wald's plan at this total time." },
      boundaries: {
        label: 'Your own plan',
        help: 'A table with the columns failures, acceptAt and rejectBefore, from a standard or a contract.',
      },
      multiplesOf: {
        label: 'Its times are multiples of',
        help: 'The level whose multiples your own plan gives, as standards do, in place of times.',
        choices: { accept: 'The acceptable MTBF', reject: 'The rejectable MTBF' },
      },
    },
    rule: (first: string, last: string, maxFailures: number) =>
      `Accept at ${first} without a failure, or later as the table says. The test ends by ${last}, or at failure number ${f.integer(maxFailures)}.`,
    length: (good: string, bad: string) =>
      `On average it takes ${good} at the acceptable level and ${bad} at the rejectable one.`,
    fixed: (duration: string) => `A fixed test for the risks asked takes ${duration}.`,
    askMultiples: 'If the plan’s times are multiples of a level, say which with --multiples-of.',
    dropCut: 'Leave out the cut to get a plan that keeps both.',
    origins: {
      designed:
        "The lines have Wald's slope. Their places and the cut keep both true risks within the request, for the times as printed.",
      wald: "Wald's lines for the risks asked, cut as stated.",
      given: 'The boundaries are as supplied.',
    },
    table: 'When to stop',
    acceptAt: 'Accept from',
    rejectBefore: 'Reject before',
    noBetter: 'With so few failures to count, no sequential plan is shorter than the fixed one.',
    howToRead:
      'Accept when the total time reaches the figure for the failures so far. Reject when a failure comes before the figure in its row.',
    expectedTime: 'Expected time on test',
    expected: { atAccept: 'Expected time at Tα', atReject: 'Expected time at Tβ' },
    saving: (share: number) => `${f.percent(Math.abs(share), 2)} ${share < 0 ? 'more' : 'less'} than the fixed test`,
    plans: { sequential: 'This plan', fixed: 'Fixed test, stopped once it rejects' },
    slope: 'Time that each failure adds',
    acceptLine: 'Acceptance line at m = 0',
    rejectLine: 'Rejection line at m = 0',
    carried:
      'p is the chance that the test is still running with m failures at time t. It is carried from corner to corner of the region by Poisson’s law.',
  }),
  ru: (f) => ({
    title: 'Последовательный контроль наработки на отказ',
    protocol: 'Протокол последовательного контроля наработки на отказ',
    summary: 'Когда можно прекратить испытания и с каким решением?',
    options: {
      maxFailures: {
        label: 'Предельное число отказов',
        help: 'Усекает план Вальда по числу отказов. Без усечения подбирается план, обеспечивающий оба заданных риска.',
      },
      maxTime: { label: 'Предельная наработка', help: 'Усекает план Вальда по суммарной наработке.' },
      boundaries: {
        label: 'Свой план',
        help: 'Таблица из стандарта или договора со столбцами «отказы», «приёмка» и «браковка».',
      },
      multiplesOf: {
        label: 'Наработки плана даны в долях',
        help: 'Уровень, в долях которого заданы наработки своего плана, как принято в стандартах.',
        choices: { accept: 'Приёмочного уровня', reject: 'Браковочного уровня' },
      },
    },
    rule: (first, last, maxFailures) =>
      `Без отказов изделие принимают при наработке ${first}, с отказами — позже, по таблице. Испытания закончатся не позднее наработки ${last} или отказа № ${f.integer(maxFailures)}.`,
    length: (good, bad) => `Ожидаемая наработка — ${good} при приёмочном уровне и ${bad} при браковочном.`,
    fixed: (duration) => `Одноступенчатому плану с заданными рисками нужна наработка ${duration}.`,
    askMultiples: 'Если наработки плана даны в долях одного из уровней, укажите его в --multiples-of.',
    dropCut: 'Уберите усечение, и будет подобран план, обеспечивающий оба заданных риска.',
    origins: {
      designed:
        'Наклон границ взят по Вальду. Их положение и усечение подобраны так, что при указанных в таблице наработках оба фактических риска не выше заданных.',
      wald: 'Границы Вальда для заданных рисков с указанным усечением.',
      given: 'Границы заданы пользователем.',
    },
    table: 'Границы приёмки и браковки',
    acceptAt: 'Приёмка от',
    rejectBefore: 'Браковка до',
    noBetter: 'При столь малом числе отказов последовательный план не короче одноступенчатого.',
    howToRead:
      'Изделие принимают, когда суммарная наработка достигает значения для текущего числа отказов, и бракуют, если очередной отказ произошёл раньше значения в его строке.',
    expectedTime: 'Ожидаемая суммарная наработка',
    expected: { atAccept: 'Ожидаемая наработка при Tα', atReject: 'Ожидаемая наработка при Tβ' },
    saving: (share) =>
      `на ${f.percent(Math.abs(share), 2)} ${share < 0 ? 'больше' : 'меньше'}, чем у одноступенчатого плана`,
    plans: { sequential: 'Этот план', fixed: 'Одноступенчатый с досрочной браковкой' },
    slope: 'Прибавка наработки за каждый отказ',
    acceptLine: 'Граница приёмки при m = 0',
    rejectLine: 'Граница браковки при m = 0',
    carried:
      'p — вероятность того, что при наработке t и m отказах испытания ещё идут. Она пересчитывается от угла к углу области по закону Пуассона.',
  }),
});
