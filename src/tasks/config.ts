import { InputError } from '../base/input-error.ts';
import { nearestName } from '../base/nearest-name.ts';
import { camelCase } from '../base/words/format.ts';
import { decodeText } from '../tables/formats/decode.ts';
import type { FileSource } from '../tables/source.ts';
import { isMapping, mergeOptions, type Values } from './merge-options.ts';
import type { Options } from './option.ts';
import { TASK_NAMES } from './run-task.ts';

/** The section whose options go to every command that has them. */
export const SHARED = 'all';

/** The sections of a config file, by command. */
export async function parseConfig({ name: file, bytes }: FileSource): Promise<Map<string, Values>> {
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

/** The options that the sections give one command. */
export function configFor(sections: ReadonlyMap<string, Values>, command: string, specs: Options): Values {
  const shared = Object.entries(sections.get(SHARED) ?? {}).filter(([name]) => Object.hasOwn(specs, name));
  return mergeOptions(specs, Object.fromEntries(shared), sections.get(command) ?? {});
}
