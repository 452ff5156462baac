import type { NoData, Wording } from '../base/words/catalogue.ts';
import type { Format } from '../base/words/format.ts';

type Model = 'linear' | 'power' | 'exponential';

/** `series` names each as machine / component / parameter; the name is empty when the input has none of them. */
interface AboutSeries {
  series: readonly string[];
}

export interface WearNotices {
  'wear-no-readings': NoData;
  'wear-limit-missing': { series: string };
  'wear-limit-unused': NoData;
  'wear-flat': NoData;
  'wear-improving': NoData;
  'wear-too-few': NoData;
  'wear-no-counted-failures': NoData;
  'wear-path-bends': AboutSeries & { model: Model; faster: boolean };
  'wear-model-unfit': AboutSeries & { model: Model };
  'wear-direction-guessed': AboutSeries;
  'wear-renewal-assumed': AboutSeries;
  'wear-reset-by-failure': AboutSeries;
  'wear-age-unknown': AboutSeries;
  'wear-no-bounds': AboutSeries;
  'wear-trend-uncertain': AboutSeries;
  'wear-far-ahead': AboutSeries;
  'wear-failed-after-horizon': AboutSeries;
  'wear-test-imprecise': AboutSeries;
  'wear-without-limit': AboutSeries;
  'wear-preventable-unknown': { names: readonly string[] };
}

/** A name that is only a number would read as a count. */
export function seriesName(f: Format, name: string): string {
  return /^\d+$/.test(name) ? `${f.language === 'ru' ? '№' : 'No.'}\u00a0${name}` : name;
}

/** ` (A, B and 7 more)`, or nothing for the one series of a table that names none. */
function which(f: Format, series: readonly string[], most = 4): string {
  const names = [...new Set(series)].filter(Boolean).map((name) => seriesName(f, name));
  return names.length > 0 ? ` (${f.list(names, most)})` : '';
}

export const en = (f: Format): Wording<WearNotices> => ({
  'wear-no-readings': () =>
    'There are no wear readings. Each reading needs a time and a value, and each parameter needs a limit.',
  'wear-limit-missing': ({ series }) =>
    `The limit is not known${which(f, [series])}. Give it with --limit, or in a column named “limit”.`,
  'wear-limit-unused': () => '--limit was not used, because the table gives a limit for every parameter.',
  'wear-flat': () => 'The readings do not change, so no failure is predicted.',
  'wear-improving': () => 'The readings move away from the limit, so no failure is predicted.',
  'wear-too-few': () => 'A forecast needs readings at two different times.',
  'wear-no-counted-failures': () => 'No failure counts, so the MTBF has only a lower bound.',
  'wear-path-bends': ({ series, model, faster }) =>
    `${{ linear: 'A straight line', power: 'The power path', exponential: 'The exponential path' }[model]} does not fit${which(f, series)}: the readings bend away from it, and wear ${faster ? 'speeds up, so the true life is probably shorter' : 'slows down, so the true life is probably longer'} than predicted.${model === 'power' ? '' : ' Try the power model.'}`,
  'wear-model-unfit': ({ series, model }) =>
    `A straight line was used${which(f, series)}: ${model === 'power' ? 'these readings are not enough for a power path' : 'an exponential path needs readings and a limit above zero'}.`,
  'wear-direction-guessed': ({ series }) =>
    `The readings move away from the limit${which(f, series)}. If the part was already past it when first measured, say whether wear is rising or falling with --direction.`,
  'wear-renewal-assumed': ({ series }) =>
    `The readings return to those of a new part, but no replacement is recorded${which(f, series)}. A replacement was assumed there. If it is a typing error, correct the reading.`,
  'wear-reset-by-failure': ({ series }) =>
    `A part that was over halfway to its wear limit has failed and is now taken as new, so it has no wear forecast${which(f, series, Infinity)}. If it was only repaired, it is still worn. Measure it again.`,
  'wear-age-unknown': ({ series }) =>
    `It is not known when the part was new${which(f, series)}. The remaining life is still right. The total life is shown as the meter reading at the limit, and is left out of the life distribution. Record the replacement (at time 0 for an original part).`,
  'wear-no-bounds': ({ series }) =>
    `The path passes through every reading, so the life has no bounds${which(f, series)}. One more reading would give them.`,
  'wear-trend-uncertain': ({ series }) =>
    `The wear so far is within the scatter of the readings, so the life has no upper bound${which(f, series)}.`,
  'wear-far-ahead': ({ series }) =>
    `The predicted life is over three times the time observed${which(f, series)}. It holds only if wear continues in the same way.`,
  'wear-failed-after-horizon': ({ series }) =>
    `Failures that occurred after the horizon are counted too${which(f, series)}, which understates the MTBF. Make the horizon at least as long as the test.`,
  'wear-test-imprecise': ({ series }) =>
    `The test is too short to predict the life within 10%${which(f, series)}. Run it longer before relying on the verdict.`,
  'wear-without-limit': ({ series }) =>
    `Readings with no limit in the components table were not used${which(f, series)}.`,
  'wear-preventable-unknown': ({ names }) =>
    `--preventable names ${f.list(names.map(f.quote))}, but no parameter or component has that name.`,
});

