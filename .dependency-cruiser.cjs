const fields = ['repairable', 'trials', 'wear', 'systems', 'maintenance'];
const mathematics = ['base', 'numerics', 'distributions', 'life'];
const everything = [...mathematics, ...fields, 'fleet', 'text', 'tables', 'report', 'tasks'];
const shell = ['base', 'tables', 'report', 'tasks'];

/** What each folder of src/ may import besides itself. docs/architecture.md gives the reasons. */
const mayImport = {
  base: [],
  numerics: ['base'],
  distributions: ['base', 'numerics'],
  life: ['base', 'numerics', 'distributions'],
  ...Object.fromEntries(fields.map((field, index) => [field, [...mathematics, ...fields.slice(0, index)]])),
  fleet: [...mathematics, ...fields],
  text: ['base', 'numerics'],
  tables: ['base'],
  report: ['base'],
  tasks: everything,
  entries: everything,
  web: shell,
  server: shell,
  cli: [...shell, 'server'],
};

/** These two gather every field's notices, and may import nothing else from a field. */
const noticeLists = '^src/(base/notice|report/describe-notice)[.]ts$';

module.exports = {
  forbidden: [
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
    {
      name: 'node-only-in-shells',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/(cli|server)/' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'imports-of-notice-lists',
      severity: 'error',
      from: { path: noticeLists },
      to: { path: '^src/', pathNot: '^src/base/|notices[.]ts$' },
    },
    ...Object.entries(mayImport).map(([folder, allowed]) => ({
      name: `imports-of-${folder}`,
      severity: 'error',
      from: { path: `^src/${folder}/`, pathNot: noticeLists },
      to: { path: '^src/', pathNot: `^src/(${[folder, ...allowed].join('|')})/` },
    })),
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
