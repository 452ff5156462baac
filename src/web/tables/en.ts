import type { Range } from '../../base/checks.ts';
import type { Format } from '../../base/words/format.ts';
import { rangeWords } from '../../base/words/range.ts';

export interface Counts {
  readonly added: number;
  readonly updated: number;
  readonly unchanged: number;
}

const rowsIn = (f: Format, count: number): string => f.count(count, 'row', 'rows');

export const dataWords = (f: Format) => ({
  title: 'Fleet data',
  summary: 'Open a table to search it, correct it or add to it.',
  tables: 'Tables',
  gives: {
    events: 'MTBF, availability, life distributions',
    machines: 'Models, service life, cost ratio',
    readings: 'Operating time, usage, wear',
    components: 'The schedule and the plan',
    fmeca: 'Criticality and tasks',
    calendar: 'Crew hours by day',
    parts: 'Stock and order dates',
    usage: 'Due dates by season',
    backlog: 'One-off jobs in the plan',
    windows: 'Days when a machine is free',
  },
  purposes: {
    events: 'One row for each failure, service or other stop.',
    machines: 'One row for each machine.',
    readings: 'Meter readings, and measurements of wear.',
    components: 'Service intervals, assigned lives and limits. A row without a component is for the whole machine.',
    fmeca: 'One row for each failure mode. Score severity, occurrence and detection from 1 to 10.',
    calendar: 'The person-hours that the workshop has on each weekday, or on a date.',
    parts: 'What is in stock, what is on order, and how long a delivery takes.',
    usage: 'How much a machine will work each day in a period.',
    backlog: 'Jobs that are to be done once.',
    windows: 'Periods when a machine is free for maintenance, or busy.',
  },
  rows: (count: number) => rowsIn(f, count),
  absent: 'No rows yet',
  setUp: 'Set up a plan',
  setUpOffer: 'A few short steps lead from this log to a maintenance plan.',
  files: 'Files',
  corrected: 'edited',
  filesHelp: 'Your files stay as you gave them. Edits are kept beside them, in this browser and in a saved project.',
  addFiles: 'Add files',
  fileRemoved: (name: string) => `${name} was removed from the fleet.`,
  closeFleet: 'Close the fleet',
  closed: 'The fleet was closed and removed from this browser.',
});

export const tableWords = (f: Format) => ({
  search: 'Search the table',
  shown: (shown: number, all: number) => (shown === all ? rowsIn(f, all) : `${f.integer(shown)} of ${rowsIn(f, all)}`),
  filters: {
    rows: ([rows]: readonly string[]) => `${/\D/.test(rows) ? 'Rows' : 'Row'} ${f.list(rows.split(','), 5)}`,
    machine: ([name]: readonly string[]) => `Machine: ${name}`,
    component: ([name]: readonly string[]) => `Component: ${name}`,
    about: (names: readonly string[]) => f.list(names, 2),
  },
  showAll: 'Remove this filter',
  sheet: 'Sheet',
  row: 'Row',
  rowNumber: (id: number) => `Row ${id}`,
  newRow: 'New row',
  isNew: 'new',
  unused: 'not used',
  openRow: 'Open the row and its history',
  addRow: 'Add a row',
  addColumn: 'Column',
  remove: (count: number) => (count === 1 ? 'Remove the row' : `Remove ${rowsIn(f, count)}`),
  removed: (count: number) => (count === 1 ? 'The row was removed.' : `${rowsIn(f, count)} were removed.`),
  undo: 'Undo the last change',
  redo: 'Redo',
  save: 'Save',
  cancel: 'Cancel',
  discard: 'Discard',
  unsaved: (count: number) => `${f.count(count, 'row is', 'rows are')} not saved yet.`,
  help: 'Type to change a cell, and press Enter to save it. Paste cells from a spreadsheet. Add rows on the last line. Ctrl+Z undoes.',
  readOnly: 'Your role lets you read this table, but not change it.',
  dateForm: 'YYYY-MM-DD',
  history: 'History',
  historyAway: 'The history could not be loaded. Try again when the service is back.',
  blank: 'empty',
  actions: {
    file: 'As in the file',
    add: 'Added',
    correct: 'Corrected',
    remove: 'Removed',
    restore: 'Restored',
    import: 'Imported',
    draft: 'Written by Bathtub',
    undo: 'A change was undone',
  },
  download: 'Download',
  downloads: { xlsx: 'This table, as a workbook', csv: 'This table, as text' },
  original: (index: number) => (index === 0 ? 'The original file' : `Added file ${index}`),
  missing: (table: string) => `This fleet has no table ${f.quote(table)}. Start it here, or drop a file that has it.`,
  start: 'Start the table',
  reshaped:
    'This sheet is rearranged when it is read. It is shown here as it is written, and its cells are not checked as you type.',
  pasteUnknown: (header: string) =>
    `Nothing was pasted, because this table has no column ${f.quote(header)}. Add that column, or copy the cells without it.`,
  pasteTooWide: (extra: number) =>
    `Nothing was pasted, because the cells go ${f.count(extra, 'column', 'columns')} past the edge of the table. Start further to the left.`,
  matched: ({ added, updated, unchanged }: Counts) =>
    `The fleet had some of these rows already. Added: ${f.integer(added)}. Updated: ${f.integer(updated)}. Unchanged: ${f.integer(unchanged)}.`,
  notSent: 'The service did not answer. Press Save to try again.',
  changedSince: 'Someone has changed this row since, so your change was not undone.',
  fileGone: 'The file of this table is no longer in the fleet.',
});

