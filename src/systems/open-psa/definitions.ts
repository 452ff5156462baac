import type { Problem } from '../../base/input-error.ts';
import { nearestName } from '../../base/nearest-name.ts';
import { LIMITS } from '../limits.ts';
import { attribute, parseXml, refuse, type XmlElement } from './xml.ts';

export interface XmlFile {
  readonly name: string;
  readonly text: string;
}

/** Opens the file that an `include` names. */
export type Include = (name: string, beside: string) => Promise<XmlFile>;

/** The documents of these files, with what they include put in its place. No file is read twice. */
export async function loadDocuments(files: readonly XmlFile[], include: Include): Promise<XmlElement[]> {
  const read = new Set(files.map(({ name }) => name));
  const fill = async (element: XmlElement): Promise<XmlElement> => {
    if (!CONTAINERS.includes(element.tag)) return element;
    const children: XmlElement[] = [];
    for (const child of element.children) {
      const file = child.tag === 'include' && (await include(attribute(child, 'file'), child.place.file ?? ''));
      if (!file) children.push(CONTAINERS.includes(child.tag) ? await fill(child) : child);
      if (!file || read.has(file.name)) continue;
      if (read.add(file.name).size > LIMITS.files)
        refuse(child, { code: 'model-too-large', what: 'files', limit: LIMITS.files });
      children.push(await fill(parseXml(file.text, file.name)));
    }
    return { ...element, children };
  };
  const documents: XmlElement[] = [];
  for (const { name, text } of files) documents.push(await fill(parseXml(text, name)));
  return documents;
}

const NAMED_CONTAINERS = ['define-fault-tree', 'define-component'];
const CONTAINERS = ['opsa-mef', 'model-data', ...NAMED_CONTAINERS];
const EVENTS = ['define-gate', 'define-basic-event', 'define-house-event'];

export interface Definition {
  /** Its own name if it is public, else its whole path. */
  readonly name: string;
  /** For a member of a common-cause group, the group's element. */
  readonly element: XmlElement;
  /** The names of the containers that it lies in. */
  readonly scope: readonly string[];
}

/** Events, or parameters. A name is looked up in its own container, then in those around it, then among public ones. */
class Names {
  readonly all = new Map<string, Definition>();
  private readonly byPath = new Map<string, string>();

  constructor(private readonly warnings: Problem[]) {}

  /** As the format asks, a later definition replaces an earlier one. */
  add(own: string, element: XmlElement, scope: readonly string[], isPrivate: boolean): string {
    const path = [...scope, own].join('.');
    const name = isPrivate ? path : own;
    const earlier = this.all.get(name)?.element;
    this.byPath.set(path, name);
    const isBare = ({ tag, children }: XmlElement): boolean => tag === 'define-basic-event' && children.length === 0;
    if (earlier && isBare(element)) return name;
    if (earlier && [earlier, element].some(({ tag }) => tag === 'define-CCF-group') && !isBare(earlier)) {
      refuse(element, { code: 'model-name-twice', name });
    }
    if (earlier && !isBare(earlier)) this.warnings.push({ code: 'open-psa-redefined', name, place: element.place });
    this.all.set(name, { name, element, scope });
    return name;
  }

  find(reference: XmlElement, scope: readonly string[]): Definition {
    const name = attribute(reference, 'name');
    for (let depth = scope.length; depth >= 0; depth--) {
      const found = this.all.get(this.byPath.get(`${scope.slice(0, depth).join('.')}${depth ? '.' : ''}${name}`) ?? '');
      if (found) return found;
    }
    const code = reference.tag === 'parameter' ? 'open-psa-parameter-unknown' : 'tree-name-unknown';
    return this.all.get(name) ?? refuse(reference, { code, name, nearest: nearestName(name, [...this.all.keys()]) });
  }
}

export function unsupported(element: XmlElement): never {
  return refuse(element, { code: 'open-psa-unsupported', name: element.tag });
}

/** All that the documents of a model define. Anything else in them is refused. */
export class Definitions {
  readonly warnings: Problem[] = [];
  readonly events = new Names(this.warnings);
  readonly parameters = new Names(this.warnings);
  readonly groups: (Definition & { readonly members: readonly string[] })[] = [];

  constructor(documents: readonly XmlElement[]) {
    for (const document of documents) this.collect(document, [], false);
  }

  private collect(element: XmlElement, scope: readonly string[], inPrivate: boolean): void {
    const { tag, attributes, children } = element;
    const isPrivate = attributes.role ? attributes.role === 'private' : inPrivate;
    if (CONTAINERS.includes(tag)) {
      const inner = NAMED_CONTAINERS.includes(tag) ? [...scope, attribute(element, 'name')] : scope;
      for (const child of children) this.collect(child, inner, isPrivate);
    } else if (tag === 'define-CCF-group') {
      const listed = children.find((child) => child.tag === 'members')?.children ?? [];
      const members = listed.map((member) => this.events.add(attribute(member, 'name'), element, scope, isPrivate));
      this.groups.push({
        name: [...(isPrivate ? scope : []), attribute(element, 'name')].join('.'),
        element,
        scope,
        members,
      });
    } else {
      const names = EVENTS.includes(tag)
        ? this.events
        : tag === 'define-parameter'
          ? this.parameters
          : unsupported(element);
      names.add(attribute(element, 'name'), element, scope, isPrivate);
    }
  }
}

/** Makes each definition once, and refuses one that depends on itself or lies too deep. */
export class Resolver<Made> {
  private readonly made = new Map<Definition, { value: Made; height: number }>();
  private readonly open: { definition: Definition; height: number }[] = [];

  constructor(private readonly make: (definition: Definition) => Made) {}

  resolve(definition: Definition): Made {
    const known = this.made.get(definition) ?? this.first(definition);
    const user = this.open.at(-1);
    if (user) user.height = Math.max(user.height, known.height + 1);
    return known.value;
  }

  private first(definition: Definition): { value: Made; height: number } {
    const { open } = this;
    const start = open.findIndex((one) => one.definition === definition);
    if (start >= 0) {
      const names = [...open.slice(start).map((one) => one.definition.name), definition.name];
      refuse(definition.element, { code: 'tree-cycle', names });
    }
    const frame = { definition, height: 1 };
    const tooDeep = (): never =>
      refuse(definition.element, { code: 'model-too-large', what: 'depth', limit: LIMITS.depth });
    if (open.push(frame) > LIMITS.depth) tooDeep();
    const known = { value: this.make(definition), height: frame.height };
    if (known.height > LIMITS.depth) tooDeep();
    open.pop();
    this.made.set(definition, known);
    return known;
  }
}
