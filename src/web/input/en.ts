import type { Notices } from '../../base/notice.ts';
import type { Wording } from '../../base/words/catalogue.ts';
import type { Format } from '../../base/words/format.ts';
import { roleName } from '../../base/words/role-names.ts';

export const MOST_CODES = 12;

type Asked = Pick<
  Notices,
  | 'column-missing'
  | 'column-ambiguous'
  | 'codes-unknown'
  | 'date-order-ambiguous'
  | 'decimal-ambiguous'
  | 'sheet-ambiguous'
  | 'option-missing'
>;

/** A refusal, put as a question. */
export const questionWords = (f: Format) => ({
  choose: 'Choose an answer to continue',
  read: (header: string) => `Read column ${f.quote(header)}`,
  gives: (outcome: string) => `Gives: ${outcome}`,
  mend: 'Correct the input to get a result',
  fault: 'The calculation failed. Your data is unchanged',
  columnIs: (header: string, role: string) => `Read ${f.quote(header)} as ${f.quote(role)}`,
  noColumn: (role: string) => `No column is ${f.quote(role)}`,
});

export const formWords = (f: Format) => ({
  settings: 'Settings',
  more: 'More settings',
  notSet: 'not set',
  chooseFile: 'Choose a file',
  remove: (label: string) => `Remove ${f.quote(label)}`,
  example: 'This is an example. Replace it with your own values.',
});

/** The data of a calculator: its grid, file or model. */
export const gridWords = (f: Format) => ({
  data: 'Data',
  model: 'Model',
  modelHelp: 'The result follows the text as you type. Add files of life data with Open.',
  saveModel: 'Download the model',
  openFile: 'Open',
  clear: 'Clear',
  addColumn: 'Column',
  roles: 'Roles and codes',
  edit: 'Edit the cells',
  type: 'Type in a table',
  optional: 'Not needed for a result. Open a file or type in a table to use your records.',
  none: 'Open a file, or type in a table.',
  waiting: 'Type or paste the data, or open a file. The result will appear here.',
  unused: 'not used',
  headerOf: (column: number) => `Header of column ${column}`,
  cell: (row: number, column: number) => `Row ${row}, column ${column}`,
  size: (bytes: number) => (bytes < 1e6 ? `${f.integer(Math.ceil(bytes / 1e3))} kB` : `${f.number(bytes / 1e6, 2)} MB`),
  remove: (name: string) => `Remove ${name}`,
  tooLong: (most: number) =>
    `The grid holds up to ${f.integer(most)} rows. Edit this file in a spreadsheet and open it again.`,
  replaced: 'The data was replaced.',
  pasted: 'The cells were pasted.',
  copied: 'You are editing a copy. The file is unchanged.',
  cleared: 'The data was cleared.',
});

/** The screen between a drop and its result. */
export const previewWords = (f: Format) => ({
  title: 'Check how the data is read',
  nothing: 'Drop files anywhere in this window, or choose them.',
  otherFiles: 'Other files',
  task: 'What to do with it',
  /** The menu of tasks that start from a table, the commonest first. */
  tasks: {
    analyze: 'Analyse the fleet',
    fit: 'Fit a life distribution',
    wear: 'Predict life from wear',
    fmeca: 'Rank the failure modes',
    schedule: 'Make a regular schedule',
    plan: 'Plan the jobs by day',
    allocate: 'Allocate a requirement to units',
    describe: 'Describe life data (non-parametric)',
    'test estimate': 'Estimate from a test',
    'test sequential': 'Evaluate a sequential test',
    'test repair': 'Evaluate a repair-time test',
    replace: 'Find the replacement age',
    spares: 'Find how many spares to stock',
  },
  suggested: 'Suggested by the columns',
  open: 'Show the result',
  closesFleet: (name: string) =>
    `“Show the result” opens these files alone. It closes the fleet “${name}” with your edits and plans. To keep them, save the project first.`,
  preview: 'First rows',
  roleOf: (header: string) => `Role of column ${f.quote(header)}`,
  notUsed: 'not used',
  codesOf: (header: string) => `What the codes in ${f.quote(header)} mean`,
  meaningOf: (code: string) => `Meaning of ${f.quote(code)}`,
  chooseMeaning: 'choose…',
  blank: '(blank)',
  detected: (found: string | undefined) => (found ? `automatic: ${found}` : 'automatic'),
  reset: 'Undo my choices',
});

/** Refusals that the commands settle with a flag, put as the questions that the workbench's buttons and menus answer. */
export const noticeQuestions = (f: Format): Wording<Asked> => ({
  'column-missing': ({ roles }) =>
    `Which column holds ${roles.map((role) => f.quote(roleName(role, 'en'))).join(' or ')}? The headers do not show it.`,
  'column-ambiguous': ({ role, headers }) =>
    `Which column holds ${f.quote(roleName(role, 'en'))}: ${headers.map(f.quote).join(' or ')}?`,
  'codes-unknown': ({ codes }) =>
    `What ${f.plural(codes.length, 'does the code', 'do the codes')} ${f.list(
      codes.map(({ code }) => f.quote(code)),
      MOST_CODES,
    )} mean? Choose each meaning from its menu, or take a suggested answer.`,
  'date-order-ambiguous': ({ dates }) =>
    `Is this ${dates.map(f.date).join(' or ')}? Every date in the table can be read both ways.`,
  'decimal-ambiguous': () => 'Is the decimal sign a point or a comma? The mark here could also separate thousands.',
  'sheet-ambiguous': ({ sheets }) =>
    `Which should be read: ${sheets.map(f.quote).join(' or ')}? They hold the same kind of table, and only one is taken.`,
  'option-missing': ({ name }) => `Fill in ${f.flag(name)}.`,
});
