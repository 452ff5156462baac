// Gathers the licence texts of every package that the build copies into dist/. Part of `npm run build`.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The workbench bundles these; the library and the command bundle only @stdlib and saxes, and the library HiGHS. */
const WORKBENCH = [
  'react',
  'react-dom',
  '@xyflow/react',
  'zod',
  '@tanstack/react-virtual',
  '@e965/xlsx',
  '@observablehq/plot',
  '@orama/stemmers',
  'highs',
  'ical-generator',
  'linkedom',
  'saxes',
  'temml',
  'uqr',
  'write-excel-file',
  'yaml',
];
const STDLIB = Object.keys(manifestOf(root).devDependencies).filter((name) => name.startsWith('@stdlib/'));

/** Where Node would find a package from a folder. */
function locate(name, from) {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  if (dirname(from) === from) throw new Error(`${name} is not installed`);
  return locate(name, dirname(from));
}

const folders = new Set([...WORKBENCH, ...STDLIB].map((name) => locate(name, root)));
const namesByText = new Map();
for (const folder of folders) {
  const { name, license, dependencies = {} } = manifestOf(folder);
  for (const dependency of Object.keys(dependencies)) folders.add(locate(dependency, folder));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const text =
    files.map((file) => readFileSync(join(folder, file), 'utf8').trim()).join('\n\n') || `Licence: ${license}`;
  namesByText.set(text, [...(namesByText.get(text) ?? []), name]);
}

const sections = [...namesByText].map(([text, names]) => `${[...new Set(names)].sort().join('\n')}\n\n${text}\n`);
// Inside the workbench's folder, so that the texts go with it to a static host.
writeFileSync(join(root, 'dist/web/third-party-licenses.txt'), sections.join(`\n${'='.repeat(80)}\n\n`));
