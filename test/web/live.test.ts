import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { bathtub, QUARRY } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startServer } from '../support/server.ts';
import { drop, settled } from './chromium.ts';
import { browserForSuite, describeInBrowser, figure, press, visit } from './workbench.ts';

const WRITER = 'a-token-for-the-workshop';
const READER = 'a-token-for-the-lobby';
const AS_WRITER = { authorization: `Bearer ${WRITER}` };

async function signIn(page: Page, token: string): Promise<void> {
  await page.getByLabel('Your name').fill('Механик');
  await page.getByLabel('Access token').fill(token);
  await page.getByRole('button', { name: 'Sign in' }).click();
}

describeInBrowser('the workbench on a shared fleet', () => {
  const open = browserForSuite();
  const database = join(scratchFolder(), 'fleet.db');
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    await bathtub(['import', QUARRY, '--db', database]);
    server = await startServer(['--db', database], { BATHTUB_TOKEN: WRITER, BATHTUB_READ_TOKEN: READER });
  });
  afterAll(() => server?.stop());

  const lastRow = async (table: string): Promise<unknown> =>
    (await server.ok('GET', `${table}?limit=100000`, undefined, AS_WRITER)).rows.at(-1);

  it('asks for the token, and shows a viewer what others send', async () => {
    const page = await open(`${server.address}#/fleet/analysis`, { expected: /401/ });
    await signIn(page, 'a-wrong-token');
    await page.getByText('did not accept').waitFor();
    await signIn(page, READER);
    const failures = Number(await figure(page, 'Failures'));
    expect(await page.getByRole('button', { name: 'New reading' }).count()).toBe(0);
    await server.post(
      'events',
      [{ machine: 'EX-1', start: '2025-12-30T10:00', downtime: 2, kind: 'failure' }],
      AS_WRITER,
    );
    await expect.poll(() => figure(page, 'Failures'), { timeout: 30_000 }).toBe(String(failures + 1));
    await visit(page, 'fleet/replace');
    expect(await page.locator('.findings').isVisible()).toBe(true);
  });

  it('records a pin, a finished job and a file', async () => {
    const page = await open(`${server.address}#/fleet/plan`);
    await signIn(page, WRITER);
    const form = page.getByRole('dialog');
    await settled(page);
    await page.locator('.job').last().click();
    await press(form, 'Pin to this day');
    await page.getByText('(pinned)').waitFor({ state: 'attached' });

    await page.locator('.job', { hasText: 'EX-2 tracks' }).click();
    await press(form, 'Done…');
    await form.getByLabel('Finished at').fill('2025-12-31T15:00');
    await press(form, 'Save');
    await press(form, 'It is right, save');
    await page.locator('.job', { hasText: 'EX-2 tracks' }).waitFor({ state: 'detached' });
    expect(await lastRow('events')).toMatchObject({ machine: 'EX-2', component: 'tracks', kind: 'replacement' });

    await drop(page, { 'orders.csv': 'machine,start,downtime,kind\nTR-2,2025-12-28 06:00,3,Z1\n' });
    await page.getByLabel('Meaning of “Z1”').selectOption('failure');
    await press(page, 'Add to the shared fleet');
    await page.getByText('Rows added: 1').waitFor();
    expect(await lastRow('events')).toMatchObject({ machine: 'TR-2', kind: 'failure' });
  });
});
