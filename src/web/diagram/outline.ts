import { isMap, isScalar, isSeq } from 'yaml';
import { keySpelled, russianKey } from '../../tasks/system/model-terms.ts';
import { type Item, type Path, YamlText } from './yaml-text.ts';

export type Join = 'series' | 'parallel' | 'atLeast' | 'standby' | 'network' | 'or' | 'and' | 'xor' | 'not';

/** The keys of one kind of model. */
export interface Grammar {
  readonly kind: 'diagram' | 'tree';
  readonly root: string;
  readonly blocks: string;
  readonly groups: string;
  /** The ways to join members. The first two are the usual ones: any failure stops the whole, and only all do. */
  readonly joins: readonly Join[];
  /** How many of them can join a new block to another. */
  readonly added: number;
  /** The ways to state a block by one key, the usual one first. */
  readonly lives: readonly string[];
}

const GRAMMARS: readonly Grammar[] = [
  {
    kind: 'diagram',
    root: 'system',
    blocks: 'blocks',
    groups: 'groups',
    joins: ['series', 'parallel', 'standby', 'atLeast', 'network'],
    added: 3,
    lives: ['mtbf', 'rate', 'reliability', 'unreliability', 'data'],
  },
  {
    kind: 'tree',
    root: 'top',
    blocks: 'events',
    groups: 'gates',
    joins: ['or', 'and', 'atLeast', 'xor', 'not'],
    added: 2,
    lives: ['probability', 'rate', 'mtbf', 'reliability', 'unreliability', 'state', 'data'],
  },
];

/** A larger model is of no use as one picture, and groups that use each other twice would make it endless. */
export const MOST_PARTS = 400;
const MOST_LETTERS = 200_000;

export const isXml = (text: string): boolean => /^\s*</.test(text);

/** One place in the structure. A name that is used twice is two parts. */
export interface Part {
  /** The positions among members that lead to it, such as `0.2.1`. */
  readonly id: string;
  readonly parent: Part | null;
  /** Where it is written, as a name or in full. */
  readonly slot: Path;
  readonly name: string | null;
  /** `null` for a block, and for what cannot be read as a group. */
  readonly group: Group | null;
}

export interface Group {
  readonly join: Join;
  /** Its mapping, which for a named group is elsewhere than its slot. */
  readonly body: Path;
  readonly list: Path;
  readonly needed: number;
  readonly members: Part[];
  /** Of a network: its entry and exit, and the junctions at the ends of each member. */
  readonly terminals: readonly string[];
  readonly ends: readonly (readonly string[])[];
}

/** A network's members are its links, and NOT has only one. */
export const takesMembers = (group: Group | null | undefined): group is Group =>
  !!group && group.join !== 'network' && group.join !== 'not';

/** What the editor knows of a model. It asks for no more than valid YAML, so that an unfinished model can be drawn. */
export interface Outline {
  readonly yaml: YamlText;
  readonly grammar: Grammar;
  readonly isRussian: boolean;
  readonly unit: string | null;
  readonly blocks: ReadonlyMap<string, Path>;
  readonly groups: ReadonlyMap<string, Path>;
  readonly root: Part;
  readonly parts: ReadonlyMap<string, Part>;
  /** Every place where a name is used, in common causes and in groups that the system leaves out too. */
  readonly uses: readonly { readonly name: string; readonly slot: Path }[];
}

export const spells = (word: string, key: string): boolean =>
  word === key || (!/^[a-z]{2,}$/i.test(word) && keySpelled(word, [key]) === key);

export const keyIn = ({ isRussian }: Pick<Outline, 'isRussian'>, key: string): string =>
  isRussian ? russianKey(key) : key;

/** The path of a key of a mapping, in either language. */
export function fieldOf(yaml: YamlText, path: Path, key: string): Path | undefined {
  const index = yaml.itemsOf(yaml.at(path).node).findIndex((item) => spells(item.key, key));
  return index < 0 ? undefined : [...path, index];
}

function nameIn(yaml: YamlText, item: Item | undefined): string | null {
  const node = yaml.resolve(item?.node);
  return isScalar(node) && node.value !== null ? String(node.value) : null;
}

export function textAt(yaml: YamlText, path: Path | undefined): string | null {
  return path ? nameIn(yaml, yaml.at(path)) : null;
}

