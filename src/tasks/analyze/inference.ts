import type { Notice } from '../../base/notice.ts';
import type { Language } from '../../base/words/language.ts';
import { type EventLog, INFERRED, type Texts } from '../../fleet/input/event-log.ts';
import { allRecorded, type Observation } from '../../fleet/observation/observation.ts';
import { describeNotice } from '../../report/describe-notice.ts';
import type { Block, Document } from '../../report/document.ts';
import type { ReadOptions } from '../../tables/source.ts';
import type { Reading } from '../../tables/table.ts';
import type { InferredRole } from '../classify/infer-events.ts';
import { RULE_OPTIONS } from '../classify/options.ts';
import { classificationWords } from '../classify/ru.ts';
import { groundHeader } from '../classify/written-tables.ts';
import type { FleetInput } from '../common/fleet-input/fleet-from-tables.ts';
import { TITLE_STEMS } from '../common/fleet-input/vocabulary.ts';
import type { Options, OptionValues } from '../option.ts';
import type { Host } from '../task.ts';
import { inferenceWords } from './ru.ts';

export const INFERENCE_OPTIONS = {
  infer: { type: 'choice', choices: ['all', 'labels', 'kinds', 'none'], default: 'all', advanced: true },
  ...RULE_OPTIONS,
} as const satisfies Options;

/** So many of the failures got their label from the text; for `kind`, so many of the records. */
export interface InferredShare {
  readonly count: number;
  readonly of: number;
  readonly share: number;
}

export type Inferred = Readonly<Record<InferredRole, InferredShare | null>>;

const SENTENCE = /^(?:\S+\s+){4}\S/;

/** The sections and tables whose figures rest on each label. */
const RESTING: Readonly<Record<string, 'component' | 'mode'>> = {
  'what-fails': 'component',
  'component-lives': 'component',
  'component-cost': 'component',
  modes: 'mode',
};

/** No column gives the kinds, the user has not, and the log is not called one of failures. */
function kindsAreOpen({ fleet: { events }, tables }: FleetInput, { means = [], column = [] }: ReadOptions): boolean {
  if (!tables.events || events.basis !== 'dated') return false;
  const { columns, reading } = tables.events;
  const isSilent = events.allTakenAsFailures || (columns.kind && columns.kind.header === columns.description?.header);
  const isTold = means.length > 0 || column.some((pair) => /^(?:events\.)?kind=/.test(pair));
  const titles = [reading.file.replace(/^.*[\\/]/, ''), reading.sheet ?? ''];
  return Boolean(isSilent) && !isTold && !titles.some((title) => TITLE_STEMS.failures(title));
}

/** Reads the descriptions for what the log lacks. The code for it is loaded only then. */
export async function inferFromText(
  read: FleetInput,
  options: OptionValues<typeof INFERENCE_OPTIONS>,
  reading: ReadOptions,
  open: Host['open'],
): Promise<{ events: EventLog; input: readonly Reading[] } | null> {
  const { description, kind, basis, component } = read.fleet.events;
  if (options.infer === 'none' || basis === 'totals' || !description?.some(Boolean)) return null;
  // The reader may take the descriptions for failure modes too, but sentences are no list of modes.
  const columns = read.tables.events?.columns;
  const isEcho = columns?.mode !== undefined && columns.mode.header === columns.description?.header;
  const mode = isEcho && description.some((text) => SENTENCE.test(text ?? '')) ? undefined : read.fleet.events.mode;
  const lacks = (labels: Texts | undefined, kinds: readonly string[]): boolean =>
    options.infer !== 'kinds' && description.some((text, row) => text && !labels?.[row] && kinds.includes(kind[row]));
  const roles = [
    lacks(component, ['failure', 'defect', 'replacement']) && ('component' as const),
    lacks(mode, ['failure', 'defect']) && ('mode' as const),
    options.infer !== 'labels' && kindsAreOpen(read, reading) && ('kind' as const),
  ].filter((role) => role !== false);
  if (roles.length === 0) return null;
  const [{ inferEvents }, { readRules }] = await Promise.all([
    import('../classify/infer-events.ts'),
    import('../classify/read-rules.ts'),
  ]);
  const { rules, input } = await readRules(options, open);
  return { events: inferEvents({ ...read.fleet, events: { ...read.fleet.events, mode } }, roles, rules), input };
}

