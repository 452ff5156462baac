import { PARAMETER_NAMES, type StatedLaw } from '../distributions/families.ts';
import { checked, type Fields } from './arguments.ts';

/** A stated law that has no field but its name and parameters. */
export function checkedLaw(law: StatedLaw): StatedLaw {
  const parameters = Object.fromEntries(PARAMETER_NAMES.map((name) => [name, 'number']));
  return checked('law', law, { distribution: 'text', ...parameters } as Fields<StatedLaw>);
}
