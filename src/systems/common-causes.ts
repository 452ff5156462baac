import { eventOf } from './expression/event-life.ts';
import { type Expression, term } from './expression/expression.ts';
import { type Block, blocksOf, type CommonCause, type Diagram, gateOf, type Structure } from './model/diagram.ts';

/** An independent event that fails these members of a group at once. */
interface Cause {
  readonly strikes: readonly Block[];
  readonly event: Block;
}

/** A share of a block's failures: of its probability where that is fixed, and else of its failure rate. */
function shareOf(block: Block, share: number, name: string): Block {
  if (block.life.source !== 'fixed') return { ...block, name, share };
  const { reliability, unreliability } = block.life;
  const life = { reliability: reliability + (1 - share) * unreliability, unreliability: share * unreliability };
  return { ...block, name, life: { source: 'fixed', ...life } };
}

function betaCauses(name: string, members: readonly Block[], beta: number): Cause[] {
  const own = members.map((member) => ({ strikes: [member], event: shareOf(member, 1 - beta, member.name) }));
  const common = { strikes: members, event: { ...shareOf(members[0], beta, name), description: undefined } };
  return [...(beta < 1 ? own : []), ...(beta > 0 ? [common] : [])];
}

const choices = (count: number, taken: number): number =>
  taken === 0 ? 1 : (choices(count - 1, taken - 1) * count) / taken;

type Stated = Extract<CommonCause, { model: string }>;

/**
 * The share of a member's probability that each set of k of the n members has, with C = C(n − 1, k − 1): 1 − β and β;
 * ρ₂…ρₖ(1 − ρₖ₊₁)/C for multiple Greek letters; k·αₖ/(C·Σ i·αᵢ); or φₖ itself.
 */
function levelShare({ model, factors, members: { length } }: Stated, size: number): Expression {
  const sets = choices(length - 1, size - 1);
  if (model === 'beta-factor') return size === 1 ? term('sub', 1, factors[0]) : factors[0];
  if (model === 'phi-factor') return factors[size - 1];
  if (model === 'MGL')
    return term('mul', 1 / sets, ...factors.slice(0, size - 1), term('sub', 1, factors[size - 1] ?? 0));
  const total = term('add', ...factors.map((factor, index) => term('mul', index + 1, factor)));
  return term('div', term('mul', size / sets, factors[size - 1]), total);
}

function statedCauses(group: Stated): Cause[] {
  const { name, members, model, factors } = group;
  const largest = factors.length + (model === 'MGL' ? 1 : 0);
  const sets =
    model === 'beta-factor'
      ? [...members.map((member) => [member]), members]
      : Array.from({ length: 2 ** members.length }, (_, bits) => members.filter((_, at) => (bits >> at) & 1)).filter(
          ({ length }) => length > 0 && length <= largest,
        );
  return sets.map((strikes) => {
    const [{ name: first, expression = term('pi'), description }, second] = strikes;
    const label = strikes.length === members.length ? name : `${name} [${strikes.map((one) => one.name).join(', ')}]`;
    const chance = { ...term('mul', levelShare(group, strikes.length), expression), place: expression.place };
    return { strikes, event: second ? eventOf(label, chance) : eventOf(first, chance, description) };
  });
}

/** The same model, in which each member of these groups fails by itself or by a common cause, all independent events. */
export function withCommonCauses(diagram: Diagram, groups = diagram.commonCauses ?? []): Diagram {
  if (groups.length === 0) return diagram;
  const taken = new Set(diagram.blocks.map(({ name }) => name));
  const made = new Map<Structure, Structure>();
  for (const group of groups) {
    let { name } = group;
    while (taken.has(name)) name += '*';
    const causes = 'beta' in group ? betaCauses(name, group.members, group.beta) : statedCauses({ ...group, name });
    for (const member of group.members) {
      const events = causes.filter(({ strikes }) => strikes.includes(member)).map(({ event }) => event);
      made.set(member, gateOf(1, events, member.name));
    }
  }
  const remade = (part: Structure): Structure => {
    const result = made.get(part) ?? (part.type === 'block' ? part : { ...part, members: part.members.map(remade) });
    made.set(part, result);
    return result;
  };
  const system = remade(diagram.system);
  const commonCauses = diagram.commonCauses?.filter((group) => !groups.includes(group));
  return { ...diagram, system, blocks: blocksOf(system), commonCauses };
}
