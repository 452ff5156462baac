import { catalogue } from '../../../base/words/catalogue.ts';

export const drawingWords = catalogue({
  en: (f) => ({
    title: 'Block diagram',
    inside: (name: string) => `Inside ${f.quote(name)}`,
    note: (time: string | null) =>
      `Q is a block’s chance of failing${time ? ` within ${time}` : ''}. Red marks the block whose improvement helps most, and amber those at least half as critical.`,
    folded: 'A dashed box is a part folded to fit the page.',
    blocks: (count: number) => f.count(count, 'block', 'blocks'),
    more: (count: number) => `${f.integer(count)} more`,
    standby: 'cold standby',
    atLeast: (needed: number, count: number) => `${f.integer(needed)} of ${f.integer(count)}`,
  }),
  ru: (f) => ({
    title: 'Структурная схема надёжности',
    inside: (name) => `Состав группы ${f.quote(name)}`,
    note: (time) =>
      `Q — вероятность отказа элемента${time ? ` за ${time}` : ''}. Красным выделен элемент, улучшение которого даёт больше всего; жёлтым — элементы с критичностью не ниже половины наибольшей.`,
    folded: 'В пунктирных рамках — свёрнутые части схемы.',
    blocks: (count) => f.count(count, 'элемент', 'элемента', 'элементов'),
    more: (count) => `ещё ${f.integer(count)}`,
    standby: 'ненагруженный резерв',
    atLeast: (needed, count) => `${f.integer(needed)} из ${f.integer(count)}`,
  }),
});
