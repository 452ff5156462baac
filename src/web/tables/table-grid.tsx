// biome-ignore-all lint/a11y/useSemanticElements: rows are placed by their offsets, which a table's own layout cannot do
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active cell
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the grid takes the keys for all its cells
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useId, useMemo, useRef, useState } from 'react';
import { roleName } from '../../base/words/role-names.ts';
import { Icon } from '../controls/icon.tsx';
import { parseCells } from '../input/cells.ts';
import { useLanguage, useWords } from '../state/settings.ts';
import type { View } from './arrange-rows.ts';
import { CellInput } from './cell-input.tsx';
import type { Unsaved } from './editor.ts';
import { tableWords } from './ru.ts';
import { blockOf, clipboardText, moved, type Selection, type Spot } from './selection.ts';
import { isAmount, type Sheet } from './sheet.ts';

interface TableGridProps {
  readonly label: string;
  readonly sheet: Sheet;
  /** The rows in the order shown. An editable grid has one more line, for a new row. */
  readonly ids: readonly number[];
  readonly unsaved: ReadonlyMap<number, Unsaved>;
  /** What is said of a row, by its id. */
  readonly warned: ReadonlyMap<number, string>;
  readonly editable: boolean;
  readonly sort: View['sort'];
  readonly selection: Selection;
  onSelect(selection: Selection): void;
  onSort(column: number): void;
  /** `id` is missing on the line for a new row. */
  onType(id: number | undefined, column: number, text: string, leavesRow: boolean): void;
  onPaste(block: string[][]): void;
  onOpen(id: number): void;
  onStep(way: 'undo' | 'redo'): void;
}

const SAMPLED = 200;
const CHARACTER = 7.4;

function widthsOf({ columns, rows }: Sheet): number[] {
  const longest = columns.map(({ header, type }) =>
    Math.max(header.length + 2, type === 'date' || type === 'text' ? 12 : 6),
  );
  const every = Math.ceil(rows.size / SAMPLED);
  for (const { id, cells } of rows.values())
    if (id % every === 0) for (const [at, text] of cells.entries()) longest[at] = Math.max(longest[at], text.length);
  return longest.map((length) => Math.round(Math.min(length, 38) * CHARACTER + 24));
}

