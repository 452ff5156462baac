import { dirname, join } from 'node:path';
import { InputError } from '../base/input-error.ts';
import { nearestName } from '../base/nearest-name.ts';
import { camelCase } from '../tasks/check-options.ts';
import { isMapping, mergeOptions, type Values } from '../tasks/merge-options.ts';
import type { Options } from '../tasks/option.ts';
import { TASK_NAMES } from '../tasks/run-task.ts';
import { exists, isFolder, readSource } from './files.ts';

const FILE_NAME = 'bathtub.yaml';
/** The section whose options go to every command that has them. */
const SHARED = 'all';

/** The `bathtub.yaml` in an input folder or beside an input file, if there is one. */
export async function findConfig(input: string | undefined): Promise<string | undefined> {
  if (input === undefined || input === '-') return undefined;
  const path = join((await isFolder(input)) ? input : dirname(input), FILE_NAME);
  return (await exists(path)) ? path : undefined;
}

async function readSections(file: string): Promise<Map<string, Values>> {
  const { parseDocument } = await import('yaml');
  // Every value stays text, as on a command line, so that the code 01 does not become the number 1.
  const parsed = parseDocument(new TextDecoder().decode((await readSource(file)).bytes), { schema: 'failsafe' });
  const malformed = (line?: number): InputError => new InputError({ code: 'config-malformed', place: { file, line } });
  if (parsed.errors.length > 0) throw malformed(parsed.errors[0].linePos?.[0].line);
  let content: unknown;
  try {
    content = parsed.toJS() || {};
  } catch {
    // An unquoted `*=service` reads as an alias to nothing.
    throw malformed();
  }
  if (!isMapping(content)) throw malformed();
  const commands = [SHARED, ...TASK_NAMES];
  return new Map(
    Object.entries(content).map(([name, section]) => {
      if (!commands.includes(name)) {
        throw new InputError({
          code: 'command-unknown',
          name,
          nearest: nearestName(name, commands),
          commands,
          place: { file },
        });
      }
      if (section && !isMapping(section)) throw malformed();
      return [name, Object.fromEntries(Object.entries(section || {}).map(([key, value]) => [camelCase(key), value]))];
    }),
  );
}

/** The options that a config file gives one command. */
export async function readConfig(file: string, command: string, specs: Options): Promise<Values> {
  const sections = await readSections(file);
  const shared = Object.entries(sections.get(SHARED) ?? {}).filter(([name]) => Object.hasOwn(specs, name));
  return mergeOptions(specs, Object.fromEntries(shared), sections.get(command) ?? {});
}
