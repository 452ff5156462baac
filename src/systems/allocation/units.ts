import { NON_NEGATIVE } from '../../base/checks.ts';
import { checkRow, type Range } from '../../base/declaration.ts';
import { InputError } from '../../base/input-error.ts';
import { sumOf } from '../../base/sum.ts';
import type { AllocationUnit, UnitBudget } from './allocation-result.ts';

export const SHARE = { above: 0, max: 1 } as const;

/** A unit whose numbers have been checked, with the rates of its parts added up. */
export interface CheckedUnit {
  readonly name: string;
  readonly weight: number | null;
  readonly failures: number | null;
  readonly rate: number | null;
  readonly mttr: number | null;
  readonly share: number | null;
  readonly parts: UnitBudget['parts'];
}

const AMOUNT = { type: 'number', range: NON_NEGATIVE } as const;
const UNIT = { weight: AMOUNT, failures: AMOUNT, rate: AMOUNT, mttr: AMOUNT, share: { ...AMOUNT, range: SHARE } };
const PART = { rate: { ...AMOUNT, required: true }, quantity: AMOUNT } as const;

/** λ = Σ quantity × rate */
function checkUnit(unit: AllocationUnit): CheckedUnit {
  const { name } = unit;
  const refuse = (key: string, value: unknown, range: Range = {}): never => {
    throw new InputError({ code: 'allocation-value-invalid', name, key, value: String(value), range });
  };
  const stated = checkRow(unit, UNIT, refuse);
  const parts = [unit.parts ?? []].flat().map((part) => {
    const { rate, quantity } = checkRow(part, PART, refuse);
    return { rate, quantity: quantity ?? 1, name: String(part.name ?? name) };
  });
  if (parts.length > 0 && stated.rate !== null) throw new InputError({ code: 'allocation-rate-twice', name });
  const rate = parts.length > 0 ? sumOf(parts, (part) => part.quantity * part.rate) : stated.rate;
  return {
    name,
    ...stated,
    rate,
    parts: parts
      .map((part) => ({ ...part, share: rate ? (part.quantity * part.rate) / rate : null }))
      .sort((a, b) => (b.share ?? 0) - (a.share ?? 0)),
  };
}

export function checkUnits(units: readonly AllocationUnit[]): CheckedUnit[] {
  const named = Array.isArray(units) && units.length > 0 && units.every((unit) => typeof unit?.name === 'string');
  if (!named) throw new InputError({ code: 'allocation-units-missing' });
  const seen = new Set<string>();
  for (const { name } of units) {
    if (seen.has(name)) throw new InputError({ code: 'allocation-unit-twice', name });
    seen.add(name);
  }
  return units.map(checkUnit);
}