function groupAt(yaml: YamlText, body: Path, { joins }: Grammar): (Group & { slots: Path[] }) | null {
  if (!isMap(yaml.resolve(yaml.at(body).node))) return null;
  const join = joins.find((key) => fieldOf(yaml, body, key));
  const value = join && fieldOf(yaml, body, join);
  if (!join || !value) return null;
  const isNetwork = join === 'network';
  const list = isNetwork ? fieldOf(yaml, value, 'links') : join === 'atLeast' ? fieldOf(yaml, body, 'of') : value;
  if (!list) return null;
  if (join === 'not' && !isSeq(yaml.resolve(yaml.at(list).node)))
    return { join, body, list, members: [], needed: 1, slots: [list], terminals: [], ends: [] };
  const items = yaml.itemsOf(yaml.at(list).node);
  const links = isNetwork ? items.map(({ node }) => yaml.itemsOf(node)) : [];
  if (items.length === 0 || links.some((link) => link.length !== 3)) return null;
  return {
    ...{ join, body, list, members: [] },
    needed: join === 'atLeast' ? Number(textAt(yaml, value)) : 1,
    slots: items.map((_, index) => (isNetwork ? [...list, index, 2] : [...list, index])),
    terminals: isNetwork ? ['from', 'to'].map((key) => textAt(yaml, fieldOf(yaml, value, key)) ?? '') : [],
    ends: links.map((link) => link.slice(0, 2).map((end) => nameIn(yaml, end) ?? '')),
  };
}

/** `null` where the text is not YAML, has no structure, or is too large to draw. */
export function readOutline(source: string | YamlText): Outline | null {
  if (typeof source === 'string' && (source.length > MOST_LETTERS || isXml(source))) return null;
  const yaml = typeof source === 'string' ? new YamlText(source.replace(/\r\n?/g, '\n')) : source;
  const grammar = GRAMMARS.find(({ root }) => fieldOf(yaml, [], root));
  const top = grammar && fieldOf(yaml, [], grammar.root);
  if (yaml.document.errors.length > 0 || !grammar || !top) return null;
  const named = (key: string): Map<string, Path> => {
    const path = fieldOf(yaml, [], key);
    return new Map(path && yaml.itemsOf(yaml.at(path).node).map((item, index) => [item.key, [...path, index]]));
  };
  const [blocks, groups] = [named(grammar.blocks), named(grammar.groups)];
  if (blocks.size + groups.size > MOST_PARTS) return null;

  const parts = new Map<string, Part>();
  const isOpen = (name: string, part: Part | null): boolean =>
    !!part && (part.name === name || isOpen(name, part.parent));
  const read = (slot: Path, id: string, parent: Part | null): Part => {
    const name = textAt(yaml, slot);
    const body = name === null ? slot : isOpen(name, parent) ? undefined : groups.get(name);
    const group = body && parts.size <= MOST_PARTS ? groupAt(yaml, body, grammar) : null;
    const part = { id, parent, slot, name, group };
    parts.set(id, part);
    group?.members.push(...group.slots.map((member, index) => read(member, `${id}.${index}`, part)));
    return part;
  };
  const root = read(top, '0', null);
  if (parts.size > MOST_PARTS) return null;

  const sharingCause = [...named('commonCause').values()].flatMap((cause) => {
    const list = fieldOf(yaml, cause, 'members');
    return list ? yaml.itemsOf(yaml.at(list).node).map((_, index) => [...list, index]) : [];
  });
  // By node, since an alias leads to the same text again.
  const seen = new Set<unknown>();
  const usesIn = (slot: Path): Outline['uses'] => {
    const [name, { node }] = [textAt(yaml, slot), yaml.at(slot)];
    if (seen.size === seen.add(node).size) return [];
    return name === null ? (groupAt(yaml, slot, grammar)?.slots.flatMap(usesIn) ?? []) : [{ name, slot }];
  };
  return {
    ...{ yaml, grammar, blocks, groups, root, parts },
    isRussian: yaml.at(top).key !== grammar.root,
    unit: textAt(yaml, fieldOf(yaml, [], 'unit')),
    uses: [top, ...groups.values(), ...sharingCause].flatMap(usesIn),
  };
}

/** The wish itself if it is free, else the next in its row: `pump 2` after `pump`, `pump C` after `pump B`. */
export function freeName({ blocks, groups }: Outline, wish: string): string {
  const next = (name: string): string => {
    if (/ [A-YА-Ю]$/.test(name)) return name.slice(0, -1) + String.fromCharCode(name.charCodeAt(name.length - 1) + 1);
    return /(?<!\d)\d{1,9}$/.test(name) ? name.replace(/\d+$/, (count) => String(Number(count) + 1)) : `${name} 2`;
  };
  let name = wish;
  while (blocks.has(name) || groups.has(name)) name = next(name);
  return name;
}
