import type { Values } from '../../tasks/check-options.ts';
import { checkOptions } from '../../tasks/check-options.ts';
import type { Options } from '../../tasks/option.ts';
import { loadTask, optionsOf } from '../../tasks/run-task.ts';
import type { Change } from './change.ts';
import { readProperty, type Settings, writeProperty } from './properties.ts';

/** Checks a command's stored options as a run would, except that a required one may be left to the run. */
export async function checkSection(command: string, section: Values): Promise<Values> {
  const specs = Object.entries(optionsOf(await loadTask(command))).map(([key, option]) => [
    key,
    { ...option, required: false },
  ]);
  const values = checkOptions<Options>(Object.fromEntries(specs), section);
  return Object.fromEntries(Object.keys(section).map((key) => [key, values[key]]));
}

/** Adds the options that are not set yet. Those that are may have been changed here on purpose. */
export async function addSettings(change: Change, added: Settings): Promise<void> {
  const stored = await readProperty(change.queries, 'settings');
  const sections = Object.entries(added).map(([command, section]) => {
    const fresh = Object.entries(section).filter(([name]) => stored[command]?.[name] === undefined);
    return [command, { ...stored[command], ...Object.fromEntries(fresh) }];
  });
  await writeProperty(change, 'settings', { ...stored, ...Object.fromEntries(sections) });
}
