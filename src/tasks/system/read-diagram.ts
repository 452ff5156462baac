import { InputError } from '../../base/input-error.ts';
import { LIMITS } from '../../systems/limits.ts';
import type { Diagram } from '../../systems/model/diagram.ts';
import { loadDocuments, type XmlFile } from '../../systems/open-psa/definitions.ts';
import { readOpenPsa } from '../../systems/open-psa/read-tree.ts';
import { unitNamed } from '../../tables/cells/units.ts';
import { decodeText } from '../../tables/formats/decode.ts';
import type { Source } from '../../tables/source.ts';
import type { Host } from '../task.ts';

function textOf(source: Source, encoding: string | undefined, limit: 'bytes' | 'xmlBytes'): XmlFile {
  const place = { file: source.name };
  if (!('bytes' in source)) throw new InputError({ code: 'model-shape', expected: 'model', place });
  if (source.bytes.length > LIMITS[limit])
    throw new InputError({ code: 'model-too-large', what: limit, limit: LIMITS[limit], place });
  return { name: source.name, text: decodeText(source, encoding).text };
}

/** By its name, or by its first sign after any byte-order mark and spaces. */
function isXml(source: Source): boolean {
  const first = 'bytes' in source ? source.bytes.subarray(0, 200).find((byte) => byte > 32 && byte < 128) : undefined;
  return /\.xml$/i.test(source.name) || first === '<'.charCodeAt(0);
}

/** A model in YAML or JSON, which is the first file; or an Open-PSA model, which is all the XML files together. */
export async function readDiagram(
  sources: readonly Source[],
  { encoding, top, open }: { encoding?: string; top?: string; open: Host['open'] },
): Promise<Diagram> {
  if (isXml(sources[0])) {
    const files = sources.map((source) => textOf(source, encoding, 'xmlBytes'));
    const documents = await loadDocuments(files, async (name, beside) =>
      textOf(await open(name, beside), encoding, 'xmlBytes'),
    );
    return readOpenPsa(documents, top);
  }
  if (top !== undefined) throw new InputError({ code: 'tree-top-in-model' });
  const { parseModel } = await import('./parse-model.ts');
  const { name, text } = textOf(sources[0], encoding, 'bytes');
  const diagram = parseModel(text, name);
  return { ...diagram, unit: diagram.unit && (unitNamed(diagram.unit) ?? diagram.unit) };
}
