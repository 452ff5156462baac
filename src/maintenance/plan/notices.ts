import type { NoData, Wording } from '../../base/words/catalogue.ts';
import type { Format } from '../../base/words/format.ts';
import { jobIdInRussian } from '../../base/words/russian-keys.ts';

/** Each named as machine / component, or as the machine alone. */
interface Assets {
  assets: readonly string[];
}

export interface PlanNotices {
  'plan-nothing-to-plan': NoData;
  'plan-own-output': { file: string };
  'plan-needs-dates': NoData;
  'plan-closed-malformed': { value: string };
  'plan-period-backwards': NoData;
  'plan-day-missing': NoData;
  'plan-usage-disordered': NoData;
  'plan-law-incomplete': NoData;
  'plan-asset-incomplete': { asset: string; needs: 'used' | 'usage' | 'sinceService' | 'lastService' };
  'plan-service-ahead': { asset: string };
  'plan-units-differ': { column: string; unit: string };
  'plan-filter-on-events': NoData;
  'plan-no-laws': NoData;
  'plan-life-too-short': NoData;
  'plan-stop-costs-unknown': { measure: string };

  'plan-later-records': { count: number };
  'plan-start-assumed': { last: string };
  'plan-days-unlimited': { count: number };
  'plan-meter-stale': Assets;
  'plan-usage-from-stops': Assets;
  'plan-usage-unknown': Assets;
  'plan-age-assumed': Assets;
  'plan-turn-assumed': Assets;
  'plan-renewal-as-service': Assets;
  'plan-service-assumed': Assets;
  'plan-rows-doubtful': Assets & {
    doubt: 'since-exceeds-used' | 'service-after-start' | 'used-differs' | 'repeated' | 'turn-unknown';
  };
  'plan-usage-over-day': Assets;
  'plan-no-limits': Assets;
  'plan-intervals-uneven': Assets;
  'plan-interval-short': Assets;
  'plan-labour-unknown': Assets;
  'plan-risk-unreachable': Assets;
  'plan-pin-past': { jobs: readonly string[] };
  'plan-pin-unknown': { jobs: readonly string[] };
  'plan-pin-overloads': { dates: readonly string[] };
  'plan-stock-unknown': { parts: readonly string[] };
  'plan-time-limit': NoData;
}

const SHOWN = 4;

