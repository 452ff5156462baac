import type { Heading } from '../../../../tables/headers/layout.ts';
import type { RoleDraft } from '../../../../tables/headers/role-draft.ts';
import { profileOf } from '../../../../tables/profile.ts';
import { HEADER_STEMS as STEMS } from '../vocabulary.ts';
import { bestOf, determines, distinctOf, holdsAmounts, says, shareOf } from './evidence.ts';
import { kindOfWords } from './kind-words.ts';

/** Words that repeat, so that rows can be counted by them. */
function isLabel(draft: RoleDraft, heading: Heading): boolean {
  const { kind, filled } = profileOf(heading);
  const repeats = filled < 8 || distinctOf(draft, heading).length <= draft.texts(heading).filter(Boolean).length / 2;
  return heading.content === 'text' && kind !== 'flag' && repeats && !says(heading, STEMS.person);
}

/** A place that lies within one machine, as the lower levels of a functional location do, is a component. */
function isWithinMachine(draft: RoleDraft, heading: Heading): boolean {
  const machine = draft.get('machine')?.heading;
  if (!machine || !says(heading, STEMS.place)) return false;
  const [places, machines] = [heading, machine].map((column) => distinctOf(draft, column).length);
  return machines > 1 && places >= 2 * machines && determines(draft, heading, machine);
}

/** Under `Failure` stands either how it failed (`leak`) or what did (`pump`). */
function namesParts(draft: RoleDraft, heading: Heading): boolean {
  const bare = /^(?:failure|failed|отказ)$/i.test(heading.text);
  return bare && shareOf(distinctOf(draft, heading), (name) => kindOfWords(name) !== null) < 0.2;
}

/** Finds the component, the failure mode, the cause and the cost under headers that only hint at them. */
export function reviewLabels(draft: RoleDraft): void {
  const find = (role: string, merit: (heading: Heading) => number): void => {
    const heading = draft.isVacant(role) ? bestOf(draft.free(), merit) : undefined;
    if (heading) draft.give(role, heading);
  };
  const label = (suits: (heading: Heading) => boolean) => (heading: Heading) =>
    suits(heading) && isLabel(draft, heading)
      ? 1 +
        profileOf(heading).filledShare -
        Number(says(heading, STEMS.label)) / 2 +
        Number(distinctOf(draft, heading).some((name) => name.includes(' '))) / 4
      : 0;
  find(
    'component',
    label(
      (heading) =>
        (says(heading, STEMS.component) && !says(heading, STEMS.cause, STEMS.cost)) ||
        namesParts(draft, heading) ||
        isWithinMachine(draft, heading),
    ),
  );
  find(
    'cause',
    label((heading) => says(heading, STEMS.cause)),
  );
  const classed = draft.get('failureClass') !== undefined;
  find(
    'mode',
    label((heading) => !classed && says(heading, STEMS.mode) && !/level|sever|status/i.test(heading.text)),
  );
  const costs = draft
    .free()
    .filter(
      (heading) =>
        says(heading, STEMS.cost) &&
        holdsAmounts(heading) &&
        draft.cells(heading).every((cell) => typeof cell !== 'string' || /^[$€£ ]*-?\d+(?:\.\d\d?)?$/.test(cell)) &&
        !/cent[er]|code|unit|per|est|plan|loss|down/i.test(heading.text),
    );
  find('cost', (heading) =>
    Number(costs.includes(heading) && (costs.length === 1 || /total|итого|общ/i.test(heading.text))),
  );
}
