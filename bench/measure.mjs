import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

/** A path in bench/data, where generated inputs go. Git ignores it. */
export function dataPath(name) {
  const folder = fileURLToPath(new URL('./data/', import.meta.url));
  mkdirSync(folder, { recursive: true });
  return folder + name;
}

export function median(values) {
  return values.toSorted((left, right) => left - right)[values.length >> 1];
}

/** The median wall time of `work` in seconds, and what it last returned. */
export async function timeCall(work, runs = 5) {
  const times = [];
  let value;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    value = await work();
    times.push((performance.now() - start) / 1000);
  }
  return { seconds: median(times), value };
}

/** The median wall time and peak memory of a whole process, by GNU time, and what it last printed. */
export async function timeCommand(program, args, runs = 3) {
  const peaks = [];
  const { seconds, value } = await timeCall(() => {
    const run = spawnSync('/usr/bin/time', ['-f', '%M', program, ...args], { encoding: 'utf8', maxBuffer: 1 << 30 });
    if (run.status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${run.error ?? run.stderr}`);
    peaks.push(Number(run.stderr.trim().split('\n').at(-1)) / 1024);
    return run.stdout;
  }, runs);
  return { seconds, megabytes: median(peaks), stdout: value };
}

/** Prints one line of results. `met` is left out where there is no target. */
export function report(work, measured, target, met) {
  const verdict = met === undefined ? '' : met ? 'met' : 'MISSED';
  console.log(`| ${work} | ${measured} | ${target ?? ''} | ${verdict} |`);
}
