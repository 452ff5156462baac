import { InputError } from '../base/input-error.ts';
import { nameKey, nameMatcher } from '../base/names.ts';
import type { Notice } from '../base/notice.ts';
import { fileNameOf, type Grid } from './grid.ts';
import { type Assignment, assignRoles } from './headers/assign-roles.ts';
import { layoutOf, type Recognise } from './headers/layout.ts';
import { likeness, RANK } from './headers/likeness.ts';
import { wordingOf, wordsOf } from './headers/wording.ts';
import { chosenColumns } from './instructions.ts';
import { arePeriods, haveSameColumns, JOINED_BY, joinSheets } from './join-sheets.ts';
import { splitPairs } from './pairs.ts';
import type { TableSchema } from './schema.ts';
import type { ReadOptions } from './source.ts';

const MOST_REMEDIES = 5;

/** How well one sheet suits one schema. */
export interface Match {
  readonly assignment: Assignment;
  readonly named: boolean;
  readonly complete: boolean;
  /** The roles found, with a guess counting for half. */
  readonly weight: number;
}

const gridOf = ({ assignment }: Match): Grid => assignment.layout.grid;
const gridsOf = ({ assignment }: Match): Grid[] => (assignment.parts ?? [assignment]).map(({ layout }) => layout.grid);
const assignmentsOf = (matches: readonly Match[]): Assignment[] => matches.map(({ assignment }) => assignment);
const heavierFirst = (left: Match, right: Match): number => right.weight - left.weight;
const titleOf = (grid: Grid): string => grid.sheet ?? fileNameOf(grid);
const stemOf = (grid: Grid): string => fileNameOf(grid).replace(/\.\w+$/, '');
const keyOf = (name: string): string => wordsOf(name).join('');

export function recogniser(schemas: readonly TableSchema[], options: ReadOptions): Recognise {
  const columns = schemas.flatMap((schema) => Object.entries(schema.columns));
  const flagged = new Set(splitPairs('column', options.column).map(([, header]) => nameKey(header)));
  const known = new Map<string, boolean>();
  return (header) => {
    if (!known.has(header)) {
      const wording = wordingOf(header);
      known.set(
        header,
        flagged.has(nameKey(header)) ||
          columns.some(([role, column]) => likeness(wording, role, column) >= RANK.reworded),
      );
    }
    return known.get(header) === true;
  };
}

/** Every sheet that has cells against every schema. */
export function matchAll(grids: readonly Grid[], schemas: readonly TableSchema[], options: ReadOptions): Match[] {
  const recognise = recogniser(schemas, options);
  const layouts = grids.map((grid) => layoutOf(grid, recognise)).filter(({ headings }) => headings.length > 0);
  return layouts.flatMap((layout) => {
    const { grid } = layout;
    const alone = layouts.every((other) => other === layout || other.grid.file !== grid.file);
    const titles = [grid.sheet ?? '', alone ? stemOf(grid) : ''].map(keyOf);
    return schemas.map((schema) => {
      const assignment = assignRoles(layout, schema, chosenColumns(layout, schema, schemas, options));
      const found = assignment.bindings.filter(({ column }) => column.header === undefined);
      return {
        assignment,
        named: [schema.name, ...(schema.synonyms ?? [])].some((name) => titles.includes(keyOf(name))),
        complete: assignment.missing.every((roles) => schema.columns[roles[0]].header !== undefined),
        weight: found.reduce((sum, { rank }) => sum + (rank >= RANK.reworded ? 1 : 0.5), 0),
      };
    });
  });
}

/** What a sheet most likely is. An unfinished log must not pass for a list of machines, which needs so little. */
function likeliest(matches: readonly Match[]): Match {
  const merit = ({ weight, named, complete }: Match, index: number): number =>
    weight + (complete && weight >= 2 ? 1 : 0) + (named ? (complete ? 100 : 1.5) : 0) + (index === 0 ? 0.25 : 0);
  const merits = matches.map(merit);
  return matches[merits.indexOf(Math.max(...merits))];
}

function joined(parts: readonly Match[]): Match {
  if (parts.length === 1) return parts[0];
  const sheets = parts.map(gridOf).map(titleOf);
  if (!haveSameColumns(assignmentsOf(parts))) throw new InputError({ code: 'sheets-differ', sheets });
  return { ...parts[0], assignment: joinSheets(assignmentsOf(parts)) };
}

/** The sheets that a user means by a name, a number, a pattern with `*`, or several of those. */
function sheetsNamed(grids: readonly Grid[], name: string): Grid[] {
  const matches = nameMatcher(name);
  const named = grids.filter((grid) => [titleOf(grid), grid.sheet ?? stemOf(grid)].some(matches));
  if (named.length > 0) return name.includes('*') ? named : named.slice(0, 1);
  if (!name.includes('+')) return grids.filter((_, index) => index + 1 === Number(name));
  const each = name.split('+').map((one) => sheetsNamed(grids, one));
  return each.some((found) => found.length === 0) ? [] : [...new Set(each.flat())];
}

