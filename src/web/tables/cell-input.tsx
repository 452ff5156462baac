import { type ReactNode, useId, useLayoutEffect, useMemo, useRef } from 'react';
import type { Sheet } from './sheet.ts';

const MOST_OFFERED = 200;

/** The names or codes that a column has already, for an input to offer. */
export function Offers({ id, sheet, column }: { id: string; sheet: Sheet; column: number }): ReactNode {
  const offered = useMemo(() => {
    const { type, codes } = sheet.columns[column];
    const texts = new Set<string>();
    if (type === 'name' || type === 'code')
      for (const { cells } of sheet.rows.values())
        if (cells[column] && texts.add(cells[column]).size > MOST_OFFERED) break;
    const lower = new Set([...texts].map((text) => text.toLowerCase()));
    return [...[...texts].sort(), ...(codes?.offered ?? []).filter((code) => !lower.has(code.toLowerCase()))];
  }, [sheet, column]);
  return (
    <datalist id={id}>
      {offered.map((text) => (
        <option key={text} value={text} />
      ))}
    </datalist>
  );
}

interface CellInputProps {
  readonly sheet: Sheet;
  readonly column: number;
  readonly start: string;
  /** The user began by typing over the cell, and `start` is the first key. */
  readonly fresh: boolean;
  /** Without a text the cell stays as it was. `move` is in lines and columns; there is none when the focus has left. */
  onFinish(text: string | undefined, move?: readonly [number, number]): void;
}

export function CellInput({ sheet, column, start, fresh, onFinish }: CellInputProps): ReactNode {
  const offers = useId();
  const input = useRef<HTMLInputElement>(null);
  const ended = useRef(false);
  const { header, type } = sheet.columns[column];
  const isOffered = type === 'name' || type === 'code';
  useLayoutEffect(() => {
    input.current?.focus();
    if (fresh) input.current?.setSelectionRange(1, 1);
    else input.current?.select();
  }, [fresh]);
  const finish = (keeps: boolean, move?: readonly [number, number]): void => {
    if (ended.current) return;
    ended.current = true;
    const text = input.current?.value;
    // An input drops line breaks, which must not count as a change.
    onFinish(keeps && (fresh || text !== start.replace(/[\r\n]/g, '')) ? text : undefined, move);
  };
  return (
    <>
      <input
        ref={input}
        aria-label={header}
        defaultValue={start}
        list={isOffered ? offers : undefined}
        autoComplete="off"
        enterKeyHint="done"
        onBlur={() => document.hasFocus() && finish(true)}
        onKeyDown={(event) => {
          const way = event.shiftKey ? -1 : 1;
          if (event.nativeEvent.isComposing) return;
          if (event.key === 'Enter') finish(true, [way, 0]);
          else if (event.key === 'Tab') finish(true, [0, way]);
          else if (event.key === 'Escape') finish(false, [0, 0]);
          else if (!isOffered && /^Arrow(Up|Down)$/.test(event.key))
            finish(true, [event.key === 'ArrowUp' ? -1 : 1, 0]);
          else return;
          event.preventDefault();
        }}
      />
      {isOffered && <Offers id={offers} sheet={sheet} column={column} />}
    </>
  );
}
