import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import { InputError, type Place } from '../../base/input-error.ts';
import { LIMITS } from '../../systems/limits.ts';
import type { Diagram } from '../../systems/model/diagram.ts';
import type { Path } from '../../systems/model/entry.ts';
import { readModel } from '../../systems/model/read-model.ts';
import { readWrittenNumbers } from './written-numbers.ts';

/** Where the text of a path begins; for a key of a mapping, where the key does. */
function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = isNode(node) ? node.range?.[0] : 0;
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document);
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
    const start = isSeq(node) ? node.items[Number(step)] : pair?.key;
    if (!isNode(start)) break;
    offset = start.range?.[0];
    node = pair ? pair.value : start;
  }
  return offset ?? 0;
}

/** The parser's own search for repeated keys is quadratic, and it takes 1 and "1" for different ones. */
function refuseRepeatedKeys(document: Document, placeAt: (offset?: number) => Place): void {
  visit(document, {
    Map(_, map) {
      const seen = new Set<string>();
      for (const { key } of map.items) {
        if (!isScalar(key)) continue;
        const name = String(key.value);
        if (seen.has(name)) throw new InputError({ code: 'model-name-twice', name, place: placeAt(key.range?.[0]) });
        seen.add(name);
      }
    },
  });
}

/** Reads a model written as YAML or JSON. Every refusal names its line. */
export function parseModel(text: string, file: string): Diagram {
  const lineCounter = new LineCounter();
  const placeAt = (offset = 0): Place => ({ file, line: lineCounter.linePos(offset).line });
  const tooDeep = { code: 'model-too-large', what: 'depth', limit: LIMITS.depth, place: { file } } as const;
  try {
    const document = parseDocument(text, { lineCounter, uniqueKeys: false, prettyErrors: false, merge: false });
    if (document.errors.some(({ code }) => code === 'RESOURCE_EXHAUSTION')) throw new InputError(tooDeep);
    const [error] = document.errors;
    if (error) throw new InputError({ code: 'model-syntax', detail: error.message, place: placeAt(error.pos[0]) });
    const { unit, warnings } = readWrittenNumbers(document, text, placeAt);
    refuseRepeatedKeys(document, placeAt);
    // An alias shares its anchor's value, so it costs nothing here; the reader counts each use against the limits.
    const model: unknown = document.toJS({ mapAsMap: true, maxAliasCount: -1 });
    const diagram = readModel(model, (path) => placeAt(offsetOf(document, path)));
    return { ...diagram, unit: diagram.unit ?? unit, warnings: [...warnings, ...diagram.warnings] };
  } catch (error) {
    if (error instanceof RangeError) throw new InputError(tooDeep);
    // This is how the parser reports an alias without an anchor.
    if (error instanceof ReferenceError)
      throw new InputError({ code: 'model-syntax', detail: error.message, place: { file } });
    throw error;
  }
}
