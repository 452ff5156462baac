import type { NoData, Wording } from '../../base/words/catalogue.ts';
import type { Format } from '../../base/words/format.ts';

/** Why a model with effects or a comparison of groups cannot be made, and what it warns of. */
export interface AboutEffects {
  'effect-malformed': { pair: string };
  'effect-repeated': { column: string };
  'effect-value-invalid': { column: string; relation: string; value: string };
  'effect-one-level': { column: string };
  'effect-many-levels': { column: string; most: number };
  'effect-level-unfailed': { column: string; levels: readonly string[] };
  'effect-may-be-kelvins': { column: string };
  'effects-collinear': { column: string; others: readonly string[] };
  'effects-no-failures': NoData;
  'effects-not-determined': { cause: 'levels' | 'failures' };
  'effects-need-likelihood': NoData;
  'effects-distribution-unsuited': { distribution: string };
  'effects-misfit': { p: number };
  'effects-untested': NoData;
  'use-without-effect': { column: string };
  'use-level-unknown': { column: string; value: string; levels: readonly string[] };
  'use-not-given': { column: string; use: number };
  'use-beyond-tested': { column: string; use: number; from: number; to: number };
  'level-departs': {
    conditions: Readonly<Record<string, number | string>>;
    ratio: number | null;
    p: number;
    lifeChange: number;
  };
  'shapes-differ': { p: number };
  'too-few-groups': { most: number };
  'too-few-modes': NoData;
  'effects-none': NoData;
}

/** `p = 0.03`, or `p < 0.001` */
export const pInWords = (f: Format, p: number): string =>
  p < 0.001 ? `p\u00a0<\u00a0${f.number(0.001)}` : `p\u00a0=\u00a0${f.number(p, 2)}`;

/** `Volts = 35, Maker = A` */
export const conditionsInWords = (f: Format, conditions: Readonly<Record<string, number | string>>): string =>
  Object.entries(conditions)
    .map(([column, value]) => `${column}\u00a0=\u00a0${typeof value === 'number' ? f.exact(value) : value}`)
    .join(f.language === 'ru' ? '; ' : ', ');

/** With several effects, a level has no one value that names it. */
function leavingOut(conditions: Readonly<Record<string, number | string>>): string {
  const [only, other] = Object.entries(conditions);
  return `'${other ? 'COLUMN!=VALUE' : only.join('!=')}'`;
}

const times = (f: Format, ratio: number): string => f.number(Number(Math.max(ratio, 1 / ratio).toPrecision(2)));

