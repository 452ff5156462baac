import { plainWords } from '../../../../tables/word-lists.ts';
import { KIND_STEMS as STEMS } from '../vocabulary.ts';

/** What a cell says of its event. Words that may also name the cause of a failure give a meaning that is not `firm`. */
export interface KindOfWords {
  readonly meaning: string;
  readonly firm: boolean;
}

const MOST_WORDS_OF_A_NAME = 4;

function plannedKind(text: string): string {
  return STEMS.overhaul(text) ? 'overhaul' : STEMS.renewal(text) ? 'replacement' : 'service';
}

/** The kind of event that a code, a reason or a short description names by its stems, if any. */
export function kindOfWords(text: string): KindOfWords | null {
  if (STEMS.running(text)) return { meaning: 'running', firm: true };
  if (/^non[ _-]?(?:repair|corrective|breakdown)s?$/i.test(text)) return { meaning: 'service', firm: true };
  if (STEMS.defect(text)) return { meaning: 'defect', firm: true };
  const short = plainWords(text).split(' ').length <= MOST_WORDS_OF_A_NAME;
  const fails = STEMS.failure(text);
  if (short && STEMS.reserve(text) && !fails && !STEMS.unplanned(text.replace(/not scheduled/i, '')))
    return { meaning: 'reserve', firm: false };
  if (STEMS.unplanned(text)) return { meaning: 'failure', firm: true };
  if (short && STEMS.waiting(text)) return { meaning: 'waiting', firm: false };
  const neglected = STEMS.neglect(text.replace(/system|pump/gi, ''));
  // `Planned repair` is planned; `Leak found at the weekly check` is not.
  if (STEMS.planned(text) && !neglected && (!fails || STEMS.planned(plainWords(text).split(' ')[0])))
    return { meaning: plannedKind(text), firm: true };
  if (fails) return { meaning: 'failure', firm: true };
  if (
    short &&
    (STEMS.work(text) ||
      /^(?:replace|renew)d?$|^(?:parts?|components?) replace|^замена (?:узл|детал|агрегат|запчаст)/i.test(text)) &&
    // `Lubrication pump` is a part, and `Pump service` is work.
    !(STEMS.work(plainWords(text).split(' ').at(-1) ?? '') ? neglected : STEMS.neglect(text))
  )
    return { meaning: plannedKind(text), firm: false };
  return STEMS.trade(text) ? { meaning: 'failure', firm: false } : null;
}

/** `ZM01`, `U` or `17`: a code whose meaning only its owner knows. */
export function isOpaque(code: string): boolean {
  return !/\p{L}{4}/u.test(code) || /^\p{Lu}{2,4}[-_]?\d*$/u.test(code);
}
