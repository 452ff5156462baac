import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { encode } from 'uqr';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { doubtsAbout } from '../../src/web/floor/doubts.ts';
import { numberIn, readForm } from '../../src/web/floor/read-form.ts';
import { floorWords } from '../../src/web/floor/ru.ts';
import { bathtubJson } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startServer } from '../support/server.ts';
import { settled } from './chromium.ts';
import { browserForSuite, DAYS, describeInBrowser, startDay, visit } from './workbench.ts';

const PASSWORD = 'seven green excavators';
const PLANNER = { authorization: 'Bearer a-token-for-the-office' };
const TRACKS = { component: 'tracks', parameter: 'pitch' };

/** On the fleet's clock, which is five hours ahead of UTC and so not the browser's. */
const hoursAgo = (hours) => new Date(Date.now() + (5 - hours) * 3_600_000).toISOString().slice(0, 16);

async function signIn({ page, say, fill, press }, name, password = PASSWORD) {
  await fill(page.getByLabel(say('Account name', 'Имя учётной записи')), name);
  await fill(page.getByLabel(say('Password', 'Пароль')), password);
  await press(say('Sign in', 'Войти'));
  await page.locator('.sign-in').waitFor({ state: 'detached' });
  await settled(page);
}

describeInBrowser('a shared fleet', () => {
  const open = browserForSuite();
  const folder = scratchFolder();
  const hook = createServer((_, response) => response.end());
  let server: Awaited<ReturnType<typeof startServer>>;
  const get = (path) => server.ok('GET', path, undefined, PLANNER);
  beforeAll(async () => {
    const [database, alerts] = [join(folder, 'fleet.db'), join(folder, 'alerts.yaml')];
    await new Promise((resolve) => hook.listen(0, '127.0.0.1', resolve));
    writeFileSync(
      alerts,
      `checkEvery: 5\ndestinations:\n  chat:\n    webhook: http://127.0.0.1:${hook.address().port}/`,
    );
    server = await startServer(['--db', database, '--zone', 'Asia/Yekaterinburg', '--alerts', alerts], {
      BATHTUB_TOKEN: PLANNER.authorization.slice(7),
    });
    const { secret } = await bathtubJson(['token', 'add', 'setup', '--role', 'administrator', '--db', database]);
    const post = (path, body) => server.post(path, body, { authorization: `Bearer ${secret}` });
    await post('accounts', { name: 'anna', role: 'mechanic', password: PASSWORD });
    await post('accounts', { name: 'chief', role: 'administrator', password: PASSWORD });
    await post('components', [
      { component: 'engine', service: 'oil change', interval: 250, labour: 2, checklist: 'drain; refill' },
      { ...TRACKS, limit: 222 },
    ]);
    const history = (machine) =>
      [4, 3, 2, 1].map((weeks) => ({
        ...{ machine, at: hoursAgo(168 * weeks), 'meter (h)': 1300 - 70 * weeks },
        ...{ ...TRACKS, value: 218.5 - 0.1 * weeks },
      }));
    const machines = ['EX-1', 'ЭКГ 5/2'];
    await post('readings', machines.flatMap(history));
    await post(
      'events',
      machines.map((machine) => ({
        ...{ machine, start: hoursAgo(168 * 4), downtime: 2, 'meter (h)': 1020 },
        ...{ kind: 'service', component: 'engine', description: 'oil change' },
      })),
    );
  });
  afterAll(() => Promise.all([server?.stop(), hook.close()]));

  it.each(DAYS)('takes a mechanic through a day, partly without a network: $size', async (setting) => {
    const day = await startDay(open, server.address, { ...setting, expected: /ERR_INTERNET_DISCONNECTED|409/ });
    const { page, say, press, fill, audit } = day;
    const machine = say('EX-1', 'ЭКГ 5/2');
    const rows = async (table) => (await get(`${table}?${new URLSearchParams({ machine })}`)).rows;
    const form = page.getByRole('dialog');
    const field = (english, russian) => form.getByLabel(say(english, russian)).first();
    const list = (english, russian, tab = page) => tab.getByRole('region', { name: say(english, russian) });
    const card = (text) => page.locator('.work-card', { hasText: machine }).filter({ hasText: text }).last();
    const save = () => press(say('Save', 'Сохранить'), form);
    const asked = async () => {
      await save();
      const question = await form.getByRole('alert').innerText();
      await press(say('Edit', 'Исправить'), form);
      return question;
    };
    const report = async (component, hours) => {
      await press(say('Report a failure', 'Сообщить об отказе'));
      await fill(field('Machine', 'Машина'), machine);
      await fill(field('Component', 'Узел'), component);
      await fill(field('Failed at', 'Время отказа'), hoursAgo(hours));
    };
    const close = async (component) => {
      await press(say('Repaired', 'Устранён'), card(component));
      await fill(field('What was done', 'Что сделано'), `mended ${component}`);
      await save();
    };

    await signIn(day, 'Anna');
    expect(page.url()).toBe(`${server.address}#/fleet/today`);
    expect(await page.getByText(say('Administration', 'Администрирование')).count()).toBe(0);
    await audit();

    await press(say('Done', 'Готово'), card('oil change'));
    await fill(field('Meter', 'Счётчик'), '12950');
    expect(await form.innerText()).toMatch(say(/Last: 1,230\sh/, /Было: 1\s?230\sч/));
    expect(await asked()).toMatch(say(/meter jumps/, /Скачок счётчика/));
    await fill(field('Meter', 'Счётчик'), '1295');
    await save();
    await expect
      .poll(async () => (await rows('events')).at(-1), { timeout: 20_000 })
      .toMatchObject({ kind: 'service', meter: 1295 });

    await report('engnie', -3);
    expect(await asked()).toMatch(say(/in the future.*Did you mean “engine”/s, /не наступило.*это «engine»/s));
    await fill(field('Component', 'Узел'), 'engine');
    await fill(field('Failed at', 'Время отказа'), hoursAgo(3));
    await audit();
    await save();
    await press(say('Start repair', 'Начать ремонт'), card(say('reported', 'ждёт ремонта')));
    await card(say('under repair', 'в ремонте')).waitFor();
    await expect.poll(async () => (await get('failures?assignee=anna')).failures).toMatchObject([{ machine }]);

    // In the pit.
    await page.evaluate('navigator.serviceWorker.ready');
    await page.context().setOffline(true);
    await page.reload();
    await close(say('under repair', 'в ремонте'));
    await report('tracks', 1);
    await save();
    await close('tracks');
    await press(say('New reading', 'Новое показание'));
    await fill(field('Machine', 'Машина'), machine);
    await fill(form.getByLabel('tracks, pitch'), say('281.5', '281,5'));
    expect(await form.innerText()).toMatch(say(/218\.4.*Limit: 222/, /218,4.*Предел: 222/));
    expect(await asked()).toMatch(say(/far from the last value/, /сильно отличается/));
    await fill(form.getByLabel('tracks, pitch'), say('218.5', '218,5'));
    const takenAt = await field('Taken at', 'Время замера').inputValue();
    expect([hoursAgo(0), hoursAgo(1 / 60)]).toContain(takenAt);
    await save();
    const other = await page.context().newPage();
    await other.goto(server.address);
    await expect.poll(() => list('Not sent yet', 'Ещё не отправлено', other).locator('li').count()).toBe(4);
    await page.bringToFront();
    await audit();

    // Meanwhile the office closes the first failure. Then both tabs send, and this one loses the report's answer.
    const [{ rowId }] = (await get('failures')).failures;
    const end = hoursAgo(2);
    const { revision } = await server.ok('PATCH', `failures/${rowId}`, { state: 'closed', end }, PLANNER);
    await page.evaluate(() => {
      const { fetch } = window;
      window.fetch = async (address, init) => {
        const response = await fetch(address, init);
        return String(address).includes('/events') ? Promise.reject(new TypeError('Failed to fetch')) : response;
      };
    });
    await page.context().setOffline(false);
    const unsent = list('Not sent yet', 'Ещё не отправлено').locator('li');
    await expect.poll(() => unsent.count(), { timeout: 40_000 }).toBe(1);
    await other.close();
    const changes = (await get('changes')).changes.filter((change) => change.revision > revision);
    expect(changes.map(({ author, action }) => `${author} ${action}`)).toEqual([
      'anna add',
      'anna failure',
      'anna add',
    ]);
    expect((await rows('events')).filter(({ kind }) => kind === 'failure')).toMatchObject([
      { component: 'engine', end: expect.stringContaining(end.replace('T00:00', '')) },
      { component: 'tracks', end: expect.any(String), description: 'mended tracks' },
    ]);
    expect((await rows('readings')).slice(4)).toMatchObject([
      { ...TRACKS, value: 218.5, at: expect.stringContaining(takenAt.replace('T00:00', '')) },
    ]);
    await page.reload();
    expect(await unsent.innerText()).toMatch(
      say(/mended under repair.*already been closed/s, /mended в ремонте.*уже закрыт/s),
    );
    await press(say('Edit', 'Исправить'));
    expect(await field('What was done', 'Что сделано').inputValue()).toMatch(/^mended/);
    await save();
    await form.getByRole('alert').waitFor();
    await press(say('Close', 'Закрыть'), form);
    await press(say('Discard', 'Удалить'));
    await unsent.waitFor({ state: 'detached' });

    // The label's code is the address of the machine, which opens through the sign-in.
    const address = `${server.address}#/fleet/work?${new URLSearchParams({ machine })}`;
    await visit(page, 'fleet/labels');
    const drawn = await page.getByRole('img', { name: machine }).locator('path').getAttribute('d');
    const { data } = encode(address, { ecc: 'Q', border: 4 });
    expect(drawn.match(/\d+ \d+/g)).toEqual(
      data.flatMap((row, y) => row.flatMap((dark, x) => (dark ? `${x} ${y}` : []))),
    );
    await audit();
    await day.go(say('My account', 'Учётная запись'));
    await press(say('Sign out', 'Выйти'));
    await page.locator('.sign-in').waitFor();
    expect((await page.context().cookies()).filter(({ name }) => name.includes('session'))).toEqual([]);
    await page.goto(address);
    await signIn(day, 'anna');
    expect(await list('Last readings', 'Последние показания').innerText()).toContain(say('218.5', '218,5'));
    expect(await page.locator('h1').innerText()).toBe(machine);
    await audit();
  });

  it('lets an administrator manage access, confirm a reading and undo that', async () => {
    const day = await startDay(open, server.address, DAYS[0]);
    const { page, press, follow, fill, audit } = day;
    const form = page.getByRole('dialog');
    await signIn(day, 'chief');
    await day.go('Administration');
    await press('Add a user');
    await fill(form.getByLabel('Name'), 'boris');
    await fill(form.getByLabel('First password'), PASSWORD);
    await press('Create');
    await press('Change: boris');
    await fill(form.getByLabel('Role'), 'viewer');
    await audit();
    await press('Save');
    expect((await server.post('session', { name: 'boris', password: PASSWORD })).role).toBe('viewer');

    await follow('Tokens');
    await press('Create a token');
    await fill(form.getByLabel('Name'), 'telematics');
    await press('Create');
    const feed = { authorization: `Bearer ${await form.getByLabel('The new token').inputValue()}` };
    await press('Done');
    const send = () => server.request('POST', 'readings', [{ machine: 'EX-1', at: hoursAgo(-1), meter: 99_000 }], feed);
    expect((await send()).status).toBe(200);
    await press('Revoke: telematics');
    await press('Revoke', form);
    expect((await send()).status).toBe(401);

    await follow('Alert deliveries');
    await press('Send a test message');
    await page.getByText('chat: the test message was sent.').waitFor();
    await audit();

    await visit(page, 'fleet/held');
    await press(/^Confirm: EX-1: 99,000/);
    await page.getByText('No reading is held.').waitFor();
    await follow('Changes');
    await press(/^Details/);
    expect(await form.innerText()).toMatch(/Reading confirmed.*chief.*Readings, row \d+/s);
    await audit();
    await press('Undo this change');
    expect((await get('readings/held')).readings).toMatchObject([{ meter: 99_000 }]);

    await day.go('My account');
    await press('Change password');
    await fill(form.getByLabel('Current password'), PASSWORD);
    for (const label of [/^New password/, 'Repeat']) await fill(form.getByLabel(label), 'eight yellow loaders');
    await press('Save');
    await signIn(day, 'chief', 'eight yellow loaders');
    expect(page.url()).toBe(`${server.address}#/fleet`);
  });
});

