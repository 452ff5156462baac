import type { Node, NodeProps } from '@xyflow/react';
import { createContext, type ReactNode, use, useEffect, useRef } from 'react';
import { Icon } from '../controls/icon.tsx';
import { useWords } from '../state/settings.ts';
import type { Caption } from './captions.ts';
import type { Layout } from './layout.ts';
import type { Part } from './outline.ts';
import { diagramWords } from './ru.ts';
import type { Editing } from './use-editing.ts';

export type Side = 'left' | 'right' | 'top' | 'bottom';
export type PartNode = Node<{ part: Part; caption: Caption; dropSide?: Side }, 'part'>;
export type WiresNode = Node<{ layout: Layout }, 'wires'>;

export const EditingContext = createContext<Editing | null>(null);

function PartView({ data: { part, caption, dropSide } }: NodeProps<PartNode>): ReactNode {
  const words = useWords(diagramWords);
  const editing = use(EditingContext);
  const button = useRef<HTMLButtonElement>(null);
  // For a moment after a change, the nodes are still those of the model before it.
  const isSelected = editing?.selected === part;
  useEffect(() => {
    if (!isSelected || !editing.wantsFocus.current) return;
    button.current?.focus({ preventScroll: true });
    if (document.activeElement === button.current) editing.wantsFocus.current = false;
  });
  if (!editing) return null;
  const { source, outline } = editing;
  const { title, detail, lacking, repeated } = caption;
  return (
    <div className="part" data-group={part.group?.join} data-drop={dropSide}>
      <button
        ref={button}
        type="button"
        className={lacking ? 'lacking' : undefined}
        title={[title, detail].filter(Boolean).join(': ')}
        tabIndex={isSelected ? 0 : -1}
        aria-pressed={isSelected}
        aria-describedby="diagram-keys"
        data-moved={(source.kind === 'move' && source.id === part.id) || undefined}
        onClick={() => editing.select(part.id, true)}
      >
        {title && <strong>{title}</strong>} <span>{detail}</span>
        {repeated && (
          <small title={words.repeated}>
            <Icon name="renew" />
            <span className="unseen">{words.repeated}</span>
          </small>
        )}
      </button>
      {isSelected &&
        !part.group &&
        outline.grammar.joins.slice(0, 2).map((join, index) => (
          <button
            key={join}
            type="button"
            className={`grow nodrag ${index === 0 ? 'right' : 'bottom'}`}
            tabIndex={-1}
            aria-label={words.addAs(words.joins[join])}
            title={words.addAs(words.joins[join])}
            onClick={() => editing.add(join)}
          >
            <Icon name="plus" />
          </button>
        ))}
    </div>
  );
}

function WiresView({ data: { layout } }: NodeProps<WiresNode>): ReactNode {
  const selected = use(EditingContext)?.selected;
  return (
    <svg className="wires" width={layout.width} height={layout.height} aria-hidden="true">
      {layout.frames.map(({ part, ...frame }) => (
        <rect key={part.id} {...frame} rx={10} className={part === selected ? 'selected' : undefined} />
      ))}
      <path d={layout.wires.map((points) => `M${points.join('L')}`).join('')} />
      {layout.junctions.map(({ name, x, y }) => (
        <g key={`${x} ${y}`}>
          <circle cx={x} cy={y} r={4} />
          <text x={x} y={y - 9}>
            {name}
          </text>
        </g>
      ))}
    </svg>
  );
}

export const NODE_TYPES = { part: PartView, wires: WiresView };