/** A spreadsheet's way with a table of any length: only the rows in view are on the page. */
export function TableGrid(props: TableGridProps): ReactNode {
  const { sheet, ids, unsaved, warned, editable, sort, selection, onSelect } = props;
  const { columns } = sheet;
  const [words, language, name] = [useWords(tableWords), useLanguage(), useId()];
  const grid = useRef<HTMLDivElement>(null);
  const [typing, setTyping] = useState<{ id?: number; column: number; text: string; fresh: boolean }>();
  const [height] = useState(() => (matchMedia('(pointer: coarse)').matches ? 44 : 32));
  // Columns do not change their widths while the user types.
  const widths = useMemo(() => widthsOf(sheet), [sheet.key, columns.length, language]);
  const count = ids.length + Number(editable);
  const active = { line: Math.min(selection.active.line, count - 1), column: selection.active.column };
  const block = blockOf(selection);
  const typedLine = typing && (typing.id === undefined ? ids.length : ids.indexOf(typing.id));
  const kept = typedLine !== undefined && typedLine >= 0 ? typedLine : active.line;
  const lines = useVirtualizer({
    count,
    getScrollElement: () => grid.current,
    estimateSize: () => height,
    overscan: 8,
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), ...(kept < 0 ? [] : [kept])])].sort((left, right) => left - right),
  });
  const cellId = ({ line, column }: Spot): string => `${name}-${line}-${column}`;
  const textAt = (line: number, column: number): string =>
    unsaved.get(ids[line])?.cells[column] ?? sheet.rows.get(ids[line])?.cells[column] ?? '';

  const reveal = useEffectEvent(() => {
    const { current } = grid;
    if (!current?.contains(document.activeElement) && active.line <= 0) return current?.scrollTo({ top: 0 });
    document.getElementById(cellId(active))?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  });
  // Every new selection is brought into view.
  useEffect(() => void reveal(), [selection]);

  const onClipboard = useEffectEvent((event: ClipboardEvent) => {
    if (document.activeElement !== grid.current || active.line < 0) return;
    event.preventDefault();
    if (event.type !== 'paste') event.clipboardData?.setData('text/plain', clipboardText(block, ids.length, textAt));
    const pasted = event.type === 'paste' ? event.clipboardData?.getData('text/plain') : undefined;
    if (editable && (pasted || event.type === 'cut')) props.onPaste(parseCells(pasted ?? '', '\t'));
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['copy', 'cut', 'paste'] as const)
      document.addEventListener(type, (event) => onClipboard(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);

  const begin = ({ line, column }: Spot, text?: string): void => {
    if (editable) setTyping({ id: ids[line], column, text: text ?? textAt(line, column), fresh: text !== undefined });
  };
  const finish = (text: string | undefined, move?: readonly [number, number]): void => {
    if (!typing) return;
    setTyping(undefined);
    if (text !== undefined) props.onType(typing.id, typing.column, text, move?.[0] !== 0);
    if (!move) return;
    grid.current?.focus({ preventScroll: true });
    const last = count - (typing.id === undefined && text ? 0 : 1);
    const line = Math.max(0, Math.min(last, kept + move[0]));
    const startsRow = line > kept && (typing.id ?? -1) < 0;
    const spot = { line, column: startsRow ? 0 : Math.max(0, Math.min(columns.length - 1, typing.column + move[1])) };
    onSelect({ anchor: spot, active: spot });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== grid.current) return;
    const { key, code, shiftKey, altKey } = event;
    const command = (event.ctrlKey || event.metaKey) && !altKey;
    const page = Math.floor((grid.current?.clientHeight ?? 0) / height) - 2;
    const spot = moved(active, key, command, { lines: count, columns: columns.length, page });
    const isNewRow = editable && (ids[active.line] ?? 0) < 0;
    const across = active.column + (shiftKey ? -1 : 1);
    if (spot)
      onSelect({ anchor: shiftKey && spot.line >= 0 && active.line >= 0 ? selection.anchor : spot, active: spot });
    else if (key === 'Tab' && isNewRow && columns[across])
      onSelect({ anchor: { ...active, column: across }, active: { ...active, column: across } });
    else if (command && code === 'KeyZ') props.onStep(shiftKey ? 'redo' : 'undo');
    else if (command && code === 'KeyY') props.onStep('redo');
    else if (command && code === 'KeyA')
      onSelect({
        anchor: { line: Math.max(0, ids.length - 1), column: columns.length - 1 },
        active: { line: 0, column: 0 },
      });
    else if (active.line < 0 && (key === 'Enter' || key === ' ')) props.onSort(active.column);
    else if (active.line < 0) return;
    else if (key === 'Enter' && (altKey || !editable) && active.line < ids.length) props.onOpen(ids[active.line]);
    else if (key === 'Enter' || key === 'F2') begin(active);
    else if (editable && (key === 'Delete' || key === 'Backspace')) props.onPaste([['']]);
    else if (editable && key.length === 1 && !command) begin(active, key);
    else return;
    event.preventDefault();
  };

  const cellOf = (line: number, column: number): ReactNode => {
    const [spot, own] = [{ line, column }, unsaved.get(ids[line])];
    const isActive = line === active.line && column === active.column;
    const isSelected = line >= block.top && line <= block.bottom && column >= block.left && column <= block.right;
    const fault = own?.faults.find((each) => each.column === column);
    const text = textAt(line, column);
    const isTyped = typing?.column === column && typedLine === line;
    return (
      <div
        key={column}
        id={cellId(spot)}
        role="gridcell"
        className={isAmount(columns[column]) ? 'number' : undefined}
        aria-selected={isSelected}
        aria-invalid={fault ? true : undefined}
        data-active={isActive || undefined}
        data-unsaved={own?.cells[column] !== undefined || undefined}
        title={fault?.text ?? (text.length > 30 ? text : undefined)}
        onMouseDown={(event) => {
          if (isTyped || event.button !== 0) return;
          // A second click opens the cell, and the grid must not take the focus back from it.
          const opens = editable && isActive && !event.shiftKey && document.activeElement === grid.current;
          if (!opens) return onSelect({ anchor: event.shiftKey ? selection.anchor : spot, active: spot });
          event.preventDefault();
          begin(spot);
        }}
        onMouseEnter={({ buttons }) => buttons === 1 && !typing && onSelect({ ...selection, active: spot })}
      >
        {isTyped ? (
          <CellInput sheet={sheet} column={column} start={typing.text} fresh={typing.fresh} onFinish={finish} />
        ) : (
          text
        )}
      </div>
    );
  };

  return (
    <div
      ref={grid}
      role="grid"
      className="sheet"
      tabIndex={0}
      aria-label={props.label}
      aria-rowcount={count + 1}
      aria-colcount={columns.length + 1}
      aria-multiselectable="true"
      aria-readonly={!editable}
      aria-activedescendant={cellId(active)}
      style={
        {
          '--columns': widths.map((width) => `minmax(${width}px, ${width}fr)`).join(' '),
          '--line-height': `${height}px`,
          '--least': `${widths.reduce((sum, width) => sum + width, 0)}px`,
        } as object
      }
      onKeyDown={onKeyDown}
    >
      <div role="row" className="sheet-head" aria-rowindex={1}>
        <div role="columnheader">{words.row}</div>
        {[...columns.entries()].map(([index, column]) => {
          const role = column.role ? roleName(column.role, language) : words.unused;
          const way = sort?.column !== index ? undefined : sort.descending ? 'descending' : 'ascending';
          return (
            <div
              key={index}
              id={cellId({ line: -1, column: index })}
              role="columnheader"
              className={isAmount(column) ? 'number' : undefined}
              aria-sort={way}
              data-active={(active.line < 0 && active.column === index) || undefined}
              onClick={() => props.onSort(index)}
            >
              <span>
                {column.header}
                {way && <Icon name={way === 'ascending' ? 'up' : 'down'} />}
              </span>
              {!column.header.toLowerCase().startsWith(role.toLowerCase()) && <small>{role}</small>}
            </div>
          );
        })}
      </div>
      <div role="rowgroup" className="sheet-body" style={{ height: lines.getTotalSize() }}>
        {lines.getVirtualItems().map(({ index: line, start }) => {
          const id: number | undefined = ids[line];
          const said = unsaved.get(id)?.faults[0]?.text ?? warned.get(id);
          return (
            <div
              key={id ?? 'new'}
              role="row"
              className={unsaved.get(id)?.faults.length ? 'bad' : said && 'warning'}
              aria-rowindex={line + 2}
              style={{ top: start }}
            >
              <div
                role="rowheader"
                title={said ?? (id === undefined ? words.newRow : words.openRow)}
                onClick={() => (id === undefined ? begin({ line, column: 0 }) : props.onOpen(id))}
              >
                {said && <Icon name="warning" />}
                {id === undefined ? <Icon name="plus" /> : id < 0 ? words.isNew : id}
                <span className="unseen">{id === undefined ? words.newRow : said}</span>
              </div>
              {columns.map((_, column) => cellOf(line, column))}
            </div>
          );
        })}
      </div>
    </div>
  );
}
