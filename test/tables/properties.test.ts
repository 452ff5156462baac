import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/base/input-error.ts';
import { describeNotice } from '../../src/report/describe-notice.ts';
import { readTable } from '../../src/tables/read-table.ts';
import { readTables } from '../../src/tables/read-tables.ts';
import { encode, LIVES, LOG, MACHINES, valuesOf } from './helpers.ts';

const SEED = 27_002;

const record = fc.record({
  machine: fc.constantFrom('EX-1', 'Самосвал 7', 'A;B', 'C, "D"', '=1+1'),
  start: fc.integer({ min: 20e6, max: 30e6 }).map((minutes) => minutes * 60_000),
  minutes: fc.integer({ min: 0, max: 6000 }),
  cents: fc.option(fc.integer({ min: -1e5, max: 1e9 })),
  note: fc.constantFrom(null, 'течь масла', 'two\nlines', 'a\tb|c'),
});

const dialect = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'windows-1251', 'koi8-r', 'cp866'),
  marks: fc.constantFrom(['.', ''], ['.', ','], [',', ''], [',', '\u00a0'], [',', '.']),
  date: fc.constantFrom('$1-$2-$3T$4', '$3.$2.$1 $4', '$2/$3/$1 $4', '$3/$2/$1 $4'),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }),
  missing: fc.constantFrom('', 'NA', '-'),
  ...Object.fromEntries(['byteOrderMark', 'title', 'total', 'quoteAll', 'gaps'].map((name) => [name, fc.boolean()])),
});

type Generated<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never;

function writeLog(
  records: readonly Generated<typeof record>[],
  style: Generated<typeof dialect> & Record<string, unknown>,
): Uint8Array {
  const [decimal, thousands] = style.marks;
  const money = (cents: number): string =>
    (cents / 100)
      .toFixed(2)
      .replace('.', decimal)
      .replace(/\B(?=(\d{3})+\D)/g, thousands);
  const cells = records.map(({ machine, start, minutes, cents, note }) => [
    machine,
    new Date(start).toISOString().replace(/(\d+)-(\d+)-(\d+)T(\d+:\d+).*/, style.date),
    `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`,
    cents === null ? style.missing : money(cents),
    note ?? style.missing,
  ]);
  const quote = (cell: string): string =>
    style.quoteAll || cell.includes(style.delimiter) || /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const rows = [
    ['Машина', 'Начало', 'Простой', 'Затраты, руб.', 'Примечание'],
    ...cells,
    ...(style.total ? [['Итого', '', '', '0', '']] : []),
  ];
  const lines = rows.map((row) => style.order.map((column) => quote(row[column])).join(style.delimiter));
  const text = [...(style.title ? ['Журнал отказов, 2024 год'] : []), ...lines].join(
    style.lineEnd.repeat(style.gaps ? 2 : 1),
  );
  return encode((style.byteOrderMark && style.encoding.startsWith('utf') ? '\ufeff' : '') + text, style.encoding);
}

test('a random log in a random dialect is read back, or refused for dates that cannot be told', async () => {
  const property = fc.asyncProperty(
    fc.array(record, { minLength: 1, maxLength: 12 }),
    dialect,
    async (records, style) => {
      const table = await readTable({ name: 'log', bytes: writeLog(records, style) }, LOG).catch(
        (error: InputError) => error,
      );
      if (table instanceof InputError) {
        expect([table.code, records.every(({ start }) => new Date(start).getUTCDate() <= 12)]).toEqual([
          'date-order-ambiguous',
          true,
        ]);
        return;
      }
      const { machine, start, downtime, cost, note } = table.columns;
      expect([machine, start, downtime, cost, note].map(valuesOf)).toEqual([
        records.map((row) => row.machine),
        records.map((row) => row.start),
        records.map((row) => row.minutes / 60),
        records.map((row) => (row.cents ?? NaN) / 100),
        records.map((row) => row.note),
      ]);
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 300 });
});

async function readsOrRefuses(bytes: Uint8Array): Promise<void> {
  const source = { name: 'anything', bytes };
  for (const schemas of [{ lives: LIVES }, { events: LOG, machines: MACHINES }]) {
    const outcome = await readTables([source], schemas as Record<string, typeof LIVES>).catch(
      (error: unknown) => error,
    );
    if (outcome instanceof InputError) expect(describeNotice(outcome.problems[0], 'ru')).not.toBe('');
    else expect(outcome).not.toBeInstanceOf(Error);
  }
}

test('random bytes are read or refused', async () => {
  await fc.assert(fc.asyncProperty(fc.uint8Array({ maxLength: 300, size: 'max' }), readsOrRefuses), {
    seed: SEED,
    numRuns: 200,
  });
});

test('random pieces of tables are read or refused', async () => {
  const piece = fc.constantFrom(
    ...'time status machine start h F 1 2,5 3.125 01/02/2024 8:30 Total # sep= NA __proto__ null'.split(' '),
    ...',,;;\t \n\n\n\r"[]{}:+-()',
  );
  const bytes = fc.array(piece, { maxLength: 30, size: 'max' }).map((pieces) => encode(pieces.join(''), 'utf-8'));
  await fc.assert(fc.asyncProperty(bytes, readsOrRefuses), { seed: SEED, numRuns: 1000 });
});

test.each(['xlsx', 'biff8', 'ods'] as const)('a damaged %s workbook is read or refused', async (bookType) => {
  const sheet = utils.aoa_to_sheet([
    ['time', 'status'],
    [5, 'F'],
  ]);
  const whole = new Uint8Array(
    write({ SheetNames: ['a'], Sheets: { a: sheet } }, { type: 'array', bookType, compression: true }),
  );
  const damaged = fc
    .array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1 })
    .map((changes) => changes.reduce((bytes, [at, byte]) => bytes.with(at, byte), whole));
  await fc.assert(fc.asyncProperty(damaged, readsOrRefuses), { seed: SEED, numRuns: 40 });
});