describe('a mechanic’s form', () => {
  it.each([
    ['12,345', 'en', 12_345],
    ['12,345', 'ru', 12.345],
    ['0,125', 'en', 0.125],
    ['12 345,5', 'ru', 12_345.5],
    ['1,2,3', 'en', Number.NaN],
    ['1e3', 'en', Number.NaN],
  ])('reads %s in %s', (text, language, value) => expect(numberIn(text, language)).toBe(value));

  const NOW = '2026-03-10T12:00';
  const last = (value, step) => ({ value, at: '2026-03-09T12:00:00', step, days: 1 });
  const gauges = [{ ...TRACKS, limit: 222, rising: true, last: last(221.5, 0.4) }];
  const pitch = JSON.stringify(['tracks', 'pitch']);
  it.each([
    ['h', { meter: '1020', [pitch]: '221.9' }, []],
    ['h', { meter: '1030' }, ['meter']],
    ['h', { meter: '999' }, ['meter']],
    ['h', { meter: '990', at: '2026-03-08T12:00' }, []],
    ['h', { meter: '1010', at: '2026-03-08T12:00' }, ['meter']],
    ['km', { meter: '1300' }, []],
    ['km', { meter: '1500' }, ['meter']],
    ['h', { [pitch]: '222.1' }, [pitch]],
    ['h', { [pitch]: '212.5' }, [pitch]],
    ['h', { meter: '1001', at: '2026-03-10T13:00' }, ['at']],
    ['h', { meter: '1', at: '2025-03-10T12:00' }, ['at']],
  ])('in %s, asks about %j: %j', (meter, typed, fields) => {
    const machines = [{ name: 'EX-1', meter: last(1000, 100), gauges }];
    const day = { machines, units: { meter }, failures: [], components: [] };
    const { draft, faults } = readForm({ kind: 'reading', machine: 'EX-1' }, { at: NOW, ...typed }, gauges, NOW, 'en');
    expect(faults).toEqual([]);
    expect(doubtsAbout(draft, day, NOW, floorWords('en').doubts).map(({ field }) => field)).toEqual(fields);
  });
});
