import { inRange, type Range } from '../../base/checks.ts';
import { constant, type Expression, TIME, term } from '../expression/expression.ts';
import { OPERATORS } from '../expression/operators.ts';
import { type Definitions, Resolver, unsupported } from './definitions.ts';
import { attribute, onlyChild, refuse, type XmlElement } from './xml.ts';

export function numberIn(element: XmlElement, key: string, range: Range = {}): number {
  const text = attribute(element, key);
  const value = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
  return inRange(value, range) ? value : refuse(element, { code: 'model-number', value: text, range });
}

export function truthIn(element: XmlElement): boolean {
  const index = ['false', '0', 'true', '1'].indexOf(attribute(element, 'value'));
  return index < 0 ? refuse(element, { code: 'open-psa-truth' }) : index > 1;
}

export function checkCount(element: XmlElement, counts?: readonly number[]): readonly XmlElement[] {
  const { tag, children } = element;
  const fits = counts ? counts.includes(children.length) : children.length > 0;
  return fits ? children : refuse(element, { code: 'open-psa-count', name: tag, counts: counts ?? [] });
}

/** The format's functions count in hours, and it converts nothing. */
const OTHER_UNITS = ['years', 'years-1', 'fit'];

export class ExpressionReader {
  private readonly parameters = new Resolver<Expression>(({ name, element, scope }) => {
    this.noteUnit(element, name);
    return { operator: 'parameter', name, operands: [this.read(onlyChild(element), scope)], place: element.place };
  });

  constructor(private readonly definitions: Definitions) {}

  read(element: XmlElement, scope: readonly string[]): Expression {
    const { tag, children, place } = element;
    const inner = (child: XmlElement): Expression => this.read(child, scope);
    const pair = (child: XmlElement, expected: string): Expression[] =>
      child.tag === expected ? checkCount(child, [2]).map(inner) : unsupported(child);
    if (tag === 'float' || tag === 'int') return { ...constant(numberIn(element, 'value')), place };
    if (tag === 'bool') return constant(Number(truthIn(element)));
    if (tag === 'parameter') return this.parameters.resolve(this.definitions.parameters.find(element, scope));
    if (tag === TIME.operator) {
      this.noteUnit(element, tag);
      return TIME;
    }
    if (tag === 'switch') {
      const otherwise = inner(checkCount(element)[children.length - 1]);
      return children
        .slice(0, -1)
        .reduceRight((rest, one) => ({ ...term('ite', ...pair(one, 'case'), rest), place }), otherwise);
    }
    const { forms } = OPERATORS.get(tag) ?? unsupported(element);
    const [first, ...rest] = checkCount(
      element,
      forms?.map(({ length }) => length),
    );
    const operands =
      tag === 'histogram' ? [inner(first), ...rest.flatMap((bin) => pair(bin, 'bin'))] : children.map(inner);
    return { operator: tag, operands, place };
  }

  private noteUnit({ attributes: { unit = '' }, place }: XmlElement, name: string): void {
    const { warnings } = this.definitions;
    if (!OTHER_UNITS.includes(unit) || warnings.some(({ code }) => code === 'open-psa-unit')) return;
    warnings.push({ code: 'open-psa-unit', name, unit, place });
  }
}
