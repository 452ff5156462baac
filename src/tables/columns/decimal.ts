import { type Decimal, decimalShown } from '../cells/number.ts';
import type { Heading } from '../headers/layout.ts';
import { placeOfCell } from '../remarks.ts';
import type { ColumnContext } from './context.ts';

const DECISIVE_LEAD = 100;

interface Evidence {
  readonly decimal: Decimal | null;
  /** The first row such as `1,234`. */
  readonly doubtful: number | null;
  /** Some number from 100 to 999 has no mark at all, as if the others' marks separated thousands. */
  readonly bareHundreds: boolean;
}

function evidenceIn({ grid, rows }: ColumnContext, { index }: Heading): Evidence {
  const votes = { point: 0, comma: 0 };
  let [doubtful, bareHundreds]: [number | null, boolean] = [null, false];
  for (let i = 0; i < rows.length && Math.abs(votes.point - votes.comma) < DECISIVE_LEAD; i++) {
    const cell = grid.cell(rows[i], index);
    if (typeof cell !== 'string') continue;
    const shown = decimalShown(cell);
    if (shown === 'either') doubtful ??= rows[i];
    else if (shown) votes[shown]++;
    else bareHundreds ||= /^\d{3}\+?$/.test(cell);
  }
  const decimal = votes.comma > votes.point ? 'comma' : votes.point > 0 ? 'point' : null;
  return { decimal, doubtful, bareHundreds };
}

/** The decimal mark of a column: as told, as its cells prove, or as the other columns do. Otherwise it asks. */
export function decimalOf(context: ColumnContext, heading: Heading): Decimal {
  const { grid, options, bindings, remarks } = context;
  const { decimal, doubtful, bareHundreds } = evidenceIn(context, heading);
  // The flag settles doubt. A column that proves the other mark throughout, as another table's may, has none.
  if (doubtful === null) return decimal ?? options.decimal ?? 'point';
  const settled = options.decimal ?? decimal;
  if (settled) return settled;
  const place = placeOfCell(grid, doubtful, heading);
  const dotted = !place.value?.includes(',');
  if (dotted && (grid.delimiter === ',' || grid.format !== 'text' || (grid.delimiter !== ';' && !bareHundreds)))
    return 'point';
  const numeric = bindings.filter(
    ({ column, heading: other }) => other !== heading && ['number', 'duration'].includes(column.type),
  );
  const [proved, ...conflicting] = new Set(
    numeric.flatMap((other) => evidenceIn(context, other.heading).decimal ?? []),
  );
  if (proved && conflicting.length === 0) {
    remarks.notes.push({ code: 'decimal-assumed', header: heading.text, value: place.value ?? '', decimal: proved });
    return proved;
  }
  const choices: Decimal[] = grid.delimiter === ';' ? ['comma', 'point'] : ['point', 'comma'];
  remarks.questions.push({
    problems: [{ code: 'decimal-ambiguous', place }],
    remedies: choices.map((choice) => ({ decimal: choice })),
  });
  return choices[0];
}
