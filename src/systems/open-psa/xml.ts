import { SaxesParser } from 'saxes';
import { InputError, type Place } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import { LIMITS } from '../limits.ts';

export interface XmlElement {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  /** Without `label` and `attributes`, which only describe it. */
  children: XmlElement[];
  label?: string;
  /** The elements inside its `attributes`. */
  notes?: readonly XmlElement[];
  readonly place: Place;
}

export function refuse({ place }: Pick<XmlElement, 'place'>, notice: Notice): never {
  throw new InputError({ ...notice, place });
}

export function attribute(element: XmlElement, key: string): string {
  return element.attributes[key]?.trim() || refuse(element, { code: 'open-psa-attribute', name: element.tag, key });
}

/** Names of the attributes that hold what the format has no place for. */
export const NOTES = { mttr: 'bathtub-mttr', unit: 'bathtub-unit' } as const;

export function noteOf({ notes }: XmlElement, key: keyof typeof NOTES): XmlElement | undefined {
  return notes?.find(({ attributes }) => attributes.name === NOTES[key]);
}

export function onlyChild(element: XmlElement): XmlElement {
  if (element.children.length === 1) return element.children[0];
  return refuse(element, { code: 'open-psa-count', name: element.tag, counts: [1] });
}

/** The root of a document. A declared entity is refused, so nothing is expanded or fetched. */
export function parseXml(text: string, file: string): XmlElement {
  const parser = new SaxesParser();
  const open: XmlElement[] = [{ tag: '', attributes: {}, children: [], place: { file } }];
  let place: Place = { file };
  const here = (): { place: Place } => ({ place: { file, line: parser.line } });
  const onText = (words: string): void => {
    const element = open[open.length - 1];
    if (element.tag === 'label') element.label = (element.label ?? '') + words;
    else if (words.trim()) refuse(element, { code: 'open-psa-text', name: element.tag });
  };
  parser.on('error', ({ message }) =>
    refuse(here(), {
      code: 'xml-syntax',
      detail: message.replace(/^\d+:\d+: |\.$/g, '').replace('undefined', 'unknown'),
    }),
  );
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY')) refuse(here(), { code: 'xml-entity' });
  });
  parser.on('opentagstart', () => {
    // A line break that ends the name has been counted already.
    place = { file, line: parser.line - Number(parser.column === 0) };
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length === 1 && name !== 'opsa-mef') refuse({ place }, { code: 'open-psa-root' });
    if (open.push({ tag: name, attributes, children: [], place }) <= LIMITS.depth) return;
    refuse({ place }, { code: 'model-too-large', what: 'depth', limit: LIMITS.depth });
  });
  parser.on('text', onText);
  parser.on('cdata', onText);
  parser.on('closetag', () => {
    const [parent, element] = open.slice(-2);
    open.pop();
    if (element.tag === 'label') parent.label = element.label?.trim().replace(/\s+/g, ' ');
    else if (element.tag === 'attributes') parent.notes = element.children;
    else parent.children.push(element);
  });
  parser.write(text).close();
  return open[0].children[0];
}
