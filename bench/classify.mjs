import { writeFileSync } from 'node:fs';
import { seededRandom } from '../src/numerics/random.ts';
import { PARTS } from '../src/text/vocabulary/parts.ts';
import { FAULTS } from '../src/text/vocabulary/words.ts';
import { CLI, dataPath, report, timeCommand } from './measure.mjs';

const ORDERS = 100_000;
const random = seededRandom(1);
const pick = (list) => list[Math.floor(list.length * random.uniform())];
const namesIn = (block) => block.split('\n').flatMap((line) => line.replace('~', '').split(' | ')[0].split(', '));
const systems = PARTS.trim().split('\n\n').map(namesIn);
const faults = namesIn(FAULTS).filter(Boolean);

/** One word in twenty loses a letter. */
function mistyped(text) {
  return text.replace(/\w{5,}/g, (word) => {
    const at = Math.floor(word.length * random.uniform());
    return random.uniform() < 0.05 ? word.slice(0, at) + word.slice(at + 1) : word;
  });
}

/** Simulated orders, nearly all different. */
function orders(labelledShare) {
  const rows = Array.from({ length: ORDERS }, (_, row) => {
    const system = pick(systems);
    const text = `${pick(['', 'L/H', 'rear', `no ${row % 9}`])} ${pick(system)} ${pick(faults)} near ${pick(pick(systems))} ${pick(['', '- replaced', '- repaired', 'please check'])}`;
    return `${mistyped(text).trim()},${random.uniform() < labelledShare ? system[0] : ''}`;
  });
  return `description,component\n${rows.join('\n')}\n`;
}

for (const [work, share] of [
  ['no labels', 0],
  ['a fifth of them labelled', 0.2],
]) {
  const path = dataPath('orders.csv');
  writeFileSync(path, orders(share));
  const { seconds, megabytes } = await timeCommand(process.execPath, [CLI, 'classify', path]);
  report(
    `classify, 100,000 orders, ${work}`,
    `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`,
    '10 s',
    seconds <= 10,
  );
}
