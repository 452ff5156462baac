import type { NoData, Wording } from '../../base/words/catalogue.ts';
import type { Format } from '../../base/words/format.ts';

type Month = string | number;

export interface ForecastNotices {
  'forecast-no-survivors': NoData;
  'forecast-needs-shape': NoData;
  'forecast-too-many-periods': { count: number; most: number };
  'forecast-beyond-ages': { share: number; oldest: number };
  'forecast-rate-assumed': NoData;
  'forecast-poor-fit': NoData;
  'forecast-units-removed': { count: number };
  'forecast-option-unused': { name: string; chart: boolean };
  'warranty-month-unclear': { value: string };
  'warranty-columns-broken': { expected: Month; found: Month };
  'warranty-columns-are-ages': NoData;
  'warranty-shipment-missing': { month: Month };
  'warranty-shipment-unclear': { month: Month };
  'warranty-return-too-early': { shipMonth: Month; month: Month };
  'warranty-return-before-service': NoData;
  'warranty-too-many-returns': { month: Month; shipped: number; returned: number };
  'warranty-returns-late': { count: number };
  'warranty-shipments-planned': { units: number };
  'warranty-shipments-differ': { months: readonly string[] };
}

export const en = (f: Format): Wording<ForecastNotices> => ({
  'forecast-no-survivors': () =>
    'No unit in this table is still in service, so there is nothing to forecast. Add the working units with their present ages, or give a chart of shipments and returns.',
  'forecast-needs-shape': () =>
    'No unit has failed, so the forecast has no finite estimate. For an upper bound, give a known Weibull --shape, or --dist exponential for a constant failure rate.',
  'forecast-too-many-periods': ({ count, most }) =>
    `The horizon holds ${f.integer(count)} periods, and at most ${f.integer(most)} are allowed. Give a longer --period.`,
  'forecast-beyond-ages': ({ share, oldest }) =>
    `${f.percent(share, 2)} of the forecast comes from ages beyond the oldest observed (${f.number(oldest)}). The bounds hold only if units go on failing in the same way there. Repeat the forecast as data comes in.`,
  'forecast-rate-assumed': () =>
    'The failures do not show how the failure rate changes with age, so it is taken as constant. If units wear out, the forecast is too low. Give --shape if it is known.',
  'forecast-poor-fit': () =>
    'The distribution does not fit the failures so far (Pearson’s test at 1%), so the bounds are too narrow. Check the fit, and forecast different products or failure modes separately.',
  'forecast-units-removed': ({ count }) =>
    `${f.count(count, 'unit is', 'units are')} marked as removed. They count in the fit, but not among the units in service.`,
  'forecast-option-unused': ({ name, chart }) =>
    `${f.flag(name)} does not apply to ${chart ? 'a chart of shipments and returns' : 'a table of life data'}. Leave it out.`,
  'warranty-month-unclear': ({ value }) =>
    `${f.quote(value)} is not a month of this chart. Write all months as 2025-03, or number them all 1, 2, 3…`,
  'warranty-columns-broken': ({ expected, found }) =>
    `The chart has returns for ${found} where ${expected} should be. It needs one column for each month since the first shipment. Add a column of zeros for a month without returns.`,
  'warranty-columns-are-ages': () =>
    'The shipments have calendar months, but the returns are numbered. In the header of each column, write the calendar month of its returns, not the months in service.',
  'warranty-shipment-missing': ({ month }) =>
    `There are returns from the shipment of ${month}, but not the number shipped. Add that number.`,
  'warranty-shipment-unclear': ({ month }) =>
    `The rows for ${month} seem to hold several shipments, so the number shipped is not clear. Add them up, or choose one product with --where.`,
  'warranty-return-too-early': ({ shipMonth, month }) =>
    `Units shipped in month ${shipMonth} came back earlier, in month ${month}. Returns must be listed by the month of return, not by months in service.`,
  'warranty-return-before-service': () =>
    'Some units came back in the month of their shipment, so service cannot start at the end of that month. Give --service-start middle or start.',
  'warranty-too-many-returns': ({ month, shipped, returned }) =>
    `The shipment of ${month} has ${f.count(returned, 'return', 'returns')} from ${f.count(shipped, 'unit', 'units')}. Give each month’s own returns, not running totals.`,
  'warranty-returns-late': ({ count }) =>
    `${f.count(count, 'return', 'returns')} came after the end of the warranty, and ${f.plural(count, 'is', 'are')} not counted.`,
  'warranty-shipments-planned': ({ units }) =>
    `Shipments after the last month of returns (${f.count(units, 'unit', 'units')}) are taken as planned. Their returns are in the forecast.`,
  'warranty-shipments-differ': ({ months }) =>
    `Units shipped in ${f.list(months, 6)} come back more often than the others. The forecast treats all shipments alike, so it is too low for these. Look for a change in production, and forecast them separately.`,
});

