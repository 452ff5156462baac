import { InputError } from '../../../base/input-error.ts';
import { nameKey } from '../../../base/names.ts';
import { nearestName } from '../../../base/nearest-name.ts';
import { type Effect, RELATIONS, TEMPERATURES, type Temperature } from '../../../life/effects/design.ts';
import type { LifeGroup } from '../../common/life-input/read-lives.ts';

/** An effect as `--effect` and `--use` state it, before its column is read. */
export type AskedEffect = Omit<Effect, 'values'> & { readonly type: 'number' | 'name' };

function split(pair: string): [string, string] {
  const at = pair.lastIndexOf('=');
  return [pair.slice(0, Math.max(0, at)).trim(), pair.slice(at + 1).trim()];
}

function refuseRepeats(pairs: readonly string[]): void {
  const columns = pairs.map((pair) => split(pair)[0]);
  const repeated = columns.find(
    (column, index) => columns.findIndex((other) => nameKey(other) === nameKey(column)) < index,
  );
  if (repeated !== undefined) throw new InputError({ code: 'effect-repeated', column: repeated });
}

/** `1,5` may be a decimal comma, but `1,500` may also be thousands, so it is refused. */
function numberIn(text: string): number | string {
  const number = Number(/^-?[1-9]\d{0,2},\d{3}$/.test(text) ? Number.NaN : text.replace(',', '.').replace('−', '-'));
  return text !== '' && Number.isFinite(number) ? number : text;
}

export function askedEffects(effect: readonly string[] = [], use: readonly string[] = []): AskedEffect[] {
  refuseRepeats(effect);
  refuseRepeats(use);
  const uses = new Map(use.map(split).map(([column, value]) => [nameKey(column), value]));
  const asked = effect.map((pair): AskedEffect => {
    const [column, stated] = split(pair);
    const [name, degrees] = stated.toLowerCase().split(':');
    const relation = RELATIONS.find((one) => one === name);
    const temperature = TEMPERATURES.find((one) => relation === 'arrhenius' && one.toLowerCase() === degrees);
    if (!column || !relation || (degrees !== undefined && !temperature)) {
      const nearest = column && effect.length === 1 && nearestName(name, RELATIONS);
      throw new InputError({ code: 'effect-malformed', pair }, nearest ? [{ effect: [`${column}=${nearest}`] }] : []);
    }
    const value = uses.get(nameKey(column));
    if (relation === 'category') return { column, relation, type: 'name', use: value };
    return { column, relation, temperature, type: 'number', use: value === undefined ? value : numberIn(value) };
  });
  const stray = use.map(split).find(([column]) => asked.every((one) => nameKey(one.column) !== nameKey(column)));
  if (stray) throw new InputError({ code: 'use-without-effect', column: stray[0] || stray[1] });
  return asked;
}

const DEGREES: Readonly<Record<Temperature, RegExp>> = {
  K: /kelvin|кельвин|(^|[\s_,([°]|deg(rees?)?|temp(erature)?)[kк][)\]]?$/i,
  F: /fahrenheit|фаренгейт|(^|[\s_,([°º]|deg(rees?)?|temp(erature)?)f[)\]]?$|℉/i,
  C: /celsius|цельси|(^|[\s_,([°º]|deg(rees?)?|temp(erature)?)[cс][)\]]?$|℃/i,
};

/** The effects with their columns, each under its header as the table spells it. A header may name its degrees. */
export function withColumns(
  asked: readonly AskedEffect[],
  columns: ReturnType<LifeGroup['withEffects']>['effects'],
): Effect[] {
  return asked.map(({ relation, use, temperature }, index) => {
    const { header, values } = columns[index];
    const named = relation === 'arrhenius' ? TEMPERATURES.find((one) => DEGREES[one].test(header.trim())) : undefined;
    return { column: header, relation, values, use, temperature: temperature ?? named };
  });
}
