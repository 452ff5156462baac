import axe from 'axe-core';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { CHROMIUM, launch, settled } from './chromium.ts';

/** Skipped on a computer without Chromium, except under CI, where the launch then fails. */
export function describeInBrowser(name: string, tests: () => void): void {
  describe.skipIf(!CHROMIUM && !process.env.CI)(name, { timeout: 180_000 }, tests);
}

type Open = (address: string, options?: BrowserContextOptions & { expected?: RegExp }) => Promise<Page>;

/** One browser for the suite, and a fresh profile for each page. A test fails if its page logs anything or leaves its origin. */
export function browserForSuite(): Open {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser?.close());
  return async (address, { expected, ...options } = {}) => {
    const context = await browser.newContext({ viewport: { width: 1360, height: 900 }, locale: 'en-GB', ...options });
    const page = await context.newPage();
    const noise: string[] = [];
    context.on('console', (message) => expected?.test(message.text()) || noise.push(message.text()));
    context.on('weberror', (error) => noise.push(error.error().message));
    context.on(
      'request',
      (request) => new URL(request.url()).origin === new URL(address).origin || noise.push(request.url()),
    );
    page.on('dialog', (dialog) => noise.push(`alert: ${dialog.message()}`) && dialog.dismiss());
    onTestFinished(async () => {
      await context.close();
      expect(noise).toEqual([]);
    });
    await page.goto(address);
    await settled(page);
    return page;
  };
}

export async function press(
  scope: Page | Locator,
  name: string | RegExp,
  role: 'button' | 'link' = 'button',
): Promise<void> {
  await scope.getByRole(role, { name, exact: true }).first().click();
  await settled('page' in scope ? scope.page() : scope);
}

export async function visit(page: Page, path: string): Promise<void> {
  await page.evaluate((hash) => location.assign(hash), `#/${path}`);
  await settled(page);
}

export async function openExample(page: Page): Promise<void> {
  await page.getByRole('button', { name: /^(Open the example|Открыть пример)$/ }).click();
  await page.waitForURL(/#\/fleet$/);
  await settled(page);
}

export async function paste(target: Locator, text: string): Promise<void> {
  await target.evaluate((element, cells) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', cells);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
  await settled(target.page());
}

/** The value on a figure's card, with its unit. */
export function figure(page: Page, label: string): Promise<string> {
  const card = page.locator('.figure', { has: page.getByText(label, { exact: true }) });
  return card.first().locator('.figure-value').innerText();
}

export async function downloaded(page: Page, action: () => Promise<unknown>): Promise<{ name: string; bytes: Buffer }> {
  const [file] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: file.suggestedFilename(), bytes: Buffer.concat(await (await file.createReadStream()).toArray()) };
}

export async function download(page: Page, item: RegExp): Promise<Buffer> {
  await page.getByRole('button', { name: /^(Download|Скачать)$/ }).click();
  return (await downloaded(page, () => page.getByRole('button', { name: item }).click())).bytes;
}

/** The unrounded result behind the page. */
export async function resultOn(page: Page): Promise<unknown> {
  return comparable(JSON.parse(String(await download(page, /\.json$/))));
}

/** A result without its files' paths, and to seven digits: the last bit of a logarithm differs between versions of V8. */
export function comparable(result: unknown): unknown {
  const plain = (key: string, value: unknown): unknown =>
    key === 'file' ? undefined : typeof value === 'number' ? Number(value.toPrecision(7)) : value;
  return JSON.parse(JSON.stringify(result, plain));
}

export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate('window.axe'))) await page.evaluate(axe.source);
  // A chart is one image with a name; checking each of its marks would take most of the time.
  const { violations } = (await page.evaluate(
    `axe.run({ exclude: ['.picture svg *'] }, { resultTypes: ['violations'] })`,
  )) as axe.AxeResults;
  expect(violations.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual(
    [],
  );
}

const SIZES = {
  desktop: { viewport: { width: 1360, height: 900 } },
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
};

export interface Setting {
  readonly size: keyof typeof SIZES;
  readonly language: 'en' | 'ru';
  /** Nothing is clicked: each control must be reached with Tab and worked with keys. */
  readonly keyboard?: boolean;
  /** Lines that the page may log. */
  readonly expected?: RegExp;
}

/** The two settings in which each role goes through its day. */
export const DAYS: readonly Setting[] = [
  { size: 'desktop', language: 'en', keyboard: true },
  { size: 'phone', language: 'ru' },
];

/** Arrives at a control by a real Tab from the stop before it, which is far quicker than from the top of the page. */
async function tabTo(target: Locator): Promise<void> {
  const { keyboard } = target.page();
  await target.focus();
  await keyboard.press('Shift+Tab');
  await keyboard.press('Tab');
  const reached = await target.evaluate((element) => element === document.activeElement);
  expect(reached, `Tab does not reach ${target}`).toBe(true);
}

/** One person at the workbench. The same steps run by keyboard, mouse or finger, and in either language. */
export async function startDay(open: Open, address: string, { size, language, keyboard, expected }: Setting) {
  const page = await open(address, { ...SIZES[size], locale: language === 'ru' ? 'ru-RU' : 'en-GB', expected });
  const say = <Text>(english: Text, russian: Text): Text => (language === 'ru' ? russian : english);

  async function use(target: Locator, key = 'Enter'): Promise<void> {
    if (keyboard) {
      await tabTo(target);
      await page.keyboard.press(key);
    } else await (size === 'phone' ? target.tap() : target.click());
    await settled(page);
  }
  const named =
    (role: 'button' | 'link') =>
    (name: string | RegExp, scope: Page | Locator = page) =>
      use(scope.getByRole(role, { name, exact: true }).first());

  return {
    page,
    say,
    /** Works any control. A checkbox takes the key `Space`. */
    use,
    press: named('button'),
    follow: named('link'),
    /** Opens an entry of the menu. */
    async go(name: string): Promise<void> {
      const entry = page.locator('.sidebar, .dock').getByRole('link', { name, exact: true });
      if ((await entry.count()) === 0) await named('button')(say('Menu', 'Меню'));
      await use(entry.first());
    },
    /** Replaces the text of a field, or chooses the option of a menu that has this text or value. */
    async fill(field: Locator, text: string): Promise<void> {
      if (keyboard) await tabTo(field);
      if (await field.evaluate((element) => element instanceof HTMLSelectElement)) await field.selectOption(text);
      else await field.fill(text);
      await settled(page);
    },
    /** The page as it stands has no axe violation, shows no raw text, and does not scroll sideways. */
    async audit(): Promise<void> {
      const raw = (await page.locator('body').innerText()).match(/--[a-z]+|undefined|NaN|\[object|Failed to fetch/g);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect({ at: page.url(), raw, width }).toEqual({ at: page.url(), raw: null, width: SIZES[size].viewport.width });
      await expectAccessible(page);
    },
  };
}
