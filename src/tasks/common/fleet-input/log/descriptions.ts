import type { Heading } from '../../../../tables/headers/layout.ts';
import { RANK } from '../../../../tables/headers/likeness.ts';
import type { RoleDraft } from '../../../../tables/headers/role-draft.ts';
import { HEADER_STEMS as STEMS } from '../vocabulary.ts';
import { bestOf, says } from './evidence.ts';

const WORDS_OF_A_SENTENCE = 2.5;

/** The words in the different cells of a column, for each filled cell. Labels repeat, and so have few. */
function wordiness(draft: RoleDraft, heading: Heading): number {
  const texts = heading.content === 'text' ? draft.texts(heading).filter(Boolean) : [];
  const words = [...new Set(texts)].reduce((sum, text) => sum + (text.match(/\p{L}{2,}/gu)?.length ?? 0), 0);
  return words / Math.max(1, texts.length);
}

/** Whether people wrote the cells freely, and did not choose them from a list. */
export function isProse(draft: RoleDraft, heading: Heading): boolean {
  const texts = draft.texts(heading).filter(Boolean);
  const share = new Set(texts).size / texts.length;
  return share > 0.2 && wordiness(draft, heading) / share >= WORDS_OF_A_SENTENCE;
}

/** Finds the text of the orders under a header that only hints at it. One that is `needed` may have any header. */
export function findDescription(draft: RoleDraft, needed = false): void {
  if (!draft.isVacant('description')) return;
  const merit = (heading: Heading): number => {
    const isHinted = says(heading, STEMS.description, STEMS.mode) && !says(heading, STEMS.machine, STEMS.place);
    const suits = needed || (isHinted && isProse(draft, heading));
    return suits ? wordiness(draft, heading) * (isHinted ? 3 : 1) : 0;
  };
  const mode = needed ? draft.get('mode')?.heading : undefined;
  const heading = bestOf([...draft.free(), ...(mode && isProse(draft, mode) ? [mode] : [])], merit);
  if (heading && heading === mode) draft.drop('mode');
  if (heading) draft.give('description', heading, needed ? {} : { rank: RANK.reworded });
}
