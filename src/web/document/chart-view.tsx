import { type KeyboardEvent, type MouseEvent, memo, type ReactNode, useMemo, useRef, useState } from 'react';
import type { Behind } from '../../report/behind.ts';
import type { ChartBlock } from '../../report/document.ts';
import { IconButton } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { useWidth } from '../controls/use-width.ts';
import { failureText } from '../shell/failure-text.ts';
import { navigate } from '../state/route.ts';
import { useWords } from '../state/settings.ts';
import { deskWorker } from '../worker/client.ts';
import { useCall } from '../worker/use-call.ts';
import { markAfter, withMarkIds } from './chart-marks.ts';
import { type Tip, tipAt, tipOf, withQuietTitles } from './chart-tips.ts';
import { useDocument } from './context.ts';
import { download } from './download.ts';
import { Markup } from './markup.tsx';
import { addressOfInput, RowsView } from './rows-view.tsx';
import { resultWords } from './ru.ts';

/** Widths are rounded down to this, so that resizing a window redraws a chart only now and then. */
const WIDTH_STEP = 8;
const LEAST_WIDTH = 320;

const MOVES = new Set(['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End']);

interface MarksProps {
  readonly svg: string;
  readonly block: ChartBlock;
  onOpen(id: number, text: string): void;
}

/** A drawn chart with its tooltips. For the keyboard, one button moves from mark to mark. */
function Marks({ svg, block: { title, chart }, onOpen }: MarksProps): ReactNode {
  const words = useWords(resultWords);
  const markup = useMemo(() => withQuietTitles(svg), [svg]);
  const area = useRef<HTMLDivElement>(null);
  const [hovered, setHovered] = useState<Tip | null>(null);
  const [cursor, setCursor] = useState<Tip | null>(null);
  const [focused, setFocused] = useState(false);
  const tipUnder = ({ currentTarget, target, clientX, clientY }: MouseEvent): Tip | null =>
    tipAt(currentTarget, target, clientX, clientY);
  const open = (tip: Tip | null): void => {
    const id = tip?.mark.getAttribute('data-id');
    if (!tip || !id) return;
    setHovered(null);
    onOpen(Number(id), tip.text);
  };
  const move = (key: string): void => {
    const inRows = chart.kind === 'plot' && chart.y.scale === 'band';
    if (area.current) setCursor(tipOf(area.current, markAfter(area.current, cursor?.mark, key, inRows)));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!MOVES.has(event.key) || event.altKey) return;
    event.preventDefault();
    move(event.key);
  };
  const tip = hovered ?? (focused ? cursor : null);
  const leads = tip?.mark.hasAttribute('data-id');
  return (
    <div ref={area} className="chart-area">
      {/* biome-ignore lint/a11y: the button below does the same for the keyboard. */}
      <div
        style={{ cursor: hovered && leads ? 'pointer' : undefined }}
        onPointerMove={(event) => setHovered(tipUnder(event))}
        onPointerDown={(event) => setHovered(tipUnder(event))}
        onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setHovered(null)}
        onClick={(event) => open(tipUnder(event))}
      >
        <Markup className="picture" markup={markup} />
      </div>
      {markup.includes(' data-id="') && (
        <button
          type="button"
          className="chart-cursor"
          style={{ left: cursor?.x, top: cursor?.y }}
          aria-label={[title, cursor?.text, words.markHint].filter(Boolean).join('. ')}
          aria-live="polite"
          onFocus={() => {
            setFocused(true);
            if (!cursor?.mark.isConnected) move('Home');
          }}
          onBlur={() => setFocused(false)}
          onKeyDown={onKeyDown}
          onClick={() => (cursor?.mark.isConnected ? open(cursor) : move('Home'))}
        />
      )}
      {hovered?.point && <div className="chart-ring" style={{ left: hovered.x, top: hovered.y }} />}
      {tip && (
        <div role="tooltip" className={`tooltip ${tip.side}`} style={{ left: tip.x, top: tip.y }}>
          {tip.text}
          {leads && <small>{hovered ? words.openRows : words.markHint}</small>}
        </div>
      )}
    </div>
  );
}

const Picture = memo(function Picture({ block: given }: { readonly block: ChartBlock }): ReactNode {
  const words = useWords(resultWords);
  const { job, linkTo } = useDocument();
  const isFleet = linkTo !== undefined;
  const { block, behind } = useMemo(() => withMarkIds(given, (rows) => isFleet || 'table' in rows), [given, isFleet]);
  const [opened, setOpened] = useState<{ rows: Extract<Behind, { table: string }>; text: string }>();
  const place = useRef<HTMLDivElement>(null);
  const room = useWidth(place);
  const width = Math.max(LEAST_WIDTH, room - (room % WIDTH_STEP));
  const asked = room ? { block, language: job.language, width } : null;
  const { value, error, pending, stale } = useCall(deskWorker, 'chart', asked);
  const open = (id: number, text: string): void => {
    // The ids of a picture that is being replaced are another chart's.
    const rows = stale ? undefined : behind[id];
    if (rows && 'input' in rows) navigate(addressOfInput(rows));
    else if (rows) setOpened({ rows, text });
  };
  return (
    <div ref={place} className="chart-place" aria-busy={pending || !room}>
      {value && !error ? (
        <Marks svg={value} block={block} onOpen={open} />
      ) : (
        <div className="chart-waiting" style={{ height: block.chart.height }}>
          {error && failureText(error.message)}
        </div>
      )}
      {opened && (
        <Dialog title={block.title} size="wide" onClose={() => setOpened(undefined)}>
          <p className="mark-text">{opened.rows === given.behind ? words.allRows : opened.text}</p>
          <RowsView behind={opened.rows} />
        </Dialog>
      )}
    </div>
  );
});

export function ChartView({
  block,
  title = block.title,
}: {
  readonly block: ChartBlock;
  readonly title?: string;
}): ReactNode {
  const words = useWords(resultWords);
  const { job } = useDocument();
  return (
    <figure className={`chart card ${block.chart.kind}${block.half ? ' half' : ''}`}>
      <div className="card-head">
        <p className="card-title">{title}</p>
        <IconButton
          icon="download"
          label={words.downloadAs(block.title, 'SVG')}
          onClick={() => download({ ...job, only: [block.id] }, 'svg', block.title)}
        />
      </div>
      <Picture block={block} />
      {block.note && <figcaption className="note card-note">{block.note}</figcaption>}
    </figure>
  );
}