/** The log with marks also on the labels that `classify` wrote into its file, which their columns of origin tell. */
export function withWrittenMarks(log: EventLog, table: FleetInput['tables']['events']): EventLog {
  const origins = (['en', 'ru'] as const)
    .map((language) => classificationWords(language))
    .flatMap((words) =>
      (['component', 'mode', 'kind'] as const).map((role) => ({
        role,
        header: groundHeader(words, role, words.grounds.from),
        file: words.sources.file,
      })),
    )
    .filter(({ header }) => table?.reading.unused.includes(header));
  if (!table || origins.length === 0) return log;
  const unread = table.unread();
  const inferred = log.inferred?.slice() ?? new Uint8Array(log.length);
  const indexes = new Map(Array.from(table.rowNumbers, (number, index) => [number, index]));
  for (const { role, header, file } of origins) {
    const texts = unread.find((column) => column.header === header)?.texts() ?? [];
    log.rows.forEach((number, row) => {
      const origin = texts[table.rowNumbers[row] === number ? row : (indexes.get(number) ?? -1)];
      if (!origin || origin === file) return;
      if (role === 'kind') inferred[row] |= log.kind[row] === 'failure' ? 0 : INFERRED.kind | INFERRED.written;
      else if (log[role]?.[row]) inferred[row] |= INFERRED[role];
    });
  }
  return { ...log, inferred };
}

/** What was inferred among the records that count. */
export function inferredIn(observation: Observation): { inferred: Inferred | null; warnings: Notice[] } {
  const { log, selection, failures } = observation;
  const marks = log.inferred;
  if (!marks) return { inferred: null, warnings: [] };
  const rows = allRecorded(observation)
    .flatMap(({ events }) => [...events])
    .filter((row) => selection.events?.[row] !== 0);
  const shareOf = (mark: number, weight: (row: number) => number): InferredShare | null => {
    const of = rows.reduce((sum, row) => sum + weight(row), 0);
    const count = rows.reduce((sum, row) => sum + (marks[row] & mark ? weight(row) : 0), 0);
    return count > 0 ? { count, of, share: count / of } : null;
  };
  const [component, mode, replaced] = [INFERRED.component, INFERRED.mode, INFERRED.replacement].map((each) =>
    shareOf(each, (row) => failures[row]),
  );
  const inferred = { component, mode, kind: shareOf(INFERRED.kind, () => 1) };
  const example = log.description?.[rows.find((row) => marks[row] & INFERRED.kind) ?? 0]?.slice(0, 60) ?? '';
  const written = rows.some((row) => marks[row] & INFERRED.written);
  const warnings: (Notice | null)[] = [
    inferred.kind && {
      code: 'kinds-inferred',
      count: inferred.kind.count,
      records: inferred.kind.of,
      example,
      written,
    },
    component && { code: 'labels-inferred', role: 'component', count: component.count, failures: component.of },
    mode && { code: 'labels-inferred', role: 'mode', count: mode.count, failures: mode.of },
    replaced && { code: 'replacements-as-failures', count: replaced.count },
  ];
  return {
    inferred: Object.values(inferred).some(Boolean) ? inferred : null,
    warnings: warnings.filter((warning) => warning !== null),
  };
}

/** The report with a note on each table and chart that rests on inferred labels, and the fact beside its first finding. */
export function withInferenceNotes(
  document: Omit<Document, 'language'>,
  { inferred, warnings }: ReturnType<typeof inferredIn>,
  language: Language,
): Omit<Document, 'language'> {
  if (!inferred) return document;
  const noted = (block: Block, outer?: 'component' | 'mode'): Block => {
    const role = ('id' in block && RESTING[block.id]) || outer;
    if (block.type === 'section') return { ...block, blocks: block.blocks.map((inner) => noted(inner, role)) };
    const share = role && inferred[role]?.share;
    if (!role || !share || (block.type !== 'table' && block.type !== 'chart')) return block;
    return { ...block, note: [block.note, inferenceWords(language)[role](share)].filter(Boolean).join(' ') };
  };
  const findings = warnings
    .filter((each) => each.code === 'kinds-inferred' || (each.code === 'labels-inferred' && each.role === 'component'))
    .map((warning) => ({ text: describeNotice(warning, language), tone: 'warning' as const }));
  return {
    ...document,
    findings: document.findings.toSpliced(1, 0, ...findings),
    blocks: document.blocks.map((block) => noted(block)),
  };
}
