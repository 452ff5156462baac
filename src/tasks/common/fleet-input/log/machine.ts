import { MOST_SLIPS } from '../../../../tables/columns/codes.ts';
import { type Cell, cellText, isMissing } from '../../../../tables/grid.ts';
import type { Heading } from '../../../../tables/headers/layout.ts';
import { RANK } from '../../../../tables/headers/likeness.ts';
import type { RoleDraft } from '../../../../tables/headers/role-draft.ts';
import { isUnit } from '../../../../tables/headers/wording.ts';
import { profileOf } from '../../../../tables/profile.ts';
import { stems } from '../../../../tables/word-lists.ts';
import { KIND_STEMS, HEADER_STEMS as STEMS } from '../vocabulary.ts';
import { lengthsOf } from './dates.ts';
import { bestOf, determines, distinctOf, overlapShare, says, shareOf, stepsOf } from './evidence.ts';
import { kindOfWords } from './kind-words.ts';

const AMOUNT = stems('(?:number|no|num|n) of, count, qty, total, ^num \\S+s$, количество, число');
const LOCATION = stems('^location$, ^место$');
const FUNCTIONAL = stems('functional loc*, func loc*, floc, тех место, техническое место');
/** The number of a train or a flight is often that of the run, which another vehicle makes tomorrow. */
const RUN = stems('train, flight, поезд*');
const GRADE = stems(
  '^high$, ^medium$, ^low$, critical, major, minor, grave, severe, moderate, ^day$, ^night$, ^yes$, ^no$, высок*, средн*, низк*',
);
const QUARTER = /^(?:Q[1-4]|[1-4]Q)$/;
const UNIT = stems('unit, блок*');
const TYPE = stems('*type, class, category, model, тип, вид');
const PLANT = stems('plant, station, facility, станци*');
/** From this merit on a column is taken for the machine, and from the next it is offered. */
const [SURE, POSSIBLE] = [4, 1];
/** The merit of a header that names a machine, and of one that also says that it is its number. */
const [NAMED, LABELLED] = [5.75, 6.5];
const MOST_CLASSES = 12;

/** `P-1`, `P-2` and `P-10`: the names differ in a number alone. */
function areNumbered(names: readonly string[]): boolean {
  return (
    names.length > 1 &&
    new Set(names.map((name) => name.replace(/\d+/g, '0'))).size <= Math.ceil(names.length / 4) &&
    shareOf(names, (name) => /\d/.test(name)) > 0.9
  );
}

function couldName(heading: Heading): boolean {
  const { kind, numbers, filledShare, values } = profileOf(heading);
  // A few cells may list several machines, as `1,2` does.
  const whole = shareOf(numbers.filter(Number.isFinite), Number.isInteger) > 0.9;
  if (heading.content === 'number') return whole && !heading.wordings[0]?.baseUnit && !says(heading, AMOUNT);
  // `Drive` beside `Non-Drive` is a mark of yes or no.
  const isMark = values.length <= 3 && values.some(({ text }) => /^(?:non|not)[ -]/i.test(text));
  return heading.content === 'text' && kind !== 'flag' && !isMark && filledShare > 0.3;
}

