import type { Sense } from '../../../tables/columns/meanings.ts';
import { placeOf } from '../../../tables/grid.ts';
import type { Heading } from '../../../tables/headers/layout.ts';
import type { RoleDraft } from '../../../tables/headers/role-draft.ts';
import { profileOf } from '../../../tables/profile.ts';
import { isNumeric, numbersRows, SURE } from './review-ages.ts';
import { isTallied } from './review-tally.ts';
import { survivorCode } from './survivors.ts';
import { CELLS, FOREIGN_FLAGS, HEADERS, namesStatus, TWO_FACED } from './vocabulary.ts';

// Which column tells failures from survivors, and what its codes mean.

const MOST_CODES = 30;
const BARE_FAILURE = /^(?:fail(?:ed|ure)?|отказ)$/i;

const sure = (meaning: string): Sense => ({ meaning, sure: true });
export const codesOf = (draft: RoleDraft, heading: Heading): string[] => [...new Set(draft.texts(heading))];

export function agesOf(draft: RoleDraft): number[] {
  const ages = (draft.get('time') ?? draft.get('from'))?.heading;
  return ages ? draft.numbers(ages) : [];
}

function survivorIn(draft: RoleDraft, heading: Heading): string | null {
  const count = draft.get('count')?.heading;
  return draft.get('time') ? survivorCode(draft.texts(heading), agesOf(draft), count && draft.numbers(count)) : null;
}

/** What a code says in words. `Left censored` is a failure, and `Uncensored` too. */
function meaningInWords(code: string): string | undefined {
  if (CELLS.interval(code)) return 'interval';
  if (CELLS.left(code) && CELLS.survived(code)) return 'left';
  if (/^(?:not|non|не)\W*(?:cens|ценз)/i.test(code)) return 'failed';
  if (CELLS.survived(code)) return 'suspended';
  return CELLS.failed(code) && !/\b(?:not?|non|un|without|never)\b|(?:^|\s)(?:не|нет|без)(?:\s|$)/i.test(code)
    ? 'failed'
    : undefined;
}

/** Codes that name modes of failure, with one among them for the survivors, are the status and the mode at once. */
export function findStatusAmongModes(draft: RoleDraft): void {
  const [status, mode] = [draft.get('status')?.heading, draft.get('mode')?.heading];
  const areLives = !HEADERS.stoppage(draft.get('time')?.heading.text ?? '');
  const isMarked =
    (heading: Heading) =>
    (code: string): boolean =>
      meaningInWords(code) === 'suspended' ||
      (areLives && HEADERS.reason(heading.text) && CELLS.planned(code)) ||
      (HEADERS.mode(heading.text) &&
        (code === '0' || (/^s$/i.test(code) && codesOf(draft, heading).some(({ length }) => length > 2))));
  const heading = (status ? [status] : [...(mode ? [mode] : []), ...draft.free()]).find((candidate) => {
    const codes = codesOf(draft, candidate);
    // `None` or `OK` under any other header may be a treatment or a remark.
    const telling =
      HEADERS.mode(candidate.text) || candidate === status
        ? codes
        : codes.filter(
            (code) => !/^(?:none|ok|right|working|operating|active|pass|passed|success|intact)$/i.test(code),
          );
    return codes.length <= MOST_CODES && telling.some(isMarked(candidate));
  });
  if (!heading || (!status && !draft.isVacant('status'))) return;
  const others = codesOf(draft, heading).filter((code) => code !== '' && !isMarked(heading)(code));
  const areModes =
    heading === mode ||
    HEADERS.mode(heading.text) ||
    (others.length > 1 &&
      others.every((code) => code.length > 2 && !BARE_FAILURE.test(code) && !CELLS.left(code)) &&
      (!status || draft.guessed('status') || /event|type|outcome|result|исход|событ/i.test(heading.text)));
  if (!areModes && status) return;
  if (!status) draft.give('status', heading, SURE);
  if (!areModes) return;
  // Beside the reason `Failure`, any other reason may be none.
  const isOpen = (code: string): boolean =>
    code !== '' &&
    HEADERS.reason(heading.text) &&
    !CELLS.failed(code) &&
    others.some((other) => BARE_FAILURE.test(other));
  // An empty cell among the modes of failure is a failure whose mode nobody wrote down.
  draft.refine('status', {
    sense: (code, usual) =>
      isMarked(heading)(code)
        ? sure('suspended')
        : code.length > 2 && usual.sure && usual.meaning
          ? usual
          : isOpen(code)
            ? { meaning: 'suspended', sure: false }
            : sure('failed'),
  });
  if (draft.isVacant('mode')) draft.give('mode', heading, SURE);
}

