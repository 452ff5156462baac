// Retakes docs/images/workbench.png from the built workbench: npm run build:web && npx tsx scripts/take-picture.ts
import { fileURLToPath } from 'node:url';
import { launch, settled } from '../test/web/chromium.ts';
import { staticHost } from '../test/web/static-host.ts';

const [host, browser] = await Promise.all([staticHost(), launch()]);
try {
  const page = await browser.newPage({ viewport: { width: 1360, height: 860 }, locale: 'en-GB' });
  await page.goto(host.address);
  await page.getByRole('button', { name: 'Open the example' }).press('Enter');
  await page.waitForURL(/#\/fleet$/);
  await settled(page);
  await page.screenshot({ path: fileURLToPath(new URL('../docs/images/workbench.png', import.meta.url)) });
} finally {
  await browser.close();
  host.close();
}
