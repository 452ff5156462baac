import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT, run } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startServer } from '../support/server.ts';

const INSTALL_MILLISECONDS = 420_000;
const scratch = scratchFolder();

async function succeed(program, args, cwd) {
  const { status, stdout, stderr } = await run(program, args, { cwd });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')}:\n${stdout}${stderr}`);
  return stdout;
}

/** The working tree without what Git ignores. Packing it there cannot rebuild dist/ under the other tests. */
async function copyOfProject(name) {
  const folder = join(scratch, name);
  const files = await succeed('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], ROOT);
  for (const file of files.split('\0').filter((path) => path && existsSync(join(ROOT, path)))) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    cpSync(join(ROOT, file), join(folder, file));
  }
  return folder;
}

const PROGRAM = `
import { fit, lawOf, schedule } from 'bathtub';
import { render, run } from 'bathtub/report';
import { readTable } from 'bathtub/tables';

const source = { name: 'lives.csv', bytes: new TextEncoder().encode('time\\n10\\n30\\n') };
const table = await readTable(source, { name: 'lives', columns: { time: { type: 'number', required: true } } });
const assets = [1, 2].map((n) => ({ machine: 'M' + n, component: 'pump', due: 210, life: 900, labour: 8 }));
console.log(JSON.stringify({
  mean: fit({ time: table.columns.time.values }, { distribution: 'exponential' }).mean.value,
  gamma: lawOf({ distribution: 'gamma', shape: 1000, scale: 1 }).unreliability(1000.5),
  lifeLost: (await schedule(assets, { interval: 100, horizon: 300, capacity: 8 })).lifeLost,
  page: new TextDecoder().decode(await render((await run('fit', { sources: [source] })).document('ru'), 'html')).includes('<svg'),
}));
`;

/** Installs the package in an empty folder, and uses the command, the library and the workbench there. */
async function installAndUse(name, specifier) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', specifier], folder);

  const summary = await succeed(
    'npm',
    ['exec', '--no', '--', 'bathtub', 'analyze', 'node_modules/bathtub/examples/quarry', '--out', 'report.html'],
    folder,
  );
  expect(summary).toContain('MTBF');
  expect(readFileSync(join(folder, 'report.html'), 'utf8')).toContain('<svg');

  writeFileSync(join(folder, 'use.js'), PROGRAM);
  expect(JSON.parse(await succeed(process.execPath, ['use.js'], folder))).toEqual({
    mean: expect.closeTo(20, 9),
    // By mpmath. Version 0.3.1 of the incomplete gamma function is wrong here, and must not be the one that users get.
    gamma: expect.closeTo(0.510510710923179, 12),
    lifeLost: 120,
    page: true,
  });

  const server = await startServer(
    ['--db', join(folder, 'fleet.db')],
    {},
    join(folder, 'node_modules/bathtub/dist/cli.js'),
  );
  try {
    const [, script] = /src="\.\/(assets\/[^"]+\.js)"/.exec(await (await fetch(server.address)).text());
    expect((await fetch(server.address + script)).status).toBe(200);
    expect((await server.post('parts', [{ part: 'seal' }])).added).toBe(1);
  } finally {
    await server.stop();
  }
  return folder;
}

test(
  'the packed tarball works, and its types do',
  async () => {
    const project = await copyOfProject('packed');
    cpSync(join(ROOT, 'dist'), join(project, 'dist'), { recursive: true });
    const manifest = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'));
    // Some versions of npm run `prepare` whatever they are told, and this copy is built already.
    writeFileSync(join(project, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
    await succeed('npm', ['pack', '--silent'], project);
    const folder = await installAndUse('from-tarball', join(project, `bathtub-${manifest.version}.tgz`));
    writeFileSync(join(folder, 'use.ts'), PROGRAM);
    await succeed(
      process.execPath,
      [
        join(ROOT, 'node_modules/typescript/bin/tsc'),
        '--noEmit',
        '--strict',
        '--module',
        'nodenext',
        '--target',
        'es2023',
        'use.ts',
      ],
      folder,
    );
  },
  INSTALL_MILLISECONDS,
);

test(
  'an install from a git URL builds itself and works',
  async () => {
    const project = await copyOfProject('repository');
    const identity = [
      '-c',
      'user.name=Bathtub tests',
      '-c',
      'user.email=tests@example.invalid',
      '-c',
      'commit.gpgsign=false',
    ];
    for (const args of [
      ['init', '--quiet'],
      ['add', '--all'],
      [...identity, 'commit', '--quiet', '--message', 'Copy'],
    ])
      await succeed('git', args, project);
    await installAndUse('from-git', `git+${pathToFileURL(project)}`);
  },
  INSTALL_MILLISECONDS,
);
