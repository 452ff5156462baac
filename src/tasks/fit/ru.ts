import type { Russian } from '../../base/words/catalogue.ts';

import type * as en from './en.ts';

export const fitWords: Russian<typeof en.fitWords> = (f) => ({
  title: 'Подбор закона распределения',
  summary: 'Какой закон описывает эти наработки?',
  is: (name, value) => `${name} — ${value}.`,
  atLeast: (name, value, level) =>
    `Отказов нет, поэтому есть только граница: с доверительной вероятностью ${f.percent(level)} ${name} — не менее ${value}.`,
  atMost: (name, value, level) =>
    `Все объекты отказали до первого осмотра, поэтому есть только граница: с доверительной вероятностью ${f.percent(level)} ${name} — не более ${value}.`,
  shapeIs: (shape) => `Параметр формы Вейбулла — ${shape}.`,
  likeliestShapeIs: (shape) => `Параметр формы Вейбулла по методу максимального правдоподобия — ${shape}.`,
  bathtub: (turn) =>
    `Интенсивность отказов убывает до наработки ${turn} (приработка), а затем растёт (износ): действуют две причины отказов.`,
  best: (law, tried) => `Из ${f.count(tried, 'закона', 'законов', 'законов')} лучше всех подходит ${law}`,
  clearly: (best) => `${best}, причём с явным преимуществом.`,
  alike: (best, others) =>
    `${best}, но по этим данным не хуже ${f.plural(Math.min(others.length, 2), 'подходит', 'подходят', 'подходят')} ${f.list(others, 3)}.`,
  meansRange: (from, to) => `Средние по ним — от ${from} до ${to}.`,
  rejected: 'Критерий согласия отвергает этот закон, поэтому к его показателям нужно относиться осторожно.',
  aged: (age, mean) => `Объект, работоспособный при наработке ${age}, в среднем проработает ещё ${mean}.`,
  extremes: (name, least, leastValue, most, mostValue) =>
    `${name}: меньше всего в группе ${f.quote(least)}, ${leastValue}, больше всего в группе ${f.quote(most)}, ${mostValue}.`,
  inGroups: (names, sentence) => `${f.list(names.map(f.quote), 5)}. ${sentence}`,
  withoutEstimate: 'Оценки нет; причина указана в разделе о качестве данных.',
  groupCount: (count) => f.count(count, 'группа', 'группы', 'групп'),
  ofMode: (mode) => `вид отказа ${f.quote(mode)}`,
  stated: 'задан',
  ofLogarithm: (name) => `${name} для ln t`,
  restorationRate: 'Интенсивность восстановления μ',
  further: (time) => `Вероятность проработать ещё ${time}`,
  groups: 'Группы',
  group: 'Группа',
  moreGroups: (shown) =>
    `Ниже подробно разобраны первые группы (${f.integer(shown)}); любую другую можно выбрать через --where.`,
  period: 'Период эксплуатации',
  laws: 'Сравнение законов',
  lawsNote:
    'Чем меньше AICc, тем лучше; законы, отстающие от лучшего менее чем на 2, равноценны. При p не больше 0,05 закон отвергается.',
  law: 'Закон',
  parameters: 'Параметры',
  fitP: 'p согласия',
  noEstimate: 'Законы без оценки',
  tests: 'Критерии согласия',
  testsOf: (law) => `Как согласуется с данными ${law}`,
  test: 'Критерий',
  statistic: 'Статистика',
  basis: 'Основание',
  testNames: {
    pearson: 'χ² Пирсона',
    andersonDarling: 'A² Андерсона — Дарлинга',
    kolmogorovSmirnov: 'D Колмогорова',
  },
  degrees: (count) => `${f.count(count, 'степень', 'степени', 'степеней')} свободы`,
  simulated: (count) =>
    `до ${f.count(count, 'смоделированной выборки', 'смоделированных выборок', 'смоделированных выборок')}`,
  cells: 'Разряды критерия Пирсона',
  cell: { from: 'От', to: 'До', observed: 'Наблюдалось', expected: 'Ожидалось' },
  probabilityPlot: (law) => `Вероятностная бумага: ${law}`,
  plotNote: 'Если точки ложатся на линию, данные согласуются с законом.',
  otherPapers: 'Остальные законы, каждый на своей бумаге',
  estimation: (method) => `Параметры: ${method}`,
});
