import { writeFileSync } from 'node:fs';
import { seededRandom } from '../src/numerics/random.ts';
import { analyzeSystem } from '../src/systems/analyze-system.ts';
import { CLI, dataPath, report, timeCall, timeCommand } from './measure.mjs';

const names = (count, prefix = 'b') => Array.from({ length: count }, (_, index) => `${prefix}${index}`);
const blocksFor = (list, block) => Object.fromEntries(list.map((name, index) => [name, block(index)]));
const wearing = (index) => ({ distribution: 'weibull', shape: 1 + (index % 5) / 2, scale: 5000 + 37 * index, mttr: 8 });

function vote(needed, count) {
  const of = names(count);
  return { blocks: blocksFor(of, () => ({ rate: 0.001 })), system: { atLeast: needed, of } };
}

/** A plant of two-out-of-three sections, whose trains share their neighbours' blocks and a few common supplies. */
function plant(size) {
  const random = seededRandom(1);
  const pick = (list, from, count) => list[Math.min(list.length - 1, from + Math.floor(count * random.uniform()))];
  const [own, supplies] = [names(size - 6), names(6, 'supply')];
  const train = (at) => ({ series: [own[at], { parallel: [own[at + 1], pick(own, at, 12)] }, pick(supplies, 0, 6)] });
  const sections = names(own.length / 6).map((_, index) => ({
    atLeast: 2,
    of: [0, 2, 4].map((at) => train(6 * index + at)),
  }));
  return { blocks: blocksFor([...own, ...supplies], wearing), system: { series: sections } };
}

function grid(side) {
  const links = names(side * side).flatMap((_, at) =>
    [at % side < side - 1 && at + 1, at + side < side * side && at + side]
      .filter(Boolean)
      .map((next) => [`${at}`, `${next}`, `${at}-${next}`]),
  );
  const blocks = blocksFor(
    links.map((link) => link[2]),
    wearing,
  );
  return { blocks, system: { network: { from: '0', to: `${side * side - 1}`, links } } };
}

function standby(count) {
  return { blocks: blocksFor(names(count), wearing), system: { standby: names(count) } };
}

const CASES = [
  ['170 of 200', vote(170, 200), 1],
  ['300 blocks with sharing', plant(300), 1],
  ['a 6 × 6 network of 60 links', grid(6), 1],
  ['cold standby of 4 unlike laws', standby(4), 1],
  ['cold standby of 16 unlike laws', standby(16)],
  ['1,998 blocks with sharing', plant(1998)],
];

for (const [name, model, target] of CASES) {
  const { seconds } = await timeCall(() => analyzeSystem(model), 3);
  report(`analyzeSystem: ${name}`, `${seconds.toFixed(2)} s`, target && `${target} s`, target && seconds < target);
}

for (const [name, model] of CASES.slice(0, 2)) {
  const file = dataPath('system.json');
  writeFileSync(file, JSON.stringify(model));
  const { seconds, megabytes } = await timeCommand(process.execPath, [CLI, 'system', file]);
  report(`bathtub system: ${name}`, `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`, '1 s', seconds < 1);
}
