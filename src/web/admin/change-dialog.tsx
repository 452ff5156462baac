import { type ReactNode, useState } from 'react';
import { FLEET_TABLE_NAMES, meaningName, roleName, tableName } from '../../base/words/role-names.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { ask, Refused, useAsk } from '../live/ask.ts';
import { may, service } from '../live/service.ts';
import { useFormat, useLanguage, useWords } from '../state/settings.ts';
import { toast, useStore } from '../state/store.ts';
import { type Change, type Effect, effectsOf, titleOf } from './change.ts';
import { ActionForm, Answered, useTime } from './parts.tsx';
import { adminWords } from './ru.ts';

type Cells = Readonly<Record<string, unknown>>;

interface RowChange {
  readonly table: string;
  readonly effect: Effect;
  readonly row: Cells;
  readonly before?: Cells;
}

const PAGE = 50;
const MOST_ROWS = 1000;
const LONGEST_CELL = 300;
/** What tells which row a correction is about. */
const NAMING = ['machine', 'at', 'start', 'component', 'parameter', 'part', 'mode'];

function ChangedRow({ change: { table, effect, row, before } }: { readonly change: RowChange }): ReactNode {
  const words = useWords(adminWords);
  const [f, language] = [useFormat(), useLanguage()];
  const written = (column: string, cell: unknown): string => {
    if (cell === null || cell === undefined) return '–';
    if (typeof cell === 'number') return f.exact(cell);
    if (typeof cell !== 'string') return JSON.stringify(cell).replace(new RegExp(`(?<=^.{${LONGEST_CELL}}).+`), '…');
    if (/^\d{4}-\d\d-\d\d(T[\d:.+-]+)?$/.test(cell)) return f.date(cell);
    return column === 'kind' ? meaningName(cell, language) : cell;
  };
  const isTable = (FLEET_TABLE_NAMES as readonly string[]).includes(table);
  const columns = Object.keys({ ...row, ...before }).filter(
    (column) =>
      column !== 'rowId' && column !== 'plannedJob' && (!before || column in before || NAMING.includes(column)),
  );
  return (
    <li className={`changed-row ${effect === 'removed' ? 'bad' : effect === 'added' ? 'good' : 'warning'}`}>
      <h3>
        {isTable ? words.rowOf(tableName(table, language), Number(row.rowId)) : (words.collections[table] ?? table)}{' '}
        <span className="badge">{words.effects[effect]}</span>
      </h3>
      <dl>
        {columns.map((column) => (
          <div key={column}>
            <dt>{roleName(column, language)}</dt>
            <dd>
              {before && column in before ? (
                <>
                  <del>{written(column, before[column])}</del> → <ins>{written(column, row[column])}</ins>
                </>
              ) : (
                written(column, row[column])
              )}
            </dd>
          </div>
        ))}
      </dl>
      {before && Object.keys(before).length === 0 && <p className="note">{words.marksOnly}</p>}
    </li>
  );
}

function Undo({ revision, onDone }: { readonly revision: number; onDone(): void }): ReactNode {
  const words = useWords(adminWords);
  const [isOvertaken, setOvertaken] = useState(false);
  const undo = async (): Promise<void> => {
    try {
      const path = `changes/${revision}/undo${isOvertaken ? '?keep-later' : ''}`;
      const { undone } = await ask<{ undone: number }>(path, { method: 'POST' });
      toast.set({ text: undone > 0 ? words.undone(revision) : words.nothingUndone });
      onDone();
    } catch (error) {
      const problem = error instanceof Refused ? error.problem : undefined;
      if (problem?.code !== 'change-overtaken') throw error;
      setOvertaken(true);
      throw new Error(words.overtaken(problem.count, problem.later));
    }
  };
  return (
    <ActionForm action={isOvertaken ? words.undoRest : words.undo} onSubmit={undo}>
      <p className="note">{words.undoHelp}</p>
    </ActionForm>
  );
}

/** What one change did to each row, and the way to take it back. */
export function ChangeDialog({ change, onClose }: { readonly change: Change; onClose(): void }): ReactNode {
  const words = useWords(adminWords);
  const language = useLanguage();
  const time = useTime();
  const live = useStore(service);
  const [limit, setLimit] = useState(PAGE);
  const asked = useAsk<{ rows: RowChange[]; next: string | null }>(`changes/${change.revision}?limit=${limit}`);
  return (
    <Dialog size="side" title={`${words.numbered(change.revision)} · ${titleOf(change, language)}`} onClose={onClose}>
      <p>{[time(change.at), change.author, ...effectsOf(change, language)].join(' · ')}</p>
      {may(live, 'planner') && <Undo revision={change.revision} onDone={onClose} />}
      <Answered asked={asked}>
        {({ rows, next }) => (
          <>
            <ul className="changed-rows">
              {/* The note of a finished job only repeats its event. */}
              {rows.flatMap((each) =>
                each.table === 'jobs' ? [] : <ChangedRow key={String(each.row.rowId)} change={each} />,
              )}
            </ul>
            {next &&
              (limit < MOST_ROWS ? (
                <Button onClick={() => setLimit(Math.min(MOST_ROWS, 4 * limit))}>{words.moreRows}</Button>
              ) : (
                <p className="note">{words.firstRows(limit)}</p>
              ))}
          </>
        )}
      </Answered>
    </Dialog>
  );
}
