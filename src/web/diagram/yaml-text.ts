import { type Document, isAlias, isMap, isNode, isScalar, isSeq, type Node, parseDocument } from 'yaml';

/** Positions in mappings and lists, from the top of the document. */
export type Path = readonly number[];

/** An item of a list, or a key of a mapping with its value, and the stretch of text that it takes. */
export interface Item {
  readonly key: string;
  readonly keyEnd: number;
  readonly node: Node | null;
  readonly start: number;
  readonly end: number;
}

const isBlock = (node: unknown): boolean => (isMap(node) || isSeq(node)) && !node.flow;
const startOf = (node: Node): number => node.range?.[0] ?? 0;
const shifted = (text: string, by: number): string =>
  by < 0 ? text.replace(new RegExp(`\n {0,${-by}}`, 'g'), '\n') : text.replace(/\n(?=.)/g, `\n${' '.repeat(by)}`);

/**
 * A YAML text that is changed by cutting and inserting characters. Writing the parsed document out again would
 * respace it, move its comments, and split a Russian `0,95` in two.
 */
export class YamlText {
  readonly document: Document;
  private readonly items = new Map<unknown, readonly Item[]>();

  constructor(readonly text: string) {
    this.document = parseDocument(text, { uniqueKeys: false, prettyErrors: false, merge: false });
  }

  resolve(node: unknown): Node | null {
    const found = isAlias(node) ? node.resolve(this.document) : node;
    return isNode(found) ? found : null;
  }

  itemsOf(holder: unknown): readonly Item[] {
    const items = this.items.get(holder) ?? this.readItems(this.resolve(holder));
    this.items.set(holder, items);
    return items;
  }

  private readItems(node: Node | null): Item[] {
    if (isSeq(node)) {
      const items = node.items.filter(isNode);
      return items.map((item) => ({ key: '', keyEnd: 0, node: item, start: startOf(item), end: this.endOf(item) }));
    }
    const items: Item[] = [];
    for (const { key, value } of isMap(node) ? node.items : []) {
      if (!isScalar(key)) continue;
      const [last, keyEnd] = [items.at(-1), this.endOf(key)];
      // Between braces YAML takes the digits after a decimal comma for a key without a value.
      if (last && value === null && /^\d,\d$/.test(this.text.slice(last.end - 1, startOf(key) + 1))) {
        items[items.length - 1] = { ...last, end: keyEnd };
      } else {
        const given = isNode(value) ? value : null;
        const end = given ? this.endOf(given) : keyEnd;
        items.push({ key: String(key.value), keyEnd, node: given, start: startOf(key), end });
      }
    }
    return items;
  }

  at(path: Path): Item {
    const top = { key: '', keyEnd: 0, node: this.resolve(this.document.contents), start: 0, end: this.text.length };
    return path.reduce<Item>((item, index) => this.itemsOf(item.node)[index], top);
  }

  /** The value as it is written. */
  sourceOf({ node, end }: Item): string {
    return node ? this.text.slice(startOf(node), end) : '';
  }

  /** A name is quoted only where it must be. JSON stays JSON. */
  written(value: string | number | boolean): string {
    if (typeof value !== 'string') return String(value);
    const isPlain = /^\p{L}([\p{L}\p{N} _./()+-]*[\p{L}\p{N})])?$/u.test(value) && !/^(true|false|null)$/i.test(value);
    return isPlain && !/^\s*\{\s*"/.test(this.text) ? value : JSON.stringify(value);
  }

  /** Writes one line in place of a value. */
  replace(path: Path, source: string): YamlText {
    const { node, keyEnd, start, end } = this.at(path);
    if (keyEnd > 0 && (!node || startOf(node) === end)) return this.splice(keyEnd, end, `: ${source}`);
    return this.splice(node ? startOf(node) : start, end, source);
  }

  rename(path: Path, key: string): YamlText {
    const { start, keyEnd } = this.at(path);
    return this.splice(start, keyEnd, this.written(key));
  }

  /** Adds an item, or a `key: value`, to the list or mapping at a path. By default it comes last. */
  insert(path: Path, source: string, index = Infinity): YamlText {
    const holder = this.resolve(this.at(path).node);
    const items = this.itemsOf(holder);
    if (!holder || items.length === 0) return this.replace(path, isSeq(holder) ? `[${source}]` : `{ ${source} }`);
    const [next, last] = [items[index], items[items.length - 1]];
    if (!isBlock(holder)) {
      const before = this.text.slice(this.lineStart(last.start), last.start);
      const gap = before.trim() ? ' ' : `\n${before}`;
      return next
        ? this.splice(next.start, next.start, `${source},${gap}`)
        : this.splice(last.end, last.end, `,${gap}${source}`);
    }
    const line = isSeq(holder) ? `- ${source}` : source;
    const indent = `\n${' '.repeat(this.columnOf(startOf(holder)))}`;
    if (index === 0) return this.splice(startOf(holder), startOf(holder), line + indent);
    const after = this.lineEnd((next ? items[index - 1] : last).end);
    return this.splice(after, after, indent + line);
  }

