import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { formatFor, withDigits } from '../../src/base/words/format.ts';
import { meaningName, roleName } from '../../src/base/words/role-names.ts';
import { roleKey, typedMeaning, typedRole } from '../../src/base/words/russian-keys.ts';
import { readSources } from '../../src/cli/files.ts';
import { runCommandLine } from '../../src/cli/run-command-line.ts';
import { renderText } from '../../src/report/text/render-text.ts';
import { meaningNamed } from '../../src/tables/columns/meanings.ts';
import { loadTask, runTask, TASK_NAMES } from '../../src/tasks/run-task.ts';
import { ROOT } from '../support/command.ts';
import { exampleAnswer } from '../support/example-answer.ts';
import { file, refusalOf } from '../support/input.ts';
import { scratchFolder } from '../support/scratch.ts';

const scratch = scratchFolder();

/** Runs a command line in Russian in this process, on files that it writes first. */
async function inRussian(line, files = {}) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(scratch, name), text);
  const words = (line.match(/'[^']*'|\S+/g) ?? []).map((word) => word.replace(/^'|'$/g, ''));
  const written = [];
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockImplementation((text) => written.push(text) > 0),
  );
  const status = await runCommandLine([
    ...words.map((word) => (word in files ? join(scratch, word) : word)),
    '--lang',
    'ru',
  ]);
  for (const spy of spies) spy.mockRestore();
  return { status, output: written.join('').replaceAll(`${scratch}/`, '') };
}

/** The Latin words that are neither commands, flags with their choices, file types nor mathematics. */
function englishIn(text) {
  const prose = text
    .replace(/\s+/g, ' ')
    .replace(/bathtub(?: [a-z]+){1,2}|--(?:column|means)|--[a-z-]+(?: [a-z][a-z\d-]*)?|\.(?:csv|yaml|xlsx)/g, ' ')
    .replace(/(?<![a-z])(?:exp|min|max|lim|arg)(?![a-z])/g, ' ');
  return [...new Set(prose.match(/(?<![A-Za-z])[a-z][A-Za-z]{2,}/g))];
}

