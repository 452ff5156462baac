import { catalogue } from '../../../base/words/catalogue.ts';

/** Words that the renderers add around a document's own. */
export const layoutWords = catalogue({
  en: (f) => ({
    findings: 'Findings',
    summary: 'Summary',
    workings: 'Workings',
    figure: 'Figure',
    value: 'Value',
    unit: 'Unit',
    note: 'Note',
    lower: 'lower bound',
    upper: 'upper bound',
    footer: 'Made with Bathtub',
    moreInTerminal: (count: number) => `… and ${f.integer(count)} more (--full shows all)`,
    moreOnPage: (shown: number, all: number) =>
      `The first ${f.integer(shown)} of ${f.count(all, 'row', 'rows')}. The .xlsx output has them all.`,
    moreInDay: (count: number) => `and ${f.integer(count)} more`,
  }),
  ru: (f) => ({
    findings: 'Выводы',
    summary: 'Сводка',
    workings: 'Ход расчёта',
    figure: 'Показатель',
    value: 'Значение',
    unit: 'Ед. изм.',
    note: 'Примечание',
    lower: 'нижняя граница',
    upper: 'верхняя граница',
    footer: 'Подготовлено в Bathtub',
    moreInTerminal: (count) => `… и ещё ${f.integer(count)} (полностью: --full)`,
    moreOnPage: (shown, all) =>
      `Показано строк: ${f.integer(shown)} из ${f.integer(all)}. Полная таблица — в файле .xlsx.`,
    moreInDay: (count) => `и ещё ${f.integer(count)}`,
  }),
});
