import { inHours, unitNamed } from '../../tables/cells/units.ts';
import type { FittedParameters } from './fits.ts';

const KILOMETRES: Readonly<Record<string, number>> = { km: 1, miles: 1.609344 };

/** How many of the unit `to` make one `from`; NaN where they measure different things. */
export function unitFactor(from: string, to: string): number {
  const [source, target] = [from, to].map((unit) => unitNamed(unit) ?? unit);
  if (source === target) return 1;
  return inHours(1, source) / inHours(1, target) || KILOMETRES[source] / KILOMETRES[target];
}

/** The distribution of `factor` times the life: a rate is divided by it, the mean of ln t gains its logarithm, and shapes stay. */
export function scaledFit({ distribution, parameters }: FittedParameters, factor: number): FittedParameters {
  const scaled = (name: string, value: number): number => {
    if (distribution === 'lognormal') return name === 'mu' ? value + Math.log(factor) : value;
    return name === 'rate' ? value / factor : /shape/i.test(name) ? value : value * factor;
  };
  const values = Object.entries(parameters).map(([name, value]) => [name, scaled(name, value)]);
  return { distribution, parameters: Object.fromEntries(values) };
}
