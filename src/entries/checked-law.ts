import { isMapping } from '../base/declaration.ts';
import { InputError } from '../base/input-error.ts';
import { ALL_PARAMETER_NAMES, type StatedLaw } from '../distributions/families.ts';
import type { Law } from '../distributions/law.ts';
import type { Fit } from '../life/fitting/fit-result.ts';
import { checked, type Fields } from './arguments.ts';

/** A distribution with its parameters: stated, made by `lawOf`, or fitted. A fit's estimates are taken as exact. */
export type AnyLaw = StatedLaw | Law | Fit;

export const isLawOrFit = (value: unknown): value is Law | Fit => isMapping(value) && isMapping(value.parameters);

/** A fit without an estimate is refused for the reason that it gives. In `{ ...fitted, shape: 2 }` the shape is 2. */
function statedOf(law: Law | Fit): StatedLaw {
  const parameters = Object.entries<number | Fit['mean']>(law.parameters);
  const beside = new Map(Object.entries(law).filter(([, value]) => typeof value === 'number'));
  const values = parameters.map(([name, given]) => [
    name,
    beside.get(name) ?? (typeof given === 'number' ? given : given?.value),
  ]);
  if ('status' in law && law.status !== 'estimated') {
    const refusal = { code: 'fit-without-estimate' } as const;
    throw new InputError(law.reason ? [refusal, law.reason] : refusal);
  }
  return { distribution: law.distribution, ...Object.fromEntries(values) };
}

/** The distribution as plain data, with no field but its name and parameters. */
export function checkedLaw(law: AnyLaw): StatedLaw {
  if (isMapping(law) && 'fits' in law) throw new InputError({ code: 'fit-not-chosen' });
  const parameters = Object.fromEntries(ALL_PARAMETER_NAMES.map((name) => [name, 'number']));
  const fields = { distribution: 'text', ...parameters } as Fields<StatedLaw>;
  return checked('law', isLawOrFit(law) ? statedOf(law) : law, fields);
}
