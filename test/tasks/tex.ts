import { chiSquareQuantile } from '../../src/numerics/chi-square.ts';
import { logGamma } from '../../src/numerics/gamma-function.ts';
import { gammaAbove } from '../../src/numerics/incomplete-gamma.ts';
import { normalBelow, normalQuantile } from '../../src/numerics/normal.ts';

// Reads the TeX of a working as arithmetic. A node is { op, args }, { number } or { symbol }.

const TOKEN =
  /\d+(?:\.\d+)?|\\(?:text|mathrm|operatorname)\{[^}]*\}|\\(?:bar|hat|Delta) ?(?:\\[a-z]+|[a-zA-Z])|\\[a-zA-Z]+|\\.|\S/g;
const IGNORED = /^\\(left|right|[bB]ig[lr]?|q?quad|[ ,;!])$/;
const CLOSERS = { '(': ')', '[': ']', '{': '}', '\\{': '\\}', '\\lceil': '\\rceil', '\\lfloor': '\\rfloor' };
const RELATIONS = ['=', '\\approx', '\\le', '\\ge', '<', '>', '\\to', '\\Rightarrow'];
/** A letter that stands for a function, so that `P(t)` is one quantity and not a product. */
const FUNCTION_LETTER = /^([CFHMPQRTfp]|\\lambda|\\bar T|\\omega)/;

const OPERATIONS = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  negative: (a) => -a,
  '*': (...factors) => factors.reduce((a, b) => a * b),
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
  '!': (a) => Math.exp(logGamma(a + 1)),
  '\\binom': (n, k) => Math.exp(logGamma(n + 1) - logGamma(k + 1) - logGamma(n - k + 1)),
  '\\sqrt': Math.sqrt,
  '\\ln': Math.log,
  '\\exp': Math.exp,
  '\\min': Math.min,
  '\\max': Math.max,
  '\\lceil': Math.ceil,
  '\\lfloor': Math.floor,
  '\\Gamma': (a, from = 0) => Math.exp(logGamma(a)) * gammaAbove(from, a),
  '\\Phi': normalBelow,
  '\\Phi-1': normalQuantile,
  '\\chi2': chiSquareQuantile,
};

/** Splits at the separators that stand outside all brackets. They stay in the list, at the odd places. */
function split(tokens, separators) {
  const parts = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += token in CLOSERS ? 1 : Object.values(CLOSERS).includes(token) ? -1 : 0;
    if (depth === 0 && separators.includes(token)) parts.push(token, []);
    else parts.at(-1).push(token);
  }
  return parts;
}

const pieces = (tokens, separators) => split(tokens, separators).filter(Array.isArray);

function parse(given) {
  const tokens = [...given];
  const node = (op, ...args) => ({ op, args });

  /** The inside of the brackets that come next, or else one token. */
  function group() {
    if (!(tokens[0] in CLOSERS)) return tokens.splice(0, 1);
    const [whole] = split(
      tokens.flatMap((token) => [token, '|next']),
      ['|next'],
    );
    return tokens.splice(0, whole.filter((token) => token !== '|next').length).slice(1, -1);
  }
  const script = (mark) => (tokens[0] === mark && tokens.shift() ? group() : []);

  function atom() {
    const [token] = tokens;
    if (token in CLOSERS) return token in OPERATIONS ? node(token, parse(group())) : parse(group());
    tokens.shift();
    if (/^\d/.test(token)) return { number: token };
    if (/^\\[dt]?frac$/.test(token)) return node('/', parse(group()), parse(group()));
    if (token === '\\binom') return node(token, parse(group()), parse(group()));
    const below = script('_');
    if (['\\sum', '\\prod', '\\int'].includes(token)) {
      const [last, body] = [script('^'), product()];
      if (token !== '\\sum' || below[1] !== '=' || last.length === 0) return { symbol: token };
      return { ...node('\\sum', parse(below.slice(2)), parse(last), body), index: below[0] };
    }
    if (['\\chi', '\\Phi'].includes(token) || (token.startsWith('\\') && token in OPERATIONS)) {
      const name = token + script('^').join('');
      if (!(tokens[0] in CLOSERS)) return node(name, power());
      return node(name, ...pieces(group(), [';', ',']).map(parse));
    }
    const inverse = tokens.slice(0, 6).join('') === '^{-1}(' ? script('^') : [];
    const applied = FUNCTION_LETTER.test(token) && tokens[0] === '(' ? group() : [];
    return { symbol: [token, ...below, ...inverse, ...applied].join(' ') };
  }

  function power() {
    if (tokens.length === 0) return { symbol: '' };
    const base = atom();
    if (tokens[0] === '!') return tokens.shift() && node('!', base);
    return tokens[0] === '^' ? node('^', base, parse(script('^'))) : base;
  }

  function product() {
    let factors = [power()];
    const joined = () => (factors.length > 1 ? node('*', ...factors) : factors[0]);
    while (tokens.length > 0 && !['+', '-'].includes(tokens[0])) {
      const sign = ['/', '\\cdot', '\\times'].includes(tokens[0]) && tokens.shift();
      const next = sign ? signed(power) : power();
      if (sign === '/') factors = [node('/', joined(), next)];
      else if (next.op === '^' && next.args[0].number === '10' && factors.at(-1).number)
        factors.push({ number: `${factors.pop().number}e${evaluate(next.args[1])}` });
      else factors.push(next);
    }
    return joined();
  }

  const signed = (read) => (tokens[0] === '-' && tokens.shift() ? node('negative', read()) : read());
  let total = signed(product);
  while (tokens.length > 0) total = node(tokens.shift(), total, signed(product));
  return total;
}

/** The clauses of a line, each as its `sides` and the `relations` between them. */
export function clausesOf(tex) {
  // `value (lower … upper)` says the same as `value; lower ≤ x ≤ upper`.
  const related = tex.replace(/\\left\((.*)\\ldots(.*)\\right\)$/, '; $1 \\le x \\le $2');
  const tokens = related.match(TOKEN).filter((token) => !IGNORED.test(token));
  return pieces(tokens, [';', ',']).map((clause) => {
    const parts = split(clause, RELATIONS);
    return { sides: parts.filter(Array.isArray).map(parse), relations: parts.filter((part) => !Array.isArray(part)) };
  });
}

/** NaN where a symbol has no value in `known`. */
export function evaluate(node, known = {}) {
  if (node.number) return Number(node.number);
  if (!node.op)
    return known[node.symbol] ?? (node.symbol === 'e' ? Math.E : node.symbol === '\\pi' ? Math.PI : Number.NaN);
  if (node.op === '\\sum') {
    const [first, last] = node.args.slice(0, 2).map((limit) => evaluate(limit, known));
    let total = Number.isNaN(first + last) ? Number.NaN : 0;
    for (let index = first; index <= last; index++) total += evaluate(node.args[2], { ...known, [node.index]: index });
    return total;
  }
  const values = node.args.map((argument) => evaluate(argument, known));
  return values.some(Number.isNaN) || !(node.op in OPERATIONS) ? Number.NaN : OPERATIONS[node.op](...values);
}
