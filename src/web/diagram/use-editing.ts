import { useMemo, useRef, useState } from 'react';
import { useWords } from '../state/settings.ts';
import { toast } from '../state/store.ts';
import { addBlock, canRemove, movePart, NotEditable, removePart } from './edits.ts';
import { freeName, type Join, type Outline, type Part, readOutline } from './outline.ts';
import { diagramWords } from './ru.ts';

const MOST_UNDONE = 200;

/** What the next Add puts in: a new block, a copy of the selected one, a name once more, or a part that is being moved. */
export type Source = { kind: 'new' | 'copy' } | { kind: 'same'; name: string } | { kind: 'move'; id: string };

export interface Editing {
  readonly outline: Outline;
  readonly selected: Part;
  readonly source: Source;
  /** Set when the selected part should take the focus once it is drawn. */
  readonly wantsFocus: { current: boolean };
  select(id: string, withFocus?: boolean): void;
  /** Returns the focus to the picture. */
  focus(): void;
  setSource(source: Source): void;
  /** Changes with the same `run`, one after another, are undone together. */
  edit(change: (text: string) => string, run?: string): void;
  add(join: Join | null): void;
  move(part: Part, target: Part, join: Join | null, before?: boolean): void;
  remove(): void;
}

export interface History {
  readonly undo?: () => void;
  readonly redo?: () => void;
}

/** The text is the model. While it cannot be drawn, `editing` is of the last text that could, and `isStale`. */
export function useEditing(
  text: string,
  onChange: (text: string) => void,
): { editing: Editing | null; isStale: boolean; history: History } {
  const words = useWords(diagramWords);
  const current = useMemo(() => readOutline(text), [text]);
  const [outline, setOutline] = useState(current);
  // An object, so that selecting the same part again still moves the focus.
  const [selection, setSelection] = useState({ id: '0.0' });
  const [source, setSource] = useState<Source>({ kind: 'new' });
  const [steps, setSteps] = useState({ past: [] as string[], future: [] as string[], text, run: '' });
  const wantsFocus = useRef(false);
  if (current && current !== outline) setOutline(current);
  const record = (next: string, run: string): void => {
    const past = run && run === steps.run ? steps.past : [...steps.past.slice(-MOST_UNDONE), steps.text];
    setSteps({ past, future: [], text: next, run });
    // The place of a part in hand may have changed.
    if (source.kind === 'move') setSource({ kind: 'new' });
  };
  if (text !== steps.text) record(text, 'typing');
  const travel = (past: string[], next: string, future: string[]) => (): void => {
    wantsFocus.current = !!document.activeElement?.closest('.canvas');
    setSteps({ past, future, text: next, run: '' });
    setSource({ kind: 'new' });
    onChange(next);
  };
  const { past, future } = steps;
  const history = {
    undo: past.length > 0 ? travel(past.slice(0, -1), past[past.length - 1], [text, ...future]) : undefined,
    redo: future.length > 0 ? travel([...past, text], future[0], future.slice(1)) : undefined,
  };
  if (!outline) return { editing: null, isStale: false, history };

  const nearest = (id: string): Part => outline.parts.get(id) ?? nearest(id.replace(/\.\d+$/, ''));
  const selected = nearest(selection.id);
  const select = (id: string, withFocus = false): void => {
    wantsFocus.current = withFocus;
    setSelection({ id });
  };
  const edit = (change: (text: string) => string, run = ''): string | null => {
    try {
      const next = change(text);
      if (next !== text) record(next, run);
      if (next !== text) onChange(next);
      return next;
    } catch (error) {
      if (!(error instanceof NotEditable)) throw error;
      toast.set({ text: words.notEditable });
      return null;
    }
  };
  /** Of the places of a name, the one beside the part that it was joined to. */
  const follow = (next: string | null, name: string | null, beside: Part): void => {
    const places = [...((next && readOutline(next)?.parts.values()) || [])].filter((part) => part.name === name);
    const place = places.findLast(({ id }) => id.startsWith(`${beside.parent?.id}.`)) ?? places[0];
    if (place) select(place.id, true);
  };
  const move: Editing['move'] = (part, target, join, before) =>
    follow(
      edit((model) => movePart(model, part.id, target.id, join, before)),
      part.name,
      target,
    );
  const add = (join: Join | null): void => {
    if (source.kind === 'move') return void move(nearest(source.id), selected, join);
    const like = source.kind === 'copy' && !selected.group ? (selected.name ?? undefined) : undefined;
    const name =
      source.kind === 'same' ? source.name : freeName(outline, like ?? words[outline.grammar.kind].firstName);
    follow(
      edit((model) => addBlock(model, selected.id, join, name, { like })),
      name,
      selected,
    );
    if (source.kind === 'same') setSource({ kind: 'new' });
  };
  const remove = (): void => {
    if (canRemove(selected) && edit((model) => removePart(model, selected.id))) select(selected.id, true);
  };
  const focus = (): void => select(selected.id, true);
  const editing = { focus, outline, selected, source, wantsFocus, select, setSource, edit, add, move, remove };
  return { editing, isStale: !current, history };
}