function meritOf(draft: RoleDraft, heading: Heading): number {
  if (!couldName(heading) || countsDaily(draft, heading)) return 0;
  const names = distinctOf(draft, heading);
  if (!says(heading, STEMS.machine) && names.every((name) => QUARTER.test(name))) return 0;
  const { kind, filled } = profileOf(heading);
  const repeats = names.length < draft.texts(heading).filter(Boolean).length * 0.9;
  const labelled = says(heading, STEMS.label);
  const bare = heading.wordings[0]?.title.length === 1;
  const named = heading.content === 'text' || labelled || bare;
  if (
    says(heading, STEMS.machine) &&
    !says(heading, STEMS.attribute) &&
    named &&
    (repeats || kind !== 'serial' || labelled)
  )
    return (
      6 +
      Number(labelled) +
      Number(repeats) -
      Number(says(heading, RUN) && names.length > draft.texts(heading).length / 10) / 2 -
      names.length / draft.texts(heading).length / 4 -
      Number(says(heading, STEMS.description, STEMS.order))
    );
  if ((!repeats && filled > 3) || kind === 'text') return 0;
  const other = [STEMS.order, STEMS.person, STEMS.attribute, STEMS.mode, STEMS.cause, STEMS.description, STEMS.kind];
  const lastWord = heading.wordings[0]?.title.at(-1) ?? '';
  if (says(heading, STEMS.workplace) && named && (!says(heading, ...other) || STEMS.workplace(lastWord)))
    return 4 + Number(areNumbered(names)) + names.length / 1e4;
  if (says(heading, ...other)) return says(heading, LOCATION) && names.length > 1 ? POSSIBLE : 0;
  if (labelled) return repeats && !says(heading, STEMS.component, STEMS.place) ? 4 : 2;
  if (heading.content === 'number' || names.length < 2) return 0;
  // Phrases, and words for what happened, name no machine.
  if (shareOf(draft.texts(heading), (name) => kindOfWords(name) !== null) > 0.3) return 0;
  if (heading.wordings.length === 0 && shareOf(names, (name) => /^\D+ \D+$/.test(name)) > 0.5) return 0;
  if (areNumbered(names) && !says(heading, STEMS.component)) return 4;
  // Whatever the header, `Pump A` and `North crusher` are machines.
  if (shareOf(names, STEMS.machine) >= 0.5 && !says(heading, STEMS.component, STEMS.place)) return 4;
  if (shareOf(names, (name) => GRADE(name) || kindOfWords(name) !== null) >= 0.5) return 0;
  const coded = shareOf(names, (name) => /^\S*\d\S*$/.test(name));
  if (coded > 0.9 && !says(heading, STEMS.component, STEMS.place)) return 4;
  return 1 + coded + Number(heading.index === 0) + Number(!says(heading, STEMS.place)) / 2;
}

