import { describe, expect, it } from 'vitest';
import { formatFor } from '../../src/base/words/format.ts';
import { LANGUAGES } from '../../src/base/words/language.ts';
import { meaningName, roleName } from '../../src/base/words/role-names.ts';
import { parseArguments } from '../../src/cli/arguments.ts';
import { commandLineWords } from '../../src/cli/ru.ts';
import { exampleLines, partsListHelp, tableHelp } from '../../src/cli/table-help.ts';
import { render } from '../../src/report/render.ts';
import { isKnownCode } from '../../src/tables/columns/meanings.ts';
import { matchSource } from '../../src/tables/preview.ts';
import { describeWords } from '../../src/tasks/describe/ru.ts';
import { initWords } from '../../src/tasks/init/ru.ts';
import { TEMPLATED, templateCommand, templateFile, templateRoles } from '../../src/tasks/init/templates.ts';
import { loadTask, runTask, TASK_NAMES } from '../../src/tasks/run-task.ts';
import { codesOf, file, refusalOf } from '../support/input.ts';
import { PROBLEMS } from './problems.ts';

const run = (command, table, options = {}) =>
  runTask(command, { sources: table ? [file(`${table.replaceAll('|', '\n')}\n`)] : [], options });

describe('course problems', () => {
  it.each(PROBLEMS)('$command $table', async ({ command, options, table, expected }) => {
    const { result } = await run(command, table, options);
    for (const [path, value] of Object.entries(expected)) {
      const found = path.split('.').reduce((part, key) => part?.[key], result);
      if (typeof value === 'number' && value !== 0) expect(found / value, path).toBeCloseTo(1, 6);
      else expect(found, path).toBe(value);
    }
  });
});

describe('a table that counts units', () => {
  it.each([
    ['t, ч;P(t)|0;1|100;0,92|200;0,95', {}, 'life-curve-rises'],
    ['t, ч;N(t)|100;95|200;92', {}, 'life-start-unknown'],
    ['t, ч;N(t)|100;95|200;92', { units: 90 }, 'life-working-rises'],
    ['t, ч;n(Δt)|100;5|200;3', { units: 7 }, 'life-units-disagree'],
  ])('%s with %j is refused', async (table, options, code) => {
    expect((await refusalOf(run('describe', table, options))).code).toBe(code);
  });

  it('is not fitted from P(t) without the number of units', async () => {
    expect((await refusalOf(run('fit', 't, ч;P(t)|0;1|100;0,95|200;0,92'))).code).toBe('life-shares-given');
  });

  it('says so when it takes the failures for all the units', async () => {
    expect(codesOf((await run('describe', 'Интервал;Число отказов|0-100;5|100-200;3')).result)).toContain(
      'life-all-failed-assumed',
    );
  });

  it('names the row of the sheet for a bad cell of a table on its side', async () => {
    const { problems } = await refusalOf(run('describe', 't, ч;100;200;300|n(Δt);5;-3;2'));
    expect(problems[0].place).toMatchObject({ row: 2, column: 'n(Δt)', value: '-3' });
  });
});

it.each(['n;Среднее;Дисперсия|25;6,62;6,25', 'Объём выборки;25|Среднее;6,62|Дисперсия;6,25'])(
  'fit sends the moments %s to dist',
  async (table) => {
    expect((await refusalOf(run('fit', table))).problems[0]).toMatchObject({
      code: 'life-moments-given',
      mean: 6.62,
      sd: 2.5,
    });
  },
);

it('asks what a reason for removal means beside the reason «отказ»', async () => {
  const table = 'Наработка, ч;Причина снятия|410;отказ|500;перевод|620;отказ|900;в работе';
  expect((await refusalOf(run('describe', table))).code).toBe('codes-unknown');
});

it('the summary of yearly totals gives the utilisation', async () => {
  const outcome = await run('analyze', 'Машина;Наработка, ч;Число отказов;Время ремонта, ч;Время ТО, ч|А;900;3;40;60');
  expect(JSON.stringify(outcome.document({ language: 'ru' }).findings)).toMatch(/Kти — 90(,0)?\s%/);
});

describe.each(LANGUAGES)('a command’s own CSV in %s', (language) => {
  async function readBack(command, table, options = {}) {
    const bytes = await render((await run(command, table, options)).document({ language, charts: false }), 'csv');
    return runTask(command, { sources: [{ name: 'table.csv', bytes }], options });
  }

  it('keeps the hours of every state', async () => {
    const table =
      'Машина;Наработка, ч;Число отказов;Время ремонта, ч;Время ТО, ч;Время в резерве, ч|А;900;3;40;60;250|Б;800;2;50;150;250';
    const { fleet } = (await readBack('analyze', table)).result;
    expect(fleet.utilisation.value).toBeCloseTo(1700 / 2000, 9);
    expect(fleet.calendarUse.value).toBeCloseTo(1700 / 2500, 9);
  });

  it.each([
    ['fit', 'Наработка, ч|100|250|410|500', { resamples: 0 }],
    ['schedule', 'Узел;Ресурс, ч|Фильтр;1100|Ремень;1700', { interval: 500, horizon: 3000 }],
  ])('is no input for %s', async (command, table, options) => {
    expect((await refusalOf(readBack(command, table, options))).code).toBe('table-of-results');
  });
});

