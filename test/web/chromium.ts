import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The browser that `BATHTUB_CHROMIUM` names, or else the first on the path. */
export const CHROMIUM =
  process.env.BATHTUB_CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

export function launch(): Promise<Browser> {
  if (!CHROMIUM) throw new Error('Chromium was not found. Install it, or name it in BATHTUB_CHROMIUM.');
  return chromium.launch({ executablePath: CHROMIUM, args: ['--disable-gpu'] });
}

/** Waits until the page has nothing left to compute, draw or store. */
export async function settled(page: Page): Promise<void> {
  await page.evaluate(async () => {
    const busy = '[aria-busy="true"], [data-storage="saving"]';
    const deadline = performance.now() + 50_000;
    // One step starts the next a frame later, so a single idle frame proves nothing.
    for (let idle = 0; idle < 3; idle = document.querySelector('h1') && !document.querySelector(busy) ? idle + 1 : 0) {
      if (performance.now() > deadline) throw new Error(`The page is still busy at ${location.hash}`);
      await new Promise(requestAnimationFrame);
    }
  });
}

/** Drops files on the window, as a file manager would. */
export async function drop(page: Page, files: Readonly<Record<string, string | Uint8Array>>): Promise<void> {
  const encoded = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString('base64')]);
  const dataTransfer = await page.evaluateHandle((list) => {
    const transfer = new DataTransfer();
    for (const [name, base64] of list) {
      const binary = atob(base64);
      transfer.items.add(new File([new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index))], name));
    }
    return transfer;
  }, encoded);
  await page.dispatchEvent('main', 'dragover', { dataTransfer });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await page.waitForURL(/#\/(import|system|fleet)/);
}
