import { type ClipboardEvent, type KeyboardEvent, memo, type ReactNode, useRef, useState } from 'react';
import type { Cells } from '../state/project.ts';
import { useWords } from '../state/settings.ts';
import type { Refusal } from '../worker/protocol.ts';
import { pastedBlock, widthOf, withBlock, withPaste } from './cells.ts';
import { gridWords } from './ru.ts';

const LEAST_ROWS = 6;
const NO_CELLS: readonly string[] = [];
const STEPS = new Map([
  ['ArrowUp', [-1, 0]],
  ['ArrowDown', [1, 0]],
  ['Enter', [1, 0]],
  ['ArrowLeft', [0, -1]],
  ['ArrowRight', [0, 1]],
]);

interface RowProps {
  readonly row: number;
  readonly cells: readonly string[];
  readonly width: number;
  /** Tab passes through one row and leaves the grid; the arrows reach the others. */
  readonly active: boolean;
  readonly fault?: { readonly column: number; readonly text: string };
}

// The table handles every cell's events, so that a row is rendered again only when its own cells change.
const handledAbove = (): void => {};

const Row = memo(function Row({ row, cells, width, active, fault }: RowProps): ReactNode {
  const words = useWords(gridWords);
  return (
    <tr className={row === 0 ? 'header' : undefined}>
      <th scope="row">{row + 1}</th>
      {[...Array(width).keys()].map((column) => {
        const bad = fault && (fault.column === column || fault.column < 0);
        return (
          <td key={column}>
            <input
              value={cells[column] ?? ''}
              size={1}
              autoComplete="off"
              spellCheck={false}
              tabIndex={active ? 0 : -1}
              aria-label={row === 0 ? words.headerOf(column + 1) : words.cell(row + 1, column + 1)}
              aria-invalid={bad}
              title={bad ? fault.text : undefined}
              data-row={row}
              data-column={column}
              onChange={handledAbove}
            />
          </td>
        );
      })}
    </tr>
  );
});

interface GridProps {
  readonly cells: Cells;
  /** What each column is read as, by its header. */
  readonly captions?: ReadonlyMap<string, string>;
  readonly problems: Refusal['problems'];
  onChange(cells: Cells, pasted: boolean): void;
}

function placeOf(target: EventTarget): { input: HTMLInputElement; row: number; column: number } {
  const input = target as HTMLInputElement;
  return { input, row: Number(input.dataset.row), column: Number(input.dataset.column) };
}

/** A small spreadsheet. There is always an empty row to type in, and a block from Excel can be pasted anywhere. */
export function Grid({ cells, captions, problems, onChange }: GridProps): ReactNode {
  const words = useWords(gridWords);
  const table = useRef<HTMLTableElement>(null);
  const [activeRow, setActiveRow] = useState(1);
  const width = widthOf(cells);
  const length = Math.max(LEAST_ROWS, cells.length + 1);
  const headers = Array.from({ length: width }, (_, column) => cells[0][column]?.trim() || String(column + 1));
  const letters = headers.map((_, column) => cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 5));
  const faults = new Map(
    problems.map(({ place, text }) => [place?.row, { column: headers.indexOf(place?.column ?? ''), text }]),
  );

  const move = (event: KeyboardEvent): void => {
    const { input, row, column } = placeOf(event.target);
    const [down, across] = STEPS.get(event.key) ?? [0, 0];
    const insideText =
      across < 0 ? input.selectionStart !== 0 : across > 0 && input.selectionEnd !== input.value.length;
    if ((down === 0 && across === 0) || insideText || event.shiftKey) return;
    event.preventDefault();
    const selector = `[data-row="${row + down}"][data-column="${column + across}"]`;
    const next = table.current?.querySelector<HTMLInputElement>(selector);
    next?.focus();
    next?.select();
  };
  const paste = (event: ClipboardEvent): void => {
    const block = pastedBlock(event.clipboardData.getData('text/plain'));
    if (!block) return;
    event.preventDefault();
    const { row, column } = placeOf(event.target);
    onChange(withPaste(cells, row, column, block), true);
  };
  return (
    <div className="grid">
      <table
        ref={table}
        aria-label={words.data}
        onKeyDown={move}
        onPaste={paste}
        onFocus={({ target }) => setActiveRow(placeOf(target).row)}
        onChange={({ target }) => {
          const { input, row, column } = placeOf(target);
          onChange(withBlock(cells, row, column, [[input.value]]), false);
        }}
      >
        <thead>
          <tr>
            <td />
            {[...headers.entries()].map(([column, header]) => (
              <th key={column} scope="col" style={{ minWidth: `${Math.min(24, letters[column]) + 3}ch` }}>
                {captions?.get(header) ?? <span className="unused">{captions ? words.unused : column + 1}</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...Array(length).keys()].map((row) => (
            <Row
              key={row}
              row={row}
              cells={cells[row] ?? NO_CELLS}
              width={width}
              active={row === Math.min(activeRow, length - 1)}
              fault={faults.get(row + 1)}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
