import { plainWords } from '../../base/words/russian-choices.ts';

/** The Russian spellings of a model's keys. Messages use the first. Letters such as P and T come in both alphabets. */
const WORDS: Readonly<Record<string, string>> = {
  version: 'версия',
  name: 'название|имя|наименование',
  description: 'описание|примечание',
  unit: 'единица|единицы|единица наработки',
  blocks: 'элементы|блоки|узлы',
  groups: 'группы',
  system: 'система|схема|структура',
  events: 'события|базовые события|исходные события',
  gates: 'вентили|операторы|логические элементы',
  top: 'вершинное событие|вершина|главное событие',
  and: 'и',
  or: 'или',
  not: 'не',
  xor: 'исключающее или',
  probability: 'вероятность',
  state: 'состояние',
  commonCause: 'общие причины|общая причина|отказы по общей причине',
  members: 'состав',
  beta: 'бета|бета-фактор|β',
  testInterval: 'интервал проверок|периодичность проверок',
  firstTest: 'первая проверка',
  series: 'последовательно|последовательное|последовательное соединение',
  parallel:
    'параллельно|параллельное|параллельное соединение|нагруженный резерв|горячий резерв|постоянный резерв|нагруженное резервирование|горячее резервирование|постоянное резервирование',
  atLeast: 'не менее|не меньше|минимум|хотя бы',
  of: 'из',
  standby:
    'ненагруженный резерв|холодный резерв|резерв замещением|замещение|замещением|ненагруженное резервирование|холодное резервирование|резервирование замещением',
  network: 'сеть|мост|мостик',
  from: 'вход|от',
  to: 'выход|до',
  links: 'связи',
  mtbf: 'наработка на отказ|средняя наработка на отказ|наработка до отказа|средняя наработка до отказа|средняя наработка|наработка|T0|Т0|T₀|Т₀|Tср|Тср',
  rate: 'интенсивность отказов|интенсивность|лямбда|λ',
  reliability: 'вероятность безотказной работы|ВБР|вероятность|надёжность|P|Р',
  unreliability: 'вероятность отказа|Q',
  mttr: 'время восстановления|среднее время восстановления|восстановление|Tв|Тв',
  distribution: 'закон|распределение|закон распределения',
  shape: 'форма|параметр формы|β',
  scale: 'масштаб|параметр масштаба|η',
  rho: 'ро|ρ',
  shift: 'сдвиг|параметр сдвига',
  mean: 'среднее|математическое ожидание',
  sd: 'СКО|среднее квадратическое отклонение',
  mu: 'мю|μ',
  sigma: 'сигма|σ',
  earlyShape: 'форма приработки',
  earlyScale: 'масштаб приработки',
  wearShape: 'форма износа',
  wearScale: 'масштаб износа',
  data: 'данные|файл',
  sheet: 'лист',
  column: 'столбцы|столбец',
  means: 'коды',
  where: 'отбор',
  crews: 'бригады|число бригад|ремонтные бригады',
  crew: 'бригада',
  spares: 'запчасти|запасные части|ЗИП',
  spare: 'запчасть|запасная часть',
  stock: 'запас',
  leadTime: 'срок поставки|время поставки',
  holding: 'хранение',
  repair: 'ремонт|время ремонта',
  renewal: 'плановая замена|замена|обслуживание|ТО',
  age: 'возраст|назначенный ресурс',
  every: 'периодичность|каждые',
  duration: 'продолжительность|длительность',
  capacity: 'производительность|мощность',
  demand: 'потребность|спрос',
  ageWhileDown: 'старение в простое',
  cost: 'стоимость|цена',
  costs: 'затраты',
  downtime: 'простой',
  lostOutput: 'недовыпуск',
};

const spellingsOf = (key: string): string[] => (Object.hasOwn(WORDS, key) ? WORDS[key].split('|') : []);

const PLAIN_SPELLINGS = new Map(Object.keys(WORDS).map((key) => [key, spellingsOf(key).map(plainWords)]));

/** The one of the `known` keys that a word spells. */
export function keySpelled(word: string, known: readonly string[]): string | undefined {
  const plain = plainWords(word);
  return known.find((key) => PLAIN_SPELLINGS.get(key)?.includes(plain));
}

export const russianKey = (key: string): string => spellingsOf(key)[0] ?? key;
