import { dirname, join } from 'node:path';
import { configFor, parseConfig } from '../tasks/config.ts';
import type { Values } from '../tasks/merge-options.ts';
import type { Options } from '../tasks/option.ts';
import { exists, isFolder, readSource } from './files.ts';

export const CONFIG_NAME = 'bathtub.yaml';

/** The `bathtub.yaml` in an input folder or beside an input file, if there is one. */
export async function findConfig(input: string | undefined): Promise<string | undefined> {
  if (input === undefined || input === '-') return undefined;
  const path = join((await isFolder(input)) ? input : dirname(input), CONFIG_NAME);
  return (await exists(path)) ? path : undefined;
}

/** The options that a config file gives one command. */
export async function readConfig(file: string, command: string, specs: Options): Promise<Values> {
  return configFor(await parseConfig(await readSource(file)), command, specs);
}
