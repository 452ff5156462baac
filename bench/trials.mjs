import { binomialTest } from '../src/trials/binomial.ts';
import { sequentialTest } from '../src/trials/sequential.ts';
import { CLI, report, timeCall, timeCommand } from './measure.mjs';

const inSeconds = (seconds) => `${seconds.toFixed(2)} s`;

const flags = ['--accept', '1500', '--reject', '1000', '--alpha', '0.05', '--beta', '0.05', '--json'];
const { seconds, stdout } = await timeCommand(process.execPath, [CLI, 'test', 'sequential', ...flags]);
const { alpha, beta } = JSON.parse(stdout);
report(
  'Sequential plan, ratio 1.5 at 5% risks, whole command',
  inSeconds(seconds),
  'under 2 s',
  seconds < 2 && alpha <= 0.05 && beta <= 0.05,
);

const largest = await timeCall(() => sequentialTest({ accept: 1125, reject: 1000 }), 1);
report(`Sequential plan near the limit, ${largest.value.maxFailures} failures`, inSeconds(largest.seconds));

const passFail = await timeCall(() => binomialTest({ accept: 0.902, reject: 0.898 }), 1);
report(`Pass-fail plan near the limit, ${passFail.value.units} units`, inSeconds(passFail.seconds));
