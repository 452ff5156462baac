import { Panel, ReactFlow, useReactFlow, type XYPosition } from '@xyflow/react';
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { IconButton } from '../controls/button.tsx';
import { useWidth } from '../controls/use-width.ts';
import { useFormat, useWords } from '../state/settings.ts';
import { captionOf } from './captions.ts';
import { boxTowards, diagramLayout, type Layout } from './layout.ts';
import { EditingContext, NODE_TYPES, type PartNode, type Side, type WiresNode } from './nodes.tsx';
import { type Part, takesMembers } from './outline.ts';
import { diagramWords } from './ru.ts';
import { treeLayout } from './tree-layout.ts';
import type { Editing } from './use-editing.ts';
import '@xyflow/react/dist/base.css';

const MARGIN = 24;
/** Below this the names cannot be read, so the picture is panned instead. */
const LEAST_FITTED_ZOOM = 0.75;
/** How far from a part, in pixels of the picture, a drop still means it. */
const REACH = 48;
const ARROWS: Readonly<Record<string, readonly [number, number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface Drag {
  readonly part: Part;
  readonly position: XYPosition;
}

/** The part that a dragged one is nearest to, and on which side of it. */
function dropOf({ boxes }: Layout, { part, position }: Drag): { target: Part; side: Side } | undefined {
  const ways = boxes.map(({ part: target, x, y, width, height }) => {
    const [right, down] = [position.x - x, position.y - y];
    const isAcross = Math.abs(right) / width > Math.abs(down) / height;
    const side: Side = isAcross ? (right < 0 ? 'left' : 'right') : down < 0 ? 'top' : 'bottom';
    const isNear = Math.abs(right) < width + REACH && Math.abs(down) < height + REACH;
    return { target, side, distance: isNear ? Math.hypot(right / width, down / height) : Infinity };
  });
  const [best] = ways
    .filter(({ distance }) => distance < Infinity)
    .sort((left, right) => left.distance - right.distance);
  return best && !`${best.target.id}.`.startsWith(`${part.id}.`) ? best : undefined;
}

/** The picture of a model. It lays itself out, so a drag changes the structure and not a position. */
export function Canvas({ editing, onEnter }: { readonly editing: Editing; onEnter(): void }): ReactNode {
  const words = useWords(diagramWords);
  const f = useFormat();
  const flow = useReactFlow();
  const element = useRef<HTMLDivElement>(null);
  const width = useWidth(element);
  const { outline, selected } = editing;
  const [drag, setDrag] = useState<Drag>();
  const layout = useMemo(() => (outline.grammar.kind === 'tree' ? treeLayout : diagramLayout)(outline.root), [outline]);
  const resting = useMemo(
    () =>
      layout.boxes.map(({ part, x, y, ...size }): PartNode => {
        const data = { part, caption: captionOf(outline, part, f) };
        const draggable = part.name !== null && part.parent !== null;
        return { id: part.id, type: 'part', position: { x, y }, ...size, measured: size, data, draggable };
      }),
    [layout, outline, f],
  );
  const nodes = useMemo(() => {
    const size = { width: layout.width, height: layout.height };
    const wires: WiresNode = {
      ...{ id: 'wires', type: 'wires', position: { x: 0, y: 0 }, ...size, measured: size, data: { layout } },
      ...{ draggable: false, style: { pointerEvents: 'none' } },
    };
    const drop = drag && dropOf(layout, drag);
    const parts = resting.map((node) => {
      if (node.id === drag?.part.id) return { ...node, position: drag.position, zIndex: 1 };
      return node.id === drop?.target.id ? { ...node, data: { ...node.data, dropSide: drop.side } } : node;
    });
    return [wires, ...parts];
  }, [layout, resting, drag]);

  /** Shows all of it where that can be read, and else the selected part. Without `anew`, only if that is out of view. */
  const frame = useEffectEvent((anew: boolean): void => {
    const height = element.current?.clientHeight ?? 0;
    const box = layout.boxes.find(({ part }) => part === selected) ?? layout.boxes[0];
    const view = flow.getViewport();
    const [left, top] = [view.x + box.x * view.zoom, view.y + box.y * view.zoom];
    const isInView =
      Math.min(left, top, width - left - box.width * view.zoom, height - top - box.height * view.zoom) >= 0;
    if (width === 0 || (isInView && !anew)) return;
    const fitted = Math.min(1, (width - 2 * MARGIN) / layout.width, (height - 2 * MARGIN) / layout.height);
    const zoom = anew ? Math.max(LEAST_FITTED_ZOOM, fitted) : view.zoom;
    const offset = (room: number, whole: number, centre: number): number =>
      whole * zoom <= room - MARGIN
        ? (room - whole * zoom) / 2
        : Math.min(MARGIN, Math.max(room - MARGIN - whole * zoom, room / 2 - centre * zoom));
    const [x, y] = [
      offset(width, layout.width, box.x + box.width / 2),
      offset(height, layout.height, box.y + box.height / 2),
    ];
    void flow.setViewport({ x, y, zoom });
  });
  const [isReady, setReady] = useState(false);
  useEffect(
    () => void (isReady && width + layout.width + layout.height && frame(true)),
    [isReady, width, layout.width, layout.height],
  );
  useEffect(() => void (selected.id && frame(false)), [selected.id]);

  const drop = (dropped: Drag): void => {
    setDrag(undefined);
    const found = dropOf(layout, dropped);
    if (!found) return;
    const { target, side } = found;
    const { kind, joins } = outline.grammar;
    const gate = kind === 'tree' ? target.parent?.group : null;
    const join = takesMembers(gate) ? gate.join : joins[side === 'left' || side === 'right' ? 0 : 1];
    editing.move(dropped.part, target, takesMembers(target.group) ? null : join, side === 'left' || side === 'top');
  };
  const press = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey || !(event.target as Element).closest('.part')) return;
    const arrow = ARROWS[event.key];
    // By the key's place, so that a Russian keyboard has them too.
    const join = outline.grammar.joins.slice(0, 2).find((name) => event.code === `Key${name[0].toUpperCase()}`);
    if (arrow) editing.select((boxTowards(layout, selected.id, arrow) ?? selected).id, true);
    else if (join) editing.add(join);
    else if (event.key === 'Delete' || event.key === 'Backspace') editing.remove();
    else if (event.key === 'Enter') onEnter();
    else return;
    event.preventDefault();
  };
  const dragOf = ({ id, position }: { id: string; position: XYPosition }): Drag => ({
    part: outline.parts.get(id) ?? selected,
    position,
  });
  return (
    <div ref={element} className="canvas">
      <fieldset aria-label={words[outline.grammar.kind].title} onKeyDown={press}>
        <EditingContext value={editing}>
          <ReactFlow<PartNode | WiresNode>
            nodes={nodes}
            nodeTypes={NODE_TYPES}
            minZoom={0.1}
            nodeDragThreshold={5}
            nodesFocusable={false}
            nodesConnectable={false}
            elementsSelectable={false}
            disableKeyboardA11y
            deleteKeyCode={null}
            panActivationKeyCode={null}
            zoomOnScroll={false}
            zoomOnDoubleClick={false}
            preventScrolling={false}
            onInit={() => setReady(true)}
            onNodeClick={(_, { id }) => id !== selected.id && outline.parts.has(id) && editing.select(id, true)}
            onNodeDrag={(_, node) => setDrag(dragOf(node))}
            onNodeDragStop={(_, node) => drop(dragOf(node))}
          >
            <Panel position="bottom-left">
              <IconButton icon="plus" label={words.zoomIn} onClick={() => flow.zoomIn()} />
              <IconButton icon="minus" label={words.zoomOut} onClick={() => flow.zoomOut()} />
              <IconButton icon="frame" label={words.showAll} onClick={() => flow.fitView({ maxZoom: 1 })} />
            </Panel>
          </ReactFlow>
        </EditingContext>
      </fieldset>
    </div>
  );
}
