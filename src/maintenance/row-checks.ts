import { inRange, type Range } from '../base/checks.ts';
import { InputError } from '../base/input-error.ts';
import { COMPONENT_ROLES, type ComponentRole } from './role.ts';

/** Reads the fields of one row that a program gave, and refuses one of the wrong kind. A missing field is `null`. */
export interface RowFields {
  number(field: string, value: unknown, range: Range): number | null;
  text(field: string, value: unknown): string | null;
  role(value: unknown): ComponentRole | null;
  refuse(field: string, value: unknown, range?: Range): never;
}

type RowList = 'assets' | 'modes' | 'parts' | 'calendar';

export function rowFields(list: RowList, index: number): RowFields {
  const refuse = (field: string, value: unknown, range?: Range): never => {
    throw new InputError({ code: 'maintenance-field-invalid', list, index, field, value: String(value), range });
  };
  return {
    refuse,
    number(field, value, range) {
      if (value === undefined || value === null) return null;
      return typeof value === 'number' && inRange(value, range) ? value : refuse(field, value, range);
    },
    text(field, value) {
      if (value === undefined || value === null) return null;
      return typeof value === 'string' ? value.trim() || null : refuse(field, value);
    },
    role(value) {
      if (value === undefined || value === null) return null;
      return COMPONENT_ROLES.find((role) => role === value) ?? refuse('role', value);
    },
  };
}
