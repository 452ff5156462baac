import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import type { Law } from '../../distributions/law.ts';
import type { Laws } from '../block-laws.ts';
import { withCommonCauses } from '../common-causes.ts';
import { expressionOf } from '../expression/event-life.ts';
import type { Expression } from '../expression/expression.ts';
import {
  type Block,
  type CommonCause,
  type Diagram,
  gateOf,
  labelOf,
  partsOf,
  type Structure,
} from '../model/diagram.ts';
import { simulatedKeys } from '../simulation/simulated-keys.ts';
import { untestedRepairs } from '../steady-state.ts';
import { NOTES } from './xml.ts';

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escaped = (text: string): string => text.replace(/\p{Cc}/gu, ' ').replace(/[&<>"]/g, (sign) => ESCAPES[sign]);

/** The lines of an element. `start` is its name and attributes. */
function element(start: string, inner: readonly string[] = []): string[] {
  return inner.length === 0
    ? [`<${start}/>`]
    : [`<${start}>`, ...inner.map((line) => `  ${line}`), `</${start.split(' ')[0]}>`];
}

const label = (text: string): string[] => (text ? [`<label>${escaped(text)}</label>`] : []);

const note = (key: keyof typeof NOTES, value: string | number): string[] =>
  element('attributes', element(`attribute name="${NOTES[key]}" value="${escaped(String(value))}"`));

/** The format has a repair time only in a formula, which would change the probability at a given time. */
const notedRepair = ({ mttr, test }: Block): number | null => (test ? null : mttr);

const otherUnit = ({ unit }: Diagram): string | null => (unit === 'h' ? null : unit);

/** A name as the format allows it: without spaces, dots or other signs, and starting with a letter. */
function identifier(text: string): string {
  const plain = text.replace(/(?:[^\p{L}\d_-]|[ªµº])+|--+|^-|-$/gu, '_');
  return /^\d/.test(plain) ? `_${plain}` : plain;
}

class TreeWriter {
  private readonly names = new Map<object, string>();
  private readonly taken = new Set<string>();
  /** It grows while the others are written. */
  readonly parameters = new Set<Expression>();

  constructor(
    private readonly lawOf: (block: Block) => Law | undefined,
    private readonly repaired: ReadonlyMap<Block, Expression>,
  ) {}

  nameOf(thing: { readonly name?: string | null }): string {
    const known = this.names.get(thing);
    if (known) return known;
    const stem = identifier(thing.name ?? 'gate');
    let name = thing.name ? stem : `${stem}-${this.taken.size}`;
    for (let copy = 2; this.taken.has(name); copy++) name = `${stem}-${copy}`;
    this.taken.add(name);
    this.names.set(thing, name);
    return name;
  }

  /** A name that had to change is kept in the label. */
  definition(
    kind: string,
    thing: { name?: string | null; description?: string },
    body: readonly string[],
    more = '',
  ): string[] {
    const name = this.nameOf(thing);
    const words = [thing.name !== name && thing.name, thing.description].filter(Boolean).join(': ');
    return element(`define-${kind} name="${name}"${more}`, [...label(words), ...body]);
  }

  expression(expression: Expression): string[] {
    const { operator, operands, value } = expression;
    if (value !== undefined) return element(`float value="${value}"`);
    if (operator === 'parameter') {
      this.parameters.add(expression);
      return element(`parameter name="${this.nameOf(expression)}"`);
    }
    const inner = operands.map((operand) => this.expression(operand));
    if (operator !== 'histogram') return element(operator, inner.flat());
    const bins = inner.flatMap((edge, at) => (at % 2 ? element('bin', [...edge, ...inner[at + 1]]) : []));
    return element(operator, [...inner[0], ...bins]);
  }

  probability(block: Block): string[] {
    const expression = this.repaired.get(block) ?? expressionOf(block, this.lawOf(block));
    if (expression) return this.expression(expression);
    throw new InputError({ code: 'open-psa-unwritable', name: block.name, what: 'distribution' });
  }

  private reference(part: Structure): string[] {
    const kind = part.type === 'block' ? 'basic-event' : part.type === 'house' ? 'house-event' : 'gate';
    return element(`${kind} name="${this.nameOf(part)}"`);
  }

  private formula(part: Exclude<Structure, Block>): string[] {
    if (part.type === 'network' || part.type === 'standby') {
      throw new InputError({ code: 'open-psa-unwritable', name: labelOf(part), what: part.type });
    }
    const references = (members: Iterable<Structure>): string[] => [...members].flatMap((one) => this.reference(one));
    const { members } = part;
    if (part.type === 'house') return element(`constant value="${part.failed}"`);
    if (part.type === 'not') return element('not', references(members));
    // Other programs take two members at a time.
    if (part.type === 'xor')
      return members.map((one) => this.reference(one)).reduce((odd, one) => element('xor', odd.concat(one)));
    const least = members.length - part.needed + 1;
    if (least > 1 && part.needed > 1) return element(`atleast min="${least}"`, references(members));
    const distinct = references(new Set(members));
    return distinct.length > 1 ? element(least === 1 ? 'or' : 'and', distinct) : distinct;
  }

  event(part: Structure): string[] {
    if (part.type !== 'block')
      return this.definition(part.type === 'house' ? 'house-event' : 'gate', part, this.formula(part));
    const mttr = this.repaired.has(part) ? null : notedRepair(part);
    return this.definition('basic-event', part, [
      ...(mttr === null ? [] : note('mttr', mttr)),
      ...this.probability(part),
    ]);
  }

  commonCause(group: CommonCause): string[] {
    if ('beta' in group) return [];
    const { members, model, factors } = group;
    const lowest = model === 'beta-factor' ? members.length : model === 'MGL' ? 2 : 1;
    const body = [
      element(
        'members',
        members.flatMap((member) => this.reference(member)),
      ),
      element('distribution', this.probability(members[0])),
      element(
        'factors',
        factors.flatMap((factor, at) => element(`factor level="${lowest + at}"`, this.expression(factor))),
      ),
    ];
    return this.definition('CCF-group', group, body.flat(), ` model="${model}"`);
  }
}

/** A model in the Open-PSA format. Our beta factor splits a rate and the format's a probability, so ours become events. */
export function writeOpenPsa(model: Diagram, laws: Laws): string {
  const separated = withCommonCauses(
    model,
    model.commonCauses?.filter((group) => 'beta' in group),
  );
  const { name, system, commonCauses = [] } = separated;
  // The shares of a block's failures keep its life.
  const lawOf = new Map([...laws].map(([{ life }, law]) => [life, law]));
  const lawOfBlock = ({ life }: Block): Law | undefined => lawOf.get(life);
  const writer = new TreeWriter(lawOfBlock, untestedRepairs(separated, lawOfBlock).repaired);
  const top = system.type === 'block' || system.type === 'house' ? gateOf(1, [system]) : system;
  const parts = partsOf({ ...top, name: top.name ?? 'top' });
  // Basic events choose first, so that their names stay.
  for (const part of parts) if (part.type === 'block') writer.nameOf(part);
  const grouped = new Set<Structure>(commonCauses.flatMap(({ members }) => members));
  const gates = parts.filter((part) => part.type !== 'block').flatMap((part) => writer.event(part));
  const groups = commonCauses.flatMap((group) => writer.commonCause(group));
  const data = parts
    .filter((part) => part.type === 'block' && !grouped.has(part))
    .flatMap((part) => writer.event(part));
  for (const one of writer.parameters)
    data.push(...writer.definition('parameter', one, writer.expression(one.operands[0])));
  const unit = otherUnit(model);
  const body = [
    ...(unit ? [...label(`Times are in ${unit}, not in hours.`), ...note('unit', unit)] : []),
    ...element(`define-fault-tree name="${identifier(name ?? 'system')}"`, gates),
    ...groups,
    ...element('model-data', data),
  ];
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...element('opsa-mef', body), ''].join('\n');
}

/** What the written file loses, or tells no other program. */
export function writingWarnings(model: Diagram, laws: Laws): Notice[] {
  const { repaired } = untestedRepairs(model, (block) => laws.get(block));
  const names = model.blocks
    .filter((block) => notedRepair(block) !== null && !repaired.has(block))
    .map(({ name }) => name);
  const [unit, keys] = [otherUnit(model), simulatedKeys(model)];
  const warnings: Notice[] = [];
  if (names.length > 0) warnings.push({ code: 'open-psa-repair-noted', names });
  if (unit) warnings.push({ code: 'open-psa-unit-noted', unit });
  if (keys.length > 0) warnings.push({ code: 'open-psa-keys-left-out', keys });
  return warnings;
}
