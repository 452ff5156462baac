import { afterAll, beforeAll, expect, it } from 'vitest';
import { drop, settled } from './chromium.ts';
import { staticHost } from './static-host.ts';
import { browserForSuite, describeInBrowser, press, visit } from './workbench.ts';

const TEXTS = ['Hose burst', 'hose leaking', 'L/H hose split', 'Turbo seized', 'turbo noisy', 'Radiator blocked'];
const LOG = ['machine,date,description', ...TEXTS.map((text, at) => `M-${at % 2},2025-0${at + 1}-15,${text}`)].join(
  '\n',
);

describeInBrowser('the review of labels', () => {
  const open = browserForSuite();
  let host: Awaited<ReturnType<typeof staticHost>>;
  beforeAll(async () => {
    host = await staticHost();
  });
  afterAll(() => host?.close());

  it('corrects a phrase once, and the analysis follows after a reload too', async () => {
    const page = await open(host.address);
    await drop(page, { 'log.csv': LOG });
    await press(page, 'Show the result');
    await visit(page, 'fleet/review');
    const label = page.getByRole('combobox', { name: /^Label for/ }).first();
    expect(await label.inputValue()).toBe('hose');
    await label.fill('Hydraulics');
    await label.press('Enter');
    await page.getByText('3 by your rules').waitFor();
    await page.reload();
    await settled(page);
    await visit(page, 'fleet/components');
    expect(
      await page
        .getByRole('row', { name: /^Hydraulics/ })
        .first()
        .innerText(),
    ).toMatch(/^Hydraulics\s+3\s/);
  });
});
