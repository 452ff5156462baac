import { InputError } from '../base/input-error.ts';
import type { Notice } from '../base/notice.ts';
import { type Grid, placeOf } from './grid.ts';
import { type Assignment, assignRoles } from './headers/assign-roles.ts';
import { layoutOf, type Recognise } from './headers/layout.ts';
import { likeness, RANK } from './headers/likeness.ts';
import { wordingOf, wordsOf } from './headers/wording.ts';
import { chosenColumns } from './instructions.ts';
import { nameKey } from './names.ts';
import { splitPairs } from './pairs.ts';
import type { TableSchema } from './schema.ts';
import type { ReadOptions } from './source.ts';

/** How well one sheet suits one schema. */
export interface Match {
  readonly assignment: Assignment;
  readonly named: boolean;
  readonly complete: boolean;
  /** The roles found, with a guess counting for half. */
  readonly weight: number;
}

const gridOf = ({ assignment }: Match): Grid => assignment.layout.grid;
const fileNameOf = ({ file }: Grid): string => file.replace(/^.*[\\/]/, '');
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

/** `--sheet NAME` or `--sheet TABLE=NAME`. A file of a folder counts as a sheet. */
function askedMatch(matches: readonly Match[], sheet: string): Match {
  const scoped = matches.filter(({ assignment }) => sheet.startsWith(`${assignment.schema.name}=`));
  const name = scoped.length > 0 ? sheet.slice(sheet.indexOf('=') + 1) : sheet;
  const grids = [...new Set(matches.map(gridOf))];
  const grid =
    grids.find((other) => [titleOf(other), other.sheet ?? stemOf(other)].map(nameKey).includes(nameKey(name))) ??
    grids[Number(name) - 1];
  if (grid) return likeliest((scoped.length > 0 ? scoped : matches).filter((match) => gridOf(match) === grid));
  const sheets = grids.map(titleOf);
  throw new InputError(
    { code: 'sheet-unknown', name, sheets },
    sheets.slice(0, 3).map((title) => ({ sheet: title })),
  );
}

function hasRows({ assignment }: Match): boolean {
  return assignment.layout.headings.some(({ sample }) => sample.length > 0);
}

/** The sheet for one schema: the one so named, else the one whose columns suit it. Two that suit it alike are refused. */
function choose(claims: readonly Match[], main: boolean): Match | undefined {
  const convincing = ({ assignment, weight }: Match): boolean =>
    main || (weight >= 2 && weight >= assignment.layout.headings.length / 2);
  const named = claims.filter((match) => match.named);
  const complete = claims.filter((match) => match.complete && hasRows(match) && (match.named || convincing(match)));
  const pool = complete.some((match) => match.named)
    ? complete.filter((match) => match.named)
    : named.some(hasRows)
      ? named
      : complete;
  const [best, ...others] = pool.toSorted((left, right) => right.weight - left.weight);
  const rivals = others.filter(({ weight, complete }) => complete && weight >= best.weight - 1);
  if (rivals.length === 0) return best ?? named[0];
  const sheets = [best, ...rivals].map(gridOf).map(titleOf);
  const table = best.assignment.schema.name;
  const remedies = sheets.slice(0, 5).map((title) => ({ sheet: main ? title : `${table}=${title}` }));
  throw new InputError({ code: 'sheet-ambiguous', table, sheets }, remedies);
}

/** Finds the table of each schema among the sheets. The result has at least one, though it may lack columns. */
export function findTables(
  grids: readonly Grid[],
  schemas: readonly TableSchema[],
  options: ReadOptions,
): Assignment[] {
  const matches = matchAll(grids, schemas, options);
  if (matches.length === 0)
    throw new InputError({ code: 'table-empty', ...(grids[0] && { place: { file: grids[0].file } }) });
  const asked = options.sheet === undefined ? undefined : askedMatch(matches, options.sheet);
  const sheets = [...new Set(matches.map(gridOf))];
  const visible = sheets.some(({ hidden }) => !hidden) ? sheets.filter(({ hidden }) => !hidden) : sheets;
  const claims = sheets
    .filter((grid) => !asked || grid !== gridOf(asked))
    .map((grid) => likeliest(matches.filter((match) => gridOf(match) === grid)))
    .filter((match) => match.named || visible.includes(gridOf(match)));
  const chosen = schemas.flatMap((schema, index) => {
    if (asked?.assignment.schema === schema) return asked;
    return (
      choose(
        claims.filter(({ assignment }) => assignment.schema === schema),
        index === 0 || sheets.length === 1,
      ) ?? []
    );
  });
  // A sheet that looks like the main table but lacks a column is refused for that, not passed over.
  const [nearest] = claims
    .filter(
      (match) =>
        !chosen.includes(match) &&
        hasRows(match) &&
        (chosen.length === 0 || (match.assignment.schema === schemas[0] && match.weight >= 2)),
    )
    .sort((left, right) => right.weight - left.weight);
  if (chosen[0]?.assignment.schema !== schemas[0] && nearest) chosen.unshift(nearest);
  if (chosen.length === 0) throw new InputError({ code: 'table-empty', place: placeOf(sheets[0]) });
  const unread = sheets.filter(
    (grid) =>
      !chosen.some((match) => gridOf(match) === grid) &&
      matches.some((match) => gridOf(match) === grid && match.complete && match.weight >= 2 && hasRows(match)),
  );
  const notes: Notice[] = unread.length > 0 && !asked ? [{ code: 'sheets-unread', sheets: unread.map(titleOf) }] : [];
  return chosen.map(({ assignment }, index) =>
    index === 0 ? { ...assignment, notes: [...assignment.notes, ...notes] } : assignment,
  );
}
