import { type Moment, parseIso } from '../../base/wall-clock.ts';
import type { Language } from '../../base/words/language.ts';
import type { Document, TableBlock } from '../../report/document.ts';
import type { TableSchema } from '../../tables/schema.ts';
import { FLEET_TABLES } from '../common/fleet-input/schemas.ts';
import { defineTask, type Outcome } from '../task.ts';
import { exampleRows, type SheetName } from './example-rows.ts';
import { exampleWords, initWords, sheetWords } from './ru.ts';
import { TEMPLATED, templateCommand, templateFile, templateRoles, templateTable } from './templates.ts';

const SHEETS = Object.keys(FLEET_TABLES) as SheetName[];

const MODEL_FILE = 'system.yaml';

export interface InitResult {
  /** Empty when only the table of one command is written. */
  sheets: { name: SheetName; columns: string[] }[];
  /** The roles in that table. */
  columns: string[] | null;
  warnings: never[];
}

function sheetBlocks(language: Language, today: Moment): TableBlock[] {
  const examples = exampleRows(exampleWords(language), today);
  return SHEETS.map((name) => {
    const { title, headers } = sheetWords(language)[name];
    const schema: TableSchema = FLEET_TABLES[name];
    const rows: readonly Readonly<Record<string, string | number>>[] = examples[name];
    return {
      type: 'table',
      id: name,
      title,
      columns: Object.entries(headers).map(([role, label]) => ({
        label,
        ...(schema.columns[role].type === 'date' && { format: 'date' }),
      })),
      rows: rows.map((row) => Object.keys(headers).map((role) => row[role] ?? null)),
    };
  });
}

function workbookDocument(language: Language, today: Moment): Omit<Document, 'language'> {
  const words = initWords(language);
  const guides = SHEETS.map((name) => sheetWords(language)[name]).map(({ title, guide }) => `${title}: ${guide}`);
  return {
    title: words.title,
    findings: words.findings.map((text) => ({ text })),
    blocks: [
      { type: 'section', id: 'guide', title: words.guide, detail: true, blocks: [{ type: 'list', items: guides }] },
      { type: 'section', id: 'sheets', title: words.sheets, detail: true, blocks: sheetBlocks(language, today) },
    ],
  };
}

export const task = defineTask({
  input: 'none',
  positional: 'command',
  defaultOut: ({ command }) =>
    command === 'system'
      ? MODEL_FILE
      : TEMPLATED.some((name) => name === command)
        ? templateFile(String(command))
        : 'fleet.xlsx',
  options: { command: { type: 'choice', choices: [...TEMPLATED, 'system'] } },
  words: initWords,
  async run({ today, options: { command } }): Promise<Outcome<InitResult>> {
    if (command === 'system') {
      return {
        result: { sheets: [], columns: null, warnings: [] },
        document({ language }) {
          const { title, finding, lines } = initWords(language).model;
          return {
            title,
            findings: [{ text: finding(`bathtub system ${MODEL_FILE} --at 1000`) }],
            blocks: [{ type: 'section', id: 'draft', title, detail: true, blocks: [{ type: 'list', items: lines }] }],
          };
        },
      };
    }
    if (command) {
      return {
        result: { sheets: [], columns: templateRoles(command), warnings: [] },
        document: ({ language }) => ({
          title: initWords(language).tableTitle,
          findings: initWords(language)
            .tableFindings(templateCommand(command))
            .map((text) => ({ text })),
          blocks: [templateTable(command, language)],
        }),
      };
    }
    const sheets = SHEETS.map((name) => ({ name, columns: Object.keys(sheetWords('en')[name].headers) }));
    return {
      result: { sheets, columns: null, warnings: [] },
      document: ({ language }) => workbookDocument(language, parseIso(today())),
    };
  },
});