/** One name with many codes means that the code is the machine, unless the name itself has the machine's number. */
function settleNameAndCode(draft: RoleDraft, own: Heading): void {
  const count = (heading: Heading): number => distinctOf(draft, heading).length;
  const isNumberedName = (heading: Heading): boolean => {
    const names = distinctOf(draft, heading);
    return areNumbered(names) && names.every((name) => /(?:№|#|\bno\.?) ?\d+$/i.test(name));
  };
  const rival = draft.free().find((other) => {
    const offered = draft.offers.some(
      ({ role, heading, rank }) => role === 'machine' && heading === other && rank >= RANK.reworded,
    );
    if (!(offered && couldName(other)) && meritOf(draft, other) < NAMED) return false;
    if (count(other) < count(own))
      return isNumberedName(other) && !isNumberedName(own) && determines(draft, own, other);
    const finer = count(other) >= 2 * count(own) && offered && !says(other, STEMS.workplace);
    const isCode = (says(other, STEMS.label) || finer) && !says(own, STEMS.label) && !isNumberedName(own);
    return (
      isCode && count(other) > count(own) && profileOf(other).filledShare > 0.9 && determines(draft, other, own, 0.9)
    );
  });
  if (!rival) return;
  const byCode = count(rival) > count(own);
  draft.give('machine', rival, { rank: RANK.reworded });
  if (byCode && draft.isVacant('model')) draft.give('model', own, { rank: RANK.reworded });
  draft.notes.push({ code: 'machine-told-apart', header: rival.text, other: own.text, byCode });
}

/** `System` or `Элемент` beside ages, or over `1`, `2` and `3`, is the thing observed and not a part of it. */
function componentAsMachine(draft: RoleDraft): Heading | undefined {
  const component = draft.isChosen('component') ? undefined : draft.get('component')?.heading;
  if (!component || !says(component, STEMS.workplace)) return undefined;
  const dated = draft.get('start') ?? draft.get('end');
  const names = distinctOf(draft, component);
  const areMachines = shareOf(names, (name) => STEMS.machine(name) && !KIND_STEMS.part(name)) > 0.5;
  return !dated || areNumbered(names) || areMachines ? component : undefined;
}

/** In a table with several rows for each date, the column that has each of its values once on a date. */
function keyBesideDate(draft: RoleDraft): Heading | undefined {
  const start = draft.get('start')?.heading;
  const dates = start ? draft.texts(start) : [];
  if (dates.length < 30 || new Set(dates).size > dates.length / 3) return undefined;
  return draft.free().find((heading) => {
    if (heading.content !== 'text' || says(heading, STEMS.person, STEMS.cause, STEMS.mode, STEMS.component))
      return false;
    const pairs = new Set(draft.texts(heading).map((name, row) => `${name}\n${dates[row]}`));
    return pairs.size === dates.length && distinctOf(draft, heading).length < dates.length / 5;
  });
}

function findMachine(draft: RoleDraft): void {
  // A bare `id` that repeats does not number the orders.
  const id = draft.get('id')?.heading;
  if (id && !says(id, STEMS.order) && distinctOf(draft, id).length < draft.texts(id).length * 0.9) draft.drop('id');
  const best = bestOf(draft.free(), (heading) => meritOf(draft, heading));
  const merit = best ? meritOf(draft, best) : 0;
  const component = merit < NAMED ? componentAsMachine(draft) : undefined;
  if (component) {
    draft.drop('component');
    draft.give('machine', component, { rank: RANK.reworded });
  } else if (best && merit >= SURE) draft.give('machine', best, merit > LABELLED ? { rank: RANK.reworded } : {});
  const key = draft.get('machine') ? undefined : keyBesideDate(draft);
  if (key) draft.give('machine', key);
}

/** A machine that is moved stays for a while at each plant. Namesakes change plants from one event to the next. */
function standsInSeveral(draft: RoleDraft, plant: Heading): boolean {
  const start = draft.get('start');
  const plants = distinctOf(draft, plant);
  const places = draft.texts(plant).map((name) => plants.indexOf(name));
  return start !== undefined && shareOf(stepsOf(draft, places, draft.hours(start)), (step) => step !== 0) > 0.3;
}

/** Every plant has its `Unit 1` or `M-01`, so such a number names a machine only together with the plant. */
function withPlant(draft: RoleDraft, unit: Heading): void {
  const pattern = says(unit, UNIT) ? /^(?:unit|u|блок)?[ -]?\d\d?$/i : /^\p{L}+[ _-]?0?\d$/u;
  const numbered =
    (says(unit, UNIT) || !says(unit, STEMS.label)) && distinctOf(draft, unit).every((name) => pattern.test(name));
  const plant = draft
    .free()
    .find((heading) => heading.content === 'text' && says(heading, PLANT) && !says(heading, STEMS.attribute));
  if (!numbered || !plant || determines(draft, unit, plant)) return;
  if (!says(unit, UNIT) && !standsInSeveral(draft, plant)) return;
  const join = (own: Cell, [place]: readonly Cell[]): Cell => own && `${cellText(place)} ${cellText(own)}`;
  draft.refine('machine', {
    heading: { ...unit, text: `${plant.text} + ${unit.text}`, split: { others: [plant.index], join } },
  });
}

/** An order that is written against a place, and names no machine there, is of that place. */
function fillFromLocation(draft: RoleDraft, own: Heading): void {
  if (profileOf(own).filledShare > 0.6 || own.split) return;
  const names = draft.texts(own);
  const place = draft.free().find((heading) => {
    if (!says(heading, LOCATION, FUNCTIONAL) || profileOf(heading).filledShare < 0.9) return false;
    return distinctOf(draft, heading).length >= distinctOf(draft, own).length && determines(draft, own, heading, 0.8);
  });
  // A name that stands once above its rows is filled down instead.
  if (!place || distinctOf(draft, own).length === names.filter(Boolean).length) return;
  const join = (name: Cell, [location]: readonly Cell[]): Cell => (isMissing(name) ? location : name);
  draft.refine('machine', {
    heading: { ...own, text: `${own.text} + ${place.text}`, split: { others: [place.index], join } },
  });
}

/** A code that recurs and has a date of its own, such as that of commissioning, names a thing; a few nouns beside it are its parts. */
function settleClassAndCode(draft: RoleDraft, own: Heading): void {
  const classes = distinctOf(draft, own);
  if (classes.length > MOST_CLASSES || classes.some((name) => /\d/.test(name)) || says(own, STEMS.label)) return;
  const dates = draft.free().filter((heading) => heading.content === 'date');
  const code = draft.free().find((heading) => {
    if (!says(heading, STEMS.label) || says(heading, STEMS.order, STEMS.person) || !couldName(heading)) return false;
    const count = distinctOf(draft, heading).length;
    const isDated = (date: Heading): boolean => distinctOf(draft, date).length > 2 && determines(draft, heading, date);
    return count > classes.length && count < draft.texts(heading).length / 2 && dates.some(isDated);
  });
  if (!code) return;
  draft.give('machine', code);
  if (draft.isVacant('component')) draft.give('component', own);
}

/** In a table with one row for each day, small numbers from 0 under `Equipment` count its failures. */
function countsDaily(draft: RoleDraft, heading: Heading): boolean {
  const start = draft.get('start')?.heading;
  const { kind, least, values } = profileOf(heading);
  const mostlyNone = kind === 'count' && least === 0 && values[0].text === '0' && !says(heading, STEMS.label);
  return mostlyNone && start !== undefined && distinctOf(draft, start).length === draft.texts(start).length;
}

/** Finds the column of machines. Whether there is none at all is settled last, when the others have their roles. */
export function reviewMachine(draft: RoleDraft): void {
  if (draft.isChosen('machine')) return;
  const own = draft.get('machine')?.heading;
  if (own) {
    const names = distinctOf(draft, own);
    const measures = names.length > 0 && names.every((name) => name.length > 1 && isUnit(name));
    const sparse = profileOf(own).filledShare < 0.3 && draft.free().some((other) => meritOf(draft, other) >= NAMED);
    const loose = draft.guessed('machine') && draft.free().some((other) => meritOf(draft, other) > LABELLED);
    if (measures || sparse || loose || countsDaily(draft, own) || own.content === 'date') draft.drop('machine');
  }
  if (!draft.get('machine')) findMachine(draft);
  const found = draft.get('machine')?.heading;
  if (found) settleNameAndCode(draft, found);
  if (found && found === draft.get('machine')?.heading) settleClassAndCode(draft, found);
  if (found === draft.get('machine')?.heading && found) withPlant(draft, found);
  if (found === draft.get('machine')?.heading && found) fillFromLocation(draft, found);
}

/** One machine cannot stand twice at once. A column proves to name the machines if it parts the stops that overlap. */
function partsOverlaps(draft: RoleDraft, heading: Heading): boolean {
  const [start, end] = [draft.get('start'), draft.get('end')];
  const hours = start && end ? lengthsOf(draft, start, end) : [];
  const together = overlapShare(draft, hours);
  const groups = distinctOf(draft, heading).length;
  return (
    together * hours.length >= 5 &&
    groups <= hours.length / 5 &&
    overlapShare(draft, hours, heading) < together / (3 * groups)
  );
}

/** Where nothing may name the machines themselves, their type or their place groups them as the owner would. */
function standIn(draft: RoleDraft, possible: readonly Heading[]): Heading | undefined {
  if (!draft.isVacant('machine') || possible.some((heading) => !says(heading, STEMS.place))) return undefined;
  const model = draft.get('model')?.heading;
  const types = draft.free().filter((heading) => says(heading, STEMS.machine) && says(heading, TYPE));
  return [...(model ? [model] : []), ...types, ...possible].find((heading) => {
    const { length } = distinctOf(draft, heading);
    return heading.content === 'text' && length > 1 && length <= draft.texts(heading).length * 0.7;
  });
}

/** A log that names no machine is of one, unless a column is left that may name several. False if that must be asked. */
export function settleMachine(draft: RoleDraft): boolean {
  const merit = (heading: Heading): number => meritOf(draft, heading);
  const possible = draft.isVacant('machine') ? draft.free().filter((heading) => merit(heading) >= POSSIBLE) : [];
  const offered = possible.sort((left, right) => merit(right) - merit(left)).slice(0, 2);
  const proved = offered.find((heading) => partsOverlaps(draft, heading));
  const group = proved ? undefined : standIn(draft, offered);
  if (proved) draft.give('machine', proved);
  if (group) {
    draft.give('machine', group, { rank: RANK.reworded });
    draft.notes.push({ code: 'machine-stand-in', header: group.text });
  }
  const own = draft.get('machine')?.heading;
  if (own) {
    if (draft.texts(own).filter((name) => !name).length > MOST_SLIPS) draft.allowBlanks('machine');
    return true;
  }
  draft.supply('machine', draft.setting.title);
  if (offered.length > 0) {
    // Names that mostly stand once make a poor fleet, and come after the reading as one machine.
    const recurs = (heading: Heading): boolean => distinctOf(draft, heading).length < draft.texts(heading).length * 0.6;
    const isLong = draft.texts(offered[0]).length > 10 * MOST_CLASSES;
    const answers = (isLong && !offered.some(recurs) ? [null, ...offered] : [...offered, null]).map((heading) => [
      draft.flag('machine', heading),
    ]);
    draft.ask({ code: 'machine-unclear', headers: offered.map(({ text }) => text) }, answers);
  } else if (!draft.isChosen('machine')) draft.notes.push({ code: 'one-machine', name: draft.setting.title });
  return offered.length === 0;
}
