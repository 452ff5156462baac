import { clausesOf, evaluate } from './tex.ts';

const leavesOf = (node) => (node.op ? node.args.flatMap(leavesOf) : [node]);
const sameShape = (a, b) => a.op !== undefined && a.op === b.op && a.args.length === b.args.length;

/** Half a unit in the last place of a number as it is written. */
function halfUnit(text) {
  const [mantissa, exponent = 0] = text.split('e');
  return 0.5 * 10 ** (Number(exponent) - (mantissa.split('.')[1]?.length ?? 0));
}

/** A value, and how far the rounding of its numbers can move it. They have at least four digits, and counts are exact. */
function measured(node, known) {
  const value = evaluate(node, known);
  let error = 1e-9 * Math.abs(value) + (node.op === '-' ? 1e-15 : 0);
  for (const leaf of Number.isNaN(value) ? [] : new Set(leavesOf(node))) {
    const { number } = leaf;
    if (!number || /^\d{1,3}$/.test(number)) continue;
    leaf.number = String(Number(number) - Math.min(halfUnit(number), 5e-4 * Number(number)));
    error += Math.abs(evaluate(node, known) - value) || 0;
    leaf.number = number;
  }
  return { value, error };
}

/** The numbers of a printed result in their order: the value, then any bounds. */
function printedNumbers(result) {
  const plain = result
    .replace(/(?<=\d),(?=\d{3})/g, '')
    .replace(
      /·10([⁻⁰¹²³⁴-⁹]+)/g,
      (_, power) => `e${[...power].map((sign) => '0123456789-'['⁰¹²³⁴⁵⁶⁷⁸⁹⁻'.indexOf(sign)]).join('')}`,
    )
    .replaceAll('−', '-');
  const scale = /\d%/.test(plain) ? 0.01 : 1;
  return (plain.match(/-?\d+(\.\d+)?(e-?\d+)?/g) ?? []).map((text) => {
    // Beside bounds, the zeros that end a whole number may be rounding.
    const zeros =
      /[(≥≤]/.test(plain) && /^-?[1-9]\d*$/.test(text) ? /0*$/.exec(text.replace(/^-?\d\d?/, ''))[0].length : 0;
    // The limit of a test is rounded to its safe side.
    const halves = text.replace(/\D/g, '').length > 4 ? 2 : 1;
    const error = text === '0' && !plain.includes('(') ? 1e-9 : scale * halves * halfUnit(text) * 10 ** zeros;
    return { value: scale * Number(text), error };
  });
}

const agree = (a, b) => Math.abs(a.value - b.value) <= 1.001 * (a.error + b.error);
const isKnown = (side) => !Number.isNaN(side.value);

function holds(left, relation, right) {
  if (agree(left, right)) return true;
  if (relation === '\\le' || relation === '<') return left.value < right.value;
  return relation === '\\ge' || relation === '>'
    ? left.value > right.value
    : relation !== '=' && relation !== '\\approx';
}

/** Gives each symbol of a formula the first number that stands in its place. */
function bind(formula, numbers, bound) {
  if (formula.symbol && formula.symbol !== 'e' && !Number.isNaN(evaluate(numbers))) bound[formula.symbol] ??= numbers;
  else if (sameShape(formula, numbers))
    for (const [at, part] of formula.args.entries()) bind(part, numbers.args[at], bound);
}

function substituted(node, bound) {
  return node.op ? { ...node, args: node.args.map((part) => substituted(part, bound)) } : (bound[node.symbol] ?? node);
}

/** The formula with its symbols bound. A part that stays unknown is taken from the line of numbers. */
function filled(formula, numbers, bound) {
  const whole = substituted(formula, bound);
  if (!Number.isNaN(evaluate(whole))) return whole;
  if (!sameShape(formula, numbers)) return numbers;
  return { ...numbers, args: formula.args.map((part, at) => filled(part, numbers.args[at], bound)) };
}

/** Whether the line of numbers is the formula with numbers put in, wherever the two have the same shape. */
function formulaFaults(formulas, clauses) {
  const overData = ({ symbol }) => ['\\sum', '\\prod', '\\int'].includes(symbol);
  const waiting = formulas.flatMap(({ sides }) => sides.filter((side) => !leavesOf(side).some(overData)));
  const pairs = clauses
    .flatMap(({ sides }) => sides.filter((side) => !Number.isNaN(evaluate(side))))
    .flatMap((side) => {
      const at = waiting.findIndex((formula) => sameShape(formula, side));
      return at < 0 ? [] : [[waiting.splice(0, at + 1).at(-1), side]];
    });
  const bound = {};
  for (const [formula, side] of pairs) bind(formula, side, bound);
  return pairs
    .map(([formula, side]) => [measured(filled(formula, side, bound)), measured(side)])
    .flatMap(([a, b]) => (agree(a, b) ? [] : `the formula gives ${a.value}, and its numbers ${b.value}`));
}

/**
 * Does the arithmetic of an English working. It gives the `faults` found, and whether anything could be `compared`
 * at all: an integral, a sum over data or an equation to solve cannot.
 */
export function checkWorking({ formula, numbers, result: written }) {
  const result = written.replace(/^\S+ = (?=[^;]*$)/, '');
  if (!numbers) return { compared: false, faults: [] };
  const [formulas, given] = [clausesOf(formula), clausesOf(numbers)];
  const [value, ...bounds] = printedNumbers(result);
  // A line such as `P_1 = 0.9; P_2 = 0.8` gives the values of the formula's symbols.
  const isLegend = given.every(({ sides }) => sides.length === 2 && sides[0].symbol && sides[1].number);
  const legend = isLegend && Object.fromEntries(given.map(({ sides }) => [sides[0].symbol, sides[1]]));
  const clauses = legend ? [{ sides: [substituted(formulas[0].sides.at(-1), legend)], relations: [] }] : given;
  const faults = formulaFaults(formulas, clauses);
  const answers = [];
  let relationsTested = 0;

  for (const [place, { sides, relations }] of clauses.entries()) {
    const values = sides.map((side) => measured(side));
    for (const [at, relation] of relations.entries()) {
      const [left, right] = values.slice(at);
      if (isKnown(left) && isKnown(right)) relationsTested++;
      if (isKnown(left) && isKnown(right) && !holds(left, relation, right))
        faults.push(`${left.value} ${relation} ${right.value} is false`);
    }
    if (relations.join() === '\\le,\\le' && !isKnown(values[1])) {
      if (bounds.length >= 2 && isKnown(values[0]) && isKnown(values[2]))
        answers.push([values[0], bounds[0]], [values[2], bounds[1]]);
      continue;
    }
    // In an equation to solve, or one that ends in a number of its own, the result is another quantity.
    const [last, solved] = [values.at(-1), sides.length > 1 && (sides[0].op || sides.at(-1).number)];
    if (place > 0 || !value || !/^[−\d]/.test(result) || solved) continue;
    if (isKnown(last)) answers.push([last, value]);
    else if (measured(sides.at(-1), { '\\dots': 0 }).value > value.value + value.error)
      faults.push('the first terms exceed the sum');
  }
  for (const [worked, printed] of answers)
    if (!agree(worked, printed)) faults.push(`${worked.value} is printed as ${printed.value}`);
  return { compared: answers.length + relationsTested > 0, faults };
}
