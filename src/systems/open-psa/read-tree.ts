import { COUNT, NON_NEGATIVE, WHOLE } from '../../base/checks.ts';
import { InputError, type Problem } from '../../base/input-error.ts';
import { nearestName } from '../../base/nearest-name.ts';
import { sum } from '../../base/sum.ts';
import { Evaluation } from '../expression/evaluation.ts';
import { eventOf } from '../expression/event-life.ts';
import type { Expression } from '../expression/expression.ts';
import { LIMITS } from '../limits.ts';
import {
  type Block,
  blocksOf,
  type CommonCause,
  type Diagram,
  FACTOR_MODELS,
  gateOf,
  labelOf,
  partsOf,
  type Structure,
} from '../model/diagram.ts';
import { type Definition, Definitions, Resolver, unsupported } from './definitions.ts';
import { checkCount, ExpressionReader, numberIn, truthIn } from './read-expressions.ts';
import { attribute, noteOf, onlyChild, refuse, type XmlElement } from './xml.ts';

type Joined = Exclude<Structure, Block>;

const negation = (member: Structure): Joined => ({ type: 'not', name: null, members: [member] });
const house = (failed: boolean): Joined => ({ type: 'house', name: null, members: [], failed });
const atLeast = (least: number, members: readonly Structure[]): Joined =>
  least < 1 || least > members.length ? house(least < 1) : gateOf(least, members);

function leastIn(element: XmlElement, members: readonly Structure[], range: typeof COUNT | typeof WHOLE): number {
  const needed = numberIn(element, 'min', range);
  return needed <= members.length ? needed : refuse(element, { code: 'tree-at-least', needed, count: members.length });
}

const CONNECTIVES = new Map<string, (members: readonly Structure[], element: XmlElement) => Joined>(
  Object.entries({
    or: (members) => gateOf(1, members),
    and: (members) => gateOf(members.length, members),
    atleast: (members, element) => gateOf(leastIn(element, members, COUNT), members),
    not: ([member]) => negation(member),
    xor: (members) => ({ type: 'xor', name: null, members }),
    nor: (members) => negation(gateOf(1, members)),
    nand: (members) => negation(gateOf(members.length, members)),
    imply: ([cause, effect]) => gateOf(1, [negation(cause), effect]),
    // The format calls it associative, so each further member negates the parity once more.
    iff: (members) => ({
      type: 'xor',
      name: null,
      members: members.length % 2 ? members : [negation(members[0]), ...members.slice(1)],
    }),
    cardinality: (members, element) =>
      gateOf(2, [
        atLeast(leastIn(element, members, WHOLE), members),
        negation(atLeast(numberIn(element, 'max', WHOLE) + 1, members)),
      ]),
  } satisfies Record<string, (members: readonly Structure[], element: XmlElement) => Joined>),
);
const COUNTS = new Map([
  ['not', [1]],
  ['imply', [2]],
]);
const REFERENCES = ['event', 'gate', 'basic-event', 'house-event'];

function part(element: XmlElement, tag: string): XmlElement {
  return (
    element.children.find((child) => child.tag === tag) ??
    refuse(element, { code: 'open-psa-part-missing', name: element.tag, part: tag })
  );
}

class TreeReader {
  readonly events = new Resolver<Structure>((definition) => this.event(definition));
  private readonly expressions: ExpressionReader;
  private readonly distributions = new Map<XmlElement, Expression>();

  constructor(private readonly definitions: Definitions) {
    this.expressions = new ExpressionReader(definitions);
  }

  private event({ name, element, scope }: Definition): Structure {
    const { tag, children, label: description } = element;
    if (tag === 'define-gate') {
      const body = onlyChild(element);
      const formula = this.formula(body, scope);
      const joined = formula.type === 'block' || REFERENCES.includes(body.tag) ? gateOf(1, [formula]) : formula;
      return { ...joined, name, description };
    }
    if (tag === 'define-house-event')
      return { ...house(children.length > 0 && truthIn(onlyChild(element))), name, description };
    if (tag === 'define-CCF-group') {
      const shared =
        this.distributions.get(element) ?? this.expressions.read(onlyChild(part(element, 'distribution')), scope);
      this.distributions.set(element, shared);
      return eventOf(name, shared);
    }
    if (children.length === 0) refuse(element, { code: 'open-psa-no-probability', name });
    const event = eventOf(name, this.expressions.read(onlyChild(element), scope), description);
    const repair = noteOf(element, 'mttr');
    return repair ? { ...event, mttr: numberIn(repair, 'value', NON_NEGATIVE) } : event;
  }