export const ru = (f: Format): Wording<WearNotices> => ({
  'wear-no-readings': () => 'Нет замеров износа. Для замера нужны наработка и значение, а для параметра — предел.',
  'wear-limit-missing': ({ series }) =>
    `Не задано предельное значение${which(f, [series])}. Укажите его в --limit или в столбце «предел».`,
  'wear-limit-unused': () => 'Значение --limit не использовано: в таблице задан предел каждого параметра.',
  'wear-flat': () => 'Параметр не меняется, отказ не прогнозируется.',
  'wear-improving': () => 'Параметр удаляется от предела, отказ не прогнозируется.',
  'wear-too-few': () => 'Для прогноза нужны замеры хотя бы при двух разных наработках.',
  'wear-no-counted-failures': () => 'Учитываемых отказов нет, поэтому у наработки на отказ есть только нижняя граница.',
  'wear-path-bends': ({ series, model, faster }) =>
    `${{ linear: 'Прямая', power: 'Степенная кривая', exponential: 'Экспонента' }[model]} плохо описывает замеры${which(f, series)}: изнашивание ${faster ? 'ускоряется, и ресурс, вероятно, меньше' : 'замедляется, и ресурс, вероятно, больше'} расчётного.${model === 'power' ? '' : ' Попробуйте степенную модель.'}`,
  'wear-model-unfit': ({ series, model }) =>
    `Использована прямая${which(f, series)}: ${model === 'power' ? 'два таких замера не определяют степенную кривую' : 'для экспоненты замеры и предел должны быть больше нуля'}.`,
  'wear-direction-guessed': ({ series }) =>
    `Параметр удаляется от предела${which(f, series)}. Если предел был пройден ещё до первого замера, укажите в --direction, растёт параметр при износе или убывает.`,
  'wear-renewal-assumed': ({ series }) =>
    `Износ возвращается к начальному, хотя замена не записана${which(f, series)}. Принято, что деталь заменили; если это описка, исправьте замер.`,
  'wear-reset-by-failure': ({ series }) =>
    `Деталь, изношенная более чем наполовину, после отказа считается новой, поэтому прогноза износа для неё нет${which(f, series, Infinity)}. Если её только отремонтировали, износ остался. Повторите замер.`,
  'wear-age-unknown': ({ series }) =>
    `Неизвестно, когда деталь была новой${which(f, series)}. На остаточный ресурс это не влияет, но ресурсом показана наработка машины при достижении предела, и в законе распределения он не учтён. Запишите замену; если деталь заводская — при наработке 0.`,
  'wear-no-bounds': ({ series }) =>
    `Кривая проходит через все замеры, поэтому у ресурса нет доверительных границ${which(f, series)}. Нужен ещё один замер.`,
  'wear-trend-uncertain': ({ series }) =>
    `Износ пока не выходит за разброс замеров, поэтому у ресурса нет верхней границы${which(f, series)}.`,
  'wear-far-ahead': ({ series }) =>
    `Прогнозируемый ресурс более чем втрое превышает наработку${which(f, series)}. Прогноз верен, только если характер изнашивания сохранится.`,
  'wear-failed-after-horizon': ({ series }) =>
    `Учтены и отказы, произошедшие позже горизонта${which(f, series)}, поэтому наработка на отказ занижена. Задайте горизонт не короче самих испытаний.`,
  'wear-test-imprecise': ({ series }) =>
    `Испытания слишком коротки для прогноза ресурса с точностью 10 %${which(f, series)}. Продолжите их, прежде чем полагаться на решение.`,
  'wear-without-limit': ({ series }) =>
    `Не использованы замеры, для которых в таблице узлов нет предела${which(f, series)}.`,
  'wear-preventable-unknown': ({ names }) =>
    `В --preventable указано ${f.list(names.map(f.quote))}, но таких параметров и узлов нет.`,
});
