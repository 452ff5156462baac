import { isAlias, isMap, isScalar } from 'yaml';
import { PARAMETER_NAMES } from '../../tasks/system/model-terms.ts';
import { fieldOf, type Join, keyIn, type Outline, type Part, readOutline, spells, takesMembers } from './outline.ts';
import { type Path, YamlText } from './yaml-text.ts';

/** Keys of a block in English, with their values. */
export type Fields = Readonly<Record<string, string | number | boolean>>;

/** The change cannot be made in the way that the text is written, and the text stays as it was. */
export class NotEditable extends Error {}

const LIFE_KEYS = [
  ...['mtbf', 'reliability', 'unreliability', 'probability', 'state', 'distribution', ...PARAMETER_NAMES],
  ...['data', 'sheet', 'column', 'means', 'where'],
];

/** Holds the old place of a part while it is being put in its new one. */
const VACATED = 'vacated by a move';

function outlineOf(source: string | YamlText): Outline {
  const outline = readOutline(source);
  if (!outline) throw new NotEditable();
  return outline;
}

/** Each step sees the model as the one before left it. The result must still be readable, and keeps its line ends. */
function edited(text: string, ...steps: ((outline: Outline) => YamlText)[]): string {
  const { yaml } = steps.reduce((outline, step) => outlineOf(step(outline)), outlineOf(text));
  return text.includes('\r\n') ? yaml.text.replaceAll('\n', '\r\n') : yaml.text;
}

function partOf({ parts }: Outline, id: string): Part {
  const part = parts.get(id);
  if (!part) throw new NotEditable();
  return part;
}

const pairOf = (outline: Outline, key: string, source: string): string =>
  `${outline.yaml.written(keyIn(outline, key))}: ${source}`;

/** A block's keys and values on one line. */
function copyOf({ yaml }: Outline, path: Path): string {
  const write = (node: unknown): string => {
    const pairs = yaml.itemsOf(node).map((item) => {
      const source = yaml.sourceOf(item);
      const value = yaml.resolve(item.node);
      const isInline = !source.includes('\n') && !isMap(value) && (!isScalar(value) || /^[\d.,e+-]+$/.test(source));
      const other = isScalar(value) ? yaml.written(String(value.value)) : JSON.stringify(value?.toJS(yaml.document));
      return `${yaml.written(item.key)}: ${isInline || isAlias(item.node) ? source : other}`;
    });
    return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
  };
  return write(yaml.at(path).node);
}

function defined(outline: Outline, name: string, like?: string): YamlText {
  const { yaml, grammar, blocks, groups } = outline;
  if (blocks.has(name) || groups.has(name)) return yaml;
  const [list, original] = [fieldOf(yaml, [], grammar.blocks), like === undefined ? undefined : blocks.get(like)];
  const entry = `${yaml.written(name)}: ${original ? copyOf(outline, original) : '{}'}`;
  return list ? yaml.insert(list, entry) : yaml.insert([], pairOf(outline, grammar.blocks, `{ ${entry} }`), 0);
}

/** `null` for the join puts it among the members of the group itself. */
function placed(outline: Outline, id: string, join: Join | null, source: string, before: boolean): YamlText {
  const { yaml } = outline;
  const { slot, parent, group, name } = partOf(outline, id);
  // A named group may be used elsewhere too, where nothing is to be added.
  if (takesMembers(group) && (join === null || (group.join === join && name === null)))
    return yaml.insert(group.list, source, before ? 0 : Infinity);
  if (join === null || join === 'not' || join === 'network') throw new NotEditable();
  if (parent?.group?.join === join)
    return yaml.insert(parent.group.list, source, slot[slot.length - 1] + Number(!before));
  return yaml.wrap(slot, keyIn(outline, join), [source], before);
}

/** Joins a name to a part. A name that is not defined yet becomes a block, with the values of `like` if that is given. */
export function addBlock(
  text: string,
  id: string,
  join: Join | null,
  name: string,
  { like, before = false }: { like?: string; before?: boolean } = {},
): string {
  return edited(
    text,
    (outline) => defined(outline, name, like),
    (outline) => placed(outline, id, join, outline.yaml.written(name), before),
  );
}