/** `--sheet NAME` or `--sheet TABLE=NAME`. A file of a folder counts as a sheet. */
function askedMatch(matches: readonly Match[], sheet: string): Match {
  const scoped = matches.filter(({ assignment }) => sheet.startsWith(`${assignment.schema.name}=`));
  const name = scoped.length > 0 ? sheet.slice(sheet.indexOf('=') + 1) : sheet;
  const grids = [...new Set(matches.map(gridOf))];
  const asked = sheetsNamed(grids, name).map((grid) =>
    likeliest((scoped.length > 0 ? scoped : matches).filter((match) => gridOf(match) === grid)),
  );
  if (asked.length > 0) return joined(asked.some(hasRows) ? asked.filter(hasRows) : asked.slice(0, 1));
  const sheets = grids.map(titleOf);
  throw new InputError(
    { code: 'sheet-unknown', name, sheets },
    sheets.slice(0, MOST_REMEDIES).map((title) => ({ sheet: title })),
  );
}

function hasRows({ assignment }: Match): boolean {
  return assignment.layout.headings.some(({ sample }) => sample.length > 0);
}

/** Most of the sheet's columns are the schema's. A report has a sheet "Machines" too, but it is not a list of them. */
function isConvincing({ assignment, weight, named }: Match): boolean {
  return (named || weight >= 2) && weight >= assignment.layout.headings.length / 2;
}

/** The sheet for one schema: the one so named, else the one whose columns suit it. Several are joined or refused. */
function choose(claims: readonly Match[], main: boolean): Match | undefined {
  const named = claims.filter((match) => match.named);
  const filled = claims.filter(hasRows);
  const pools = [
    filled.filter((match) => match.named && match.complete),
    filled.filter((match) => match.named),
    filled.filter((match) => match.complete && (main || isConvincing(match))),
  ];
  const [best, ...others] = (pools.find((pool) => pool.length > 0) ?? []).sort(heavierFirst);
  const rivals = others.filter(({ weight, complete }) => complete && weight >= best.weight - 1);
  if (rivals.length === 0) return best ?? named[0];
  const parts = claims.filter((match) => match === best || rivals.includes(match));
  const stems = parts.map(gridOf).map((grid) => grid.sheet ?? stemOf(grid));
  if (arePeriods(assignmentsOf(parts), stems)) return joined(parts);
  const sheets = [best, ...rivals].map(gridOf).map(titleOf);
  const together = haveSameColumns(assignmentsOf(parts)) ? [parts.map(gridOf).map(titleOf).join(JOINED_BY)] : [];
  const table = best.assignment.schema.name;
  const remedies = [...sheets.slice(0, MOST_REMEDIES), ...together].map((title) => ({
    sheet: main ? title : `${table}=${title}`,
  }));
  throw new InputError({ code: 'sheet-ambiguous', table, sheets }, remedies);
}

/** For each sheet, the one table that it may be. A hidden sheet must be named; one in a further workbook, convincing. */
function claimsOf(matches: readonly Match[], main: TableSchema): Match[] {
  const sheets = [...new Set(matches.map(gridOf))];
  const claims = sheets.map((grid) => likeliest(matches.filter((match) => gridOf(match) === grid)));
  const home = claims
    .filter(({ assignment }) => assignment.schema === main)
    .sort(heavierFirst)
    .at(0);
  return claims.filter((match) => {
    const { hidden, file, sheet } = gridOf(match);
    const further =
      sheet !== null && home !== undefined && file !== gridOf(home).file && match.assignment.schema !== main;
    const alone = sheets.filter((grid) => grid.file === file).length === 1;
    return (
      (match.named || !hidden || sheets.every((grid) => grid.hidden)) && (!further || alone || isConvincing(match))
    );
  });
}

function unreadNotes(matches: readonly Match[], chosen: readonly Match[]): Notice[] {
  const readable = matches.filter((match) => match.complete && match.weight >= 2 && hasRows(match)).map(gridOf);
  const unread = [...new Set(readable)].filter((grid) => !chosen.some((match) => gridsOf(match).includes(grid)));
  return unread.length > 0 ? [{ code: 'sheets-unread', sheets: unread.map(titleOf) }] : [];
}

/** Finds the table of each schema among the sheets. The result has at least one, though it may lack columns. */
export function findTables(
  grids: readonly Grid[],
  schemas: readonly TableSchema[],
  options: ReadOptions,
): Assignment[] {
  const empty = (): InputError => new InputError({ code: 'table-empty', place: { file: grids[0]?.file } });
  const matches = matchAll(grids, schemas, options);
  if (matches.length === 0) throw empty();
  const [main] = schemas;
  const asked = options.sheet === undefined ? undefined : askedMatch(matches, options.sheet);
  const claims = claimsOf(matches, main).filter((match) => !asked || !gridsOf(asked).includes(gridOf(match)));
  const chosen = schemas.flatMap((schema) => {
    const own = claims.filter(({ assignment }) => assignment.schema === schema);
    return asked?.assignment.schema === schema
      ? asked
      : (choose(own, schema === main || matches.length === schemas.length) ?? []);
  });
  // A sheet that looks like the main table but lacks a column is refused for that, not passed over.
  const unfinished = claims.filter(
    (match) => hasRows(match) && (chosen.length === 0 || (match.assignment.schema === main && match.weight >= 2)),
  );
  if (chosen[0]?.assignment.schema !== main) chosen.unshift(...unfinished.sort(heavierFirst).slice(0, 1));
  if (chosen.length === 0) throw empty();
  const [first, ...rest] = assignmentsOf(chosen);
  return [{ ...first, notes: [...first.notes, ...(asked ? [] : unreadNotes(matches, chosen))] }, ...rest];
}