  /** Takes an item out. Every comment stays, on a line of its own. */
  remove(path: Path): YamlText {
    const holder = this.resolve(this.at(path.slice(0, -1)).node);
    const [items, index] = [this.itemsOf(holder), path[path.length - 1]];
    const [previous, item, next] = [items[index - 1], items[index], items[index + 1]];
    if (!isBlock(holder)) {
      const comma = /^\s*,\s*/.exec(this.text.slice(item.end))?.[0].length ?? 0;
      if (next || !previous) return this.cut(item.start, item.end + comma);
      return this.cut(previous.end, item.end);
    }
    const start = isSeq(holder) ? this.text.lastIndexOf('-', item.start - 1) : item.start;
    const end = this.lineEnd(item.end);
    const indent = `\n${' '.repeat(this.columnOf(start))}`;
    const comments = this.commentsIn(start, end);
    const left = [...(items.length === 1 ? [isSeq(holder) ? '[]' : '{}'] : []), ...comments];
    if (left.length > 0) return this.splice(start, end, left.join(indent));
    const isAlone = this.text.slice(this.lineStart(start), start).trim() === '';
    if (isAlone) return this.splice(this.lineStart(start), end + 1, '');
    return this.splice(start, end + this.text.slice(end).search(/\S|$/), '');
  }

  /** `key: value`, with the value at a path as it is written, for a mapping whose keys are `indent` columns in. */
  entryOf(key: string, path: Path, indent: number): string {
    const item = this.at(path);
    const source = shifted(this.sourceOf(item), indent + 2 - this.columnOf(item.node ? startOf(item.node) : 0));
    return `${this.written(key)}:${isBlock(item.node) ? `\n${' '.repeat(indent + 2)}` : ' '}${source}`;
  }

  /** Makes a value a member of a new list under `key`, before or after `others`. */
  wrap(path: Path, key: string, others: readonly string[], othersFirst = false): YamlText {
    const item = this.at(path);
    const ordered = (own: string): string[] => (othersFirst ? [...others, own] : [own, ...others]);
    if (!item.node || !isBlock(item.node)) {
      const own = isScalar(item.node) ? this.written(String(item.node.value)) : this.sourceOf(item);
      return this.replace(path, `{ ${this.written(key)}: [${ordered(own).join(', ')}] }`);
    }
    const [start, end] = [startOf(item.node), this.lineEnd(item.end)];
    const dash = `\n${' '.repeat(this.columnOf(start) + 2)}- `;
    return this.splice(start, end, [`${key}:`, ...ordered(shifted(this.text.slice(start, end), 4))].join(dash));
  }

  /** Puts a value in the place of one that holds it, unless a comment or an anchor would be lost. */
  lift(outerPath: Path, innerPath: Path): YamlText {
    const [outer, inner] = [this.at(outerPath), this.at(innerPath)];
    if (!outer.node || !inner.node || isAlias(outer.node)) return this;
    const [from, to] = [startOf(inner.node), startOf(outer.node)];
    if (/[#&]/.test(this.text.slice(to, from) + this.text.slice(inner.end, outer.end))) return this;
    return this.splice(to, outer.end, shifted(this.sourceOf(inner), this.columnOf(to) - this.columnOf(from)));
  }

  private splice(start: number, end: number, inserted: string): YamlText {
    return new YamlText(this.text.slice(0, start) + inserted + this.text.slice(end));
  }

  /** Between brackets. */
  private cut(start: number, end: number): YamlText {
    const indent = ' '.repeat(Math.max(this.columnOf(start), this.columnOf(end)));
    const comments = this.commentsIn(start, end).map((comment) => ` ${comment}\n${indent}`);
    return this.splice(start, end, comments.join(''));
  }

  private commentsIn(start: number, end: number): string[] {
    const found = this.text.slice(start, end).match(/"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|(?<=^|\s)#.*/g) ?? [];
    return found.filter((piece) => piece.startsWith('#'));
  }

  /** The parser counts the comments and blank lines after a block as part of it. */
  private endOf(node: Node): number {
    const end = (isBlock(node) ? this.itemsOf(node).at(-1)?.end : node.range?.[1]) ?? 0;
    return this.text[end - 1] === '\n' ? end - 1 : end;
  }

  private lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  private lineEnd(offset: number): number {
    const end = this.text.indexOf('\n', offset);
    return end < 0 ? this.text.length : end;
  }

  columnOf(offset: number): number {
    return offset - this.lineStart(offset);
  }
}
