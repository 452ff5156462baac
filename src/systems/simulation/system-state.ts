import { NetworkFlow } from './network-flow.ts';
import type { Part } from './wiring.ts';

/** Which parts of a system work, and what it can give. A change of one block is passed up only as far as it matters. */
export class SystemState {
  readonly top: number;
  readonly up: Uint8Array;
  /** For each group, how many of its members work. */
  readonly working: Int32Array;
  /** NaN where it must be found again. */
  private readonly flows: Float64Array;
  private readonly networks: readonly (NetworkFlow | null)[];
  private readonly askedIn: Float64Array;
  private readonly answers: Uint8Array;
  private question = 0;

  constructor(private readonly parts: readonly Part[]) {
    this.top = parts.length - 1;
    this.up = new Uint8Array(parts.length);
    this.working = new Int32Array(parts.length);
    this.flows = new Float64Array(parts.length);
    this.askedIn = new Float64Array(parts.length);
    this.answers = new Uint8Array(parts.length);
    this.networks = parts.map(({ structure }) => (structure.type === 'network' ? new NetworkFlow(structure) : null));
    this.reset();
  }

  /** Every block works. */
  reset(): void {
    this.flows.fill(Number.NaN);
    this.parts.forEach(({ members }, part) => {
      this.working[part] = members.reduce((count, member) => count + this.up[member], 0);
      this.up[part] = this.works(part) ? 1 : 0;
    });
  }

  set(part: number, up: number): void {
    const { parts, flows } = this;
    const { parents } = parts[part];
    this.up[part] = up;
    flows[part] = Number.NaN;
    for (let index = 0; index < parents.length; index++) {
      const parent = parents[index];
      this.working[parent] += 2 * up - 1;
      // A part with a capacity has only one parent.
      if (parts[parent].limited) {
        for (let at = parent; at !== this.top; at = parts[at].parents[0]) flows[at] = Number.NaN;
        flows[this.top] = Number.NaN;
      }
      const works = this.works(parent) ? 1 : 0;
      if (works !== this.up[parent]) this.set(parent, works);
    }
  }

  /** Whether the system would work with this working block taken out. */
  worksWithout(block: number): boolean {
    this.set(block, 0);
    const works = this.up[this.top] === 1;
    this.set(block, 1);
    return works;
  }

  /** A standby group runs the first of its members that works. */
  isOnDuty(block: number): boolean {
    for (const { group, member } of this.parts[block].guards) if (this.firstWorking(group) !== member) return false;
    return true;
  }

  /** Keeps those of the stopped `blocks` that reach the top through stopped groups alone. Returns how many there are. */
  causesAmong(blocks: readonly number[], causes: Int32Array): number {
    this.question++;
    let count = 0;
    for (const block of blocks) if (this.stopsSystem(block)) causes[count++] = block;
    return count;
  }

  /** The least of a series, the sum of a parallel or voting group, the running member of a standby group. */
  flowOf(part: number): number {
    if (this.up[part] === 0) return 0;
    if (!this.parts[part].limited) return Infinity;
    if (Number.isNaN(this.flows[part])) this.flows[part] = this.freshFlow(part);
    return this.flows[part];
  }

  private freshFlow(part: number): number {
    const { structure, type, members } = this.parts[part];
    if (structure.type === 'block') return structure.upkeep?.capacity ?? Infinity;
    if (type === 'standby') return this.flowOf(this.firstWorking(part));
    const network = this.networks[part];
    if (network) {
      for (let link = 0; link < members.length; link++) network.setLink(link, this.flowOf(members[link]));
      return network.greatest();
    }
    let flow = type === 'series' ? Infinity : 0;
    for (const member of members)
      flow = type === 'series' ? Math.min(flow, this.flowOf(member)) : flow + this.flowOf(member);
    return flow;
  }

  private firstWorking(group: number): number {
    for (const member of this.parts[group].members) if (this.up[member] === 1) return member;
    return -1;
  }

  private works(part: number): boolean {
    const { structure, needed, members } = this.parts[part];
    if (needed >= 0) return this.working[part] >= needed;
    if (structure.type === 'not') return this.working[part] === 0;
    if (structure.type === 'xor') return (members.length - this.working[part]) % 2 === 0;
    if (structure.type === 'house') return !structure.failed;
    const network = this.networks[part];
    if (!network) return true;
    for (let link = 0; link < members.length; link++) network.setLink(link, this.up[members[link]]);
    return network.hasPath();
  }

  private stopsSystem(part: number): boolean {
    if (part === this.top) return true;
    if (this.askedIn[part] !== this.question) {
      let stops = false;
      for (const parent of this.parts[part].parents) stops ||= this.up[parent] === 0 && this.stopsSystem(parent);
      this.askedIn[part] = this.question;
      this.answers[part] = stops ? 1 : 0;
    }
    return this.answers[part] === 1;
  }
}
