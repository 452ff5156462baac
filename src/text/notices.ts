import type { NoData, Wording } from '../base/words/catalogue.ts';
import type { Format } from '../base/words/format.ts';

export interface TextNotices {
  'rule-malformed': { value: string };
  'rules-unused': { phrases: readonly string[] };
  'labels-too-few': { role: 'component' | 'mode' | 'action' | 'kind' };
  'labels-inferred': { role: 'component' | 'mode'; count: number; failures: number };
  'kinds-inferred': { count: number; records: number; example: string; written: boolean };
  'replacements-as-failures': { count: number };
  'rule-without-words': NoData;
}

const ROLES = {
  component: ['component', 'Узел'],
  mode: ['failure mode', 'Вид отказа'],
  action: ['action', 'Действие'],
  kind: ['kind of event', 'Вид события'],
} as const;

export const en = (f: Format): Wording<TextNotices> => ({
  'rule-malformed': ({ value }) =>
    `The rule ${f.quote(value)} cannot be read. Write it as "component:bucket cyl=Bucket cylinder", with component, mode, action or kind before the colon.`,
  'rule-without-words': () => 'This rule has no phrase. Write the words to look for, or remove the rule.',
  'rules-unused': ({ phrases }) =>
    `Some rules labelled no row: ${f.list(phrases.map(f.quote), 5)}. Check their spelling if you expected a match.`,
  'labels-too-few': ({ role }) =>
    `Too few rows have a ${ROLES[role][0]} to learn from. Label about ten rows for each name.`,
  'labels-inferred': ({ role, count, failures }) =>
    `The ${ROLES[role][0]} of ${f.integer(count)} of ${f.count(failures, 'failure', 'failures')} (${f.percent(count / failures, 2)}) was inferred from the text. All figures by ${ROLES[role][0]} rest on this, so review the labels.`,
  'kinds-inferred': ({ count, records, example, written }) =>
    `By their text, ${f.integer(count)} of ${f.count(records, 'record', 'records')} (${f.percent(count / records, 2)}) are not failures, such as ${f.quote(example)}. The number of failures and MTBF rest on this. To count them as failures, ${written ? 'change their kind in the file' : 'give --column kind=none'}.`,
  'replacements-as-failures': ({ count }) =>
    `${f.count(count, 'record names', 'records name')} a replacement but no fault. Each was counted as a failure that renews the part. If they were planned, add the rule "kind:[replace]=replacement".`,
});

export const ru = (f: Format): Wording<TextNotices> => ({
  'rule-malformed': ({ value }) =>
    `Не удалось прочитать правило ${f.quote(value)}. Запишите его так: "component:подш=Подшипник"; перед двоеточием — component, mode, action или kind.`,
  'rule-without-words': () => 'В этом правиле нет фразы. Впишите слова для поиска или удалите правило.',
  'rules-unused': ({ phrases }) =>
    `Некоторые правила не подошли ни к одной строке: ${f.list(phrases.map(f.quote), 5)}. Если совпадения должны быть, проверьте написание.`,
  'labels-too-few': ({ role }) =>
    `Столбец ${f.quote(ROLES[role][1])} заполнен в слишком малом числе строк для обучения. Разметьте около десяти строк на каждое название.`,
  'labels-inferred': ({ role, count, failures }) =>
    `${ROLES[role][1]} определён по тексту для ${f.percent(count / failures, 2)} отказов (${f.integer(count)} из ${f.integer(failures)}). На этом основаны все показатели по ${role === 'mode' ? 'видам отказов' : 'узлам'}, поэтому проверьте разметку.`,
  'kinds-inferred': ({ count, records, example, written }) =>
    `Судя по тексту, ${f.percent(count / records, 2)} записей (${f.integer(count)} из ${f.integer(records)}) — не отказы, например ${f.quote(example)}. От этого зависят число отказов и наработка на отказ. Чтобы считать их отказами, ${written ? 'измените их вид в файле' : 'укажите --column kind=none'}.`,
  'replacements-as-failures': ({ count }) =>
    `Записей о замене без указания неисправности: ${f.integer(count)}. Каждая учтена как отказ с обновлением узла. Если замены были плановыми, добавьте правило "kind:[замена]=замена".`,
});