export const cellWords = (f: Format) => ({
  needed: 'A value is needed here.',
  notNumber: (text: string) => `${f.quote(text)} is not a number. Type the number alone, without a unit.`,
  numberUnclear: (text: string) =>
    `${f.quote(text)} can be read in two ways. Type it without a sign between thousands.`,
  outOfRange: (text: string, range: Range) => `${f.quote(text)} is not allowed. Type ${rangeWords(f.language)(range)}.`,
  notDuration: (text: string) =>
    `${f.quote(text)} is not a length of time. Type a number, or hours and minutes as 2:30.`,
  notDate: (text: string) => `${f.quote(text)} is not a date. Type it as 2026-03-17 or 2026-03-17 14:30.`,
  dateUnclear: (text: string) => `The day and the month of ${f.quote(text)} are unclear. Type it as 2026-03-17.`,
  codeUnknown: (text: string, codes: readonly string[]) =>
    `${f.quote(text)} is not known here. Use one of these: ${codes.join(', ')}.`,
});

export const warningWords = (f: Format) => ({
  count: (count: number) => f.count(count, 'warning', 'warnings'),
  rows: (rows: readonly number[]) =>
    rows.length === 0
      ? 'Show the rows'
      : `${rows.length > 1 ? 'Show rows' : 'Show row'} ${f.list(rows.map(String), 5)}`,
  jump: ({ series, value, others: [low, high] }: { series: string; value: number; others: readonly number[] }) =>
    `${series} has the value ${f.exact(value)}, while its others are from ${f.exact(low)} to ${f.exact(high)}. Check it for a typing error.`,
  held: {
    backwards: (machine: string) =>
      `The meter of ${machine} goes back. This reading is left out until it is corrected or confirmed.`,
    'too-fast': (machine: string) =>
      `The meter of ${machine} gains too much. This reading is left out until it is corrected or confirmed.`,
    outlier: (machine: string) =>
      `A value of ${machine} is far from those beside it. It is left out until it is corrected or confirmed.`,
  },
});

