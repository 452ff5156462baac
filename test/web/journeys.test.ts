import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { bathtubJson } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startServer } from '../support/server.ts';
import { drop, settled } from './chromium.ts';
import {
  browserForSuite,
  comparable,
  describeInBrowser,
  download,
  expectAccessible,
  figure,
  paste,
  press,
  resultOn,
  visit,
} from './workbench.ts';

const RUSSIAN_LOG = `Машина;Вид работ;Узел;Начало;Простой, ч
ЭКГ-1;отказ;ковш;13.01.2024 08:00;4,5
ЭКГ-2;отказ;напор;20.01.2024 10:00;2
ЭКГ-1;ТО;;15.02.2024 08:00;6
ЭКГ-2;отказ;ковш;25.03.2024 14:00;5,5
`;

const UNCLEAR_LOG = `machine,x7,start,downtime,kind
A,pump,03/04/2024,2,Z1
A,hose,05/06/2024,4,Z1
B,pump,07/08/2024,soon,Z1
B,hose,09/10/2024,6,Z2
`;

function inWindows1251(text: string): Uint8Array {
  return Uint8Array.from(text, (letter) => letter.charCodeAt(0) - (letter >= 'А' ? 0x350 : 0));
}

describeInBrowser('the workbench', () => {
  const open = browserForSuite();
  const folder = scratchFolder();
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    server = await startServer();
  });
  afterAll(() => server?.stop());

  async function commandOn(content: string | Uint8Array, command: string[], flags: string[] = []): Promise<unknown> {
    const file = join(folder, 'input.csv');
    writeFileSync(file, content);
    return comparable(await bathtubJson([...command, file, ...flags]));
  }

  it('takes a Windows-1251 log from the drop to its result, in Russian', async () => {
    const page = await open(server.address, { locale: 'ru-RU' });
    const bytes = inWindows1251(RUSSIAN_LOG);
    await drop(page, { 'журнал.csv': bytes });
    await settled(page);
    expect(await page.locator('.reading').innerText()).toMatch(/WINDOWS-1251.*ЭКГ-1/s);
    await press(page, 'Показать результат');
    await visit(page, 'fleet/analysis');
    expect(await figure(page, 'Отказы')).toBe('3');
    expect(await resultOn(page)).toEqual(await commandOn(bytes, ['analyze']));
  });

  it('asks about codes, dates and a bad cell with buttons, and takes a corrected column', async () => {
    const page = await open(server.address);
    await drop(page, { 'log.csv': UNCLEAR_LOG });
    await settled(page);
    expect(await page.getByRole('button', { name: 'Show the result' }).isDisabled()).toBe(true);
    expect(await page.getByRole('alert').innerText()).toMatch(/What do the codes “Z1” and “Z2” mean\?/);
    expect(await page.locator('main').innerText()).not.toMatch(/--[a-z]|bathtub /);
    await expectAccessible(page);
    for (const [menu, choice] of [
      ['Meaning of “Z1”', 'failure'],
      ['Meaning of “Z2”', 'service'],
      ['Role of column “x7”', 'Component'],
    ]) {
      await page.getByLabel(menu).selectOption(choice);
      await settled(page);
    }
    await press(page.getByRole('alert'), /^Date order: month first/);
    await page.getByLabel('Skip bad rows').uncheck();
    await settled(page);
    expect(await page.locator('td.faulty').innerText()).toMatch(/^soon/);
    await press(page.getByRole('alert'), 'Skip bad rows');
    await press(page, 'Show the result');
    const flags = ['--means', 'Z1=failure', '--means', 'Z2=service', '--column', 'component=x7', '--date-order', 'mdy'];
    expect(await resultOn(page)).toEqual(await commandOn(UNCLEAR_LOG, ['analyze'], [...flags, '--skip-bad-rows']));
    expect(await page.getByLabel('Component', { exact: true }).innerText()).toContain('pump');
    await visit(page, 'fleet/wear');
    await page.getByText('This fleet has no wear readings.').waitFor();
  });

  it('fits a pasted sample, follows an edit, and marks a bad cell', async () => {
    const page = await open(server.address);
    await paste(
      page.getByLabel('Paste cells from Excel'),
      'time\tstatus\r\n100\tfailed\r\n250,5\tfailed\r\n400\tsuspended\r\n',
    );
    await press(page, 'Show the result');
    await press(page, 'Exponential');
    expect(await resultOn(page)).toMatchObject({ groups: [{ units: 3, fits: [{ mean: { value: 750.5 / 2 } }] }] });
    await page.getByLabel('Row 5, column 1').fill('6O');
    await page.getByLabel('Row 5, column 2').fill('failed');
    await settled(page);
    expect(await page.locator('.grid [aria-invalid="true"]').inputValue()).toBe('6O');
    expect(await page.locator('.figure').first().isVisible()).toBe(false);
    await page.getByLabel('Row 5, column 1').fill('60');
    await settled(page);
    const cells = 'time\tstatus\n100\tfailed\n250,5\tfailed\n400\tsuspended\n60\tfailed\n';
    expect(await resultOn(page)).toEqual(await commandOn(cells, ['fit'], ['--dist', 'exponential']));
  });

  it('gives the verdict of a sequential test as its figures are typed', async () => {
    const page = await open(`${server.address}#/test/sequential`);
    await page.getByLabel('Acceptable MTBF').fill('400');
    await page.getByLabel('Rejectable MTBF').fill('200');
    await page.getByLabel(/^Producer.s risk/).fill('0,2');
    await page.getByLabel(/^Consumer.s risk/).fill('0.2');
    await page.getByLabel('Time so far').fill('300');
    await paste(page.getByLabel('Row 2, column 1'), '120\n260\n');
    const verdict = page.locator('.findings li').first();
    expect(await verdict.innerText()).toMatch(/^Continue/);
    await page.getByLabel('Time so far').fill('1500');
    await settled(page);
    expect(await verdict.innerText()).toMatch(/^Accept/);
    const flags = ['--accept', '400', '--reject', '200', '--alpha', '0.2', '--beta', '0.2', '--elapsed', '1500'];
    const { input: _, ...expected } = (await commandOn('time\n120\n260\n', ['test', 'sequential'], flags)) as {
      input: unknown;
    };
    expect(await resultOn(page)).toMatchObject(expected);
  });

  it('shows a machine named with markup as text', async () => {
    const name = '<img src=x onerror=alert(1)>';
    const page = await open(server.address);
    const rows = [name, name, '__proto__', name, '__proto__'].map(
      (machine, day) => `${machine},2024-03-1${day} 08:00,2,${machine}`,
    );
    await drop(page, { 'log.csv': ['machine,start,downtime,component', ...rows].join('\n') });
    await settled(page);
    expect(await page.locator('.preview tbody td').first().innerText()).toBe(name);
    await press(page, 'Show the result');
    await visit(page, 'fleet/components');
    expect(await page.locator('.picture').first().textContent()).toContain(name);
    await visit(page, 'fleet/machines');
    await press(page.getByRole('table', { name: 'Machines' }), name, 'link');
    expect(await page.locator('h1').innerText()).toBe(name);
    expect(await page.getByRole('table', { name: 'History' }).locator('tbody tr').count()).toBe(3);
    expect(await page.locator('main img').count()).toBe(0);
    expect(String(await download(page, /^Report \.html$/))).not.toContain('<img');
  });

  it('cancels a long calculation and stays usable', async () => {
    const page = await open(`${server.address}#/fit`);
    await page.getByText('More settings').click();
    await page.getByLabel('Simulated samples').fill('99999');
    await press(page, 'Cancel');
    expect(await page.getByText('The calculation was cancelled.').isVisible()).toBe(true);
    await page.getByRole('combobox', { name: 'Analysis' }).selectOption({ label: 'Example' });
    await settled(page);
    expect(await figure(page, 'Mean life')).toMatch(/ h$/);
  });
});
