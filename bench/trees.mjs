// Whole commands on fault trees, beside SCRAM where it is installed: node --import tsx bench/trees.mjs [FOLDER]
// Every .xml file of the folder is one model. Without a folder, generated trees are used.
import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { sumOf } from '../src/base/sum.ts';
import { seededRandom } from '../src/numerics/random.ts';
import { readModel } from '../src/systems/model/read-model.ts';
import { writeOpenPsa } from '../src/systems/open-psa/write-tree.ts';
import { CLI, dataPath, report } from './measure.mjs';

const LIMIT_SECONDS = { own: 60, peer: 30 };

/** Functions of redundant trains. Each train needs its own parts, and support systems that other trains need too. */
function plant({ functions, supports, negated }) {
  const random = seededRandom(functions);
  const [events, gates] = [{}, {}];
  const several = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const part = () => {
    const name = `e${Object.keys(events).length}`;
    events[name] = { probability: Number((10 ** (-2 - 2 * random.uniform())).toPrecision(2)) };
    return name;
  };
  const support = (below) => `support${Math.floor(below * random.uniform())}`;
  for (let index = 0; index < supports; index++) {
    const needs = index < 4 ? [] : [{ and: [support(index), { or: [part(), support(index)] }] }];
    gates[`support${index}`] = { or: [part(), part(), ...needs] };
  }
  const train = () => ({
    or: [part(), part(), support(supports), { and: [part(), negated ? { not: support(4) } : support(4)] }],
  });
  for (let index = 0; index < functions; index++) gates[`function${index}`] = { atLeast: 2, of: several(3, train) };
  const sequence = (index) => ({ and: [part(), `function${index}`, `function${(index + 1) % functions}`] });
  return { events, gates, top: { or: several(functions, sequence) } };
}

function generated() {
  return [
    { functions: 8, supports: 8, negated: false },
    { functions: 14, supports: 12, negated: false },
    { functions: 14, supports: 12, negated: true },
    { functions: 24, supports: 14, negated: false },
  ].map((size) => {
    const file = dataPath(`plant-${size.functions}${size.negated ? '-not' : ''}.xml`);
    writeFileSync(file, writeOpenPsa(readModel(plant(size)), new Map()));
    return file;
  });
}

/** One run: its wall and processor time, with what `read` finds in its output. `null` if it gave no probability. */
function timed(command, read) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync('/usr/bin/time', ['-f', '%U %S', ...command], {
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  const seconds = (performance.now() - start) / 1000;
  const found = status === 0 ? read(stdout) : null;
  if (typeof found?.probability !== 'number') return null;
  const [user, system] = stderr.trim().split('\n').at(-1).split(' ').map(Number);
  return { seconds, processor: user + system, ...found };
}

const ours = (file) =>
  timed(['timeout', `${LIMIT_SECONDS.own}`, process.execPath, CLI, 'system', file, '--json'], (text) => {
    const { points, cutSets } = JSON.parse(text);
    return { probability: points[0].unreliability.value, cutSets: cutSets.count };
  });

/** With cut sets of up to `order` events. It is stopped at its line of results, before it lists them all. */
function scram(file, order) {
  const line = `timeout ${LIMIT_SECONDS.peer} scram "$0" --bdd --probability 1 --importance 1 --ccf 1 --limit-order ${order}`;
  return timed(['sh', '-c', `${line} | grep -m 1 '<sum-of-products'`, file], (text) => {
    const [probability, cutSets] = ['probability', 'products'].map((key) =>
      Number(new RegExp(` ${key}="([^"]+)"`).exec(text)?.[1]),
    );
    return { probability, cutSets };
  });
}

const [folder] = process.argv.slice(2);
const files = folder
  ? readdirSync(folder).flatMap((name) => (name.endsWith('.xml') ? join(folder, name) : []))
  : generated();
const shown = (run) => (run ? `${run.seconds.toFixed(2)} s (processor ${run.processor.toFixed(2)} s)` : 'no answer');

const rows = files.map((file) => {
  const [own, brief] = [ours(file), scram(file, 1)];
  const whole = brief && scram(file, 100);
  const isClose = !brief || Math.abs(own?.probability - brief.probability) <= 1e-5 * brief.probability;
  report(
    `bathtub system ${basename(file)}: ${own?.probability.toPrecision(6)}, ${own?.cutSets} cut sets`,
    `${shown(own)}; SCRAM ${shown(whole)}, without cut sets ${shown(brief)}`,
    'solved, with SCRAM’s figures',
    own !== null && isClose && (!whole || whole.cutSets === own.cutSets),
  );
  return { own, whole, brief };
});

for (const [peer, what] of [
  ['whole', 'with the same results'],
  ['brief', 'without its cut sets'],
]) {
  const both = rows.filter((row) => row.own && row[peer]);
  const [own, other] = ['own', peer].map((side) => ({
    seconds: sumOf(both, (row) => row[side].seconds),
    processor: sumOf(both, (row) => row[side].processor),
  }));
  if (both.length > 0)
    report(
      `The ${both.length} trees that both solve, SCRAM ${what}`,
      shown(own),
      shown(other),
      own.seconds < other.seconds,
    );
}
