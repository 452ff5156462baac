import { catalogue } from '../../../base/words/catalogue.ts';

export const systemWorkingWords = catalogue({
  en: (f) => ({
    blockKey: (key: string) => `Blocks: ${key}.`,
    decomposition: (block: string, nodes: number) =>
      `Block 1 is ${f.quote(block)}; + is the system with it working, and − with it failed. The same step is repeated at each of the ${f.integer(nodes)} nodes of the decision diagram.`,
    unreliability: (block: string) =>
      `Q = 1 − P, but it is summed on its own so that a tiny value keeps its digits. Block 1 is ${f.quote(block)}; + is the system with it working, and − with it failed.`,
    failureRate: 'B is a block’s Birnbaum importance, and f its failure density.',
    mean: 'By adaptive quadrature of the exact P(t).',
    availability: 'For each block, K = mean life/(mean life + MTTR).',
    flow: 'K is the availability and ω the system’s failure flow. T, r and B are a block’s mean life, MTTR and Birnbaum importance for availability.',
    criticality: (block: string) => `Criticality of ${f.quote(block)}`,
    standby: (name: string) => `Unreliability of the standby group ${f.quote(name)}`,
    standbyNote: 'The lives of the members add up; each further spare is one more convolution.',
  }),
  ru: (f) => ({
    blockKey: (key) => `Элементы: ${key}.`,
    decomposition: (block, nodes) =>
      `Элемент 1 — ${f.quote(block)}; «+» — система, когда он работоспособен, «−» — когда отказал. Такое разложение повторяется в каждой вершине диаграммы решений (всего их ${f.integer(nodes)}).`,
    unreliability: (block) =>
      `Q = 1 − P, но суммируется отдельно, чтобы малое значение не потеряло точность. Элемент 1 — ${f.quote(block)}; «+» — система, когда он работоспособен, «−» — когда отказал.`,
    failureRate: 'B — значимость элемента по Бирнбауму, f — его частота отказов.',
    mean: 'Численное интегрирование точной функции P(t).',
    availability: 'Для каждого элемента K = Tср/(Tср + Tв).',
    flow: 'K — коэффициент готовности, ω — параметр потока отказов системы. T, r и B — средняя наработка элемента, время его восстановления и значимость по Бирнбауму для готовности.',
    criticality: (block) => `Критичность элемента ${f.quote(block)}`,
    standby: (name) => `Вероятность отказа группы резерва ${f.quote(name)}`,
    standbyNote: 'Наработки элементов складываются; каждый следующий резервный элемент — ещё одна свёртка.',
  }),
});
