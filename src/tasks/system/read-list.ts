import { InputError } from '../../base/input-error.ts';
import { checkUnits } from '../../systems/allocation/units.ts';
import type { Diagram } from '../../systems/model/diagram.ts';
import { readModel } from '../../systems/model/read-model.ts';
import { decodeText } from '../../tables/formats/decode.ts';
import type { ReadOptions, Source } from '../../tables/source.ts';
import type { Reading } from '../../tables/table.ts';
import { readUnits } from '../allocate/read-units.ts';
import { readBlocks } from './read-blocks.ts';

const BLOCKS_KEY = /(?:^|[{,])\s*"?(?:blocks|events|события|элементы|блоки|узлы)"?:\s*(?:$|[{#&])/im;

/** A model may be saved under any name, so text with a model's key for its blocks is none. */
export function isList(source: Source, encoding: string | undefined): boolean {
  if (!('bytes' in source)) return false;
  if (/\.(?:xlsx?|ods)$/i.test(source.name)) return true;
  return /\.[ct]sv$/i.test(source.name) && !BLOCKS_KEY.test(decodeText(source, encoding).text);
}

/** A table of units or parts with their failure rates, as blocks in series. */
export async function readList(
  source: Source,
  reading: ReadOptions,
): Promise<{ diagram: Diagram; input: readonly Reading[] }> {
  const table = await readBlocks(source, reading);
  if (table) return table;
  const { units, unit, input, warnings } = await readUnits({ main: source }, reading, {});
  const checked = checkUnits(units);
  const names = checked.filter(({ rate }) => !rate).map(({ name }) => name);
  if (names.length > 0) throw new InputError({ code: 'model-list-lacks-rates', names, place: { file: source.name } });
  const blocks = new Map(checked.map(({ name, rate, mttr }) => [name, { rate, ...(mttr !== null && { mttr }) }]));
  const diagram = readModel({ unit, blocks, system: { series: [...blocks.keys()] } }, () => ({ file: source.name }));
  return { diagram: { ...diagram, warnings: [{ code: 'model-list-in-series' }, ...warnings] }, input };
}
