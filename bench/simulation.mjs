// Events a second of processor time. The peer is an event loop in Python, written for the fleet alone.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { simulateModel } from '../src/systems/simulation/simulate-model.ts';
import { median, report } from './measure.mjs';

const TARGET = 2e6;

const PEER = `
import heapq, random, time
random.seed(1)
draw, start = random.expovariate, time.process_time()
due = sorted((draw(1 / 200), True) for _ in range(10))
now = downtime = down = events = 0
while due[0][0] < 2e7:
    at, fails = heapq.heappop(due)
    downtime += (at - now) * (down > 2)
    now, down, events = at, down + (1 if fails else -1), events + 1
    if not fails: heapq.heappush(due, (now + draw(1 / 200), True))
    if (down <= 2 if fails else down >= 2): heapq.heappush(due, (now + draw(1 / 16), False))
print(events / (time.process_time() - start), 1 - downtime / now)
`;

function fleet(count, needed, crews, block) {
  const of = Array.from({ length: count }, (_, index) => `m${index}`);
  return { crews, blocks: Object.fromEntries(of.map((name) => [name, block])), system: { atLeast: needed, of } };
}

const wearing = {
  distribution: 'weibull',
  shape: 2,
  scale: 225,
  repair: { distribution: 'lognormal', mean: 16, sd: 9 },
};
const plant = parse(readFileSync(new URL('../examples/systems/crushing.yaml', import.meta.url), 'utf8'));
const line = Array.from({ length: 1000 }, (_, index) => `b${index}`);
const series = {
  crews: 3,
  ageWhileDown: false,
  blocks: Object.fromEntries(line.map((name) => [name, { ...wearing, scale: 200_000 }])),
  system: { series: line },
};

const millions = (speed) => `${(speed / 1e6).toFixed(1)} million events/s`;

for (const [work, model, time] of [
  ['8 of 10 trucks, 2 crews', fleet(10, 8, 2, { mtbf: 200, mttr: 16 }), 1e6],
  ['85 of 100 Weibull trucks, 9 crews', fleet(100, 85, 9, wearing), 1e5],
  ['A plant with spares, standby, renewal and capacities', plant, 1e7],
  ['1,000 blocks in series, 3 crews', series, 1e7],
]) {
  let result;
  const speeds = [1, 2, 3].map(() => {
    const before = process.cpuUsage();
    result = simulateModel(model, { time, runs: 10 });
    return (1e6 * result.events) / process.cpuUsage(before).user;
  });
  const measured = `${millions(median(speeds))}, availability ${result.availability.value.toFixed(4)}`;
  report(`Simulate: ${work}`, measured, millions(TARGET), median(speeds) >= TARGET);
}

const peer = spawnSync('python3', ['-c', PEER], { encoding: 'utf8' });
const [speed, availability] = (peer.stdout ?? '').split(' ').map(Number);
report(
  'Peer: the 10 trucks in Python with heapq',
  peer.status === 0 ? `${millions(speed)}, availability ${availability.toFixed(4)}` : 'python3 was not found',
);
