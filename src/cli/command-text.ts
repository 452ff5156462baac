import type { Remedy } from '../base/input-error.ts';
import { flagOf } from '../base/words/format.ts';

/** Quotes a word so that it can be pasted into this system's shell. */
function quoted(word: string): string {
  if (/^[\p{L}\p{N}_./:=,+@-]+$/u.test(word)) return word;
  if (process.platform === 'win32') return `"${word.replaceAll('"', '""')}"`;
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** Options as flags: `{ means: ['a=b'], skipBadRows: true }` is `--means a=b --skip-bad-rows`. */
export function flagsOf(options: Readonly<Record<string, unknown>>): string[] {
  return Object.entries(options).flatMap(([name, value]) => {
    if (typeof value === 'boolean') return value ? flagOf(name) : [];
    const items = [value].flat().map(String);
    return items.some((item) => item.includes('='))
      ? items.flatMap((item) => [flagOf(name), item])
      : [flagOf(name), items.join(',')];
  });
}

/** A command line with a remedy applied: its single values replace those typed, and its pairs come after them. */
export function withRemedy(typed: readonly string[], remedy: Remedy): string[] {
  const replaced = Object.keys(remedy)
    .filter((name) => !Array.isArray(remedy[name]) && remedy[name] !== true)
    .map(flagOf);
  const kept = typed.filter(
    (word, index) => !replaced.includes(word.split('=')[0]) && !replaced.includes(typed[index - 1]),
  );
  return [...kept, ...flagsOf(remedy)];
}

export function commandText(words: readonly string[]): string {
  return ['bathtub', ...words.map(quoted)].join(' ');
}
