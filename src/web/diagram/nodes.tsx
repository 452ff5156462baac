import type { Node, NodeProps } from '@xyflow/react';
import { createContext, type ReactNode, use, useEffect, useRef } from 'react';
import { Icon } from '../controls/icon.tsx';
import { useWords } from '../state/settings.ts';
import type { Caption } from './captions.ts';
import type { Layout } from './layout.ts';
import { type Join, type Outline, type Part, takesMembers } from './outline.ts';
import { diagramWords } from './ru.ts';
import { SYMBOL } from './tree-layout.ts';
import type { Editing } from './use-editing.ts';

export type Side = 'left' | 'right' | 'top' | 'bottom';
export type PartNode = Node<{ part: Part; caption: Caption; dropSide?: Side }, 'part'>;
export type WiresNode = Node<{ layout: Layout }, 'wires'>;

export const EditingContext = createContext<Editing | null>(null);

const OR = 'M3 28Q4 11 15 4q11 7 12 24-12-8-24 0z';
const SYMBOLS: Partial<Record<Caption['symbol'], string>> = {
  or: OR,
  atLeast: OR,
  xor: `${OR}M3 28 15 4l12 24`,
  and: 'M3 26V16a12 12 0 0 1 24 0v10z',
  not: 'M15 4a3 3 0 1 0 .1 0zM15 10l11 16H4z',
  basic: 'M15 4a12 12 0 1 0 .1 0z',
  house: 'M4 28V14L15 4l11 10v14z',
};

/** The round buttons on the selected part. In a tree they add an input to the gate itself, or to the one above. */
function handlesOf({ grammar }: Outline, { group, parent }: Part): { side: Side; join: Join | null }[] {
  const [series, parallel] = grammar.joins;
  if (grammar.kind === 'diagram')
    return group
      ? []
      : [
          { side: 'right', join: series },
          { side: 'bottom', join: parallel },
        ];
  if (group) return takesMembers(group) ? [{ side: 'right', join: null }] : [];
  return [{ side: 'right', join: takesMembers(parent?.group) ? parent.group.join : series }];
}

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
      {outline.grammar.kind === 'tree' && (
        <svg className="symbol" viewBox="0 0 30 30" width={SYMBOL} height={SYMBOL} aria-hidden="true">
          <path d={`M15 0v4${SYMBOLS[caption.symbol] ?? ''}`} />
          {part.group?.join === 'atLeast' && (
            <text x={15} y={21}>
              {part.group.needed}
            </text>
          )}
        </svg>
      )}
      {isSelected &&
        handlesOf(outline, part).map(({ side, join }) => (
          <button
            key={side}
            type="button"
            className={`grow nodrag ${side}`}
            tabIndex={-1}
            aria-label={words.addAs(join ? words.joins[join] : words[outline.grammar.kind].inside)}
            title={words.addAs(join ? words.joins[join] : words[outline.grammar.kind].inside)}
            onClick={(event) => {
              event.stopPropagation();
              editing.add(join);
            }}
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
