import { basename, dirname, join } from 'node:path';
import { nearestName } from '../base/nearest-name.ts';
import type { Values } from '../tasks/check-options.ts';
import { unknownOption } from '../tasks/check-options.ts';
import { CONFIG_NAME } from '../tasks/common/reading/options.ts';
import { configFor, parseConfig, SHARED } from '../tasks/config.ts';
import type { Options } from '../tasks/option.ts';
import { loadTask, optionsOf, TASK_NAMES } from '../tasks/run-task.ts';
import { exists, isFolder, readSource } from './files.ts';

/** The place of `bathtub.yaml`: in an input folder, or beside an input file. */
export async function configPlace(input: string): Promise<string> {
  return join((await isFolder(input)) ? input : dirname(input), CONFIG_NAME);
}

/** The `bathtub.yaml` of an input, if there is one. */
export async function findConfig(input: string | undefined): Promise<string | undefined> {
  if (input === undefined || input === '-') return undefined;
  const path = await configPlace(input);
  return (await exists(path)) ? path : undefined;
}

/** `all` may hold the options of other commands, but not a slip for one of this command's. Loading them all is slow. */
async function refuseSlips(shared: Values, specs: Options): Promise<void> {
  const near = Object.keys(shared).filter(
    (name) => !Object.hasOwn(specs, name) && nearestName(name, Object.keys(specs)),
  );
  if (near.length === 0) return;
  const tasks = await Promise.all(TASK_NAMES.map(loadTask));
  const slip = near.find((name) => !tasks.some((task) => Object.hasOwn(optionsOf(task), name)));
  if (slip !== undefined) throw unknownOption(slip, specs);
}

/** The options that a config file gives one command on one input. */
export async function readConfig(file: string, command: string, specs: Options, input = ''): Promise<Values> {
  const config = await parseConfig(await readSource(file), [basename(input)]);
  for (const sections of config) await refuseSlips(sections.get(SHARED) ?? {}, specs);
  return configFor(config, command, specs);
}