export const en = (f: Format): Wording<PlanNotices> => ({
  'plan-nothing-to-plan': () =>
    'There is nothing to plan. Give a table of assets (machine, used, sinceService, interval, usage), or a fleet with meter readings and a components table that has intervals, assigned lives or wear limits.',
  'plan-own-output': ({ file }) =>
    `${file} is the list of jobs that a plan wrote. It has no intervals or meter readings, so a new plan cannot be made from it. Give the table of assets or the fleet. To revise a plan, save it as JSON and give that file with --previous.`,
  'plan-needs-dates': () => 'This command needs a log with dates, but this log has only operating times.',
  'plan-closed-malformed': ({ value }) =>
    `--closed takes dates and periods such as 2026-01-01,2026-01-10..2026-02-20, not ${f.quote(value)}.`,
  'plan-period-backwards': () => 'The period ends before it begins. Correct one of its dates.',
  'plan-day-missing': () => 'The row has neither a date nor a weekday. Give one of them.',
  'plan-usage-disordered': () => 'Usage is one figure, or three in rising order: lowest, likeliest and highest.',
  'plan-law-incomplete': () => 'A Weibull distribution needs both its shape and its scale.',
  'plan-asset-incomplete': ({ asset, needs }) =>
    `${asset} cannot be planned without ${{ used: 'its operating time since new: fill in “used”', usage: 'its daily usage: fill in “usage”, or give --usage', sinceService: 'its operating time since the last service: fill in “sinceService”', lastService: 'the date of its last service: fill in “lastService”' }[needs]}.`,
  'plan-service-ahead': ({ asset }) =>
    `${asset}: the meter at the last service is above the meter now. Correct one of them, or give “sinceService”.`,
  'plan-units-differ': ({ column, unit }) =>
    `${f.quote(column)} is not in ${f.unit(unit)}, as the operating time is. Convert it; a limit by the calendar belongs in “intervalDays”.`,
  'plan-filter-on-events': () =>
    'Here --where can only choose machines, by name, model or another column that describes them: the age of a part depends on all the records of its machine.',
  'plan-no-laws': () =>
    '--simulate needs life distributions: a log with several failures of a component, or “shape” and “scale” columns in the table of assets.',
  'plan-life-too-short': () =>
    'An asset would be renewed over 100,000 times in the simulation. Check that its life and its usage are in the same unit.',
  'plan-stop-costs-unknown': ({ measure }) =>
    `The ${measure === 'cost' ? 'cost' : 'length'} of a failure or of a planned renewal is not known for every asset.`,

  'plan-later-records': ({ count }) =>
    `${f.count(count, 'later record is', 'later records are')} left out, as booked work or stray dates. If this work is done, begin after it with --start.`,
  'plan-start-assumed': ({ last }) =>
    `The records end on ${f.date(last)}, so the plan begins on the next day. Choose another with --start.`,
  'plan-days-unlimited': ({ count }) =>
    `The calendar gives no labour for ${f.count(count, 'day', 'days')} of the period, so labour is unlimited on those days. Add weekday rows, or give --capacity.`,
  'plan-meter-stale': ({ assets }) =>
    `The last meter reading is more than two weeks before the plan begins: ${f.list(assets, SHOWN)}. The plan assumes normal use since then. Add a recent reading.`,
  'plan-usage-from-stops': ({ assets }) =>
    `Without a meter, every hour outside a stop counts as work: ${f.list(assets, SHOWN)}. Add meter readings if they do not work 24 hours a day.`,
  'plan-usage-unknown': ({ assets }) =>
    `These machines have fewer than two meter readings, so only their calendar services are planned: ${f.list(assets, SHOWN)}. Add meter readings.`,
  'plan-age-assumed': ({ assets }) =>
    `No renewal is on record for ${f.list(assets, SHOWN)}. Each is taken to be as old as its machine. Add its last replacement to the log.`,
  'plan-turn-assumed': ({ assets }) =>
    `The log does not say which services were the major ones for ${f.list(assets, SHOWN)}. They are calculated from the meter, and may be one service early or late. Write the name of each service in its description.`,
  'plan-renewal-as-service': ({ assets }) =>
    `A renewal is planned with the labour and parts of a service: ${f.list(assets, SHOWN)}. If it takes more, give it a row of its own with no interval.`,
  'plan-service-assumed': ({ assets }) =>
    `The last service is not known: ${f.list(assets, SHOWN)}. A service by the meter is assumed to have been done on time. A service by the calendar is assumed to be due now.`,
  'plan-rows-doubtful': ({ assets, doubt }) => {
    const names = f.list(assets, SHOWN);
    return {
      'since-exceeds-used': `The time since the last service is more than the whole operating time: ${names}. Check both.`,
      'service-after-start': `The last service is dated after the plan begins: ${names}. Check its date and --start.`,
      'used-differs': `Rows of one asset give different operating times, and the first was taken: ${names}.`,
      repeated: `A repeated row is planned as one more asset, as a second tyre would be: ${names}. Remove it if it is a mistake.`,
      'turn-unknown': `It is not known when the next major service is due: ${names}. Give “used”, or “sinceService” for each service.`,
    }[doubt];
  },
  'plan-usage-over-day': ({ assets }) =>
    `The usage is over 24 hours a day: ${f.list(assets, SHOWN)}. Check it; a weekly or monthly figure needs a header that says so, such as “usage (h/month)”.`,
  'plan-no-limits': ({ assets }) =>
    `These assets have no interval, life or limit, so no job is planned for them: ${f.list(assets, SHOWN)}.`,
  'plan-intervals-uneven': ({ assets }) =>
    `A longer interval is not a multiple of the shorter one: ${f.list(assets, SHOWN)}. The plan assumes that the major service includes the minor one. If it does not, give it a component of its own.`,
  'plan-interval-short': ({ assets }) =>
    `A job is due more than once a day, but is planned only once a day: ${f.list(assets, SHOWN)}. Check the units of interval and usage.`,
  'plan-labour-unknown': ({ assets }) =>
    `The labour of some jobs is not known, so they are counted as taking no hours: ${f.list(assets, SHOWN)}. Fill in the labour column.`,
  'plan-risk-unreachable': ({ assets }) =>
    `Even a new part exceeds the limit on the chance of failing, so that limit was not applied: ${f.list(assets, SHOWN)}. Raise --risk or shorten --risk-days.`,
  'plan-pin-past': ({ jobs }) =>
    `These jobs are pinned to a day before the plan begins, so the pins were ignored: ${f.list(jobs, SHOWN)}.`,
  'plan-pin-unknown': ({ jobs }) =>
    `These pinned jobs are not in the plan: ${f.list(jobs, SHOWN)}. They may be done already.`,
  'plan-pin-overloads': ({ dates }) =>
    `Pinned jobs take more labour than there is on ${f.list(dates.map(f.date), SHOWN)}.`,
  'plan-stock-unknown': ({ parts }) =>
    `The stock is not known for ${f.list(parts, SHOWN)}. List each in a parts table (part, stock, lead time) to see what to order and when.`,
  'plan-time-limit': () =>
    'The solver ran out of time. The plan follows the calendar, but a better one may exist; raise --time-limit.',
});