/** A group that is left with one member gives way to it, and one that is left with none goes too. */
function without(outline: Outline, { id, parent }: Part): YamlText {
  if (!parent?.group) throw new NotEditable();
  const { join, list, body, members, needed } = parent.group;
  if (members.length === 1) return without(outline, parent);
  const yaml = outline.yaml.remove([...list, members.findIndex((member) => member.id === id)]);
  const left = members.length - 1;
  const count = join === 'atLeast' && needed > left && fieldOf(yaml, body, 'atLeast');
  const lowered = count ? yaml.replace(count, String(left)) : yaml;
  const givesWay = left === 1 && parent.name === null && parent.parent !== null && join !== 'network';
  return givesWay ? lowered.lift(parent.slot, [...list, 0]) : lowered;
}

const namesIn = (part: Part): string[] => [part.name ?? [], ...(part.group?.members.map(namesIn) ?? [])].flat();

/** Whether anything would be left of the model without it. */
export const canRemove = ({ parent }: Part): boolean =>
  !!parent?.group && (parent.group.members.length > 1 || canRemove(parent));

/** The definitions of its blocks and groups go too, unless they are used elsewhere or have an anchor. */
export function removePart(text: string, id: string): string {
  let part = partOf(outlineOf(text), id);
  while (part.parent?.group?.members.length === 1) part = part.parent;
  const forget = (name: string) => (outline: Outline) => {
    const { yaml, blocks, groups, uses } = outline;
    const path = blocks.get(name) ?? groups.get(name);
    const isNeeded = !path || uses.some((use) => use.name === name) || yaml.at(path).node?.anchor;
    return isNeeded ? yaml : yaml.remove(path);
  };
  // A group comes before its members, which are in use for as long as it is defined.
  return edited(text, (outline) => without(outline, part), ...namesIn(part).map(forget));
}

/** Closes the place that a move has left. A named group that had nothing else goes, wherever it is used. */
function closed(outline: Outline): YamlText {
  const { yaml, parts, groups, uses } = outline;
  const part = [...parts.values()].find(({ name }) => name === VACATED);
  if (part) return closed(outlineOf(without(outline, part)));
  const forgotten = (name: string): YamlText => {
    const holder = (slot: Path) => [...groups].find(([, path]) => path.every((step, index) => slot[index] === step));
    const use = uses.find((one) => one.name === name);
    const emptied = use && holder(use.slot);
    if (emptied && uses.filter(({ slot }) => holder(slot)?.[0] === emptied[0]).length > 1) throw new NotEditable();
    return emptied ? forgotten(emptied[0]) : name === VACATED ? yaml : yaml.remove(groups.get(name) ?? []);
  };
  const next = forgotten(VACATED);
  return next === yaml ? yaml : closed(outlineOf(next));
}

/** Moves a block or a named group to another part. */
export function movePart(text: string, id: string, target: string, join: Join | null, before = false): string {
  const { name, slot } = partOf(outlineOf(text), id);
  if (name === null || `${target}.`.startsWith(`${id}.`)) throw new NotEditable();
  return edited(
    text,
    ({ yaml }) => yaml.replace(slot, yaml.written(VACATED)),
    (outline) => placed(outline, target, join, outline.yaml.written(name), before),
    closed,
  );
}

/** `needed` counts only for `atLeast`. */
export function setJoin(text: string, id: string, join: Join, needed = 1): string {
  return edited(text, (outline) => {
    const { yaml } = outline;
    const { group } = partOf(outline, id);
    const count = group && fieldOf(yaml, group.body, 'atLeast');
    if (!takesMembers(group)) throw new NotEditable();
    if (join !== 'atLeast') {
      const renamed = yaml.rename(group.list, keyIn(outline, join));
      return count ? renamed.remove(count) : renamed;
    }
    if (count) return yaml.replace(count, String(needed));
    return yaml.rename(group.list, keyIn(outline, 'of')).insert(group.body, pairOf(outline, join, String(needed)), 0);
  });
}

/** Puts a NOT gate over a part, or takes away the one that is there. */
export function negate(text: string, id: string): string {
  return edited(text, (outline) => {
    const part = partOf(outline, id);
    const gate = [part, part.parent].find((one) => one?.group?.join === 'not' && one.name === null);
    if (!gate?.group) return outline.yaml.wrap(part.slot, keyIn(outline, 'not'), []);
    const lifted = outline.yaml.lift(gate.slot, gate.group.members[0].slot);
    if (lifted === outline.yaml) throw new NotEditable();
    return lifted;
  });
}

