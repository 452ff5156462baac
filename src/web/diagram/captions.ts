import type { Format } from '../../base/words/format.ts';
import { lawWords } from '../../tasks/common/laws/ru.ts';
import { hasOccurred, isDistribution, keysOf, typedValue, valuesOf, wayOf } from './block-values.ts';
import type { Join, Outline, Part } from './outline.ts';
import { diagramWords } from './ru.ts';

export interface Caption {
  readonly title: string;
  readonly detail: string;
  /** Something must still be filled in. */
  readonly lacking: boolean;
  /** The name stands in other places too, and is the same unit there. */
  readonly repeated: boolean;
  /** In a fault tree. */
  readonly symbol: Join | 'basic' | 'house';
}

/** The names of the blocks or events that still need values. */
export function unfinishedIn(outline: Outline, f: Format): string[] {
  const unfinished = [...outline.parts.values()].filter((part) => captionOf(outline, part, f).lacking);
  return [...new Set(unfinished.flatMap(({ name }) => name ?? []))];
}

/** What is written on a part in the picture. */
export function captionOf(outline: Outline, { name, group, parent }: Part, f: Format): Caption {
  const words = diagramWords(f.language);
  const repeated = name !== null && [...outline.parts.values()].filter((part) => part.name === name).length > 1;
  const caption: Omit<Caption, 'detail'> = {
    title: name ?? (!parent && outline.grammar.kind === 'tree' ? words.top : ''),
    repeated,
    lacking: false,
    symbol: group?.join ?? 'basic',
  };
  if (group) {
    const { join, needed, members } = group;
    return { ...caption, detail: join === 'atLeast' ? words.outOf(needed, members.length) : words.joins[join] };
  }
  if (name === null) return { ...caption, title: '?', detail: words.unreadable, lacking: true };
  const values = valuesOf(outline, name);
  const way = wayOf(values);
  if (way === 'state') return { ...caption, detail: words.states[`${hasOccurred(values)}`], symbol: 'house' };
  const keys = way ? keysOf(way, values) : [];
  if (!way || keys.some((key) => !values[key])) return { ...caption, detail: words.noLife, lacking: true };
  const numbers = keys.map((key) => {
    const value = typedValue(values[key] ?? '', 'ru');
    // Four digits would show a reliability of 0.99999 as 1.
    return typeof value === 'string'
      ? value
      : !key.endsWith('ability')
        ? f.number(value, 4)
        : f.exact(Number(value.toPrecision(7)));
  });
  const shorts: Readonly<Record<string, string>> = words.shortLives;
  const label =
    (keys.length === 1 ? shorts[keys[0]] : undefined) ?? (isDistribution(way) ? lawWords(f.language).names[way] : way);
  const unit = way === 'mtbf' ? f.unit(outline.unit) : '';
  return { ...caption, detail: `${label} ${numbers.join('; ')} ${unit}`.trim() };
}
