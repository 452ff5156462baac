import { type ReactNode, useState } from 'react';
import { LOCALES } from '../../base/words/locales.ts';
import { lawWords } from '../../tasks/common/laws/ru.ts';
import { parameterLabel, parameterUnit } from '../../tasks/common/stated-law.ts';
import { DISTRIBUTIONS } from '../../tasks/system/model-terms.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { Choice } from '../controls/choice.tsx';
import { useFormat, useWords } from '../state/settings.ts';
import { hasOccurred, isDistribution, keysOf, typedValue, valuesOf, wayOf } from './block-values.ts';
import { canRemove, type Fields, nameGroup, negate, rename, setFields, setJoin, setLife } from './edits.ts';
import { type Group, type Join, takesMembers } from './outline.ts';
import { diagramWords } from './ru.ts';
import type { Editing } from './use-editing.ts';

interface EditingProps {
  readonly editing: Editing;
}

/** A name counts when it is finished: on the way it may pass through another block's. */
function NameField({ editing, name }: EditingProps & { readonly name: string }): ReactNode {
  const words = useWords(diagramWords);
  const { id } = editing.selected;
  const [draft, setDraft] = useState<string>();
  const wish = draft?.trim() || name;
  const isTaken = wish !== name && (editing.outline.blocks.has(wish) || editing.outline.groups.has(wish));
  const finish = (): void => {
    if (wish !== name && !isTaken)
      editing.edit((text) => (name ? rename(text, name, wish) : nameGroup(text, id, wish)));
    setDraft(undefined);
  };
  return (
    <label className="stacked whole">
      {words.name}
      <input
        value={draft ?? name}
        autoComplete="off"
        aria-invalid={isTaken}
        onChange={({ target }) => setDraft(target.value)}
        onFocus={({ target }) => target.select()}
        onBlur={finish}
        onKeyDown={({ key }) => key === 'Enter' && !isTaken && finish()}
      />
      {isTaken && <span role="alert">{words.nameTaken}</span>}
    </label>
  );
}

function BlockFields({ editing, name }: EditingProps & { readonly name: string }): ReactNode {
  const words = useWords(diagramWords);
  const f = useFormat();
  const { outline } = editing;
  const values = valuesOf(outline, name);
  const [wished, setWished] = useState(outline.grammar.lives[0]);
  const [draft, setDraft] = useState<{ key: string; text: string }>();
  const way = wayOf(values) ?? wished;
  const labels: Readonly<Record<string, string | undefined>> = words.keys;
  const chooseWay = (chosen: string): void => {
    setWished(isDistribution(chosen) ? outline.grammar.lives[0] : chosen);
    const life: Fields = isDistribution(chosen) ? { distribution: chosen } : chosen === 'state' ? { state: false } : {};
    editing.edit((text) => setLife(text, name, life));
  };
  const field = (key: string): ReactNode => {
    if (key === 'state') {
      const set = (state: string): void => editing.edit((text) => setFields(text, name, { state: state === 'true' }));
      return (
        <div key={key} className="whole">
          <Choice
            label={words.state}
            value={String(hasOccurred(values))}
            choices={Object.entries(words.states)}
            onChange={set}
          />
        </div>
      );
    }
    const isText = key === 'data' || key === 'description';
    const law = isDistribution(way) ? way : 'weibull';
    const unit =
      isText || /ability|rho/.test(key) ? '' : parameterUnit(key in labels ? 'weibull' : law, key, outline.unit, f);
    const stored = values[key] ?? '';
    const change = (text: string): void => {
      setDraft({ key, text });
      // An emptied field stays, though the block then states no life.
      if (!isDistribution(way)) setWished(way);
      const value = isText ? text.trim() : typedValue(text, f.language);
      editing.edit(
        (model) => (value === '' ? setFields(model, name, {}, [key]) : setFields(model, name, { [key]: value })),
        `${name} ${key}`,
      );
    };
    return (
      <label key={key} className={isText ? 'stacked whole' : 'stacked'}>
        {[labels[key] ?? parameterLabel(law, key, f.language), unit].filter(Boolean).join(', ')}
        <input
          value={
            draft?.key === key ? draft.text : isText ? stored : stored.replace(/[.,]/, LOCALES[f.language].decimal)
          }
          inputMode={isText ? undefined : 'decimal'}
          autoComplete="off"
          readOnly={stored === '…'}
          onChange={({ target }) => change(target.value)}
          onBlur={() => setDraft(undefined)}
        />
      </label>
    );
  };
  const ways = [...new Set([...outline.grammar.lives, ...DISTRIBUTIONS, way])];
  const applies = {
    mttr: way !== 'state',
    testInterval: ['rate', 'mtbf', 'exponential'].includes(way),
    description: true,
  };
  const others = Object.entries(applies).flatMap(([key, holds]) => (holds || key in values ? key : []));
  const { names } = lawWords(f.language);
  return (
    <>
      <div className="whole">
        <Choice
          label={words.statedBy}
          value={way}
          choices={ways.map((one) => [one, isDistribution(one) ? names[one] : (labels[one] ?? one)])}
          onChange={chooseWay}
        />
      </div>
      {[...keysOf(way, values), ...others].map(field)}
    </>
  );
}