/** A column of two codes under an unknown header: its header or the ages may show that it is the status. */
export function findFlag(draft: RoleDraft): void {
  if (!draft.isVacant('status') || !draft.get('time') || draft.get('suspensions') || draft.get('suspendedAt')) return;
  if (isTallied(draft)) return;
  const isShare = (heading: Heading): boolean => isNumeric(heading) && !profileOf(heading).whole;
  const pairs = draft
    .free()
    .filter((heading) => codesOf(draft, heading).length === 2 && !HEADERS.stress(heading.text) && !isShare(heading));
  const flags = pairs.filter(
    (heading) =>
      profileOf(heading).kind === 'flag' ||
      codesOf(draft, heading).some((code) => FOREIGN_FLAGS.has(code.toLowerCase())),
  );
  const named = flags.filter(({ text }) => namesStatus(text));
  if (named.length === 1) {
    draft.give('status', named[0], SURE);
    return;
  }
  const [heading, rival] = pairs.filter((candidate) => survivorIn(draft, candidate) !== null);
  if (!heading || rival) return;
  const survivor = survivorIn(draft, heading);
  if (flags.includes(heading)) {
    draft.give('status', heading, { sense: (code) => sure(code === survivor ? 'suspended' : 'failed') });
    return;
  }
  const means = codesOf(draft, heading).map(
    (code) => `${code || 'blank'}=${code === survivor ? 'suspended' : 'failed'}`,
  );
  draft.questions.push({
    problems: [
      { code: 'life-status-possible', header: heading.text, value: survivor ?? '', place: placeOf(draft.layout.grid) },
    ],
    remedies: [{ column: [draft.flag('status', heading)], means }, { column: [draft.flag('status', null)] }],
  });
}

/** The meanings of 0 to 3 in R's `Surv(type = "interval")`. */
const INTERVAL_CODES = ['suspended', 'failed', 'left', 'interval'];

/** Whether the code is 3 on just those rows whose two ages differ. */
function areIntervalCodes(draft: RoleDraft, status: Heading): boolean {
  const [from, to] = [draft.get('from'), draft.get('to')].map((bound) => bound && draft.numbers(bound.heading));
  const codes = draft.texts(status);
  if (!from || !to || !codes.includes('3')) return false;
  return codes.every(
    (code, row) => /^[0-3]$/.test(code) && (code === '3') === (from[row] < to[row] && to[row] < Infinity),
  );
}

/** Settles codes that the vocabulary leaves open, by their words and by the ages. */
export function settleCodes(draft: RoleDraft): void {
  const status = draft.get('status');
  if (!status || status.sense) return;
  const { heading } = status;
  const codes = codesOf(draft, heading);
  if (areIntervalCodes(draft, heading)) {
    draft.refine('status', { sense: (code) => sure(INTERVAL_CODES[Number(code)]) });
    return;
  }
  const survivor = survivorIn(draft, heading);
  const areDigits = codes.every((code) => /^-?\d(?:\.0+)?$/.test(code));
  // Programs differ on what 1 means under `cens`, and on which of 1 and 2 is the failure.
  const isOpen =
    areDigits && (TWO_FACED.test(heading.text) || !codes.every((code) => Number(code) ** 2 === Number(code)));
  draft.refine('status', {
    sense(code, usual) {
      if (isOpen && survivor !== null) return sure(code === survivor ? 'suspended' : 'failed');
      if (usual.sure && usual.meaning) return usual;
      const yes = FOREIGN_FLAGS.get(code.toLowerCase());
      if (yes !== undefined) return sure(yes === HEADERS.survived(heading.text) ? 'suspended' : 'failed');
      // Where the one other code marks the survivors, this one is the failure, be it an empty cell.
      const isRest =
        codes.length === 2 && codes.some((other) => other !== code && meaningInWords(other) === 'suspended');
      const meaning = meaningInWords(code) ?? (isRest ? 'failed' : undefined);
      // Beside a code that says failure, an unknown one is likelier a survivor than a row to leave out.
      if (!meaning && !usual.meaning && codes.some((other) => meaningInWords(other) === 'failed'))
        return { meaning: 'suspended', sure: false };
      return meaning && status.column.type === 'code' && meaning in status.column.meanings ? sure(meaning) : usual;
    },
  });
}

/** `Type` and `Category` name a status only if some cell is one, and `Failure` may only number the rows. */
export function dropFalseStatus(draft: RoleDraft): void {
  const heading = draft.get('status')?.heading;
  if (heading && numbersRows(draft, heading)) draft.drop('status');
  if (!heading || !/^(?:type|category|тип)$/i.test(heading.text)) return;
  const isCode = (code: string): boolean =>
    /^(?:[fs01]|rc|exact|complete|event)$/i.test(code) || meaningInWords(code) !== undefined;
  if (
    !codesOf(draft, heading).some(isCode) &&
    survivorIn(draft, heading) === null &&
    !codesOf(draft, heading).every(({ length }) => length <= 2)
  )
    draft.drop('status');
}
