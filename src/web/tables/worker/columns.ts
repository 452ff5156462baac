import { formatFor } from '../../../base/words/format.ts';
import type { Language } from '../../../base/words/language.ts';
import { meaningName, roleName } from '../../../base/words/role-names.ts';
import type { ColumnSchema, TableSchema } from '../../../tables/schema.ts';
import { FLEET_TABLES } from '../../../tasks/common/fleet-input/schemas.ts';
import type { Column, TableName } from '../sheet.ts';

/** The columns that a new table starts with. */
const STARTING: { readonly [Name in TableName]: readonly (keyof (typeof FLEET_TABLES)[Name]['columns'])[] } = {
  events: ['machine', 'start', 'end', 'kind', 'component', 'description'],
  machines: ['machine', 'model', 'commissioned', 'retired', 'price'],
  readings: ['machine', 'at', 'meter', 'component', 'parameter', 'value'],
  components: ['component', 'model', 'service', 'interval', 'intervalDays', 'assignedLife', 'labour', 'parts'],
  fmeca: ['component', 'mode', 'effect', 'severity', 'occurrence', 'detection', 'task', 'parts', 'labour'],
  calendar: ['weekday', 'date', 'trade', 'labour', 'bays'],
  parts: ['part', 'stock', 'leastStock', 'onOrder', 'arrives', 'leadTime', 'price'],
  usage: ['machine', 'from', 'until', 'usage'],
  backlog: ['machine', 'component', 'task', 'due', 'labour', 'trade', 'parts'],
  windows: ['machine', 'from', 'until', 'state'],
};

/** They belong to logs of ages or of totals, and would change how a dated log is read. */
const UNDATED = ['time', 'failures', 'count'];

export function columnOf(header: string, role: string, schema: ColumnSchema, language: Language): Column {
  const column = { header, role, type: schema.type, filled: schema.filled };
  if (schema.type === 'number') return { ...column, range: schema.range };
  if (schema.type !== 'code') return column;
  const meanings = Object.entries(schema.meanings).map(([meaning, codes]) => {
    const known = [meaning, ...codes];
    const named = meaningName(meaning, language);
    const inLanguage = known.find((code) => /[а-я]/i.test(code) === (language === 'ru'));
    return { known, offered: known.includes(named.toLowerCase()) ? named : (inLanguage ?? meaning) };
  });
  return {
    ...column,
    codes: { offered: meanings.map(({ offered }) => offered), known: meanings.flatMap(({ known }) => known) },
  };
}

export interface RoleColumn extends Column {
  readonly role: string;
  readonly starting: boolean;
  /** A user may add it to a table. */
  readonly addable: boolean;
}

/** A column for each role of a table, under a header that the reader knows. `units` are by role. */
export function roleColumns({
  table,
  language,
  units = {},
}: {
  readonly table: TableName;
  readonly language: Language;
  readonly units?: Readonly<Record<string, string | undefined>>;
}): RoleColumn[] {
  const { columns }: TableSchema = FLEET_TABLES[table];
  const starting: readonly string[] = STARTING[table];
  return Object.entries(columns).map(([role, schema]) => {
    const usual = schema.type === 'duration' ? 'h' : ['leadTime', 'intervalDays'].includes(role) ? 'days' : null;
    const unit = formatFor(language).unit(units[role] || usual);
    const name = roleName(role, language);
    const header = !unit ? name : language === 'ru' ? `${name}, ${unit}` : `${name} (${unit})`;
    const addable = !schema.byCells && !(table === 'events' && UNDATED.includes(role));
    return { ...columnOf(header, role, schema, language), role, starting: starting.includes(role), addable };
  });
}