function GroupFields({ editing, group }: EditingProps & { readonly group: Group }): ReactNode {
  const words = useWords(diagramWords);
  const { join, needed, members } = group;
  const set = (to: Join, count: number): void => editing.edit((text) => setJoin(text, editing.selected.id, to, count));
  const meaning = <p className="note whole">{words[editing.outline.grammar.kind].meanings[join]}</p>;
  if (!takesMembers(group)) return meaning;
  const joins = editing.outline.grammar.joins.filter((one) => takesMembers({ ...group, join: one }));
  return (
    <>
      <div className={join === 'atLeast' ? undefined : 'whole'}>
        <Choice
          label={words[editing.outline.grammar.kind].join}
          value={join}
          choices={joins.map((one) => [one, words.joins[one]])}
          onChange={(to) => set(to as Join, Math.min(2, members.length))}
        />
      </div>
      {join === 'atLeast' && (
        <Choice
          label={words[editing.outline.grammar.kind].needed}
          value={String(needed)}
          choices={members.map((_, index) => [String(index + 1), words.outOf(index + 1, members.length)])}
          onChange={(count) => set(join, Number(count))}
        />
      )}
      {meaning}
    </>
  );
}

function AddPanel({ editing }: EditingProps): ReactNode {
  const words = useWords(diagramWords);
  const { outline, selected, source, setSource } = editing;
  const moved = source.kind === 'move' ? outline.parts.get(source.id) : undefined;
  const isInMoved = moved !== undefined && `${selected.id}.`.startsWith(`${moved.id}.`);
  const original = selected.group ? null : selected.name;
  return (
    <div className="add-panel">
      {moved ? (
        <div className="callout" role="status">
          <p>{words.moving(moved.name ?? '')}</p>
          <IconButton icon="close" label={words.cancelMove} onClick={() => setSource({ kind: 'new' })} />
        </div>
      ) : (
        <Choice
          label={words.add}
          value={source.kind === 'same' ? `=${source.name}` : original === null ? 'new' : source.kind}
          choices={[
            ['new', words[outline.grammar.kind].fresh],
            ...(original === null ? [] : [['copy', words.copyOf(original)] as const]),
            ...[...outline.blocks.keys()].map((name) => [`=${name}`, words.same(name)] as const),
          ]}
          onChange={(kind) =>
            setSource(kind === 'new' || kind === 'copy' ? { kind } : { kind: 'same', name: kind.slice(1) })
          }
        />
      )}
      <div className="buttons">
        {takesMembers(selected.group) && (
          <Button icon="plus" disabled={isInMoved} onClick={() => editing.add(null)}>
            {words[outline.grammar.kind].inside}
          </Button>
        )}
        {outline.grammar.joins.slice(0, outline.grammar.added).map((join) => (
          <Button key={join} icon="plus" disabled={isInMoved} onClick={() => editing.add(join)}>
            {words.joins[join]}
          </Button>
        ))}
        {outline.grammar.joins.includes('not') && !moved && (
          <Button
            aria-pressed={[selected, selected.parent].some((part) => part?.group?.join === 'not' && part.name === null)}
            onClick={() => editing.edit((text) => negate(text, selected.id))}
          >
            {words.joins.not}
          </Button>
        )}
      </div>
    </div>
  );
}

/** The fields of the selected part, and the buttons that add beside it. */
export function Inspector({ editing }: EditingProps): ReactNode {
  const words = useWords(diagramWords);
  const { selected, outline } = editing;
  const { id, name, group } = selected;
  const kind = words[outline.grammar.kind];
  const pickUp = (): void => {
    editing.setSource({ kind: 'move', id });
    editing.select(id, true);
  };
  return (
    <fieldset
      className="inspector"
      aria-label={words.selected}
      onKeyDown={({ key }) => key === 'Escape' && editing.focus()}
    >
      <div className="inspector-head">
        <h3 className="card-title">{group ? kind.group : kind.block}</h3>
        <Button look="quiet" icon="arrow" disabled={name === null || !canRemove(selected)} onClick={pickUp}>
          {words.move}
        </Button>
        <IconButton icon="bin" label={words.remove} disabled={!canRemove(selected)} onClick={editing.remove} />
      </div>
      <div className="inspector-fields" key={id}>
        {(name !== null || group) && <NameField editing={editing} name={name ?? ''} />}
        {group && <GroupFields editing={editing} group={group} />}
        {!group && name !== null && !outline.groups.has(name) && <BlockFields editing={editing} name={name} />}
      </div>
      <AddPanel editing={editing} />
    </fieldset>
  );
}
