import { NON_NEGATIVE, WHOLE } from '../../../base/checks.ts';
import type { ColumnSchema, TableSchema } from '../../../tables/schema.ts';
import { NO, YES } from '../../../tables/word-lists.ts';
import { COMPONENT, LABOUR, MACHINE, METER, MODE, MODEL } from './shared-columns.ts';

const KIND = {
  type: 'code',
  filled: true,
  synonyms: [
    ...['event type', 'event kind', 'work type', 'order type', 'maintenance type', 'pm type', 'stop type'],
    ...['stop category', 'stop cat', 'downtime type', 'job type', 'work order type', 'wo type', 'auart'],
    ...['notification type', 'sched/unsched', 'planned/unplanned', 'event', 'type'],
    ...['вид события', 'тип события', 'вид работ', 'тип работ', 'вид простоя', 'вид ремонта', 'вид заказа'],
    ...['вид воздействия', 'вид сообщения', 'событие', 'вид', 'тип'],
  ],
  looseSynonyms: ['breakdown', 'unplanned', 'unscheduled', 'planned', 'scheduled', 'плановый', 'аварийный'],
  meanings: {
    failure: [
      ...['failure', 'failed', 'fail', 'f', 'breakdown', 'fault', 'corrective', 'corrective maintenance', 'cm'],
      ...['repair', 'unplanned', 'unscheduled', 'unplanned repair', 'emergency', 'reactive', 'em', 'bd', 'unsched'],
      ...['emergency maintenance', 'unplanned maintenance', 'unscheduled maintenance', 'unscheduled down', 'нр'],
      ...['отказ', 'поломка', 'авария', 'неисправность', 'сбой', 'ремонт', 'аварийный', 'аварийный ремонт'],
      ...['аварийный простой', 'внеплановый', 'внеплановый ремонт', 'неплановый', 'неплановый ремонт'],
    ],
    service: [
      ...['service', 'maintenance', 'preventive', 'preventative', 'preventive maintenance', 'pm', 'planned'],
      ...['scheduled', 'planned maintenance', 'scheduled maintenance', 'inspection', 'lubrication'],
      ...['то', 'ето', 'ео', 'то-1', 'то-2', 'то-3', 'то-4', 'то1', 'то2', 'то3', 'то4', 'ппр', 'обслуживание'],
      ...['техобслуживание', 'техническое обслуживание', 'плановое то', 'плановый', 'плановый ремонт', 'осмотр'],
      ...['профилактика', 'диагностика', 'сезонное обслуживание', 'регламентные работы', 'pdm', 'predictive', 'sched'],
      ...['scheduled down', ...[250, 500, 1000, 2000].flatMap((hours) => [`то-${hours}`, `pm${hours}`])],
    ],
    replacement: [
      ...['replacement', 'planned replacement', 'preventive replacement', 'renewal', 'changeout'],
      ...['замена', 'плановая замена', 'профилактическая замена'],
    ],
    overhaul: ['overhaul', 'major overhaul', 'rebuild', 'капремонт', 'капитальный ремонт', 'кр'],
    waiting: [
      ...['waiting', 'wait', 'waiting for parts', 'awaiting parts', 'waiting for labour', 'logistic delay', 'delay'],
      ...['ожидание', 'ожидание запчастей', 'ожидание запасных частей', 'ожидание ремонта', 'ожидание персонала'],
    ],
    reserve: ['reserve', 'standby', 'idle', 'storage', 'резерв', 'в резерве', 'хранение', 'консервация'],
    end: [
      ...['end', 'end of observation', 'censored', 'suspension', 'suspended'],
      ...['конец', 'конец наблюдения', 'окончание наблюдения', 'приостановка'],
    ],
    defect: ['дефект', 'замечание'],
  },
  // Each plant sets up its own order types, and a running repair is planned on railways but not in mines.
  likely: {
    failure: ['pm01', 'm2', 'down', 'u', 'тр', 'текущий ремонт', 'ар'],
    service: ['pm02', 's', 'тр-1', 'тр-2', 'тр-3', 'со', 'ср', 'средний ремонт'],
    ignore: ['m1', 'm3', 'ready', 'operating', 'operating delay', 'работа', 'в работе'],
  },
  underHeaders: [
    {
      headers: ['breakdown', 'unplanned', 'unscheduled', 'аварийный'],
      meanings: { failure: [...YES, 'x'], service: NO },
    },
    { headers: ['planned', 'scheduled', 'плановый'], meanings: { service: [...YES, 'x'], failure: NO } },
  ],
} as const satisfies ColumnSchema;