export const mergeWords = (f: Format) => ({
  title: (fleet: string) => `Add this to the open fleet ${f.quote(fleet)}?`,
  counts: ({ added, updated, unchanged }: Counts) =>
    [
      added > 0 ? f.count(added, 'new row', 'new rows') : 'no new rows',
      ...(updated > 0 ? [`${f.integer(updated)} with changed cells`] : []),
      ...(unchanged > 0 ? [`${f.integer(unchanged)} that the fleet has already`] : []),
    ].join(', '),
  newTable: (rows: number) => `a new table with ${rowsIn(f, rows)}`,
  add: 'Add to the fleet',
  done: (rows: number) => `The fleet was updated, and has ${f.count(rows, 'new row', 'new rows')}.`,
  replace: (names: readonly string[]) => `Replace ${f.list(names, 2)}`,
  replaced: 'The files were replaced.',
  replacingDrops: 'Adding keeps your edits. Replacing the file drops them.',
  answerFirst: 'Answer the question below first.',
  columnDiffers: (header: string) =>
    `The rows cannot be added, because only one of the two tables has the column ${f.quote(header)}. Choose its role below, or export the same columns.`,
  unitDiffers: (header: string) =>
    `The rows cannot be added, because ${f.quote(header)} is not in the unit of the fleet's table. Export it in the same unit.`,
  reshaped:
    'The rows cannot be added, because one of the sheets does not have one record in each row. Replace the file instead.',
  severalSheets: 'Several sheets or files hold the same table. Add them one at a time.',
  mixedWorkbook:
    'This workbook has both tables that the fleet has and new ones. Choose one sheet, or open it as a new fleet.',
  nameTaken: (name: string) => `The fleet has another table in a file named ${name}. Rename the new file.`,
});

export const setUpWords = (f: Format) => ({
  summary: 'Each step makes the plan more exact. You can skip any of them, and change the tables later.',
  steps: {
    events: { title: 'The failure log', why: 'It shows which components wear out, and when each is due.' },
    components: {
      title: 'Regular service',
      why: 'Say how often every machine is serviced. Further services can be added in the table.',
    },
    fmeca: {
      title: 'Failure modes',
      why: 'Bathtub drafts the worksheet from the log. Add severities, tasks and parts, then accept the maintenance that it proposes.',
    },
    calendar: {
      title: 'The crew',
      why: 'The plan spreads the jobs so that no day has more work than the crew can do.',
    },
    parts: { title: 'Parts in stock', why: 'With stock and lead times, the plan says what to order and by when.' },
    plan: { title: 'The first plan', why: 'It lists the jobs by day, and says what it had to assume.' },
  },
  openTable: 'Open the table',
  typeTable: 'Type or paste a table',
  every: 'Service every',
  countedIn: 'Counted in',
  intervalUnits: { interval: 'hours or units of the meter', intervalDays: 'calendar days' },
  serviceLabour: 'Person-hours each',
  serviceName: 'Regular service',
  addService: 'Add the service',
  serviceAdded: 'The service was added to the table of components.',
  crewHours: 'Person-hours a day',
  workingDays: 'Working days',
  weeks: { 5: 'Monday to Friday', 6: 'Monday to Saturday', 7: 'Every day' },
  weekdays: ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'],
  addCrew: 'Add the crew',
  crewAdded: 'The working week was added to the calendar.',
  listParts: 'List the parts that the jobs need',
  partsListed: (count: number) =>
    `The table lists ${f.count(count, 'part', 'parts')}. Fill in the stock and the lead times.`,
  noParts: 'No job names a part yet. Fill in the column of parts in Components or in FMECA first.',
  toPlan: 'Show the plan',
  takeShown: 'Take the draft as the table',
  takeDraft: 'Start from the log',
  drafted: (count: number) =>
    `The worksheet has ${f.count(count, 'failure mode', 'failure modes')} from the log. Fill in their severities and tasks.`,
  addModes: 'Add modes from the log',
  modesAdded: (count: number) =>
    count === 0
      ? 'The worksheet has every failure mode of the log.'
      : `Failure modes added from the log: ${f.integer(count)}.`,
  openWorksheet: 'Edit the worksheet',
  accept: 'Accept the proposals',
});
