import { isMapping } from '../base/declaration.ts';
import { InputError } from '../base/input-error.ts';
import { nearestName } from '../base/nearest-name.ts';
import { camelCase } from '../base/words/format.ts';
import { decodeText } from '../tables/formats/decode.ts';
import type { FileSource } from '../tables/source.ts';
import { mergeOptions, type Values } from './check-options.ts';
import type { Options } from './option.ts';
import { TASK_NAMES } from './run-task.ts';

/** The section whose options go to every command that has them. */
export const SHARED = 'all';

/** The section that holds, under the name of each file, the sections for that file alone. */
export const FILES = 'files';

/** Options by command, or under `all`. */
type Sections = ReadonlyMap<string, Values>;

/** A config file: its general sections, then those for each of the input files, which beat them. */
export type Config = readonly Sections[];

function sectionsOf(content: unknown, file: string): Sections {
  const malformed = new InputError({ code: 'config-malformed', place: { file } });
  if (!isMapping(content)) throw malformed;
  const commands = [SHARED, ...TASK_NAMES];
  return new Map(
    Object.entries(content).map(([name, section]) => {
      if (!commands.includes(name)) {
        const nearest = nearestName(name, commands);
        throw new InputError({ code: 'command-unknown', name, nearest, commands, place: { file } });
      }
      if (section && !isMapping(section)) throw malformed;
      return [name, Object.fromEntries(Object.entries(section || {}).map(([key, value]) => [camelCase(key), value]))];
    }),
  );
}

/** Reads a config file for the input files with these names. */
export async function parseConfig({ name: file, bytes }: FileSource, inputs: readonly string[] = []): Promise<Config> {
  const { parseDocument } = await import('yaml');
  // Every value stays text, as on a command line, so that the code 01 does not become the number 1.
  const parsed = parseDocument(decodeText({ name: file, bytes }).text, { schema: 'failsafe' });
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
  const { [FILES]: files, ...general } = content;
  if (files && !isMapping(files)) throw malformed();
  const own = Object.entries(files || {}).filter(([name]) => inputs.includes(name));
  return [general, ...own.map(([, sections]) => sections || {})].map((sections) => sectionsOf(sections, file));
}

/** The options that a config file gives one command. */
export function configFor(config: Config, command: string, specs: Options): Values {
  const layers = config.flatMap((sections) => {
    const shared = Object.entries(sections.get(SHARED) ?? {}).filter(([name]) => Object.hasOwn(specs, name));
    return [Object.fromEntries(shared), sections.get(command) ?? {}];
  });
  return layers.reduce((under, over) => mergeOptions(specs, under, over));
}
