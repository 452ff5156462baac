import { NON_NEGATIVE } from '../../../base/checks.ts';
import type { ColumnSchema } from '../../../tables/schema.ts';

/** Columns that several of a fleet's tables have. */
export const MACHINE = {
  type: 'name',
  synonyms: [
    ...['asset', 'equipment', 'machine id', 'machine number', 'machine no', 'machine name', 'asset id', 'asset number'],
    ...['asset no', 'asset name', 'equipment id', 'equipment number', 'equipment no', 'equipment name', 'unit id'],
    ...['unit number', 'unit no', 'vehicle', 'vehicle id', 'vehicle number', 'fleet number', 'fleet no', 'truck'],
    ...['engine number', 'turbine', 'turbine num', 'turbine id', 'locomotive', 'system id', 'serial number', 'unit'],
    ...['машина', 'оборудование', 'техника', 'единица оборудования', 'номер машины', '№ машины', 'бортовой номер'],
    ...['борт', 'гаражный номер', 'гар. №', 'хозяйственный номер', 'инвентарный номер', 'инв. №', 'госномер'],
    ...['объект', 'объект ремонта', 'станок', 'экскаватор', 'самосвал', 'локомотив', 'автомобиль'],
    ...[
      'assetnum',
      'equnr',
      'eqmt',
      'equip',
      'assets',
      'plant no',
      'rig',
      'loco',
      'ед. оборудования',
      'хоз. номер',
      'хоз. №',
    ],
    ...['борт. №', 'гос. номер', 'объект эксплуатации', 'транспортное средство', 'тепловоз', 'электровоз', 'вагон'],
  ],
  looseSynonyms: ['functional location', 'functional loc.', 'tplnr', 'техническое место'],
} as const satisfies ColumnSchema;

export const COMPONENT = {
  type: 'name',
  synonyms: [
    ...['subsystem', 'assembly', 'major system', 'component name', 'failed component', 'system', 'subassembly'],
    ...['узел', 'агрегат', 'компонент', 'отказавший узел', 'сборочная единица', 'подсистема', 'система', 'элемент'],
    ...['object part', 'object part code text', 'узел объекта эксплуатации', 'часть объекта', 'неисправный узел'],
    ...['неисправное оборудование', 'отказавшее оборудование'],
  ],
} as const satisfies ColumnSchema;

export const MODEL = {
  type: 'name',
  synonyms: ['machine model', 'equipment model', 'machine type', 'модель', 'марка', 'тип машины', 'серия'],
} as const satisfies ColumnSchema;

export const MODE = {
  type: 'name',
  synonyms: [
    'failure mode',
    'fm',
    'fault code',
    'alarm code',
    'error code',
    'код неисправности',
    'fault',
    'defect',
    'symptom',
    'вид отказа',
    'неисправность',
    'дефект',
    ...['problem code', 'damage code', 'damage code text', 'вид дефекта', 'вид неисправности'],
  ],
} as const satisfies ColumnSchema;

export const METER = {
  type: 'number',
  range: NON_NEGATIVE,
  synonyms: [
    ...['meter reading', 'hour meter', 'hourmeter', 'odometer', 'smu', 'smr', 'engine hours', 'counter', 'mileage'],
    ...['счётчик', 'показания счётчика', 'показание счётчика', 'моточасы', 'одометр', 'спидометр'],
    ...['наработка с начала эксплуатации', 'пробег с начала эксплуатации', 'пробег от постройки'],
  ],
} as const satisfies ColumnSchema;

export const LABOUR = {
  type: 'number',
  range: NON_NEGATIVE,
  synonyms: [
    ...['labor', 'labour hours', 'labor hours', 'man hours', 'person hours', 'work hours', 'actual work', 'actlabhrs'],
    ...['actual labor hours', 'actual labour hours'],
    ...['трудоёмкость', 'трудозатраты', 'нормо-часы', 'человеко-часы'],
  ],
} as const satisfies ColumnSchema;

export const PARTS = {
  type: 'text',
  synonyms: ['spare parts', 'spares', 'materials', 'запчасти', 'запасные части', 'зип', 'материалы'],
} as const satisfies ColumnSchema;

export const PARAMETER = {
  type: 'name',
  synonyms: ['wear parameter', 'measurement', 'параметр', 'контролируемый параметр', 'показатель'],
} as const satisfies ColumnSchema;

export const ROLE = {
  type: 'code',
  synonyms: ['component role', 'роль', 'роль узла', 'значимость'],
  meanings: {
    main: ['main', 'primary', 'основной', 'основная', 'основное'],
    supporting: ['supporting', 'support', 'поддерживающий', 'поддерживающая', 'поддерживающее'],
    auxiliary: ['auxiliary', 'aux', 'вспомогательный', 'вспомогательная', 'вспомогательное'],
  },
} as const satisfies ColumnSchema;
