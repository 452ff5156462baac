import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');
export const QUARRY = join(ROOT, 'examples/quarry');

/** The environment without anything that would steer Bathtub, least of all towards someone's real database. */
export function cleanEnvironment(more = {}) {
  const kept = Object.entries(process.env).filter(([name]) => !/^(BATHTUB_|PG|npm_)/.test(name));
  return { ...Object.fromEntries(kept), LC_ALL: 'C.UTF-8', ...more };
}

export function run(program, args, { cwd = ROOT, env = {}, input = '' } = {}) {
  return new Promise((resolve) => {
    const child = execFile(
      program,
      args,
      { cwd, env: cleanEnvironment(env), maxBuffer: 1 << 28 },
      (error, stdout, stderr) => resolve({ status: error ? error.code : 0, stdout, stderr }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}

/** Runs the built command. */
export const bathtub = (args, options = {}) => run(process.execPath, [CLI, ...args], options);

export async function bathtubJson(args, options = {}) {
  const { status, stdout, stderr } = await bathtub([...args, '--json'], options);
  if (status !== 0) throw new Error(`bathtub ${args.join(' ')}: ${stderr}`);
  return JSON.parse(stdout);
}
