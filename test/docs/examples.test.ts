import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, ROOT, run } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startServer } from '../support/server.ts';

const PAGES = [
  ...readdirSync(ROOT),
  ...['docs', 'examples'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(folder, file)),
  ),
].filter((file) => file.endsWith('.md'));

const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocksOf = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);
const commandsOf = (page) =>
  blocksOf(page, 'sh')
    .flatMap((code) => code.replaceAll('\\\n', ' ').split('\n'))
    .filter((line) => /(^|\| )bathtub /.test(line));

const scratch = scratchFolder();

/** A folder like a user's: the examples, and the package installed. */
function workFolder(name) {
  const folder = join(scratch, name.replace(/\W/g, '-'));
  cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/bathtub'));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  return folder;
}

test.each(PAGES.filter((page) => commandsOf(page).length > 0))(
  'the commands of %s work, in their order',
  async (page) => {
    const cwd = workFolder(page);
    for (const command of commandsOf(page)) {
      if (command.startsWith('bathtub serve')) {
        const args = command
          .replace(/#.*|--port \d+/g, '')
          .trim()
          .split(/\s+/)
          .slice(2);
        const server = await startServer(args.map((word) => (word.endsWith('.db') ? join(cwd, word) : word)));
        expect((await server.get('health').finally(server.stop)).status).toBe('ok');
        continue;
      }
      const { status, stderr } = await run('sh', ['-c', `bathtub() { "$NODE" "$CLI" "$@"; }; ${command}`], {
        cwd,
        env: { NODE: process.execPath, CLI },
      });
      expect(status, `${command}\n${stderr}`).toBe(0);
    }
  },
  180_000,
);

test('the code examples type-check against the built package, and run', async () => {
  const cwd = workFolder('code');
  const files = PAGES.flatMap((page) =>
    blocksOf(page, 'ts').map((code, index) => {
      const name = `${page.replace(/\W/g, '-')}-${index}`;
      writeFileSync(join(cwd, `${name}.ts`), code);
      return name;
    }),
  );
  expect(files.length).toBeGreaterThan(5);
  const settings = [
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--target',
    'es2023',
    '--types',
    'node',
    '--typeRoots',
    join(ROOT, 'node_modules/@types'),
  ];
  const compiled = await run(
    process.execPath,
    [join(ROOT, 'node_modules/typescript/bin/tsc'), ...settings, ...files.map((name) => `${name}.ts`)],
    { cwd },
  );
  expect(compiled.stdout).toBe('');
  for (const name of files) {
    const { status, stderr } = await run(process.execPath, [`${name}.js`], { cwd });
    expect(status, `${name}\n${stderr}`).toBe(0);
  }
}, 180_000);

test('every link leads to a file', () => {
  const broken = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https?:)([^)#\s]+\.\w+)[^)]*\)/g)].flatMap(([, target]) =>
      existsSync(join(ROOT, dirname(page), target)) ? [] : `${page}: ${target}`,
    ),
  );
  expect(broken).toEqual([]);
});
