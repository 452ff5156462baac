import type { Russian } from '../../../base/words/catalogue.ts';
import { lawWords } from '../../common/words.ts';
import type * as en from './en.ts';
import { type Leader, NAMES_SHOWN } from './en.ts';

export const componentSentences: Russian<typeof en.componentSentences> = (f) => {
  const names = (items: readonly string[]): string =>
    f.list(items, items.length > NAMES_SHOWN + 1 ? NAMES_SHOWN : Infinity);
  const leader = ({ name, share }: Leader): string => `${f.quote(name)} (${f.percent(share, 2)})`;
  return {
    unnamed: (share) => `Но у ${f.percent(share, 2)} отказов узел не указан.`,
    leaders: ({ failures, downtime, cost }) => {
      const same = [
        downtime?.name === failures.name && `${f.percent(downtime.share, 2)} простоя`,
        cost?.name === failures.name && `${f.percent(cost.share, 2)} затрат`,
      ];
      const first = `Чаще всего отказывает узел ${f.quote(failures.name)}: ${f.list([`${f.percent(failures.share, 2)} отказов`, ...same.filter((part) => part !== false)])}.`;
      if (downtime && cost?.name === downtime.name && !same[0]) {
        return `${first} Больше всего простоя (${f.percent(downtime.share, 2)}) и затрат (${f.percent(cost.share, 2)}) приходится на узел ${f.quote(cost.name)}.`;
      }
      const slow = downtime && !same[0] ? ` Больше всего простоя даёт узел ${leader(downtime)}.` : '';
      return `${first}${slow}${cost && !same[1] ? ` Дороже всего обходится узел ${leader(cost)}.` : ''}`;
    },
    ownShare: (failures, downtime, cost) =>
      `На этот узел приходится ${f.list([`${f.percent(failures, 2)} отказов`, ...(downtime === null ? [] : [`${f.percent(downtime, 2)} простоя`]), ...(cost === null ? [] : [`${f.percent(cost, 2)} затрат`])])}.`,
    ownLife: (mean, gamma, life) =>
      `Средняя наработка до отказа — ${mean}, ${f.number(gamma, 6)}-процентная — ${life}.`,
    wearOut: (items, gamma) =>
      `Для изнашивающихся узлов плановая замена может окупиться (указана ${f.number(gamma, 6)}-процентная наработка): ${names(items)}.`,
    constant: (items) => `Отказы случайны, замена по наработке не поможет: ${names(items)}.`,
    burnIn: (items) =>
      `Отказы повторяются вскоре после ремонта; проверьте качество работ, запчасти и дубли записей: ${names(items)}.`,
    forestalled: 'Плановые замены предупреждают отказы, поэтому наработка на отказ больше наработки до отказа.',
  };
};

export const componentWords: Russian<typeof en.componentWords> = () => ({
  components: {
    title: 'Что отказывает',
    others: 'все прочие',
    unnamed: 'узел не указан',
    cumulative: 'накопленная доля',
    period: 'Период эксплуатации',
    note: 'Доли даны от всего парка, включая записи без узла. Простой — это ремонт, ожидание и плановые работы.',
  },
  lives: {
    title: 'Сколько служат узлы',
    intro:
      'Наработка узла считается от одного восстановления до следующего. Плановые замены и ещё работающие узлы дают цензурированные наработки. Параметр формы Вейбулла больше 1 означает износ, меньше 1 — приработку.',
    table: 'Наработки узлов',
    failed: 'Из них до отказа',
    law: 'Лучший закон',
    shape: 'Параметр формы',
    paper: (name) => `Вероятностная бумага: ${name}`,
    curve: (name) => `Вероятность безотказной работы: ${name}`,
    reliabilityAt: (time) => `P(${time})`,
    lives: 'Наработок',
  },
});

export const modelOptionWords: Russian<typeof en.modelOptionWords> = () => ({
  dist: {
    label: 'Законы распределения',
    help: 'Законы для наработок узлов. По умолчанию — экспоненциальный и Вейбулла, а логнормальный — если он явно лучше.',
    choices: lawWords('ru').names,
  },
  repair: {
    label: 'Качество ремонта',
    help: 'Что ремонт делает с узлом. По умолчанию узел после ремонта как новый, если журнал не показывает иного.',
    choices: {
      auto: 'Определить по журналу',
      renewal: 'Полное восстановление',
      minimal: 'Минимальное восстановление',
      'kijima-1': 'Устраняет часть износа с прошлого ремонта (Кидзима I)',
      'kijima-2': 'Устраняет часть всего износа (Кидзима II)',
    },
  },
  without: {
    label: 'Не учитывать',
    help: 'Поправки, которые не нужно вносить в модель узла. По умолчанию каждая вносится, если этого требует журнал.',
    choices: {
      'mid-life': 'Наработку до первого восстановления узла',
      rework: 'Повторные ремонты',
      models: 'Различия между моделями',
      frailty: 'Различия между машинами',
    },
  },
});