it('spares does not take failure rates without names for lives', async () => {
  const refusal = await refusalOf(run('spares', 'Количество;λ·10⁶, 1/ч|60;50,5|4;125', { time: 4000 }));
  expect(refusal.problems[0]).toMatchObject({ code: 'column-missing', roles: ['component'] });
});

describe('a system', () => {
  it('is refused where a row’s reserve can be read in two ways', async () => {
    const sources = [file('Блок;ВБР;Количество;Кратность резервирования\nА;0,9;3;1', 'blocks.csv')];
    expect((await refusalOf(runTask('system', { sources, options: {} }))).code).toBe('model-list-reserve-unclear');
  });

  it.each([
    ['titled.csv', 'Изделие: станция\nДата: 01.03.2027\n\nЭлемент;Количество;λ·10⁶, 1/ч\nРеле;8;2', Math.exp(-0.016)],
    ['parts.csv', 'Элемент;Количество;λ·10⁶, 1/ч\nРеле;6;2\nДиод;40;0,1', Math.exp(-0.016)],
    [
      'blocks.csv',
      'Блок;ВБР;Кратность резервирования\nА;0,91;1\nБ;0,953;0\nВ;0,83;2',
      (1 - 0.09 ** 2) * 0.953 * (1 - 0.17 ** 3),
    ],
    ['blocks.csv', 'Элемент;Количество;Вероятность отказа\nА;3;0,013\nБ;2;0,07', 0.987 ** 3 * 0.93 ** 2],
    [
      'blocks.csv',
      'Узел;Количество;Необходимо для работы;λ, 1/ч\nА;3;2;0,0001\nБ;2;;0,0001',
      (3 * Math.exp(-0.2) - 2 * Math.exp(-0.3)) * Math.exp(-0.2),
    ],
    ['blocks.csv', 'Узел;T0, ч;Число резервных;Резерв\nА;2000;1;холодный\nБ;1000;0;нет', 1.5 * Math.exp(-1.5)],
    ['blocks.csv', 'Узел;T0, ч;Число резервных;Вид резерва\nА;2000;1;замещением', 1.5 * Math.exp(-0.5)],
    [
      'model.yaml',
      'элементы: { А: { T0: 2000 }, Б: { T0: 2000 } }\nсистема: { резерв замещением: [А, Б] }',
      1.5 * Math.exp(-0.5),
    ],
    ['model.yaml', 'элементы: { А: { закон: Рэлея, σ: 2000 } }\nсистема: А', Math.exp(-0.125)],
  ])('is read from %s', async (name, text, reliability) => {
    const { result } = await runTask('system', { sources: [file(text, name)], options: { at: [1000] } });
    expect(JSON.stringify(result)).toContain(String(reliability).slice(0, 10));
  });
});

it.each([
  [1, 'до 1 года'],
  [2, 'до 2 лет'],
  [2.5, 'до 2,5 года'],
  [11, 'до 11 лет'],
  [21, 'до 21 года'],
])('years take the genitive after a preposition: %s', (years, words) => {
  const said = describeWords('ru').restrictedMean(formatFor('ru').amount(years, 'years'));
  expect(said.replace('\u00a0', ' ')).toContain(words);
});

const tasks = await Promise.all(TASK_NAMES.map(async (name) => [name, await loadTask(name)]));
const schemas = [...new Set(tasks.flatMap(([, { tables = [] }]) => tables))];
const rolesRead = ({ input }) => input[0].columns.map(({ role }) => role);

