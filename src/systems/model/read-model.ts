import { blocksOf, type Diagram } from './diagram.ts';
import { Entry, type Locate } from './entry.ts';
import { readBlock, readEvent, readLaw } from './read-block.ts';
import { readCommonCauses } from './read-common-causes.ts';
import { OPERATION_KEYS, readOperation, unusedResources } from './read-operation.ts';
import { keySpelled, russianKey } from './russian-words.ts';
import { StructureReader } from './structure-reader.ts';

const VERSION = 1;
const KEYS = ['$schema', 'version', 'name', 'description', 'unit', 'commonCause', ...OPERATION_KEYS];
const SECTIONS = { diagram: ['blocks', 'groups', 'system'], tree: ['events', 'gates', 'top'] };

/** Checks a model given as plain data. The first mistake is refused with its place. */
export function readModel(model: unknown, locate: Locate = () => ({})): Diagram {
  const root = new Entry(model, locate);
  // A later version may have other keys, and its number is then the more useful refusal.
  const version = ['version', russianKey('version')].map((key) => root.fields('model').get(key)).find(Boolean);
  if (version && version.value !== VERSION) version.refuse({ code: 'model-version', known: VERSION });
  const has = (keys: readonly string[]): boolean =>
    [...root.fields('model').keys()].some((key) => keys.includes(key) || keySpelled(key, keys));
  const form = has(SECTIONS.tree) && !has(['blocks']) ? 'tree' : 'diagram';
  const [blocksKey, groupsKey, systemKey] = SECTIONS[form];
  const fields = root.fields('model', [...KEYS, ...SECTIONS[form]]);

  const operation = readOperation(fields, readLaw);
  const blockList = root.required(fields, blocksKey);
  const stated = blockList.fields('names');
  blockList.within('blocks', stated.size);
  const read = form === 'tree' ? readEvent : readBlock;
  const named = new Map([...stated].map(([name, entry]) => [name, read(name, entry, operation)]));
  const blocks = new Map(
    [...named].flatMap(([name, block]) => (block.type === 'block' ? [[name, block] as const] : [])),
  );
  const groups = fields.get(groupsKey)?.fields('names') ?? new Map<string, Entry>();
  for (const [name, group] of groups) if (named.has(name)) group.refuse({ code: 'model-name-twice', name });

  const reader = new StructureReader(named, groups, form === 'tree');
  const system = reader.readSystem(root.required(fields, systemKey));
  reader.checkOtherGroups();
  const used = new Set(blocksOf(system));
  const unused = [...blocks.values()].filter((block) => !used.has(block)).map(({ name }) => name);
  return {
    name: fields.get('name')?.name() ?? null,
    unit: fields.get('unit')?.name() ?? null,
    blocks: [...blocks.values()].filter((block) => used.has(block)),
    system,
    form,
    commonCauses: readCommonCauses(fields.get('commonCause'), blocks, system),
    operation,
    warnings: [
      ...reader.warnings,
      ...unusedResources(operation, [...used]),
      ...(unused.length > 0 ? [{ code: 'model-blocks-unused', names: unused } as const] : []),
    ],
  };
}
