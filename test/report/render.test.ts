import * as XLSX from '@e965/xlsx';
import { parseHTML } from 'linkedom';
import { expect, test, vi } from 'vitest';
import { renderChart } from '../../src/report/charts/render-chart.ts';
import { render } from '../../src/report/render.ts';
import { renderText } from '../../src/report/text/render-text.ts';
import { charts, HOSTILE, sampleDocument } from './sample-document.ts';

const textOf = async (format, language = 'en', options = {}) =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(await render(sampleDocument(language), format, options));

test('the summary leaves detail out, and no cell can send an escape to the terminal', () => {
  const summary = renderText(sampleDocument());
  expect(summary).toContain('910 h (770–1,070)');
  expect(summary).toContain('≥ 6,676 h');
  expect(summary).not.toMatch(/Only in full|Share|T₀/);
  expect(summary).not.toContain('\u001b');
  const full = renderText(sampleDocument(), { full: true, explain: true });
  for (const part of ['Only in full.', '12.5%', 'T₀ = 100461/111']) expect(full).toContain(part);
});

test('a page is self-contained and keeps text as text', async () => {
  const { document } = parseHTML(await textOf('html', 'en', { explain: true }));
  expect(document.querySelectorAll('img, script, [src], [onerror]')).toHaveLength(0);
  expect(document.querySelector('h1').textContent).toBe(`Fleet ${HOSTILE}`);
  expect(document.querySelectorAll('figure svg')).toHaveLength(4);
  expect(document.querySelectorAll('math mfrac')).toHaveLength(2);
});

test.each(Object.keys(charts))('the %s chart', async (id) => {
  const warn = vi.spyOn(console, 'warn');
  const svg = renderChart({ type: 'chart', id, title: id, chart: charts[id] }, 'en');
  expect(warn).not.toHaveBeenCalled();
  expect(svg).not.toContain('NaN');
  await expect(svg.replaceAll('><', '>\n<')).toMatchFileSnapshot(`__snapshots__/${id}.svg`);
});

test('CSV follows the Excel of its language, and a formula stays text', async () => {
  expect((await textOf('csv')).split('\r\n')[1]).toBe("'=1+1,905.054,773.031,1065.817,2024-03-01 08:30:00,0.125");
  const russian = await textOf('csv', 'ru');
  expect(russian[0]).toBe('\ufeff');
  expect(russian.split('\r\n')[1]).toBe("'=1+1;905,054;773,031;1065,817;2024-03-01 08:30:00;0,125");
});

test('a workbook has typed cells, and no formula or NaN', async () => {
  const book = XLSX.read(await render(sampleDocument(), 'xlsx'));
  expect(book.SheetNames).toEqual(['Summary', 'Machines all any']);
  const sheet = book.Sheets['Machines all any'];
  expect(sheet.A2).toMatchObject({ t: 's', v: '=1+1' });
  expect(sheet.A2.f).toBeUndefined();
  expect(sheet.A3.v).toBe(HOSTILE);
  expect([sheet.B2.v, sheet.C2.v, sheet.D2.v]).toEqual([905.054, 773.031, 1065.817]);
  expect(sheet.E2.v).toBeCloseTo(45352 + 8.5 / 24, 8);
  expect(sheet.F3?.v).toBeUndefined();
});

test('a calendar has all-day events whose text cannot start a new line', async () => {
  const lines = (await textOf('ics')).split('\r\n');
  expect(lines).toEqual(
    expect.arrayContaining([
      'UID:EX%201%2Fengine@bathtub',
      'DTSTART;VALUE=DATE:20260228',
      'DTEND;VALUE=DATE:20260302',
      'SUMMARY:Oil\\, filter\\; belt',
    ]),
  );
  expect(lines.filter((line) => line === 'END:VEVENT')).toHaveLength(1);
  expect(lines.slice(-2)).toEqual(['END:VCALENDAR', '']);
});

test('a format with nothing to hold is refused', async () => {
  await expect(render({ ...sampleDocument(), blocks: [] }, 'svg')).rejects.toMatchObject({ code: 'output-empty' });
});