  private formula(element: XmlElement, scope: readonly string[]): Structure {
    const { tag } = element;
    if (REFERENCES.includes(tag)) return this.events.resolve(this.definitions.events.find(element, scope));
    if (tag === 'constant') return house(truthIn(element));
    const join = CONNECTIVES.get(tag) ?? unsupported(element);
    const members = checkCount(element, COUNTS.get(tag)).map((child) => this.formula(child, scope));
    const repeated = new Set(members).size < members.length && members.find((one, at) => members.indexOf(one) < at);
    if (repeated && tag !== 'or') {
      this.definitions.warnings.push({
        code: 'model-name-repeated',
        name: labelOf(repeated),
        kind: tag,
        place: element.place,
      });
    }
    return join(members, element);
  }

  commonCause({ name, element, scope, members: names }: Definitions['groups'][number]): CommonCause {
    const written = attribute(element, 'model');
    const model =
      FACTOR_MODELS.find((known) => known === written) ??
      refuse(element, {
        code: 'model-word-unknown',
        name: written,
        nearest: nearestName(written, FACTOR_MODELS),
        choices: FACTOR_MODELS,
      });
    const members = names
      .flatMap((member) => this.definitions.events.all.get(member) ?? [])
      .flatMap((one) => blocksOf(this.events.resolve(one)));
    if (model !== 'beta-factor' && members.length > LIMITS.group)
      refuse(element, { code: 'model-too-large', what: 'group', limit: LIMITS.group });
    const listed = element.children.flatMap((child) =>
      child.tag === 'factors' ? child.children : child.tag === 'factor' ? child : [],
    );
    const lowest = model === 'beta-factor' ? members.length : model === 'MGL' ? 2 : 1;
    const levels = listed.map((factor, index) =>
      factor.attributes.level ? numberIn(factor, 'level', COUNT) : lowest + index,
    );
    const ordered = listed.map((_, index) => listed[levels.indexOf(lowest + index)]);
    if (
      members.length < 2 ||
      listed.length === 0 ||
      lowest + listed.length - 1 > members.length ||
      !ordered.every(Boolean)
    ) {
      refuse(element, { code: 'open-psa-factors', name, lowest, highest: members.length });
    }
    const factors = ordered.map((factor) => this.expressions.read(onlyChild(factor), scope));
    const total = sum(factors.map((factor) => new Evaluation(0).chance(factor, name)));
    if (model === 'phi-factor' && Math.abs(total - 1) > 1e-4)
      refuse(element, { code: 'open-psa-factor-sum', name, total });
    return { name, members, model, factors };
  }
}

const isGate = ({ element }: Definition): boolean => element.tag === 'define-gate';

/** The gate that was asked for, or else the largest of those that no other gate uses. */
function topOf(gates: ReadonlyMap<string, Structure>, asked: string | undefined, warnings: Problem[]): Structure {
  if (asked !== undefined) {
    const top = gates.get(asked);
    if (top) return top;
    throw new InputError({ code: 'tree-top-unknown', name: asked, nearest: nearestName(asked, [...gates.keys()]) });
  }
  const all = partsOf(gateOf(1, [...gates.values()])).slice(1);
  const used = new Set(all.flatMap((one) => (one.type === 'block' ? [] : one.members)));
  const tops = [...gates.values()].filter((gate) => !used.has(gate));
  const sizes = new Map(tops.map((top) => [top, tops.length > 1 ? blocksOf(top).length : 0]));
  const [top, ...others] = tops.sort((a, b) => (sizes.get(b) ?? 0) - (sizes.get(a) ?? 0));
  if (others.length > 0) warnings.push({ code: 'tree-several-tops', name: labelOf(top), names: others.map(labelOf) });
  return top;
}

/** A year, as is usual where a model states no mission time. */
const MISSION_HOURS = 8760;

/** The fault tree in the documents of an Open-PSA model. The first mistake is refused with its file and line. */
export function readOpenPsa(documents: readonly XmlElement[], top?: string): Diagram {
  const definitions = new Definitions(documents);
  const { events, groups, warnings } = definitions;
  const defined = [...events.all.values()];
  const gates = defined.filter(isGate);
  if (gates.length === 0) refuse(documents[0], { code: 'open-psa-no-gate' });
  if (defined.length > LIMITS.events)
    refuse(documents[0], { code: 'model-too-large', what: 'events', limit: LIMITS.events });
  const reader = new TreeReader(definitions);
  const system = topOf(new Map(gates.map((gate) => [gate.name, reader.events.resolve(gate)])), top, warnings);
  const blocks = blocksOf(system);
  const used = new Set(blocks);
  const commonCauses = groups
    .map((group) => reader.commonCause(group))
    .filter(({ members }) => members.some((one) => used.has(one)));
  const name = events.all.get(labelOf(system))?.scope[0] ?? null;
  const [stated] = documents.flatMap((document) => noteOf(document, 'unit') ?? []);
  const times = stated ? { unit: attribute(stated, 'value') } : { unit: 'h', missionTime: MISSION_HOURS };
  return { name, ...times, form: 'tree', blocks, system, commonCauses, warnings };
}
