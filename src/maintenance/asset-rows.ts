import { type CheckedRow, checkRow, type Declarations, type Range } from '../base/declaration.ts';
import { InputError } from '../base/input-error.ts';

/** Most critical first. */
export const COMPONENT_ROLES = ['main', 'supporting', 'auxiliary'] as const;

/** A main component's stop costs output or safety at once; a supporting one's lowers output or forces switching. */
export type ComponentRole = (typeof COMPONENT_ROLES)[number];

/** `EX-1 / engine`, or whichever of the two is known. */
export function assetName({
  machine,
  component,
}: {
  readonly machine: string;
  readonly component?: string | null;
}): string {
  return machine && component ? `${machine} / ${component}` : machine || (component ?? '');
}

export const TEXT = { type: 'text' } as const;
export const ROLE = { type: 'choice', choices: COMPONENT_ROLES } as const;
export const AMOUNT = { type: 'number', range: { min: 0 } } as const;
export const ABOVE_ZERO = { type: 'number', range: { above: 0 } } as const;

type RowList = 'assets' | 'modes' | 'parts';

export function refuseField(list: RowList, index: number, field: string, value: unknown, range?: Range): never {
  throw new InputError({ code: 'maintenance-field-invalid', list, index, field, value: String(value), range });
}

/** The declared fields of one row of a list that a program gave. */
export function fieldsOf<const Rules extends Declarations>(
  list: RowList,
  index: number,
  row: object,
  rules: Rules,
): CheckedRow<Rules> {
  return checkRow(row, rules, (field, value, range) => refuseField(list, index, field, value, range));
}
