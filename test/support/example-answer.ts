import { readSources } from '../../src/cli/files.ts';
import { loadTask, runTask } from '../../src/tasks/run-task.ts';
import { QUARRY } from './command.ts';

const answers = new Map();

async function answerOf(name) {
  const { example, input } = await loadTask(name);
  const host = { today: () => '2026-01-01' };
  if (!example) return runTask(name, { sources: input === 'none' ? [] : await readSources(QUARRY) }, host);
  const sources = example.file ? [{ name: example.file.name, bytes: new TextEncoder().encode(example.file.text) }] : [];
  return runTask(name, { sources, options: example.options }, host);
}

/** A task's answer to its own example, or else on the example fleet. */
export function exampleAnswer(name) {
  if (!answers.has(name)) answers.set(name, answerOf(name));
  return answers.get(name);
}
