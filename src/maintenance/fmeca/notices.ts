import type { NoData, Wording } from '../../base/words/catalogue.ts';
import type { Format } from '../../base/words/format.ts';
import { firstNames } from '../../base/words/format.ts';

/** How many failure modes are concerned, and the first of them by name. */
interface Modes {
  count: number;
  modes: readonly string[];
}

interface Components {
  components: readonly string[];
}

export interface FmecaNotices {
  'fmeca-component-missing': NoData;
  'fmeca-severity-order': NoData;
  'fmeca-severity-unreadable': NoData;
  'fmeca-worksheet-missing': NoData;
  'fmeca-draft-empty': NoData;

  'fmeca-severity-missing': Modes;
  'fmeca-scores-missing': Modes;
  'fmeca-rpn-differs': Modes;
  'fmeca-ratio-missing': Modes;
  'fmeca-effect-assumed': Modes;
  'fmeca-categories-scored': Modes;
  'fmeca-scale-short': { highest: number };
  'fmeca-ratios-off': { component: string; total: number };
  'fmeca-roles-differ': Components;
  'fmeca-roles-missing': Components;
  'fmeca-not-in-log': Components;
  'fmeca-rate-scaled': { header: string; per: number };
}

export const en = (f: Format): Wording<FmecaNotices> => ({
  'fmeca-component-missing': () => 'The failure mode has no component, in its row or above it. Fill it in.',
  'fmeca-severity-order': () =>
    'Categories I to IV run in opposite directions: I is the worst in American practice, and IV in Russian. Say which with --severity-order.',
  'fmeca-severity-unreadable': () =>
    'A severity is a score from 1 to 10, a category from I to IV, or a word such as catastrophic, critical, marginal or minor.',
  'fmeca-worksheet-missing': () =>
    'No worksheet of failure modes (component, mode, severity) was found. Use --draft to start one from the log.',
  'fmeca-draft-empty': () =>
    'A draft needs a log of failures that names their components. If the log has only failure modes, give that column the role of the component.',

  'fmeca-severity-missing': ({ count, modes }) =>
    `No severity is given for ${firstNames(f, modes, count)}. They are ranked last, but may be severe. Fill in their severity.`,
  'fmeca-scores-missing': ({ count, modes }) =>
    `A score is missing, so there is no RPN for ${firstNames(f, modes, count)}.`,
  'fmeca-rpn-differs': ({ count, modes }) =>
    `The worksheet's RPN is not the product of its scores for ${firstNames(f, modes, count)}. The product is used.`,
  'fmeca-ratio-missing': ({ count, modes }) =>
    `The mode ratio is missing, so there is no criticality number for ${firstNames(f, modes, count)}.`,
  'fmeca-effect-assumed': ({ count }) =>
    `The effect probability is taken as 1 for ${f.count(count, 'mode that gives', 'modes that give')} none.`,
  'fmeca-categories-scored': () => 'In an RPN, catastrophic counts as 10, critical as 9, marginal as 5 and minor as 2.',
  'fmeca-scale-short': ({ highest }) =>
    `No severity is above ${f.number(highest)}, so no mode is severe on a scale of 1 to 10. If the scale is shorter, set --severe; if 1 to 4 are categories, set --severity-order.`,
  'fmeca-ratios-off': ({ component, total }) => `The mode ratios of ${component} add up to ${f.number(total)}, not 1.`,
  'fmeca-roles-differ': ({ components }) =>
    `More than one role is given for ${firstNames(f, components)}. The most critical is used.`,
  'fmeca-roles-missing': ({ components }) =>
    `No role (main, supporting or auxiliary) is given for ${firstNames(f, components)}, so ${components.length === 1 ? 'it stays' : 'they stay'} in the logistic structure.`,
  'fmeca-not-in-log': ({ components }) =>
    `The log gives no failure rate for ${firstNames(f, components)}. If the log uses other names for them, make the names the same.`,
  'fmeca-rate-scaled': ({ header, per }) =>
    `${f.quote(header)} is read as failures per ${f.integer(per)} units of operating time.`,
});

export const ru = (f: Format): Wording<FmecaNotices> => ({
  'fmeca-component-missing': () => 'Для вида отказа не указан узел — ни в этой строке, ни выше. Укажите его.',
  'fmeca-severity-order': () =>
    'Категории тяжести I–IV нумеруют по-разному: в российской практике самая тяжёлая IV, в американской — I. Укажите порядок в --severity-order.',
  'fmeca-severity-unreadable': () =>
    'Тяжесть задаётся баллом от 1 до 10, категорией от I до IV или словом: катастрофический, критический, умеренный, незначительный.',
  'fmeca-worksheet-missing': () =>
    'Здесь нет таблицы видов отказов (узел, вид отказа, тяжесть). Заготовку по журналу создаёт --draft.',
  'fmeca-draft-empty': () =>
    'Для заготовки нужен журнал отказов, в котором названы узлы. Если в журнале есть только виды отказов, назначьте этому столбцу роль узла.',

  'fmeca-severity-missing': ({ count, modes }) =>
    `Не указана тяжесть: ${firstNames(f, modes, count)}. Эти отказы стоят в конце списка, хотя могут быть тяжёлыми.`,
  'fmeca-scores-missing': ({ count, modes }) =>
    `Не хватает баллов, чтобы вычислить ПЧР: ${firstNames(f, modes, count)}.`,
  'fmeca-rpn-differs': ({ count, modes }) =>
    `ПЧР в таблице не равно произведению баллов: ${firstNames(f, modes, count)}. В расчёте взято произведение.`,
  'fmeca-ratio-missing': ({ count, modes }) =>
    `Без доли вида отказа нельзя вычислить критичность: ${firstNames(f, modes, count)}.`,
  'fmeca-effect-assumed': ({ count }) =>
    `Вероятность последствия не указана и принята равной 1 для ${f.count(count, 'вида', 'видов', 'видов')} отказов.`,
  'fmeca-categories-scored': () =>
    'При расчёте ПЧР катастрофическому отказу дано 10 баллов, критическому — 9, умеренному — 5, незначительному — 2.',
  'fmeca-scale-short': ({ highest }) =>
    `Тяжесть нигде не выше ${f.number(highest)}, поэтому по десятибалльной шкале тяжёлых отказов нет. Если шкала короче, задайте --severe; если 1–4 — это категории, задайте --severity-order.`,
  'fmeca-ratios-off': ({ component, total }) =>
    `Сумма долей видов отказов узла ${f.quote(component)} равна ${f.number(total)}, а не 1.`,
  'fmeca-roles-differ': ({ components }) =>
    `Указано несколько ролей: ${firstNames(f, components)}. Принята самая значимая.`,
  'fmeca-roles-missing': ({ components }) =>
    `Не указана роль (основной, поддерживающий, вспомогательный): ${firstNames(f, components)}. Эти узлы оставлены в логистическом составе.`,
  'fmeca-not-in-log': ({ components }) =>
    `По журналу нельзя найти интенсивность отказов этих узлов: ${firstNames(f, components)}. Если там они названы иначе, приведите названия к одному виду.`,
  'fmeca-rate-scaled': ({ header, per }) =>
    `Столбец ${f.quote(header)} прочитан как число отказов на ${f.integer(per)} единиц наработки.`,
});
