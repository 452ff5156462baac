import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withRemedy } from '../../src/cli/command-text.ts';
import { bathtub, bathtubJson, CLI, run } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';

const LOG = 'machine,start,downtime,kind\nA,03/04/2024,2,PM01\nA,05/06/2024,4,PM01\nA,07/08/2024,1,PM 02\n';

function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

const cwd = folderWith({
  'log.csv': LOG,
  'lives.csv': 'time\n10\n30\n',
  'bad.csv': 'time\n10\n3O\n',
  'old.html': 'kept',
});
const configured = folderWith({
  'log.csv': LOG,
  'bathtub.yaml':
    'all:\n  date-order: dmy\nanalyze:\n  means:\n    PM01: failure\n    "*": service\n  confidence: 0.8\n',
  'slip.yaml': 'all:\n  confidense: 0.8\n',
  'broken.yaml': 'analyse:\n  window: own\n',
});

test('results go to standard output, all else to standard error', async () => {
  const { status, stdout, stderr } = await bathtub(['fit', '-', '--dist=exponential', '--json', '--out', 'fit.html'], {
    cwd,
    input: 'time\n10\n30\n',
  });
  expect(status).toBe(0);
  expect(JSON.parse(stdout).groups[0].fits[0].mean.value).toBeCloseTo(20, 9);
  expect(stderr.trim()).toBe('Wrote fit.html');
});

test.each([
  [['fit', 'nothing.csv'], /nothing\.csv.*no such file/],
  [['fit', '.'], /it is a folder/],
  [['fit', 'bad.csv'], /bad\.csv, row 3, column “time”, value “3O”/],
  [['fitt', 'lives.csv'], /Did you mean “fit”/],
  [['fit', 'lives.csv', '--confidance', '0.9'], /Did you mean --confidence/],
  [['fit', 'lives.csv', '--confidence', '95'], /--confidence must be a number above 0 and below 1, not 95/],
  [['fit', 'lives.csv', '--dist'], /--dist needs a value/],
  [['fit', 'lives.csv', '--out', 'lives.csv'], /one of the input files/],
  [['fit', 'lives.csv', '--out', 'report.pdf'], /\.html, \.xlsx/],
  [['fit', 'lives.csv', '--out', 'nowhere/report.html'], /folder does not exist/],
  [['fit', '--lang', 'ru'], /нужен файл/],
])('%j is refused', async (args, message) => {
  const { status, stdout, stderr } = await bathtub(args, { cwd });
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
});

test('a repeated --out writes each file', async () => {
  await bathtub(['fit', 'lives.csv', '--out', 'both.txt', '--out', 'both.json'], { cwd });
  expect(readdirSync(cwd).filter((name) => name.startsWith('both.'))).toEqual(['both.json', 'both.txt']);
});

test('a refusal leaves an existing output file as it was', async () => {
  await bathtub(['fit', 'bad.csv', '--out', 'old.html'], { cwd });
  expect(readFileSync(join(cwd, 'old.html'), 'utf8')).toBe('kept');
  expect(readdirSync(cwd).filter((name) => name.endsWith('.part'))).toEqual([]);
});

test.skipIf(process.platform === 'win32')('pasting each suggested command into a shell ends in an answer', async () => {
  let outcome = await bathtub(['analyze', 'log.csv'], { cwd });
  let pasted = 0;
  for (; outcome.status === 2 && pasted < 3; pasted++) {
    const [, rest] = /^ {2}bathtub (.*)$/m.exec(outcome.stderr);
    outcome = await run('sh', ['-c', `"$NODE" "$CLI" ${rest}`], { cwd, env: { NODE: process.execPath, CLI } });
  }
  expect(pasted).toBeGreaterThan(0);
  expect(outcome.status).toBe(0);
});

test('a remedy replaces single values and adds to pairs', () => {
  expect(
    withRemedy(['--accept', '1', '--reject=2', '--means', 'a=b'], { accept: 2, reject: 1, means: ['c=d'] }).join(' '),
  ).toBe('--means a=b --accept 2 --reject 1 --means c=d');
});

test('bathtub.yaml beside the data keeps the options, and flags beat it', async () => {
  const log = join(configured, 'log.csv');
  expect(await bathtubJson(['analyze', log])).toMatchObject({
    confidence: 0.8,
    fleet: { failures: 2, mttr: { value: 3 } },
  });
  expect(await bathtubJson(['analyze', log, '--means', 'PM 02=failure', '--confidence', '0.95'])).toMatchObject({
    confidence: 0.95,
    fleet: { failures: 3 },
  });
  expect((await bathtub(['analyze', log, '--config', join(configured, 'broken.yaml')])).stderr).toContain(
    'Did you mean “analyze”',
  );
  expect((await bathtub(['analyze', log, '--config', join(configured, 'slip.yaml')])).stderr).toContain(
    'Did you mean --confidence',
  );
});

test('the locale chooses the language, and never changes JSON', async () => {
  const env = { LC_ALL: 'ru_RU.UTF-8' };
  expect((await bathtub(['--help'], { env })).stdout).toContain('Команды');
  expect((await bathtub(['fit', '--help', '--lang', 'en'], { env })).stdout).toContain('Usage: bathtub fit FILE');
  expect(await bathtubJson(['fit', 'lives.csv'], { cwd, env })).toEqual(
    await bathtubJson(['fit', 'lives.csv'], { cwd }),
  );
});
