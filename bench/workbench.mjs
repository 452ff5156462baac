// The built workbench in Chromium: what its first screen loads, and a large log from the drop to the overview.
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { HOUR, isoDateTime, momentOf } from '../src/base/wall-clock.ts';
import { seededRandom } from '../src/numerics/random.ts';
import { startServer } from '../test/support/server.ts';
import { launch, settled } from '../test/web/chromium.ts';
import { dataPath, median, report } from './measure.mjs';

const ROWS = 100_000;
const MACHINES = 500;
const RUNS = 3;
const COMPONENTS = ['engine', 'hydraulics', 'electrics', 'brakes', 'tracks', 'transmission', 'bucket', 'cab'];

function writeLog() {
  const random = seededRandom(1);
  const lines = ['machine,start,end,kind,component,cost'];
  const written = (moment) => isoDateTime(moment).slice(0, 16).replace('T', ' ');
  for (let machine = 1; machine <= MACHINES; machine++) {
    let end = momentOf(2020, 1, 1);
    for (let row = 0; row < ROWS / MACHINES; row++) {
      const start = end + (1 + 200 * random.exponential()) * HOUR;
      end = start + (0.5 + 6 * random.exponential()) * HOUR;
      const kind = random.uniform() < 0.6 ? 'failure' : 'service';
      const component = COMPONENTS[Math.floor(COMPONENTS.length * random.uniform() ** 2)];
      lines.push(
        [`M-${machine}`, written(start), written(end), kind, component, Math.round(900 * random.exponential())].join(),
      );
    }
  }
  const path = dataPath('workbench-log.csv');
  writeFileSync(path, lines.join('\n'));
  return path;
}

async function firstScreenKilobytes(browser, address) {
  const context = await browser.newContext();
  const bodies = [];
  context.on('response', (response) => bodies.push(response.body()));
  await (await context.newPage()).goto(address, { waitUntil: 'networkidle' });
  await context.removeAllListeners('response');
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  await context.close();
  return bytes / 1000;
}

/** Runs in the page: presses the preview's button as soon as it can be, and notes when each stage is on the screen. */
function watch() {
  const times = { longestTask: 0 };
  window.times = times;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) times.longestTask = Math.max(times.longestTask, duration);
  }).observe({ type: 'longtask' });
  addEventListener('change', () => (times.dropped ??= performance.now()), { capture: true });
  const step = () => {
    document.querySelector('.intent .primary:enabled')?.click();
    if (document.querySelector('.panel li')) times.overview = performance.now();
    else requestAnimationFrame(step);
  };
  step();
}

/** In a fresh profile, so that the time includes fetching and compiling the code. */
async function dropToOverview(browser, address, log) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, locale: 'en-GB' });
  const page = await context.newPage();
  await page.goto(address);
  await settled(page);
  await page.evaluate(`(${watch})()`);
  await page.locator('main input[type="file"]').setInputFiles(log);
  await page.locator('.panel li').waitFor();
  await settled(page);
  const { dropped, overview, longestTask, now } = await page.evaluate('({ ...times, now: performance.now() })');
  await context.close();
  return { overview: (overview - dropped) / 1000, charts: (now - dropped) / 1000, longestTask };
}

const server = await startServer();
const browser = await launch();
try {
  const kilobytes = await firstScreenKilobytes(browser, server.address);
  report('Workbench: first screen, gzipped', `${kilobytes.toFixed(0)} kB`, 'under 200 kB', kilobytes < 200);
  const log = writeLog();
  const runs = [];
  for (let run = 0; run < RUNS; run++) runs.push(await dropToOverview(browser, server.address, log));
  const [overview, charts, longestTask] = ['overview', 'charts', 'longestTask'].map((key) =>
    median(runs.map((run) => run[key])),
  );
  report('Workbench: 100,000 rows, drop to overview', `${overview.toFixed(2)} s`, 'under 3 s', overview < 3);
  report('The same, until every chart is drawn', `${charts.toFixed(2)} s`);
  report('The same, longest pause of the page', `${longestTask.toFixed(0)} ms`, 'under 200 ms', longestTask < 200);
} finally {
  await browser.close();
  await server.stop();
}
