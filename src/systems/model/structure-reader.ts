import { COUNT } from '../../base/checks.ts';
import type { Problem } from '../../base/input-error.ts';
import { nearestName } from '../../base/nearest-name.ts';
import { type Block, blocksOf, gateOf, type House, labelOf, type Structure } from './diagram.ts';
import type { Entry } from './entry.ts';
import { descriptionIn } from './read-block.ts';
import { readNetwork } from './read-network.ts';

const KINDS = ['series', 'parallel', 'atLeast', 'standby', 'network'] as const;
const GATES = ['and', 'or', 'atLeast', 'not', 'xor'] as const;

/**
 * Whose clock a block ages by: that of the system, or of one member of a standby group, which starts when the member
 * is switched in. A block cannot age by two. `null` is for groups that the system does not use.
 */
type Clock = Entry | null;

interface Context {
  readonly clock: Clock;
  readonly depth: number;
}

/** The one of the `kinds` that a structure or a gate is. */
function kindOf<Kind extends string>(fields: ReadonlyMap<string, Entry>, kinds: readonly Kind[]): Kind | undefined {
  const type = kinds.find((kind) => fields.has(kind));
  for (const [key, field] of fields) {
    const belongs = key === type || key === 'description' || (key === 'of' && type === 'atLeast');
    if (type && !belongs) field.refuse({ code: 'model-keys-conflict', key, beside: type });
  }
  return type;
}

/** Resolves the names in structures, and refuses those that make no sense or are too large. */
export class StructureReader {
  readonly warnings: Problem[] = [];
  private readonly clocks = new Map<string, Clock>();
  private readonly resolved = new Map<string, Structure>();
  private readonly heights = new Map<Structure, number>();
  private readonly openGroups: string[] = [];
  private members = 0;
  private spares = 0;

  constructor(
    private readonly blocks: ReadonlyMap<string, Block | House>,
    private readonly groups: ReadonlyMap<string, Entry>,
    private readonly isTree: boolean,
  ) {}

  readSystem(entry: Entry): Structure {
    return this.read(entry, { clock: entry, depth: 0 });
  }

  /** Finds the mistakes in groups that the system leaves out. */
  checkOtherGroups(): void {
    for (const [name, entry] of this.groups) this.readGroup(name, entry, { clock: null, depth: 0 });
  }

  private read(entry: Entry, context: Context, name: string | null = null): Structure {
    entry.within('members', ++this.members);
    entry.within('depth', context.depth);
    if (entry.isName) return this.readName(entry, context);
    const inner = { ...context, depth: context.depth + 1 };
    const structure = this.isTree ? this.readGate(entry, inner, name) : this.readJoined(entry, inner, name);
    // A group that was read before adds its whole height wherever it is used again.
    const height = 1 + structure.members.reduce((most, member) => Math.max(most, this.heights.get(member) ?? 0), 0);
    entry.within('depth', height);
    this.heights.set(structure, height);
    return structure;
  }

  private readName(entry: Entry, context: Context): Structure {
    const name = entry.name();
    if (this.openGroups.includes(name)) {
      entry.refuse({
        code: this.isTree ? 'tree-cycle' : 'model-cycle',
        names: [...this.openGroups.slice(this.openGroups.indexOf(name)), name],
      });
    }
    const { clock } = context;
    if (clock && (this.clocks.get(name) ?? clock) !== clock) entry.refuse({ code: 'standby-shared', name });
    this.clocks.set(name, clock);
    const group = this.groups.get(name);
    if (group) return this.readGroup(name, group, context);
    const block = this.blocks.get(name);
    if (block) return block;
    const nearest = nearestName(name, [...this.blocks.keys(), ...this.groups.keys()]);
    return entry.refuse({ code: this.isTree ? 'tree-name-unknown' : 'model-name-unknown', name, nearest });
  }

  private readGroup(name: string, entry: Entry, context: Context): Structure {
    const known = this.resolved.get(name);
    if (known) return known;
    entry.within('depth', this.openGroups.push(name));
    const structure = this.read(entry, context, name);
    this.openGroups.pop();
    this.resolved.set(name, structure);
    return structure;
  }

  private readJoined(entry: Entry, context: Context, name: string | null): Exclude<Structure, Block> {
    const fields = entry.fields('structure', [...KINDS, 'of']);
    const type = kindOf(fields, KINDS) ?? entry.refuse({ code: 'model-shape', expected: 'structure' });
    const value = entry.required(fields, type);
    if (type === 'network') return readNetwork(value, name, (member) => this.read(member, context), this.warnings);
    if (type === 'standby') {
      const members = this.readStandby(value, context);
      return members.length > 1 ? { type, name, members } : { type: 'series', name, needed: 1, members };
    }
    const members = this.readList(type === 'atLeast' ? entry.required(fields, 'of') : value, context, type);
    const needed = type === 'atLeast' ? value.number(COUNT) : type === 'series' ? members.length : 1;
    if (needed > members.length) value.refuse({ code: 'model-at-least', needed, count: members.length });
    return { type, name, needed, members };
  }

  private readGate(entry: Entry, context: Context, name: string | null): Exclude<Structure, Block> {
    const fields = entry.fields('gate', [...GATES, 'of', 'description']);
    const type = kindOf(fields, GATES) ?? entry.refuse({ code: 'model-shape', expected: 'gate' });
    const [value, description] = [entry.required(fields, type), descriptionIn(fields)];
    if (type === 'not') {
      const [only, second] = Array.isArray(value.value) ? value.items('list') : [value];
      second?.refuse({ code: 'model-shape', expected: 'not' });
      return { type, name, description, members: [this.read(only, context)] };
    }
    const members = this.readList(type === 'atLeast' ? entry.required(fields, 'of') : value, context, type);
    if (type === 'xor') return { type, name, description, members };
    const least = type === 'atLeast' ? value.number(COUNT) : type === 'and' ? members.length : 1;
    if (least > members.length) value.refuse({ code: 'tree-at-least', needed: least, count: members.length });
    return { ...gateOf(least, members, name), description };
  }

  private readStandby(list: Entry, { clock, depth }: Context): Structure[] {
    const items = list.items('list');
    if (clock) this.spares += items.length - 1;
    list.within('spares', this.spares);
    const members = items.map((item) => this.read(item, { clock: clock && item, depth }));
    const tested = members.length > 1 && members.flatMap(blocksOf).find(({ test }) => test);
    return tested ? list.refuse({ code: 'test-in-standby', name: tested.name }) : members;
  }

  /** `parallel: [pump, pump]` looks like two pumps and is one. */
  private readList(list: Entry, context: Context, kind: string): Structure[] {
    const members = list.items('list').map((item) => this.read(item, context));
    const seen = new Set<Structure>();
    const repeated = members.find((member) => seen.size === seen.add(member).size);
    if (repeated && context.clock) this.warnings.push({ code: 'model-name-repeated', name: labelOf(repeated), kind });
    return members;
  }
}
