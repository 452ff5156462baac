import type { Group, Part } from './outline.ts';

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

type Point = readonly [number, number];

/** Where everything of a model is drawn, from the top left corner. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  /** What can be pointed at: a block, a gate, or the label of a group. */
  readonly boxes: readonly (Rectangle & { readonly part: Part })[];
  readonly frames: readonly (Rectangle & { readonly part: Part })[];
  readonly wires: readonly (readonly Point[])[];
  readonly junctions: readonly { readonly name: string; readonly x: number; readonly y: number }[];
}

export const BLOCK = { width: 144, height: 54 };
const LABEL = { width: 144, height: 24 };
const [GAP, MARGIN, RAIL] = [28, 12, 16];
const NOTHING = { boxes: [], frames: [], wires: [], junctions: [] };

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Several layouts, each moved by its own x and y, and further things of their own. */
export function joined(placed: readonly (readonly [Layout, number, number])[], own: Partial<Layout>): Layout {
  const moved = <Key extends 'boxes' | 'frames' | 'junctions'>(key: Key): Layout[Key][number][] => [
    ...(own[key] ?? []),
    ...placed.flatMap(([layout, x, y]) => layout[key].map((item) => ({ ...item, x: item.x + x, y: item.y + y }))),
  ];
  const wires = placed.flatMap(([{ wires }, x, y]) => wires.map((wire) => wire.map(([a, b]): Point => [a + x, b + y])));
  return {
    width: own.width ?? 0,
    height: own.height ?? 0,
    boxes: moved('boxes'),
    frames: moved('frames'),
    junctions: moved('junctions'),
    wires: [...wires, ...(own.wires ?? [])],
  };
}

/** A wire through points given as x, y, x, y, … */
export const wire = (...numbers: number[]): Point[] =>
  numbers.flatMap((x, index): Point[] => (index % 2 === 0 ? [[x, numbers[index + 1]]] : []));

// Each of these has its entry and exit halfway down its sides.

function inRow(members: readonly Layout[]): Layout {
  const height = Math.max(...members.map((member) => member.height));
  const lefts = members.map((_, index) => sum(members.slice(0, index).map(({ width }) => width + GAP)));
  return joined(
    members.map((member, index) => [member, lefts[index], (height - member.height) / 2]),
    {
      width: sum(members.map(({ width }) => width + GAP)) - GAP,
      height,
      wires: lefts.slice(1).map((left) => wire(left - GAP, height / 2, left, height / 2)),
    },
  );
}

function inColumn(members: readonly Layout[]): Layout {
  const width = Math.max(...members.map((member) => member.width)) + 2 * RAIL;
  const height = sum(members.map((member) => member.height + RAIL)) - RAIL;
  const placed = members.map((member, index) => {
    const top = sum(members.slice(0, index).map((above) => above.height + RAIL));
    return [member, (width - member.width) / 2, top] as const;
  });
  const wires = placed.flatMap(([member, left, top]) => {
    const middle = top + member.height / 2;
    return [wire(0, height / 2, 0, middle, left, middle), wire(width, height / 2, width, middle, width - left, middle)];
  });
  return joined(placed, { width, height, wires });
}

