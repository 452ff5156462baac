import { afterAll, beforeAll, expect, it } from 'vitest';
import { drop, settled } from './chromium.ts';
import { staticHost } from './static-host.ts';
import { browserForSuite, DAYS, describeInBrowser, figure, paste, startDay } from './workbench.ts';

const LIVES = [310, 480, 620, 700, 790, 905, 1010, 1180, 1390, 1800];
const MODEL = '# Line 3\nunit: h\nblocks:\n  motor: { mtbf: 5000 } # from the maker\nsystem:\n  series: [motor]\n';

describeInBrowser("an analyst's day", () => {
  const open = browserForSuite();
  let host: Awaited<ReturnType<typeof staticHost>>;
  beforeAll(async () => {
    host = await staticHost();
  });
  afterAll(() => host.close());

  it.each(DAYS)('$size', async (setting) => {
    const day = await startDay(open, host.address, setting);
    const { page, say } = day;
    const field = (name: string | RegExp, role: 'textbox' | 'combobox' = 'textbox') =>
      page.getByRole(role, { name, exact: true });
    const text = () => page.locator('.editor textarea').inputValue();

    const worksheets = { system: { files: [], model: { name: 'line.yaml', text: MODEL }, options: { at: '100' } } };
    await drop(page, { 'first.bathtub': JSON.stringify({ format: 'bathtub-project', version: 1, worksheets }) });
    await settled(page);
    expect(await text()).toBe(MODEL);
    await day.go(say('Life data', 'Наработки'));

    // A row with its label at the desk, and a bare column on the phone.
    const header = say('life (days)', 'time');
    await paste(page.locator('.grid input').nth(9), say([header, ...LIVES].join('\t'), LIVES.join('\r\n')));
    expect(await page.locator('.grid input').evaluateAll((cells) => cells.map((cell) => cell.value).join(' '))).toBe(
      `${header} ${LIVES.join(' ')} `,
    );
    expect(await page.locator('.outputs').innerText()).not.toMatch(/4.000/);
    expect(await page.locator('.figure-value').first().innerText()).toMatch(say(/^9\d\d days$/, /^9\d\d$/));
    await day.press(/^(Rename|Переименовать)/);
    await day.fill(field(say('Name', 'Название')), 'seal');
    await day.press(say('Save', 'Сохранить'));

    await day.go(say('Saved analyses', 'Сохранённые расчёты'));
    await day.press(/^(Delete|Удалить) .seal/);
    await day.press(say('Undo', 'Отменить'));
    await day.audit();
    await day.follow(/^seal/);

    await day.press(say('Use this fit', 'Использовать закон'));
    await day.fill(
      field(say('Distribution', 'Закон распределения'), 'combobox'),
      say('Exponential', 'Экспоненциальный'),
    );
    await day.audit();
    await day.press(say('Use in the system', 'Использовать в системе'));
    // The exponential rate is the failures over the total time, and the system counts in hours.
    const rate = LIVES.length / LIVES.reduce((sum, life) => sum + life) / say(24, 1);
    expect(Number(/seal: .*rate: ([\d.e-]+)/.exec(await text())?.[1]) / rate).toBeCloseTo(1, 12);

    const part = (name: string) => page.locator('.part').getByRole('button', { name: new RegExp(`^${name} `) });
    if (setting.keyboard) {
      await part('motor').focus();
      const whole = await text();
      const texts = [];
      for (const key of ['ArrowRight', 'Delete', 'Control+z']) {
        await page.keyboard.press(key);
        await settled(page);
        texts.push(await text());
      }
      expect(texts).toEqual([whole, MODEL, whole]);
      await page.keyboard.press('ArrowLeft');
      await day.use(part('motor'), 'p');
    } else await day.press('Параллельно', page.locator('.inspector'));
    await day.fill(field(/^(MTBF|Наработка на отказ),/), '2500');
    expect(await text()).toContain('# from the maker');
    const [motor, spare] = [1 / 5000, 1 / 2500];
    const mean = 1 / (rate + motor) + 1 / (rate + spare) - 1 / (rate + motor + spare);
    const meanShown = async () =>
      Number(
        (await figure(page, say('Mean life', 'Средняя наработка до отказа Tср')))
          .replace(say(/[^\d.]/g, /[^\d,]/g), '')
          .replace(',', '.'),
      );
    expect((await meanShown()) / mean).toBeCloseTo(1, 2);
    await day.audit();

    await page.locator('.editor textarea').fill((await text()).replaceAll('motor', 'drive'));
    await settled(page);
    if (setting.keyboard) {
      await part('seal').scrollIntoViewIfNeeded();
      const [from, to] = [await part('seal').boundingBox(), await part('drive').boundingBox()];
      await page.mouse.move(from.x + 20, from.y + 20);
      await page.mouse.down();
      await page.mouse.move(to.x + 20, to.y + 40, { steps: 8 });
      await page.mouse.up();
    } else {
      await day.press('Показать всё');
      await day.use(part('seal'));
      expect(await field('Название').inputValue()).toBe('seal');
      await day.press('Перенести');
      await day.use(part('drive'));
      await day.press('Параллельно', page.locator('.inspector'));
    }
    await settled(page);
    await page.reload();
    await settled(page);
    expect(await text()).toMatch(/series: \[\{ parallel: \[drive, seal, [^,]+\] \}\]/);

    await day.press(say('New', 'Создать'));
    await day.press(say('Fault tree', 'Дерево отказов'));
    await day.fill(field(say('Probability', 'Вероятность')), say('0.5', '0,5'));
    await day.press(say('AND', 'И'), page.locator('.inspector'));
    await day.fill(field(say('Probability', 'Вероятность')), say('0.25', '0,25'));
    expect(await page.locator('.figures').first().innerText()).toMatch(/0[.,]125/);
    await day.audit();
  });
});
