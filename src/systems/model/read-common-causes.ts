import { nearestName } from '../../base/nearest-name.ts';
import { type Block, blocksOf, type CommonCause, partsOf, type Structure } from './diagram.ts';
import type { Entry } from './entry.ts';

/** Equal for blocks that fail and are restored alike. Their tests may be staggered. */
function likeness({ life, mttr, test }: Block): string {
  const stated = life.source === 'stated' && [life.law.distribution, life.law.parameters];
  const fitted = life.source === 'fitted' && [life.distribution, life.data.value, life.reading];
  return JSON.stringify([stated || fitted || life, mttr, test?.interval], (_, value) =>
    typeof value === 'number' ? value.toPrecision(9) : value,
  );
}

export function readCommonCauses(
  section: Entry | undefined,
  blocks: ReadonlyMap<string, Block>,
  system: Structure,
): CommonCause[] {
  if (!section) return [];
  const spares = new Set(partsOf(system).flatMap((part) => (part.type === 'standby' ? blocksOf(part) : [])));
  const taken = new Set<Block>();
  const readMember = (entry: Entry): Block => {
    const name = entry.name();
    const block =
      blocks.get(name) ??
      entry.refuse({ code: 'common-cause-unknown', name, nearest: nearestName(name, [...blocks.keys()]) });
    if (taken.has(block)) entry.refuse({ code: 'common-cause-twice', name });
    if (spares.has(block)) entry.refuse({ code: 'common-cause-standby', name });
    taken.add(block);
    return block;
  };
  return [...section.fields('names')].map(([name, entry]) => {
    const fields = entry.fields('commonCause', ['members', 'beta', 'description']);
    const items = entry.required(fields, 'members').items('commonCause');
    if (items.length < 2) entry.refuse({ code: 'model-shape', expected: 'commonCause' });
    const members = items.map(readMember);
    const unlike = members.findIndex((member) => likeness(member) !== likeness(members[0]));
    items[unlike]?.refuse({ code: 'common-cause-unlike', name: members[unlike].name, other: members[0].name });
    return { name, members, beta: entry.required(fields, 'beta').number({ min: 0, max: 1 }) };
  });
}