describe('the manual', () => {
  const sections = readFileSync(join(ROOT, 'README.ru.md'), 'utf8').split(/^#+ /m);
  const problems = sections.filter((text) => text.includes('```console')).map((text) => [text.split('\n')[0], text]);

  test('has its problems', () => expect(problems.length).toBeGreaterThan(8));

  test.each(problems)('%s', async (_, text) => {
    const tables = [...text.matchAll(/`([^`\n]+)`:\n\n```\w+\n(.*?)```/gs)].map(([, name, table]) => [name, table]);
    const [, line] = /```console\nbathtub (.*)\n/.exec(text);
    const files = Object.fromEntries(tables);
    const { status, output } = await inRussian(line, files);
    expect(status, output).toBe(0);
    const answers = [...text.matchAll(/\*\*(.+?)\*\*/gs)].map(([, answer]) => answer.replace(/\s+/g, ' '));
    expect(answers).not.toEqual([]);
    for (const answer of answers)
      expect(output.replace(/\s+/g, ' ')).toMatch(new RegExp(`(?<![\\d,])${answer.replaceAll('.', '\\.')}(?!,?\\d)`));
    expect(englishIn((await inRussian(`${line} --full --explain`, files)).output)).toEqual([]);
  });
});

const LIVES =
  'Наработка, ч;Состояние\n310;отказ\n480;отказ\n530;работает\n690;отказ\n720;отказ\n860;работает\n1010;отказ\n';
const TIMES = 'Наработка, ч\n110\n380\n730\n1290\n';
const LOG = 'Машина;Начало;Вид события\nА;01.02.2025;отказ\nА;01.03.2025;ЩЩ\nБ;11.04.2025;отказ\nБ;12.05.2025;ЩЩ\n';

/** For each command, its options and a table. */
const COMMANDS = {
  analyze: ['--means ЩЩ=плановая-замена', LOG],
  classify: ['', 'Описание;Узел\nТечь масла из редуктора;\nНагрев подшипника 2;Подшипник\nОсмотр рамы;\n'],
  fit: ['--at 500 --age 300 --resamples 0 --dist вейбулла,нормальный', LIVES],
  describe: ['--at 500', LIVES],
  dist: ['гамма --shape 2 --scale 5 --unit лет --age 1'],
  forecast: ['--horizon 200 --dist вейбулла', LIVES],
  'test size': ['--reliability 0,9 --failures 1'],
  'test estimate': ['--plan НБТ --units 9 --duration 1500', TIMES],
  'test binomial': ['--accept 0,98 --reject 0,9 --failures 1'],
  'test duration': ['--reject 400', TIMES],
  'test sequential': ['--reject 200 --alpha 0,2 --beta 0,2 --max-failures 8', TIMES],
  'test repair': ['--reject 4 --repairs 3', 'Время восстановления, ч\n1\n2\n1,5\n'],
  'test growth': ['--goal 900', TIMES],
  system: ['--at 10', 'элементы: { а: { λ: 0,001, Tв: 2 }, б: { T0: 900 } }\nсистема: { холодный резерв: [а, б] }'],
  allocate: [
    '--mtbf 900 --availability 0,99',
    'Узел;Интенсивность отказов, 1/ч;Время восстановления, ч\nА;0,001;3\nБ;0,0002;9\n',
  ],
  fmeca: ['', 'Узел;Вид отказа;Тяжесть;Возникновение;Обнаружение\nНасос;течь;9;3;2\nРама;трещина;4;2;5\n'],
  replace: ['--planned-cost 1 --failure-cost 8', LIVES],
  inspect: ['--mtbf 9000 --unavailability 0,01 --interval 250'],
  spares: ['--time 900 --units 4', LIVES],
  schedule: ['--interval 250 --horizon 1000', 'Машина;Узел;Срок замены, ч;Ресурс, ч\nА;Насос;300;600\n'],
  wear: ['--limit 5', 'Наработка, ч;Значение\n0;1\n100;1,4\n200;1,9\n'],
  plan: [
    '--start 1.3.27 --pin А/Насос/обслуживание-1=02.03.2027 --pin Б//замена-1=03.03.2027',
    'Машина;Узел;Наработка после ТО, ч;Периодичность ТО, ч;Суточная наработка, ч\nА;Насос;200;250;10\n',
  ],
};

describe.each(TASK_NAMES.filter((name) => name !== 'init'))('%s in Russian', (name) => {
  const [options, table] = COMMANDS[name];
  const run = (more, text = table) =>
    inRussian(`${name} ${text ? 'данные.csv' : ''} ${options} ${more}`, text ? { 'данные.csv': text } : {});

  test('has no English key in its report', async () => {
    const { status, output } = await run('--full --explain');
    expect(status, output).toBe(0);
    expect(englishIn(output)).toEqual([]);
  });

  test.runIf(table)('nor in its refusals', async () => {
    const mistakes = [
      ['', 'Альфа;Бета;Омега\nщ;ю;я\nю;я;щ\n'],
      ['', table.replace(/\d+(?=\D*$)/, 'щ$&щ')],
      ['--column щука=Альфа', table],
      ['--means ЩЩ=щука', table],
    ];
    const outputs = [];
    for (const [more, text] of mistakes) outputs.push(await run(more, text));
    expect(outputs.map(({ status }) => status)).toContain(2);
    expect(outputs.flatMap(({ output }) => englishIn(output))).toEqual([]);
  });

  test('and every role and meaning has a Russian word that is read back', async () => {
    for (const { columns } of (await loadTask(name)).tables ?? []) {
      for (const [role, column] of Object.entries(columns)) {
        expect(`${roleName(role, 'ru')} ${typedRole(role)}`, role).not.toMatch(/[a-z]{2}/);
        expect(roleKey(typedRole(role))).toBe(role);
        for (const meaning of Object.keys(column.meanings ?? {})) {
          expect(meaningName(meaning, 'ru')).not.toMatch(/[a-z]{2}/);
          expect(meaningNamed(column, typedMeaning(meaning))).toBe(meaning);
        }
      }
    }
  });
});

test('the workbook of init has no English key', async () => {
  const document = (await exampleAnswer('init')).document({ language: 'ru', charts: false });
  expect(englishIn(renderText(document, { full: true }))).toEqual([]);
});

test.each([
  [
    'analyze',
    LOG.replace(/\n.*/s, '\n') +
      Array.from(
        { length: 56 },
        (_, day) => `${'АБВ'[day % 3]};${(day % 28) + 1}.0${day < 28 ? 2 : 3}.2025;${day % 2 ? 'ЩЩ' : 'ЮЮ'}\n`,
      ).join(''),
  ],
  ['fit', 'Наработка, ч;Состояние\n310;Щ\n480;Щ\n530;Ю\n690;Щ\n'],
  ['describe', 'Альфа;Бета\n310;15\n480;71\n530;42\n690;18\n'],
])('a question of %s is in Russian, and so is the command that answers it', async (name, table) => {
  const files = { 'вопрос.csv': table };
  const { status, output } = await inRussian(`${name} вопрос.csv`, files);
  expect([status, englishIn(output)]).toEqual([2, []]);
  const [, offer] = /^ +bathtub (.*)$/m.exec(output);
  expect(offer).toMatch(/--(column|means) /);
  expect((await inRussian(offer.replace(' --lang ru', ''), files)).status).toBe(0);
});

test('a job is pinned by the code that a Russian plan prints', async () => {
  const [options, table] = COMMANDS.plan;
  const { output } = await inRussian(`plan план.csv ${options} --full`, { 'план.csv': table });
  expect(output).toMatch(/02\.03\.2027 +А +Насос +ТО-250 .*закреплено/);
});

test('the example fleet gives the same figures in Russian as in English', async () => {
  const [english, russian] = await Promise.all(
    ['quarry', 'quarry-ru'].map(async (folder) => {
      const sources = await readSources(join(ROOT, 'examples', folder));
      const { result } = await runTask('fmeca', { sources });
      // Only a plan reads every table.
      const plan = await runTask('plan', { sources, options: { start: '2026-01-01', days: 2 } });
      const read = plan.result.input.map(({ rows, columns, codes }) => [
        rows,
        columns.map(({ role }) => role),
        codes.map(({ meaning, count }) => meaning + count).sort(),
      ]);
      return [read, result.modes.map(({ rpn, criticality }) => [rpn, criticality.toFixed(9)].join()).sort()];
    }),
  );
  expect(russian.map(({ length }) => length)).toEqual([10, 16]);
  expect(russian).toEqual(english);
});

test('a list that could be a decimal says how it was read, also in a refusal', async () => {
  expect((await inRussian('dist эксп --mean 9 --at 1,5')).output).toContain('«1,5» прочитана как два числа');
  expect((await inRussian('dist эксп --mean 9 --at 10,50')).output).not.toContain('прочитана');
  const refusal = await refusalOf(
    runTask('dist', { options: { distribution: 'эксп', mean: 9, gamma: '0,9' }, language: 'ru' }),
  );
  expect(refusal.problems.map(({ code }) => code)).toEqual(['out-of-range', 'option-comma-read']);
});

test.each([
  ['Ресурс, тыс. км', {}, 'useful-life'],
  ['Ресурс, тыс. км', { as: 'life' }, 'life'],
  ['Срок службы, лет', {}, 'service-life'],
  ['Время восстановления, ч', {}, 'repair'],
  ['Наработка, ч', {}, 'life'],
])('a column «%s» with %j is described as %s', async (header, options, as) => {
  const { result } = await runTask('describe', { sources: [file(`${header}\n5\n9\n7\n`)], options });
  expect(result.as).toBe(as);
});

test('units agree with their numbers, and a working is not rounded by its bounds', () => {
  const f = formatFor('ru');
  const plain = (text) => text.replaceAll('\u00a0', ' ');
  expect([1, 2, 5, 9.6, 21, 12_011].map((years) => plain(f.amount(years, 'years')))).toEqual(
    '1 год|2 года|5 лет|9,6 года|21 год|12 011 лет'.split('|'),
  );
  expect(['тыс. км', 'h', 'years', null].map(f.squaredUnit)).toEqual(['(тыс. км)²', 'ч²', 'год²', '']);
  const mtbf = { value: 5900 / 7, lower: 448.74, upper: 1795.9 };
  expect([f.estimate(mtbf), f.worked(mtbf), withDigits(3, () => f.estimate(mtbf)), f.estimate(mtbf)]).toEqual([
    '840 (450–1800)',
    '842,9 (448,7–1796)',
    '843 (449–1796)',
    '840 (450–1800)',
  ]);
});