/** Junctions stand in columns by their distance from the entry, and each member midway between its two. */
function asNetwork(members: readonly Layout[], { terminals: [entry, exit], ends }: Group): Layout {
  const ranks = new Map([[entry, 0]]);
  for (const [name, rank] of ranks)
    for (const next of ends.filter((pair) => pair.includes(name)).flat())
      if (!ranks.has(next) && next !== exit) ranks.set(next, rank + 1);
  for (const name of ends.flat()) if (!ranks.has(name)) ranks.set(name, 1);
  ranks.set(exit, 1 + Math.max(...[...ranks].map(([name, rank]) => (name === exit ? 0 : rank))));
  const rankOf = (name: string): number => ranks.get(name) ?? 0;
  const dots = [...ranks.keys()].map((name, order) => ({
    layout: { ...NOTHING, width: 2 * GAP, height: BLOCK.height, junctions: [{ name, x: GAP, y: BLOCK.height / 2 }] },
    column: 2 * rankOf(name),
    order,
  }));
  const dotOf = (name: string): (typeof dots)[number] => dots[[...ranks.keys()].indexOf(name)];
  const links = members.map((layout, index) => {
    const [near, far] = ends[index]
      .map(dotOf)
      .sort((left, right) => left.column - right.column || left.order - right.order);
    return { layout, column: (near.column + far.column) / 2, order: (near.order + far.order) / 2, near, far };
  });
  const all = [...dots, ...links].sort((left, right) => left.order - right.order);
  const columns = Array.from({ length: 2 * rankOf(exit) + 1 }, (_, column) =>
    all.filter((one) => one.column === column),
  );
  const widths = columns.map((column) => Math.max(0, ...column.map(({ layout }) => layout.width)) + RAIL);
  const height = Math.max(...columns.map((column) => sum(column.map(({ layout }) => layout.height + RAIL))));
  const centreOf = (one: (typeof all)[number]): Point => {
    const column = columns[one.column];
    const spare = (height - sum(column.map(({ layout }) => layout.height))) / column.length;
    const above = sum(column.slice(0, column.indexOf(one)).map(({ layout }) => layout.height + spare));
    return [sum(widths.slice(0, one.column)) + widths[one.column] / 2, above + (spare + one.layout.height) / 2];
  };
  const wires = links.flatMap((link) => {
    const [[x, y], half] = [centreOf(link), link.layout.width / 2];
    if (link.near.column === link.far.column && !link.layout.frames.length)
      return [[centreOf(link.near), [x, y] as const, centreOf(link.far)]];
    return [wire(...centreOf(link.near), x - half, y), wire(x + half, y, ...centreOf(link.far))];
  });
  const width = sum(widths);
  return joined(
    all.map((one) => [one.layout, centreOf(one)[0] - one.layout.width / 2, centreOf(one)[1] - one.layout.height / 2]),
    {
      width,
      height,
      wires: [
        ...wires,
        wire(0, height / 2, ...centreOf(dotOf(entry))),
        wire(...centreOf(dotOf(exit)), width, height / 2),
      ],
    },
  );
}

/** A block diagram from left to right. A group stands in a frame, whose label sits on its top edge. */
export function diagramLayout(part: Part): Layout {
  const { group } = part;
  if (!group) return { ...NOTHING, ...BLOCK, boxes: [{ part, x: 0, y: 0, ...BLOCK }] };
  const members = group.members.map(diagramLayout);
  const inner =
    group.join === 'series' ? inRow(members) : group.join === 'network' ? asNetwork(members, group) : inColumn(members);
  const [top, edge] = [LABEL.height + MARGIN / 2, LABEL.height / 2];
  const [width, height] = [inner.width + 2 * MARGIN, inner.height + 2 * top];
  return joined([[inner, MARGIN, top]], {
    width,
    height,
    boxes: [{ part, x: MARGIN, y: 0, ...LABEL }],
    frames: [{ part, x: 0, y: edge, width, height: height - edge - top + MARGIN + 4 }],
    wires: [wire(0, height / 2, MARGIN, height / 2), wire(width - MARGIN, height / 2, width, height / 2)],
  });
}

/** The box that an arrow key leads to: the nearest that way, with a step aside counting double. */
export function boxTowards({ boxes }: Layout, id: string, [right, down]: Point): Part | undefined {
  const from = boxes.find(({ part }) => part.id === id) ?? boxes[0];
  const ways = boxes.map(({ part, x, y }) => {
    const [along, aside] = [(x - from.x) * right + (y - from.y) * down, (x - from.x) * down + (y - from.y) * right];
    return { part, along, distance: along + 2 * Math.abs(aside) };
  });
  return ways.filter(({ along }) => along > 0).sort((left, right) => left.distance - right.distance)[0]?.part;
}