export const en = (f: Format): Wording<AboutEffects> => ({
  'effect-malformed': ({ pair }) =>
    `${f.quote(pair)} is not an effect. Write COLUMN=arrhenius, power, linear or category. For a temperature in kelvins or °F, write arrhenius:K or arrhenius:F.`,
  'effect-repeated': ({ column }) =>
    `The column ${f.quote(column)} is given twice. Give it one effect and one value of use.`,
  'effect-value-invalid': ({ column, relation, value }) =>
    relation === 'category'
      ? `The column ${f.quote(column)} has an empty value. Give every row a category.`
      : `The column ${f.quote(column)} cannot be ${f.quote(value)}: the ${relation} relation needs ${{ arrhenius: 'a temperature above absolute zero', power: 'a number above 0' }[relation] ?? 'a number'}.`,
  'effect-one-level': ({ column }) =>
    `All units have the same value of ${f.quote(column)}, so its effect cannot be estimated. Remove this effect, or add units at another level.`,
  'effect-many-levels': ({ column, most }) =>
    `The column ${f.quote(column)} has more than ${f.integer(most)} categories. Merge some, or use linear or power if it holds numbers.`,
  'effect-level-unfailed': ({ column, levels }) =>
    `No unit failed where ${f.quote(column)} is ${f.list(levels.map(f.quote), 5)}, so the effect has no finite estimate there. Choose the other categories with --where, or compare all with --by.`,
  'effect-may-be-kelvins': ({ column }) =>
    `${f.quote(column)} was read in °C, but all its values are above 273. If they are kelvins, use --effect "${column}=arrhenius:K". To confirm °C, write arrhenius:C.`,
  'effects-collinear': ({ column, others }) =>
    `${f.quote(column)} changes only together with ${f.list(others.map(f.quote))}, so their effects cannot be separated. Remove one of these effects.`,
  'effects-no-failures': () =>
    'There are no failures, so no effect can be estimated. Fit without --effect to get a lower bound on life.',
  'effects-not-determined': ({ cause }) =>
    cause === 'levels'
      ? 'The effects have no finite estimate, because units failed at too few different levels. Remove an effect, or test until units fail at more levels.'
      : 'The effects have no finite estimate, because the failures are too few or too alike to fix all the parameters. Remove an effect, or state the Weibull shape with --shape.',
  'effects-need-likelihood': () => 'Effects are estimated only by maximum likelihood. Use --method mle.',
  'effects-distribution-unsuited': ({ distribution }) =>
    `Effects cannot be fitted with the ${distribution} distribution. Use weibull, lognormal, loglogistic or exponential.`,
  'effects-misfit': ({ p }) =>
    `The levels do not follow the chosen relation (${pInWords(f, p)}), so the figures at use may be wrong by more than their bounds. Look at the life-stress plot, and try another relation.`,
  'effects-untested': () =>
    'These data cannot check the chosen relation: there are too few failures, or too few levels with failures. Be sure that it holds for this failure mode.',
  'use-without-effect': ({ column }) =>
    `--use names ${f.quote(column)}, but that column has no effect. Add it with --effect, or remove it from --use.`,
  'use-level-unknown': ({ column, value, levels }) =>
    `${f.quote(column)} has no category ${f.quote(value)}. Its categories are ${f.list(levels, 12)}.`,
  'use-not-given': ({ column, use }) =>
    `The figures are for the average of ${f.quote(column)} in the data, ${f.exact(use)}. Give your own conditions with --use "${column}=VALUE".`,
  'use-beyond-tested': ({ column, use, from, to }) =>
    `Units failed only with ${f.quote(column)} from ${f.exact(from)} to ${f.exact(to)}, so the figures at ${f.exact(use)} are extrapolated. They hold only if units fail in the same way there.`,
  'level-departs': ({ conditions, ratio, p, lifeChange }) =>
    `The level ${conditionsInWords(f, conditions)} does not follow the model: its life is ${ratio ? `${times(f, ratio)} times` : 'much'} ${ratio !== null && ratio < 1 ? 'shorter' : 'longer'} than the other levels predict (${pInWords(f, p)}). Without it, life at use would be ${times(f, lifeChange)} times ${lifeChange > 1 ? 'longer' : 'shorter'}. Check whether units fail in another way there. If so, leave it out with --where ${leavingOut(conditions)}.`,
  'shapes-differ': ({ p }) =>
    `The scatter of lives differs between levels (${pInWords(f, p)}), but the model gives all one shape. Check whether the failure mode changes with the conditions.`,
  'too-few-groups': ({ most }) => `A comparison needs from 2 to ${f.integer(most)} groups, and at least one failure.`,
  'too-few-modes': () => 'A fit of competing modes needs failures of at least two modes.',
  'effects-none': () => 'No effect is given. Give at least one, or use fit.',
});

