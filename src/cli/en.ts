export const commandLineWords = () => ({
  tagline: 'Bathtub: reliability indicators and a maintenance plan from the records you already keep.',
  usage: 'Usage:',
  synopsis: 'bathtub COMMAND [FILE] [options]',
  /** Words in capitals, which stand for what the user types. */
  placeholders: {} as Readonly<Record<string, string>>,
  optionsOperand: '[options]',
  commands: 'Commands',
  options: 'Options',
  readingOptions: 'Reading tables (FILE may be - for standard input)',
  outputOptions: 'Output',
  example: 'Example',
  model: {
    title: 'Example model (YAML)',
    lines: [
      'blocks: { motor: { mtbf: 5000 }, pump A: { rate: 0.001 }, pump B: { rate: 0.001 } }',
      'system:',
      '  series: [motor, { parallel: [pump A, pump B] }]',
    ],
  },
  table: {
    title: 'Columns (their usual synonyms and symbols are read too; write a unit in brackets)',
    partsList: 'Or a list of parts, with these columns',
    needs: (names: readonly string[]) => `Needed: ${names.join(' or ')}.`,
    others: (names: readonly string[]) => `Optional: ${names.join(', ')}.`,
    codes: (name: string, meanings: readonly string[]) => `Values of ${name}: ${meanings.join('; ')}.`,
    fleet: 'It also reads a fleet: a folder or a workbook such as “bathtub init” writes.',
    example: (command: string) => `Example table (“bathtub init ${command}” writes it to fill in)`,
  },
  closing: [
    'Start with:  bathtub analyze log.xlsx --out report.html',
    'For the options of a command:  bathtub COMMAND --help',
  ],
  required: 'Required.',
  oneOf: (choices: readonly string[], _names?: Readonly<Record<string, string>>) => `Choices: ${choices.join(', ')}.`,
  byDefault: (value: string) => `Default: ${value}.`,
  common: {
    json: { help: 'Print the whole result as JSON, with no rounding or translation.' },
    out: {
      help: 'Also write a file: .html, .xlsx, .csv, .svg, .ics, .txt or .json. For a system, also .xml or .yaml.',
    },
    explain: { help: 'Show each formula with the numbers put in.' },
    full: { help: 'Print every section and row, not only the summary.' },
    digits: { help: 'Show figures to this many significant digits. By default their bounds decide.' },
    config: { help: 'Take options from this file, not from the bathtub.yaml beside the data.' },
    lang: { help: 'The language of the output. The default is the system language.' },
    help: { help: 'Show this help.' },
  },
  stages: {
    reading: 'Reading',
    computing: 'Computing',
    solving: 'Solving',
    simulating: 'Simulating (Ctrl+C gives the runs so far)',
  },
  wrote: (file: string) => `Wrote ${file}`,
  usingConfig: (file: string) => `Using options from ${file}`,
  tryThis: (count: number): string =>
    count === 1 ? 'If that is what you mean, run:' : 'Run the command that matches your data:',
  gives: (outcome: string) => `gives: ${outcome}`,
  choose: (count: number): string =>
    count === 1
      ? 'Is that right? Press Enter for yes, or q to stop: '
      : `Which is right? Type 1 to ${count} (Enter for 1), or q to stop: `,
  unanswered:
    'Nothing was changed. To name columns and codes yourself, use --column ROLE=HEADER and --means CODE=MEANING.',
  saved: (file: string) => `Your answer is saved in ${file}. Edit that file to change it.`,
  notSaved: (file: string, flags: string) => `Your answer could not be saved in ${file}. Next time, add: ${flags}`,
  fault:
    'This is a bug in Bathtub, not an error in your data. Please run the same command with BATHTUB_DEBUG=1, and report its output.',
});