export const EVENTS_SCHEMA = {
  name: 'events',
  synonyms: ['log', 'work orders', 'orders', 'failures', 'stops', 'события', 'журнал', 'журнал отказов', 'отказы'],
  cancellable: true,
  oneOf: [['start', 'time']],
  columns: {
    machine: { ...MACHINE, required: true, filled: true, fillDown: 'groups' },
    start: {
      type: 'date',
      filled: true,
      synonyms: [
        ...['start date', 'start time', 'started', 'down since', 'down at', 'failure date', 'failed at', 'time on'],
        ...['actual start', 'malfunction start', 'malfunct. start', 'ausvn', 'auztv', 'actstart', 'bas. start date'],
        ...['basic start date', 'bsc start date', 'event date', 'date', 'from'],
        ...['datetime', 'timestamp', 'opened', 'reported', 'reportdate', 'at'],
        ...['начало', 'дата начала', 'время начала', 'начало простоя', 'начало ремонта', 'дата отказа'],
        ...['дата и время отказа', 'дата события', 'начало неисправности', 'дата обнаружения', 'дата постановки'],
        ...['время остановки', 'дата и время', 'дата'],
      ],
    },
    end: {
      type: 'date',
      synonyms: [
        ...['end date', 'end time', 'ended', 'finish', 'finished', 'finish date', 'back in service', 'up at'],
        ...['restored', 'time off', 'actual finish', 'malfunction end', 'completed', 'closed', 'to'],
        ...['malfunct. end', 'ausbs', 'auztb', 'actfinish', 'actual order finish date'],
        ...['окончание', 'конец', 'дата окончания', 'время окончания', 'окончание простоя', 'конец простоя'],
        ...['окончание ремонта', 'дата восстановления', 'дата устранения', 'конец неисправности', 'дата выхода'],
        ...['время запуска', 'время пуска'],
      ],
    },
    downtime: {
      type: 'duration',
      yieldsTo: ['end'],
      synonyms: [
        ...['duration', 'down time', 'downtime hours', 'hours down', 'repair time', 'time to repair', 'ttr', 'outage'],
        ...['breakdown duration', 'breakdown dur.', 'hrs down', 'auszt'],
        ...['простой', 'время простоя', 'длительность', 'продолжительность', 'длительность простоя'],
        ...['продолжительность простоя', 'время восстановления', 'время ремонта'],
      ],
    },
    time: {
      type: 'number',
      range: NON_NEGATIVE,
      filled: true,
      yieldsTo: ['start'],
      synonyms: [
        ...['age', 'operating time', 'operating hours', 'hours', 'days', 'km', 'kilometres', 'kilometers', 'miles'],
        ...['cycles', 'months', 'distance', 'наработка', 'возраст', 'пробег', 'часы', 'сутки', 'циклы'],
      ],
    },
    kind: KIND,
    component: COMPONENT,
    model: MODEL,
    mode: MODE,
    cause: {
      type: 'name',
      synonyms: [
        'root cause',
        'failure cause',
        'cause code',
        'cause code text',
        'reason',
        'причина',
        'причина отказа',
        'причина простоя',
      ],
    },
    meter: METER,
    cost: {
      type: 'number',
      synonyms: [
        ...['total cost', 'actual cost', 'repair cost', 'costs', 'total act. costs', 'acttotalcost', 'amount'],
        ...['затраты', 'стоимость', 'стоимость ремонта', 'затраты на ремонт', 'сумма'],
      ],
    },
    labour: { ...LABOUR, synonyms: [...LABOUR.synonyms, 'labor cost (hours)', 'labour cost (hours)'] },
    count: { type: 'number', range: WHOLE, synonyms: ['quantity', 'qty', 'количество', 'кол-во'] },
    failures: {
      type: 'number',
      range: WHOLE,
      filled: true,
      synonyms: ['number of failures', 'failure count', 'отказы', 'отказов', 'число отказов', 'количество отказов'],
    },
    id: {
      type: 'text',
      synonyms: [
        ...['order', 'order id', 'order number', 'order no', 'work order', 'work order number', 'wo', 'event id'],
        ...['wonum', 'aufnr'],
        ...['заказ', 'номер заказа', 'наряд', 'номер наряда', 'заказ-наряд', 'номер заявки'],
      ],
    },
    description: {
      type: 'text',
      synonyms: [
        ...['short text', 'original short text', 'original shorttext', 'text', 'comment', 'note', 'notes', 'remarks'],
        ...['описание', 'содержание работ', 'краткий текст', 'комментарий', 'примечание', 'ktext'],
      ],
    },
    failureClass: {
      type: 'name',
      synonyms: ['failure type', 'failure nature', 'класс отказа', 'характер отказа', 'тип отказа'],
    },
    onset: { type: 'name', synonyms: ['характер возникновения', 'возникновение'] },
    persistence: { type: 'name', synonyms: ['устойчивость', 'характер проявления'] },
    visibility: { type: 'name', synonyms: ['обнаружение', 'способ обнаружения', 'очевидность'] },
    dependence: { type: 'name', synonyms: ['зависимость'] },
  },
} as const satisfies TableSchema;
