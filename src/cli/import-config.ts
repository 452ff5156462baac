import { basename } from 'node:path';
import type { Settings } from '../server/store/properties.ts';
import { checkSection } from '../server/store/settings.ts';
import type { Values } from '../tasks/check-options.ts';
import { READING_OPTIONS } from '../tasks/common/reading/options.ts';
import { configFor, parseConfig } from '../tasks/config.ts';
import { loadTask, optionsOf, TASK_NAMES } from '../tasks/run-task.ts';
import { findConfig } from './config.ts';
import { readSource } from './files.ts';

/** They would stop the clock of a fleet that goes on. */
const FIXED_DATES = ['to', 'start'];

/** What the `bathtub.yaml` beside the files means for a stored fleet. */
export interface ImportConfig {
  readonly file: string;
  /** How `analyze` reads the files. */
  readonly reading: Values;
  readonly settings: Settings;
  /** Options that are not kept, as `analyze.to`. */
  readonly leftOut: readonly string[];
}

/** `where` chooses what a run looks at, so it is a setting, and every row is stored. */
const isForReading = (name: string): boolean => Object.hasOwn(READING_OPTIONS, name) && name !== 'where';

export async function importConfig(input: string): Promise<ImportConfig | null> {
  const file = await findConfig(input);
  if (!file) return null;
  const sections = await parseConfig(await readSource(file), [basename(input)]);
  const settings: Record<string, Values> = {};
  const leftOut: string[] = [];
  for (const command of TASK_NAMES) {
    const task = await loadTask(command);
    if (task.input !== 'fleet') continue;
    const specs = optionsOf(task);
    // Flags of the command line itself, such as `out`, mean nothing to the service.
    const given = Object.entries(configFor(sections, command, specs)).filter(
      ([name]) => Object.hasOwn(specs, name) && !isForReading(name),
    );
    const kept = given.filter(([name]) => !FIXED_DATES.includes(name) && specs[name].type !== 'file');
    leftOut.push(...given.filter((entry) => !kept.includes(entry)).map(([name]) => `${command}.${name}`));
    if (kept.length > 0) settings[command] = await checkSection(command, Object.fromEntries(kept));
  }
  const reading = Object.entries(configFor(sections, 'analyze', READING_OPTIONS)).filter(([name]) =>
    isForReading(name),
  );
  return { file, reading: Object.fromEntries(reading), settings, leftOut };
}
