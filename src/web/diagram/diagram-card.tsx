import { ReactFlowProvider } from '@xyflow/react';
import { type KeyboardEvent, type ReactNode, useRef } from 'react';
import { UNITS } from '../../base/unit.ts';
import { IconButton } from '../controls/button.tsx';
import { useFormat, useWords } from '../state/settings.ts';
import { Canvas } from './canvas.tsx';
import { unfinishedIn } from './captions.ts';
import { setUnit } from './edits.ts';
import { Inspector } from './inspector.tsx';
import { isXml, MOST_PARTS } from './outline.ts';
import { diagramWords } from './ru.ts';
import { useEditing } from './use-editing.ts';
import './diagram.css';

const MOST_NAMED = 5;

interface DiagramCardProps {
  readonly text: string;
  /** The first finding of the result, or why there is none. The whole result is too far down to watch. */
  readonly outcome: string | undefined;
  /** The model was refused because a block or event has no life. */
  readonly lacksLife: boolean;
  onChange(text: string): void;
}

/** Builds a model by pointing. All that it does is a change to the model's text. */
export function DiagramCard({ text, outcome, lacksLife, onChange }: DiagramCardProps): ReactNode {
  const words = useWords(diagramWords);
  const f = useFormat();
  const card = useRef<HTMLElement>(null);
  const { editing, isStale, history } = useEditing(text, onChange);
  if (isXml(text)) return <p className="card callout">{words.xml}</p>;
  if (!editing) return <p className="card callout">{words.notDrawn(MOST_PARTS)}</p>;
  const { grammar, unit } = editing.outline;
  const unfinished = lacksLife ? unfinishedIn(editing.outline, f) : [];
  const travel = (event: KeyboardEvent): void => {
    const isHistory = (event.ctrlKey || event.metaKey) && (event.code === 'KeyZ' || event.code === 'KeyY');
    if (!isHistory || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    (event.shiftKey || event.code === 'KeyY' ? history.redo : history.undo)?.();
  };
  const enter = (): void => card.current?.querySelector<HTMLElement>('.inspector :is(input, select)')?.focus();
  return (
    <section
      ref={card}
      className="card diagram-card"
      data-kind={grammar.kind}
      aria-labelledby="diagram-title"
      onKeyDown={travel}
    >
      <div className="card-head">
        <h2 id="diagram-title" className="card-title">
          {words[grammar.kind].title}
        </h2>
        <label className="inline">
          <span>{words.unit}</span>
          <select
            aria-label={words.unit}
            value={unit ?? ''}
            disabled={isStale}
            onChange={({ target }) => editing.edit((model) => setUnit(model, target.value))}
          >
            {[...new Set(['', ...UNITS, unit ?? ''])].map((one) => (
              <option key={one} value={one}>
                {one ? f.unit(one) : words.noUnit}
              </option>
            ))}
          </select>
        </label>
        <IconButton icon="undo" label={words.undo} disabled={!history.undo} onClick={history.undo} />
        <IconButton icon="redo" label={words.redo} disabled={!history.redo} onClick={history.redo} />
      </div>
      <div className="diagram-body" inert={isStale}>
        <ReactFlowProvider>
          <Canvas editing={editing} onEnter={enter} />
        </ReactFlowProvider>
        <Inspector editing={editing} />
      </div>
      <p className="outcome" role="status">
        {unfinished.length > 0 ? words.fillIn(f.list(unfinished, MOST_NAMED)) : outcome}
      </p>
      <p id="diagram-keys" className={isStale ? 'callout warning' : 'note card-note'}>
        {isStale ? (
          words.notDrawn(MOST_PARTS)
        ) : (
          <>
            {words[grammar.kind].help} <span className="keys">{words[grammar.kind].keys}</span>
          </>
        )}
      </p>
    </section>
  );
}
