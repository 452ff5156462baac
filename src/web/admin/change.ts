import type { Language } from '../../base/words/language.ts';
import { tableName } from '../../base/words/role-names.ts';
import { adminWords } from './ru.ts';

export type Effect = 'added' | 'updated' | 'removed';

/** A change of the fleet, as the service lists it. */
export interface Change {
  readonly revision: number;
  readonly at: string;
  readonly author: string;
  readonly action: string;
  readonly tables?: Readonly<Record<string, Readonly<Record<Effect, number>>>>;
  readonly files?: readonly string[];
  readonly source?: string;
  readonly undoes?: number;
}

export function titleOf({ action, undoes }: Change, language: Language): string {
  const words = adminWords(language);
  return undoes ? words.undoOf(undoes) : (words.actions[action] ?? action);
}

/** `Events: 2 added, 1 corrected` for each table, and then the files. */
export function effectsOf({ tables = {}, files = [], source }: Change, language: Language): string[] {
  const { counted } = adminWords(language);
  const lines = Object.entries(tables).map(([table, counts]) => {
    const effects = (Object.keys(counts) as Effect[]).filter((effect) => counts[effect] > 0);
    return `${tableName(table, language)}: ${effects.map((effect) => counted[effect](counts[effect])).join(', ')}`;
  });
  return [...lines, ...(source ? [source] : []), ...(files.length > 0 ? [files.join(', ')] : [])];
}
