import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/command.ts';

const ENTRIES = { bathtub: 'index', 'bathtub/tables': 'tables', 'bathtub/report': 'report' };

const paths = Object.values(ENTRIES).map((entry) => join(ROOT, `dist/lib/${entry}.d.ts`));
const program = ts.createProgram(paths, {
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: [],
  strict: true,
});
const checker = program.getTypeChecker();

/** What the built package exports. */
export const EXPORTS = Object.keys(ENTRIES).flatMap((entry, index) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(paths[index]))).map((alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    const type =
      symbol.flags & ts.SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
    return { entry, name: alias.name, type, documented: symbol.getDocumentationComment(checker).length > 0 };
  }),
);

const exportedNames = new Map(EXPORTS.map(({ type, name }) => [type, name]));
const isBuiltIn = (symbol) =>
  symbol?.declarations?.every((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));

// Each notice is its own data and a `place`. That is the same in all, so it is recorded once, under `Problem`.
const [NOTICE, PROBLEM] = ['Notice', 'Problem'].map((wanted) => EXPORTS.find(({ name }) => name === wanted).type);
const notices = NOTICE.types.map(({ types }) => types[0]);
const PLACED = NOTICE.types[0].types[1];
const extendsNotice = (type) => type.isIntersection() && type.types.some((part) => notices.includes(part));

/** `{code: 'a'}`, which tells one member of a union of objects from the others. */
function tagOf(type) {
  if (extendsNotice(type)) return '';
  const fields = type.getProperties().map((field) => [field.name, checker.getTypeOfSymbol(field)]);
  const tag = fields.find(([name]) => name === 'code') ?? fields.find(([, field]) => field.isStringLiteral());
  return tag?.[1].isStringLiteral() ? `{${tag[0]}: ${tag[1].value}}` : '';
}

function* unionLines(type, path, within) {
  let members = type.types.filter((member) => !(member.flags & ts.TypeFlags.Undefined));
  if (within.length === 1 && type === PROBLEM) yield* typeLines(PLACED, path, within);
  if (within.length === 1 && type === NOTICE) members = notices;
  for (const [whole, name] of exportedNames) {
    if (whole === PROBLEM || (within.length === 1 && whole === type)) continue;
    if (!whole.isUnion() || !whole.types.every((member) => members.includes(member))) continue;
    members = members.filter((member) => !whole.types.includes(member));
    yield `${path}: ${name}`;
  }
  for (const member of members) yield* typeLines(member, path + (members.length > 1 ? tagOf(member) : ''), within);
}

/**
 * A line for each thing that a value of the type may be or hold. Only exported types go by name, so the lines
 * change with what a program can see, and not with the names of the types inside.
 */
export function* typeLines(type, path, outer = []) {
  const within = [...outer, type];
  const inner = (part, suffix) => typeLines(part, path + suffix, within);
  const named = type.symbol?.name;
  if (outer.length > 0 && exportedNames.has(type)) yield `${path}: ${exportedNames.get(type)}`;
  else if (outer.includes(type)) yield `${path}: as above`;
  else if (type.isIntersection() && checker.getBaseConstraintOfType(type.types[0])?.flags & ts.TypeFlags.String)
    yield `${path}: string`;
  else if (type.isUnion()) yield* unionLines(type, path, within);
  else if (extendsNotice(type)) {
    for (const part of type.types.filter((each) => each !== PLACED))
      yield* notices.includes(part) ? [`${path}: Notice`] : inner(part, '');
  } else if (checker.isArrayLikeType(type) || ['ArrayLike', 'Promise'].includes(named)) {
    const suffix = named === 'Promise' || named === 'ArrayLike' ? `<${named}>` : '[]';
    for (const item of checker.getTypeArguments(type)) yield* inner(item, suffix);
  } else if (type.isIntersection() && type.types.some(({ flags }) => flags & ts.TypeFlags.String))
    yield `${path}: string`;
  else if (!(type.flags & ts.TypeFlags.StructuredType) || (isBuiltIn(type.symbol) && named !== '__type'))
    yield `${path}: ${checker.typeToString(type)}`;
  else {
    for (const signature of type.getCallSignatures()) {
      for (const [index, parameter] of signature.parameters.entries()) {
        const optional = checker.isOptionalParameter(parameter.valueDeclaration) ? '?' : '';
        yield* inner(checker.getTypeOfSymbol(parameter), `(argument ${index + 1}${optional})`);
      }
      yield* inner(signature.getReturnType(), '()');
    }
    for (const { type: item } of checker.getIndexInfosOfType(type)) yield* inner(item, '[key]');
    for (const field of type.getProperties().filter((own) => !isBuiltIn(own)))
      yield* inner(checker.getTypeOfSymbol(field), `.${field.name}${field.flags & ts.SymbolFlags.Optional ? '?' : ''}`);
  }
}