export const ru = (f: Format): Wording<PlanNotices> => ({
  'plan-nothing-to-plan': () =>
    'Планировать нечего. Нужна таблица объектов (машина, наработка, наработка после ТО, периодичность, суточная наработка) либо парк с показаниями счётчиков и таблицей узлов, где заданы периодичность, назначенный ресурс или предел износа.',
  'plan-own-output': ({ file }) =>
    `${file} — это перечень работ готового плана. В нём нет ни периодичности, ни наработки, поэтому составить по нему новый план нельзя. Укажите таблицу объектов или данные парка. Чтобы пересмотреть план, сохраните его в JSON и укажите этот файл в --previous.`,
  'plan-needs-dates': () => 'Здесь нужен журнал с датами, а в этом журнале указана только наработка.',
  'plan-closed-malformed': ({ value }) =>
    `--closed принимает даты и периоды, например 01.01.2026,10.01.2026..20.02.2026, а указано ${f.quote(value)}.`,
  'plan-period-backwards': () => 'Период кончается раньше, чем начинается. Исправьте одну из дат.',
  'plan-day-missing': () => 'В строке нет ни даты, ни дня недели. Укажите что-то одно.',
  'plan-usage-disordered': () =>
    'Суточная наработка задаётся одним числом или тремя по возрастанию: наименьшая, наиболее вероятная и наибольшая.',
  'plan-law-incomplete': () => 'Для закона Вейбулла нужны оба параметра: формы и масштаба.',
  'plan-asset-incomplete': ({ asset, needs }) =>
    `${asset}: для плана ${{ used: 'нужна наработка с начала эксплуатации. Заполните столбец «наработка»', usage: 'нужна суточная наработка. Заполните столбец «суточная наработка» или укажите --usage', sinceService: 'нужна наработка после последнего ТО. Заполните столбец «наработка после ТО»', lastService: 'нужна дата последнего ТО. Заполните столбец «дата последнего ТО»' }[needs]}.`,
  'plan-service-ahead': ({ asset }) =>
    `${asset}: наработка на последнем ТО больше нынешней. Исправьте одну из них или заполните столбец «наработка после ТО».`,
  'plan-units-differ': ({ column, unit }) =>
    `Столбец ${f.quote(column)} задан не в тех единицах, что наработка (${f.unit(unit)}). Пересчитайте его; календарный срок указывают в столбце «календарная периодичность».`,
  'plan-filter-on-events': () =>
    'Здесь --where может отбирать только машины: по имени, модели или другому их признаку. Для расчёта наработки нужны все их записи.',
  'plan-no-laws': () =>
    'Для --simulate нужны законы распределения наработки: журнал с несколькими отказами узла или столбцы «форма» и «масштаб» в таблице объектов.',
  'plan-life-too-short': () =>
    'При моделировании объект пришлось бы заменять более 100 000 раз. Проверьте, в одних ли единицах заданы ресурс и суточная наработка.',
  'plan-stop-costs-unknown': ({ measure }) =>
    `Не для всех объектов известна ${measure === 'cost' ? 'стоимость' : 'продолжительность'} ремонта после отказа и плановой замены.`,

  'plan-later-records': ({ count }) =>
    `Более поздние записи (${f.integer(count)}) не учтены: это назначенные работы или ошибочные даты. Если работы выполнены, начните план после них (--start).`,
  'plan-start-assumed': ({ last }) =>
    `Записи кончаются ${f.date(last)}, поэтому план начинается со следующего дня. Другую дату можно задать в --start.`,
  'plan-days-unlimited': ({ count }) =>
    `В календаре не задан фонд времени на ${f.count(count, 'день', 'дня', 'дней')} периода, и там он не ограничен. Добавьте строки по дням недели или укажите --capacity.`,
  'plan-meter-stale': ({ assets }) =>
    `Данные о наработке старше двух недель, поэтому она рассчитана по прежнему темпу работы: ${f.list(assets, SHOWN)}.`,
  'plan-usage-from-stops': ({ assets }) =>
    `Без счётчика работой считается каждый час вне простоев: ${f.list(assets, SHOWN)}. Если машины работают не круглосуточно, добавьте показания счётчиков.`,
  'plan-usage-unknown': ({ assets }) =>
    `Нет двух показаний счётчика, поэтому запланировано только календарное ТО: ${f.list(assets, SHOWN)}.`,
  'plan-age-assumed': ({ assets }) =>
    `Замен в журнале нет, поэтому наработка узла принята равной наработке машины: ${f.list(assets, SHOWN)}. Внесите в журнал последнюю замену.`,
  'plan-turn-assumed': ({ assets }) =>
    `В журнале не указан вид ТО, поэтому очередь старших ТО определена по счётчику и может быть сдвинута на одно: ${f.list(assets, SHOWN)}. Пишите вид ТО в описании работы.`,
  'plan-renewal-as-service': ({ assets }) =>
    `Для замены взяты трудоёмкость и запчасти ТО: ${f.list(assets, SHOWN)}. Если они другие, опишите замену отдельной строкой без периодичности.`,
  'plan-service-assumed': ({ assets }) =>
    `Последнее ТО неизвестно: ${f.list(assets, SHOWN)}. Принято, что ТО по наработке выполнено в срок, а срок календарного уже наступил.`,
  'plan-rows-doubtful': ({ assets, doubt }) => {
    const names = f.list(assets, SHOWN);
    return {
      'since-exceeds-used': `Наработка после ТО больше общей наработки: ${names}. Проверьте обе.`,
      'service-after-start': `Последнее ТО датировано позже начала плана: ${names}. Проверьте его дату и --start.`,
      'used-differs': `В строках одного объекта разная наработка, принята первая: ${names}.`,
      repeated: `Повторная строка принята за ещё один такой же объект, например вторую шину: ${names}. Если это ошибка, удалите её.`,
      'turn-unknown': `Очередь старшего ТО определена предположительно: ${names}. Укажите общую наработку или наработку после каждого вида ТО.`,
    }[doubt];
  },
  'plan-usage-over-day': ({ assets }) =>
    `Суточная наработка больше 24 ч: ${f.list(assets, SHOWN)}. Проверьте её; если она дана за неделю или месяц, укажите это в заголовке, например «наработка в месяц».`,
  'plan-no-limits': ({ assets }) =>
    `Не заданы ни периодичность, ни ресурс, ни предел, поэтому работ нет: ${f.list(assets, SHOWN)}.`,
  'plan-intervals-uneven': ({ assets }) =>
    `Периодичность старшего ТО не кратна периодичности младшего: ${f.list(assets, SHOWN)}. Принято, что старшее всё же включает младшее; если это не так, заведите для него отдельный узел.`,
  'plan-interval-short': ({ assets }) =>
    `Работа требуется чаще раза в сутки, а в план ставится не чаще раза в день: ${f.list(assets, SHOWN)}. Проверьте единицы периодичности и суточной наработки.`,
  'plan-labour-unknown': ({ assets }) =>
    `Работы с неизвестной трудоёмкостью не занимают фонд времени бригады: ${f.list(assets, SHOWN)}.`,
  'plan-risk-unreachable': ({ assets }) =>
    `Даже у нового узла вероятность отказа выше допустимой, поэтому это ограничение не применено: ${f.list(assets, SHOWN)}. Увеличьте --risk или уменьшите --risk-days.`,
  'plan-pin-past': ({ jobs }) =>
    `Закрепление за днём до начала плана не учтено: ${f.list(jobs.map(jobIdInRussian), SHOWN)}.`,
  'plan-pin-unknown': ({ jobs }) =>
    `Такой работы в плане нет, закрепление не учтено: ${f.list(jobs.map(jobIdInRussian), SHOWN)}. Возможно, она уже выполнена.`,
  'plan-pin-overloads': ({ dates }) =>
    `Закреплённые работы превышают фонд времени: ${f.list(dates.map(f.date), SHOWN)}.`,
  'plan-stock-unknown': ({ parts }) =>
    `Неизвестен остаток на складе: ${f.list(parts, SHOWN)}. С таблицей запчастей (запчасть, остаток, срок поставки) план покажет, что и когда заказать.`,
  'plan-time-limit': () =>
    'Поиск остановлен по лимиту времени. План укладывается в календарь, но может существовать лучший; увеличьте --time-limit.',
});