export const ru = (f: Format): Wording<ForecastNotices> => ({
  'forecast-no-survivors': () =>
    'В таблице нет объектов, которые ещё работают, поэтому прогнозировать нечего. Добавьте их с текущей наработкой или передайте таблицу отгрузок и возвратов.',
  'forecast-needs-shape': () =>
    'Отказов не было, поэтому конечной оценки у прогноза нет. Для верхней границы укажите известный параметр формы --shape или --dist exponential, если интенсивность отказов постоянна.',
  'forecast-too-many-periods': ({ count, most }) =>
    `Число периодов в горизонте — ${f.integer(count)}, а допускается не более ${f.integer(most)}. Увеличьте --period.`,
  'forecast-beyond-ages': ({ share, oldest }) =>
    `${f.percent(share, 2)} прогноза приходится на наработки больше наибольшей наблюдавшейся (${f.number(oldest)}). Границы верны, только если характер отказов там не изменится. Повторяйте прогноз по мере поступления данных.`,
  'forecast-rate-assumed': () =>
    'По этим отказам не видно, как интенсивность зависит от наработки, и она принята постоянной. При износе прогноз занижен. Если параметр формы известен, укажите --shape.',
  'forecast-poor-fit': () =>
    'Закон не согласуется с прошлыми отказами (критерий Пирсона, уровень 1 %), поэтому границы слишком узки. Проверьте подбор закона; разные изделия и виды отказов прогнозируйте отдельно.',
  'forecast-units-removed': ({ count }) =>
    `Снятые объекты (${f.integer(count)}) учтены при подборе закона, но не входят в число работающих.`,
  'forecast-option-unused': ({ name, chart }) =>
    `Параметр ${f.flag(name)} не относится к таблице ${chart ? 'отгрузок и возвратов' : 'наработок'}. Уберите его.`,
  'warranty-month-unclear': ({ value }) =>
    `Значение ${f.quote(value)} не читается как месяц этой таблицы. Запишите все месяцы в виде 2025-03 или пронумеруйте их: 1, 2, 3…`,
  'warranty-columns-broken': ({ expected, found }) =>
    `На месте возвратов за месяц ${expected} стоят возвраты за ${found}. Нужен один столбец на каждый месяц после первой отгрузки. Для месяца без возвратов добавьте столбец с нулями.`,
  'warranty-columns-are-ages': () =>
    'Отгрузки даны по календарным месяцам, а столбцы возвратов пронумерованы. Укажите в заголовках календарные месяцы возврата, а не месяцы эксплуатации.',
  'warranty-shipment-missing': ({ month }) =>
    `Для отгрузки за месяц ${month} есть возвраты, но нет числа отгруженных изделий. Добавьте его.`,
  'warranty-shipment-unclear': ({ month }) =>
    `В строках за месяц ${month}, по-видимому, несколько отгрузок, и число изделий неясно. Сложите их или выберите одно изделие через --where.`,
  'warranty-return-too-early': ({ shipMonth, month }) =>
    `Изделия, отгруженные в месяце ${shipMonth}, возвращены раньше, в месяце ${month}. Возвраты нужны по месяцам возврата, а не по месяцам эксплуатации.`,
  'warranty-return-before-service': () =>
    'Часть изделий вернули в месяце отгрузки, значит, эксплуатация начинается раньше его конца. Укажите --service-start middle или start.',
  'warranty-too-many-returns': ({ month, shipped, returned }) =>
    `В отгрузке за месяц ${month} возвратов (${f.integer(returned)}) больше, чем изделий (${f.integer(shipped)}). Укажите возвраты за каждый месяц, а не нарастающим итогом.`,
  'warranty-returns-late': ({ count }) => `Возвраты после окончания гарантии (${f.integer(count)}) не учтены.`,
  'warranty-shipments-planned': ({ units }) =>
    `Отгрузки после последнего месяца возвратов (${f.count(units, 'изделие', 'изделия', 'изделий')}) приняты плановыми. Возвраты из них входят в прогноз.`,
  'warranty-shipments-differ': ({ months }) =>
    `Изделия из отгрузок за ${f.list(months, 6)} возвращают чаще остальных. Прогноз считает все отгрузки одинаковыми и для этих занижен. Проверьте, что менялось в производстве, и прогнозируйте их отдельно.`,
});