export const ru = (f: Format): Wording<AboutEffects> => ({
  'effect-malformed': ({ pair }) =>
    `${f.quote(pair)} — не фактор. Пишите СТОЛБЕЦ=arrhenius, power, linear или category. Для температуры в кельвинах или °F — arrhenius:K или arrhenius:F.`,
  'effect-repeated': ({ column }) =>
    `Столбец ${f.quote(column)} указан дважды. Задайте для него одну зависимость и одно рабочее значение.`,
  'effect-value-invalid': ({ column, relation, value }) =>
    relation === 'category'
      ? `В столбце ${f.quote(column)} есть пустое значение. Укажите категорию в каждой строке.`
      : `В столбце ${f.quote(column)} не может быть ${f.quote(value)}: для зависимости ${relation} ${{ arrhenius: 'нужна температура выше абсолютного нуля', power: 'нужно число больше 0' }[relation] ?? 'нужно число'}.`,
  'effect-one-level': ({ column }) =>
    `У всех объектов одно и то же значение ${f.quote(column)}, поэтому его влияние оценить нельзя. Уберите этот фактор или добавьте объекты с другим значением.`,
  'effect-many-levels': ({ column, most }) =>
    `В столбце ${f.quote(column)} больше ${f.integer(most)} категорий. Объедините часть из них, а для чисел выберите linear или power.`,
  'effect-level-unfailed': ({ column, levels }) =>
    `При значениях ${f.list(levels.map(f.quote), 5)} столбца ${f.quote(column)} отказов нет, поэтому конечной оценки влияния для них не существует. Отберите остальные категории через --where или сравните все через --by.`,
  'effect-may-be-kelvins': ({ column }) =>
    `Столбец ${f.quote(column)} прочитан в °C, но все его значения больше 273. Если это кельвины, укажите --effect "${column}=arrhenius:K". Чтобы подтвердить °C, пишите arrhenius:C.`,
  'effects-collinear': ({ column, others }) =>
    `${f.quote(column)} меняется только вместе с ${f.list(others.map(f.quote))}, поэтому их влияние нельзя разделить. Уберите один из этих факторов.`,
  'effects-no-failures': () =>
    'Отказов нет, поэтому влияние факторов оценить нельзя. Нижнюю границу наработки даст расчёт без --effect.',
  'effects-not-determined': ({ cause }) =>
    cause === 'levels'
      ? 'Конечной оценки влияния факторов нет: отказы были в слишком малом числе режимов. Уберите один из факторов или продолжите испытания до отказов в других режимах.'
      : 'Конечной оценки влияния факторов нет: отказов слишком мало или они слишком однообразны, чтобы определить все параметры. Уберите один из факторов или задайте параметр формы Вейбулла (--shape).',
  'effects-need-likelihood': () =>
    'Влияние факторов оценивается только методом максимального правдоподобия. Укажите --method mle.',
  'effects-distribution-unsuited': ({ distribution }) =>
    `С законом ${distribution} влияние факторов не оценивается. Выберите weibull, lognormal, loglogistic или exponential.`,
  'effects-misfit': ({ p }) =>
    `Режимы не согласуются с выбранной зависимостью (${pInWords(f, p)}), поэтому ошибка показателей в рабочих условиях может выходить за их границы. Посмотрите на график «наработка — нагрузка» и попробуйте другую зависимость.`,
  'effects-untested': () =>
    'По этим данным выбранную зависимость проверить нельзя: слишком мало отказов или режимов с отказами. Убедитесь, что она верна для этого вида отказа.',
  'use-without-effect': ({ column }) =>
    `В --use указан столбец ${f.quote(column)}, но он не задан как фактор. Добавьте его через --effect или уберите из --use.`,
  'use-level-unknown': ({ column, value, levels }) =>
    `В столбце ${f.quote(column)} нет категории ${f.quote(value)}. Есть: ${f.list(levels, 12)}.`,
  'use-not-given': ({ column, use }) =>
    `Показатели даны для среднего по данным значения ${f.quote(column)}: ${f.exact(use)}. Свои условия задайте через --use "${column}=ЗНАЧЕНИЕ".`,
  'use-beyond-tested': ({ column, use, from, to }) =>
    `Отказы были только при ${f.quote(column)} от ${f.exact(from)} до ${f.exact(to)}, поэтому показатели при ${f.exact(use)} получены экстраполяцией. Они верны, только если механизм отказа там тот же.`,
  'level-departs': ({ conditions, ratio, p, lifeChange }) =>
    `Режим ${conditionsInWords(f, conditions)} не согласуется с моделью: наработка в нём ${ratio !== null && ratio < 1 ? 'меньше' : 'больше'}, чем следует из остальных режимов (${ratio ? `кратность ${times(f, ratio)}; ` : ''}${pInWords(f, p)}). Без него наработка в рабочих условиях была бы ${lifeChange > 1 ? 'больше' : 'меньше'} (кратность ${times(f, lifeChange)}). Проверьте, не меняется ли там механизм отказа. Если да, исключите этот режим: --where ${leavingOut(conditions)}.`,
  'shapes-differ': ({ p }) =>
    `Разброс наработок в разных режимах различается (${pInWords(f, p)}), а модель считает его одинаковым. Проверьте, не меняется ли вид отказа вместе с условиями.`,
  'too-few-groups': ({ most }) => `Для сравнения нужно от 2 до ${f.integer(most)} групп и хотя бы один отказ.`,
  'too-few-modes': () => 'Для совместной оценки нужны отказы хотя бы двух видов.',
  'effects-none': () => 'Не задан ни один фактор. Задайте хотя бы один или вызовите fit.',
});
