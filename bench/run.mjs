// Runs every benchmark, or those named: npm run bench -- life schedule
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('.', import.meta.url));
const all = readdirSync(folder).flatMap((file) => /^(?!run\.|measure\.)(.+)\.mjs$/.exec(file)?.[1] ?? []);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
console.log('| Work | Measured | Target | |\n| --- | --- | --- | --- |');
for (const name of chosen) {
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', `${folder}${name}.mjs`], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