describe.each(LANGUAGES)('every label that we print in %s is read back', (language) => {
  const CELLS = { number: '3', duration: '3', date: '2026-01-31', name: 'x', text: 'x' };

  it('as a header, and as a code', async () => {
    const unread = [];
    for (const schema of schemas) {
      for (const [role, column] of Object.entries(schema.columns).filter(([, { byCells }]) => !byCells)) {
        const codes = Object.entries(column.meanings ?? {}).flatMap(([meaning, some]) =>
          some.length > 0 ? meaningName(meaning, language) : [],
        );
        const label = roleName(role, language);
        const [{ columns }] = await matchSource({ name: 't', rows: [{ [label]: codes[0] ?? CELLS[column.type] }] }, [
          schema,
        ]);
        if (columns[0]?.role !== role) unread.push(`${schema.name}: ${label} is ${columns[0]?.role}`);
        unread.push(...codes.filter((code) => !isKnownCode(column, code)).map((code) => `${label}: ${code}`));
      }
    }
    expect(unread).toEqual([]);
  });

  it.each([
    ['describe', 'time stillWorking', '0;10|5;8|9;7'],
    ['describe', 'time failures onTest', '5;2;10|9;3;10'],
    ['describe', 'time failures atRisk', '5;2;10|9;3;7'],
    ['describe', 'time failures inspected', '5;2;10|9;3;12'],
    ['analyze', 'machine timeBetween', 'A;50|A;20|A;70'],
    ['analyze', 'machine entryAge time', 'A;10;50|A;10;80|B;5;70'],
    [
      'analyze',
      'machine start kind plannedMark',
      'A;2026-01-05;repair;no|A;2026-02-05;repair;yes|B;2026-03-05;repair;no',
    ],
    [
      'analyze',
      'machine time failures downtime serviceTime waitingTime reserveTime calendarTime plannedJobs cost price',
      'A;500;2;10;20;5;65;600;3;70;900|B;400;3;15;25;6;54;500;4;80;950',
    ],
  ])('as a header whose cells have the last word: %s %s', async (command, list, rows) => {
    const roles = list.split(' ');
    const { result } = await run(command, `${roles.map((role) => roleName(role, language)).join(';')}|${rows}`);
    expect(rolesRead(result)).toEqual(expect.arrayContaining(roles.filter((role) => role !== 'failures')));
  });

  it.each([
    [
      'analyze',
      'machine,time (h),failures,downtime (h)|A,3600,6,48|B,3200,4,30',
      {},
      ({ fleet }) => [fleet.mtbf.value, fleet.mttr.value],
    ],
    [
      'allocate',
      'component,rate (1/h)|A,0.0001|B,0.0008',
      { mtbf: 3000, method: 'predicted' },
      ({ predicted }) => [predicted.rate],
    ],
    ['describe', 't (h),P(t)|100,0.9|300,0.5', {}, ({ statedCurve }) => [statedCurve.restrictedMean]],
  ])('as the main table that %s writes', async (command, table, options, figures) => {
    const first = await run(command, table, options);
    const bytes = await render(first.document({ language, charts: false }), 'csv');
    const { result } = await runTask(command, { sources: [{ name: 'table.csv', bytes }], options });
    expect(figures(result)).toEqual(figures(first.result).map((figure) => expect.closeTo(figure, 9)));
  });

  it('as the life table that describe writes', async () => {
    const first = await run('describe', 'from (h),to (h),failures|0,100,5|100,200,3|200,300,2', { units: 100 });
    const bytes = await render(first.document({ language, charts: false }), 'csv');
    const { result } = await runTask('describe', { sources: [{ name: 'table.csv', bytes }] });
    expect(result.groups[0].table).toEqual(first.result.groups[0].table);
  });
});

describe.each(LANGUAGES)('the examples of help and init in %s', (language) => {
  it('cover every command that reads a table', () => {
    for (const [name, { tables }] of tasks.filter(([, { tables }]) => tables))
      expect(tableHelp(name, tables, language, 100).join('\n')).toContain(`bathtub init ${name}`);
  });

  it.each(['spares', 'system'])('%s names the columns of its list of parts', async (name) => {
    const lines = partsListHelp((await loadTask(name)).partsList, language, 1000);
    expect(lines.join('\n')).toContain(roleName('rate', language));
  });

  it.each(TEMPLATED)('%s runs on its table, and reads each column in its role', async (command) => {
    const { options } = parseArguments(templateCommand(command).split(' '), (await loadTask(command)).options);
    const written = (await runTask('init', { options: { command } })).document({ language, charts: false });
    const bytes = await render(written, 'csv');
    expect(new TextDecoder().decode(bytes).replaceAll('"', '').trim().split('\r\n')).toEqual(
      exampleLines(command, language),
    );
    const { result } = await runTask(command, { sources: [{ name: templateFile(command), bytes }], options });
    expect(rolesRead(result).sort()).toEqual(templateRoles(command).sort());
    expect(codesOf(result.input[0].notes)).not.toContain('column-guessed');
  });

  it('system runs on the model that init writes', async () => {
    const sources = [file(initWords(language).model.lines.join('\n'), 'system.yaml')];
    const { result } = await runTask('system', { sources, options: { at: [1000] } });
    expect(JSON.stringify(result)).toContain(String(Math.exp(-0.2) * (1 - (1 - Math.exp(-1)) ** 2)).slice(0, 10));
  });

  it('system runs on its model', async () => {
    const sources = [file(commandLineWords(language).model.lines.join('\n'), 'model.yaml')];
    const { result } = await runTask('system', { sources, options: { at: [1000] } });
    expect(JSON.stringify(result)).toContain(String(Math.exp(-0.2) * (1 - (1 - Math.exp(-1)) ** 2)).slice(0, 10));
  });
});

it.each([
  ['Затраты на ТОиР, тыс. руб', '1100 тыс. руб'],
  ['Затраты на ТОиР тыс. руб.', '1100 тыс. руб'],
  ['Затраты на ТОиР, $', '1100 $'],
  ['Затраты на ТОиР', '1100, или'],
])('money under “%s” keeps its unit', async (header, printed) => {
  const outcome = await run('analyze', `Машина;Наработка, ч;Число отказов;${header}|А;5000;12;600|Б;6000;10;500`);
  expect(JSON.stringify(outcome.document({ language: 'ru' })).replace(/\s/g, ' ')).toContain(printed);
});
