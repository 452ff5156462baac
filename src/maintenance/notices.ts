import type { NoData, Wording } from '../base/words/catalogue.ts';
import { firstNames } from '../base/words/first-names.ts';
import type { Format } from '../base/words/format.ts';

interface Components {
  components: readonly string[];
}

export interface ReplacementNotices {
  'replace-penalties-missing': { goal: 'cost' | 'availability' };
  'replace-subject-missing': NoData;
  'replace-law-and-records': { name: string };
  'spares-fleet-knows': { name: string };
  'spares-ages-count': { count: number; units: number };
  'spares-period-long': { most: number };
  'spares-demand-huge': NoData;

  'replace-saving-small': { saving: number };
  'spares-planned-work': Components;

  'replace-no-wear-out': NoData;
  'replace-never-pays': NoData;
  'replace-failure-no-worse': { goal: 'cost' | 'availability' };
  'replace-few-failures': { failures: number };
  'replace-costs-unknown': { goal: 'cost' | 'availability' };
}

export const en = (f: Format): Wording<ReplacementNotices> => ({
  'replace-penalties-missing': ({ goal }) =>
    goal === 'cost'
      ? 'Give --planned-cost and --failure-cost; or, for the best availability, --planned-downtime and --failure-downtime.'
      : 'The best availability needs --planned-downtime and --failure-downtime.',
  'replace-subject-missing': () =>
    'Name a life law with its parameters, such as weibull --shape 2 --scale 1000, or give a table of lives or a fleet.',
  'replace-law-and-records': ({ name }) => `With records the law is fitted to them, so leave out ${f.flag(name)}.`,
  'spares-fleet-knows': ({ name }) => `A fleet’s records give the units and their ages, so leave out ${f.flag(name)}.`,
  'spares-ages-count': ({ count, units }) =>
    `--age has ${f.count(count, 'figure', 'figures')} for ${f.count(units, 'unit', 'units')}. Give one for all, or one for each.`,
  'spares-period-long': ({ most }) =>
    `Each unit would fail more than ${most} times, and this law's tail is too long for an approximation. Shorten --time, and check its unit.`,
  'spares-demand-huge': () =>
    'More than a trillion failures are expected. Check that --time and the law are in one unit.',

  'replace-saving-small': ({ saving }) =>
    `The saving is only ${f.percent(saving)}: running to failure is as good in practice.`,
  'spares-planned-work': ({ components }) =>
    `The stock assumes that parts run to failure, but ${firstNames(f, components)} ${f.plural(components.length, 'has', 'have')} an assigned life. Planned renewals prevent some of these failures and use parts of their own, which the schedule lists.`,

  'replace-no-wear-out': () => 'No wear-out is shown, so a new part is no better than a used one.',
  'replace-never-pays': () => 'The failure rate rises too little for a planned replacement to pay.',
  'replace-failure-no-worse': ({ goal }) =>
    `A failure ${goal === 'cost' ? 'costs no more' : 'takes no longer'} than a planned replacement.`,
  'replace-few-failures': ({ failures }) =>
    failures === 0
      ? 'No life on record ended in a failure.'
      : `${f.count(failures, 'failure is', 'failures are')} too few to show wear-out.`,
  'replace-costs-unknown': ({ goal }) =>
    `The ${goal === 'cost' ? 'costs' : 'downtimes'} of a planned replacement and of a failure are not both known.`,
});

export const ru = (f: Format): Wording<ReplacementNotices> => ({
  'replace-penalties-missing': ({ goal }) =>
    goal === 'cost'
      ? 'Укажите --planned-cost и --failure-cost, а для наибольшей готовности — --planned-downtime и --failure-downtime.'
      : 'Для расчёта по готовности нужны --planned-downtime и --failure-downtime.',
  'replace-subject-missing': () =>
    'Назовите закон распределения и его параметры, например weibull --shape 2 --scale 1000, либо укажите таблицу наработок или данные парка.',
  'replace-law-and-records': ({ name }) => `Закон подбирается по данным, поэтому уберите ${f.flag(name)}.`,
  'spares-fleet-knows': ({ name }) =>
    `Число узлов и их наработки берутся из данных парка, поэтому уберите ${f.flag(name)}.`,
  'spares-ages-count': ({ count, units }) =>
    `В --age ${f.count(count, 'значение', 'значения', 'значений')} на ${f.count(units, 'объект', 'объекта', 'объектов')}. Укажите одно общее или по одному на каждый.`,
  'spares-period-long': ({ most }) =>
    `Каждый объект отказал бы больше ${most} раз, а для приближённого расчёта у закона слишком длинный хвост. Уменьшите --time и проверьте единицы.`,
  'spares-demand-huge': () =>
    'Ожидается больше триллиона отказов. Проверьте, что --time и закон заданы в одних единицах.',

  'replace-saving-small': ({ saving }) =>
    `Экономия всего ${f.percent(saving)}: на практике эксплуатация до отказа не хуже.`,
  'spares-planned-work': ({ components }) =>
    `Запас рассчитан для эксплуатации до отказа, но этим узлам назначен ресурс: ${firstNames(f, components)}. Плановые замены предотвратят часть отказов и потребуют своих запчастей; они перечислены в графике ТО.`,

  'replace-no-wear-out': () => 'Износ не выявлен, поэтому новый узел не лучше работавшего.',
  'replace-never-pays': () => 'Интенсивность отказов растёт слишком слабо, чтобы плановая замена окупалась.',
  'replace-failure-no-worse': ({ goal }) =>
    `Отказ ${goal === 'cost' ? 'обходится не дороже' : 'устраняется не дольше'} плановой замены.`,
  'replace-few-failures': ({ failures }) =>
    failures === 0
      ? 'Ни одна из известных наработок не закончилась отказом.'
      : `Отказов слишком мало (${f.integer(failures)}), чтобы судить об износе.`,
  'replace-costs-unknown': ({ goal }) =>
    `Неизвестны ${goal === 'cost' ? 'затраты' : 'простои'} при плановой замене или при отказе.`,
});