/** Moves a group that is written in its place to the named ones. */
export function nameGroup(text: string, id: string, name: string): string {
  const define = (outline: Outline): YamlText => {
    const { yaml, grammar } = outline;
    const [{ slot }, list] = [partOf(outline, id), fieldOf(yaml, [], grammar.groups)];
    const [first] = list ? yaml.itemsOf(yaml.at(list).node) : [];
    const indent = first ? yaml.columnOf(first.start) : yaml.columnOf(yaml.at([0]).start) + 2;
    const entry = yaml.entryOf(name, slot, indent);
    if (list) return yaml.insert(list, entry);
    const section = yaml.text.trimStart().startsWith('{') ? ` { ${entry} }` : `\n${' '.repeat(indent)}${entry}`;
    return yaml.insert([], `${yaml.written(keyIn(outline, grammar.groups))}:${section}`, outline.root.slot[0]);
  };
  return edited(text, define, (outline) => outline.yaml.replace(partOf(outline, id).slot, outline.yaml.written(name)));
}

/** Renames a block or a group wherever it is used. */
export function rename(text: string, name: string, to: string): string {
  return edited(text, ({ yaml, blocks, groups, uses }) => {
    if (blocks.has(to) || groups.has(to)) throw new NotEditable();
    const path = blocks.get(name) ?? groups.get(name);
    const slots = uses.filter((use) => use.name === name && !isAlias(yaml.at(use.slot).node));
    const used = slots.reduce((changed, { slot }) => changed.replace(slot, yaml.written(to)), yaml);
    return path ? used.rename(path, to) : used;
  });
}

/** Sets keys of a block and removes others. A block that is an alias of another gets values of its own first. */
export function setFields(text: string, name: string, fields: Fields, removed: readonly string[] = []): string {
  const pathIn = ({ blocks }: Outline): Path => blocks.get(name) ?? [];
  const detach = (outline: Outline): YamlText => {
    const [{ yaml }, path] = [outline, pathIn(outline)];
    if (path.length === 0) throw new NotEditable();
    return isAlias(yaml.at(path).node) ? yaml.replace(path, copyOf(outline, path)) : yaml;
  };
  const change = (outline: Outline): YamlText => {
    const path = pathIn(outline);
    let { yaml } = outline;
    for (const [index, [key, value]] of Object.entries(fields).entries()) {
      const [field, source] = [fieldOf(yaml, path, key), yaml.written(value)];
      const position = LIFE_KEYS.includes(key) && removed.length > 0 ? index : Infinity;
      yaml = field ? yaml.replace(field, source) : yaml.insert(path, pairOf(outline, key, source), position);
    }
    const gone = removed.filter((key) => !(key in fields));
    const items = [...yaml.itemsOf(yaml.at(path).node).entries()].reverse();
    for (const [index, item] of items)
      if (gone.some((key) => spells(item.key, key))) yaml = yaml.remove([...path, index]);
    return yaml;
  };
  return edited(text, (outline) => defined(outline, name), detach, change);
}

/** Gives a block another life. Its repair time, description and any other key stay. */
export const setLife = (text: string, name: string, life: Fields): string => setFields(text, name, life, LIFE_KEYS);

export function setUnit(text: string, unit: string): string {
  return edited(text, (outline) => {
    const { yaml, grammar } = outline;
    const field = fieldOf(yaml, [], 'unit');
    if (field) return unit ? yaml.replace(field, yaml.written(unit)) : yaml.remove(field);
    const position = fieldOf(yaml, [], grammar.blocks)?.[0];
    return unit ? yaml.insert([], pairOf(outline, 'unit', yaml.written(unit)), position) : yaml;
  });
}

/** A new block diagram of one block. */
export function modelOfOne(name: string, life: Fields, unit: string | null, isRussian: boolean): string {
  const [blocks, system, series] = ['blocks', 'system', 'series'].map((key) => keyIn({ isRussian }, key));
  const written = new YamlText('').written(name);
  return setUnit(
    setLife(`${blocks}:\n  ${written}: {}\n${system}:\n  ${series}:\n    - ${written}\n`, name, life),
    unit ?? '',
  );
}
