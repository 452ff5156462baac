import { InputError, type Problem } from '../../base/input-error.ts';
import { nearestName } from '../../base/nearest-name.ts';
import type { Network, Structure } from './diagram.ts';
import type { Entry } from './entry.ts';

interface Link {
  readonly ends: readonly [Entry, Entry];
  readonly member: Structure;
}

function readLink(entry: Entry, readMember: (entry: Entry) => Structure): Link {
  const items = entry.items('link');
  if (items.length !== 3) entry.refuse({ code: 'model-shape', expected: 'link' });
  if (items[0].name() === items[1].name()) entry.refuse({ code: 'network-loop', name: items[0].name() });
  return { ends: [items[0], items[1]], member: readMember(items[2]) };
}

function neighboursOf(links: readonly Link[]): Map<string, string[]> {
  const neighbours = new Map<string, string[]>();
  for (const { ends } of links) {
    const [one, other] = ends.map((end) => end.name());
    neighbours.set(one, [...(neighbours.get(one) ?? []), other]);
    neighbours.set(other, [...(neighbours.get(other) ?? []), one]);
  }
  return neighbours;
}

/** A mistyped junction cuts a path, so one that cannot be reached is refused, and one that leads nowhere gets a warning. */
function junctionsOutwards(from: Entry, to: Entry, links: readonly Link[], warnings: Problem[]): string[] {
  const neighbours = neighboursOf(links);
  const terminals = [from.name(), to.name()];
  const nearestTo = (name: string): string | null =>
    nearestName(
      name,
      [...terminals, ...neighbours.keys()].filter((other) => other !== name),
    );
  if (from.name() === to.name()) to.refuse({ code: 'network-loop', name: to.name() });
  const ends = links.flatMap((link) => link.ends);
  const deadEnds: Problem[] = [];
  for (const end of [from, to, ...ends]) {
    const name = end.name();
    const count = neighbours.get(name)?.length ?? 0;
    if (count >= (terminals.includes(name) ? 1 : 2)) continue;
    const deadEnd = { code: 'network-dead-end', name, links: count, nearest: nearestTo(name) } as const;
    if (count === 0) end.refuse(deadEnd);
    deadEnds.push({ ...deadEnd, place: end.place });
  }
  const reached = new Set([from.name()]);
  for (const junction of reached) for (const next of neighbours.get(junction) ?? []) reached.add(next);
  const apart = [to, ...ends].find((end) => !reached.has(end.name()));
  if (apart) {
    throw new InputError([
      { code: 'network-apart', name: apart.name(), from: from.name(), place: apart.place },
      ...deadEnds,
    ]);
  }
  warnings.push(...deadEnds);
  return [...reached];
}

export function readNetwork(
  entry: Entry,
  name: string | null,
  readMember: (entry: Entry) => Structure,
  warnings: Problem[],
): Network {
  const fields = entry.fields('network', ['from', 'to', 'links']);
  const [from, to, list] = ['from', 'to', 'links'].map((key) => entry.required(fields, key));
  const items = list.items('link');
  list.within('links', items.length);
  const links = items.map((item) => readLink(item, readMember));
  const junctions = junctionsOutwards(from, to, links, warnings);
  const ordered = links
    .map(({ ends, member }) => {
      const [near, far] = ends.map((end) => junctions.indexOf(end.name())).sort((a, b) => a - b);
      return { ends: [near, far] as const, member };
    })
    .sort((a, b) => a.ends[0] - b.ends[0] || a.ends[1] - b.ends[1]);
  return {
    type: 'network',
    name,
    junctions,
    exit: junctions.indexOf(to.name()),
    ends: ordered.map(({ ends }) => ends),
    members: ordered.map(({ member }) => member),
  };
}
