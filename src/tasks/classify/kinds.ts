import type { ReadOrder } from '../../text/classify.ts';
import type { Label } from '../../text/label.ts';
import { isRuledOut, type Span, textOf } from '../../text/sentence.ts';
import { kindOfWords } from '../common/fleet-input/log/kind-words.ts';
import { KIND_STEMS } from '../common/fleet-input/vocabulary.ts';

/** Work that is seldom the answer to a failure, and work that may as well be. */
const ROUTINE = ['inspect', 'service', 'calibrate', 'lubricate'];
const UPKEEP = [...ROUTINE, 'clean', 'top up', 'modify'];
const RENEWALS: Readonly<Record<string, string>> = { replace: 'replacement', overhaul: 'overhaul' };

const NOTHING_FOUND = /(?:no|not|не) *(?:\||$|found|seen|detected|observed|present|обнаруж|выявл|наблюда)/g;

const labelOf = (value: string, sure: boolean, spans: readonly Span[]): Label => ({
  ...{ value, from: 'vocabulary', sure, confidence: null },
  words: textOf(spans).split(' '),
});

/** `Inspect the boom` or `weekly pump check`, with hardly a word that might name a fault which the vocabulary lacks. */
function isPlainRoutine(spans: readonly Span[], text: string): boolean {
  const telling = spans.filter(({ type }) => ['part', 'action', 'unknown', 'medium'].includes(type));
  const isWork = ({ type, words }: Span): boolean => type === 'action' && !/^(?:grease|lube)$/.test(words[0].text);
  return (
    telling.every(({ type, term }) => type !== 'action' || UPKEEP.includes(term?.names.en ?? '')) &&
    [telling[0], telling[telling.length - 1]].some(
      (span) => isWork(span) && ROUTINE.includes(span.term?.names.en ?? ''),
    ) &&
    telling.filter(({ type }) => type === 'unknown').length <= 1 &&
    !KIND_STEMS.neglect(text.replace(/system|pump/g, '').replace(NOTHING_FOUND, '')) &&
    !telling.some((span) => span.type === 'unknown' && /(?:ing|ed)$/.test(textOf([span]))) &&
    !/\b(?:high|too|excess|severe|slight)|высок|повыш|низк|пониж/.test(text)
  );
}

/** `Pump not leaking`: the text rules out a fault and tells of nothing else. */
function isAllClear(spans: readonly Span[]): boolean {
  const denials = spans.filter((span) => /^(?:no|not|without|nil|не|нет|без)$/.test(textOf([span])));
  const isIdle = (span: Span): boolean =>
    isRuledOut(span) ||
    denials.includes(span) ||
    ['part', 'position', 'break', 'medium'].includes(span.type) ||
    /^(?:o[nrk]|and|in|at|is|found|и|или|в|на|норме|обнаруж.*|выявл.*)$/.test(textOf([span]));
  return denials.length === 1 && spans.some(isRuledOut) && spans.every(isIdle);
}

/**
 * The kind of event that an order's text tells. Any fault makes it a failure. A replacement with no word of a plan may have
 * followed a failure too, so it is not sure.
 */
export function kindOfOrder({ sentence, mode, action }: ReadOrder): Label | null {
  if (mode) return labelOf('failure', mode.sure, mode.spans);
  const spans = sentence.spans.filter(({ type }) => type !== 'denied');
  const text = textOf(spans);
  const saying = (stems: (text: string) => boolean): Span[] => spans.filter((span) => stems(textOf([span])));
  const name = action?.term?.names.en ?? '';
  const said = kindOfWords(text);
  if (said?.firm && said.meaning === 'failure')
    return labelOf('failure', true, [...saying(KIND_STEMS.unplanned), ...saying(KIND_STEMS.failure)]);
  if (said?.firm && ['service', 'replacement', 'overhaul'].includes(said.meaning))
    return labelOf(RENEWALS[name] ?? (name === 'service' ? name : said.meaning), true, saying(KIND_STEMS.planned));
  if (!action) return isAllClear(sentence.spans) ? labelOf('service', true, sentence.spans.filter(isRuledOut)) : null;
  if (UPKEEP.includes(name)) return labelOf('service', action.sure && isPlainRoutine(spans, text), action.spans);
  return name === 'install' || name === 'remove' ? null : labelOf(RENEWALS[name] ?? 'failure', false, action.spans);
}
