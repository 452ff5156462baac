import type { NoData, Wording } from '../base/words/catalogue.ts';
import type { Format } from '../base/words/format.ts';

/** Why a figure of a fleet does not exist, and what its estimates assume. */
export interface RepairableNotices {
  'fleet-no-failures': NoData;
  'fleet-failures-uncounted': NoData;
  'fleet-time-not-hours': NoData;
  'fleet-no-operating-time': NoData;
  'fleet-no-downtime': NoData;
  'fleet-no-clock-hours': NoData;
  'stated-life-unreached': NoData;
  'flow-edges-unordered': NoData;
  'component-few-lives': NoData;
  'component-trend': { components: readonly string[]; direction: 'worsening' | 'improving' };
  'failures-clustered': { dispersion: number };
  'overhauls-before-log': { machines: readonly string[] };
}

export const en = (f: Format): Wording<RepairableNotices> => ({
  'fleet-no-failures': () => 'No failures were observed.',
  'fleet-failures-uncounted': () => 'The table does not count the failures.',
  'fleet-time-not-hours': () => 'Operating time and repair time are in different units.',
  'fleet-no-operating-time': () => 'No operating time is known.',
  'fleet-no-downtime': () => 'The log does not say how long repairs took.',
  'fleet-no-clock-hours': () => 'The log has no dates, and its operating time is not in hours.',
  'stated-life-unreached': () => 'No unit has been observed that long.',
  'flow-edges-unordered': () => '--edges needs two or more operating times in ascending order, such as 0,1000,2000.',
  'component-few-lives': () => 'Too few parts failed at a known age to tell whether this component wears out.',
  'component-trend': ({ components, direction }) =>
    `Failures of ${f.list(components, 6)} come ${direction === 'worsening' ? 'sooner' : 'later'} from one repair to the next. Read ${f.plural(components.length, 'its', 'their')} life distribution only as an average over the period.`,
  'failures-clustered': ({ dispersion }) =>
    `Failures come in clusters, so the bounds of MTBF were made ${f.number(Math.sqrt(dispersion), 2)} times as wide.`,
  'overhauls-before-log': ({ machines }) =>
    `Useful life and service life assume no overhaul of ${f.list(machines, 6)} before the log begins.`,
});

export const ru = (f: Format): Wording<RepairableNotices> => ({
  'fleet-no-failures': () => 'Отказов не было.',
  'fleet-failures-uncounted': () => 'В таблице нет числа отказов.',
  'fleet-time-not-hours': () => 'Наработка и время восстановления выражены в разных единицах.',
  'fleet-no-operating-time': () => 'Наработка неизвестна.',
  'fleet-no-downtime': () => 'В журнале нет времени восстановления.',
  'fleet-no-clock-hours': () => 'В журнале нет дат, а наработка выражена не в часах.',
  'stated-life-unreached': () => 'Ни один объект не наблюдался так долго.',
  'flow-edges-unordered': () => 'В --edges нужно не менее двух наработок по возрастанию, например 0,1000,2000.',
  'component-few-lives': () => 'Отказов с известной наработкой узла слишком мало, чтобы судить об износе.',
  'component-trend': ({ components, direction }) =>
    `Наработка между отказами от ремонта к ремонту ${direction === 'worsening' ? 'сокращается' : 'растёт'}: ${f.list(components, 6)}. Подбор закона предполагает, что после ремонта узел как новый, поэтому здесь он даёт лишь среднее за период.`,
  'failures-clustered': ({ dispersion }) =>
    `Отказы идут группами, поэтому границы T₀ расширены с коэффициентом ${f.number(Math.sqrt(dispersion), 2)}.`,
  'overhauls-before-log': ({ machines }) =>
    `В оценках ресурса и срока службы принято, что до начала журнала не было капитальных ремонтов: ${f.list(machines, 6)}.`,
});
