import type { ReactNode } from 'react';
import { tableName } from '../../base/words/role-names.ts';
import { Button } from '../controls/button.tsx';
import { listOf } from '../input/options.ts';
import type { Draft, Fleet, OptionSet } from '../state/project.ts';
import { addressOf, navigate } from '../state/route.ts';
import { useLanguage, useWords } from '../state/settings.ts';
import { changeFleet } from '../state/work.ts';
import { deskWorker } from '../worker/client.ts';
import { useCall } from '../worker/use-call.ts';
import { withCorrection } from './corrections.ts';
import { mergeWords } from './ru.ts';
import './tables.css';

function joined(first: OptionSet, second: OptionSet, names: readonly string[]): OptionSet {
  const lists = names.map((name) => [name, [...new Set([...listOf(first[name]), ...listOf(second[name])])]]);
  return Object.fromEntries(lists.filter(([, list]) => list.length > 0));
}

interface AddToFleetProps {
  readonly draft: Draft;
  readonly fleet: Fleet;
  /** The choices of the preview. */
  readonly reading: OptionSet;
  /** The files are taken for a fleet's. Others get the offer only where nothing speaks against it. */
  readonly ofFleet: boolean;
}

/** The offer to add dropped files to the open fleet, with what that would do to each table. */
export default function AddToFleet({ draft, fleet, reading, ofFleet }: AddToFleetProps): ReactNode {
  const [words, language] = [useWords(mergeWords), useLanguage()];
  const pairs = joined(reading, fleet.reading, ['column', 'means']);
  const isOwn = draft.files.some((file) => fleet.files.some(({ id }) => id === file.id));
  const asked = {
    fleet: { files: fleet.files, reading: fleet.reading, language },
    incoming: { files: draft.files, reading: { ...reading, ...pairs }, language },
  };
  const { value: merges = [], stale, pending } = useCall(deskWorker, 'mergeFiles', isOwn ? null : asked);
  const isDoubtful = !ofFleet && merges.some(({ table, obstacle }) => obstacle || table === 'machines');
  if (isOwn || isDoubtful || merges.length === 0) return <div hidden aria-busy={pending} />;
  const namesakes = fleet.files.filter(({ name }) => draft.files.some((file) => file.name === name));
  const isNew = (id: string): boolean => merges.some(({ from, into }) => from === id && !into);
  const clash = draft.files.find(({ id, name }) => isNew(id) && namesakes.some((file) => file.name === name));
  const obstacle = merges.find((merge) => merge.obstacle)?.obstacle ?? (clash && words.nameTaken(clash.name));
  const changing = merges.filter(({ added, updated }) => added + updated > 0);

  const add = (): void => {
    const at = new Date().toISOString();
    const files = fleet.files.map((file) => {
      const own = changing.flatMap(({ into, from }) => (into?.file === file.id ? { ...into, from } : []));
      if (own.length === 0) return file;
      const merged = [...(file.merged ?? []), ...draft.files.filter(({ id }) => own.some(({ from }) => from === id))];
      return withCorrection({ ...file, merged }, ...own.map(({ correction }) => ({ at, ...correction })));
    });
    const news = draft.files.filter(({ id }) => isNew(id));
    // Rows that join a table are read under its headers, so only the meanings of their codes are needed.
    const { sheet: _, ...choices } = reading;
    const kept =
      news.length > 0
        ? { ...choices, ...fleet.reading, ...pairs }
        : { ...fleet.reading, ...joined(reading, fleet.reading, ['means']) };
    changeFleet(
      { files: [...files, ...news], reading: kept },
      words.done(changing.reduce((sum, { added }) => sum + added, 0)),
    );
    navigate(addressOf('fleet/data', { table: changing.length === 1 ? changing[0].table : undefined }));
  };
  const replace = (): void => {
    const files = [...fleet.files.filter((file) => !namesakes.includes(file)), ...draft.files];
    changeFleet({ files, reading: { ...reading, ...fleet.reading, ...pairs } }, words.replaced);
    navigate('#/fleet/data');
  };
  return (
    <section className="card add-offer" aria-busy={pending}>
      <div>
        <h2 className="card-title">{words.title(fleet.name)}</h2>
        {obstacle ? (
          <p>{obstacle}</p>
        ) : (
          merges.map((merge) => (
            <p key={`${merge.table} ${merge.from}`}>
              <b>{tableName(merge.table, language)}:</b>{' '}
              {merge.into ? words.counts(merge) : words.newTable(merge.added)}
            </p>
          ))
        )}
        {namesakes.some(({ corrections }) => corrections) && <p className="note">{words.replacingDrops}</p>}
      </div>
      <div className="buttons">
        {namesakes.length > 0 && <Button onClick={replace}>{words.replace(namesakes.map(({ name }) => name))}</Button>}
        <Button look="primary" icon="plus" disabled={stale || Boolean(obstacle) || changing.length === 0} onClick={add}>
          {words.add}
        </Button>
      </div>
    </section>
  );
}
