import type { Heading } from '../../tables/headers/layout.ts';
import type { ExpertSchema } from '../../tables/headers/layout-expert.ts';
import type { RoleDraft } from '../../tables/headers/role-draft.ts';
import type { TableSchema } from '../../tables/schema.ts';
import { list, stems } from '../../tables/word-lists.ts';
import { EVENTS_SCHEMA } from '../common/fleet-input/events-schema.ts';
import { findDescription, isProse } from '../common/fleet-input/log/descriptions.ts';
import { says } from '../common/fleet-input/log/evidence.ts';
import { HEADERS, HEADER_STEMS as STEMS } from '../common/fleet-input/vocabulary.ts';

const ACTIONS = list('action code, activity, remedy, remedy code, действие, мероприятие');
const OF_WORK = stems(
  'action*, remed*, resolution, solution, work (?:done|performed), выполнен*, мероприят*, устранен*',
);

/** A column of actions in whole sentences is a second text, and no list of labels. */
function review(draft: RoleDraft): boolean {
  const action = draft.get('action')?.heading;
  if (action && isProse(draft, action)) draft.drop('action');
  const work = draft.free().find((heading) => says(heading, OF_WORK) && isProse(draft, heading));
  if (work && draft.isVacant('work')) draft.give('work', work);
  findDescription(draft, true);
  for (const role of ['component', 'mode'] as const) {
    const isList = (heading: Heading): boolean =>
      heading.content === 'text' &&
      says(heading, STEMS[role]) &&
      !says(heading, STEMS.cause, STEMS.cost, STEMS.person) &&
      !isProse(draft, heading);
    const heading = draft.isVacant(role) ? draft.free().find(isList) : undefined;
    if (heading) draft.give(role, heading);
  }
  const only = draft.isVacant('description') ? draft.get('work')?.heading : undefined;
  if (only) {
    draft.drop('work');
    draft.give('description', only);
  }
  return draft.get('description') !== undefined;
}

/** Orders need no dates and no machines to be classified. */
export const ORDERS_SCHEMA = {
  name: 'orders',
  synonyms: ['events', ...EVENTS_SCHEMA.synonyms],
  expert: { review },
  columns: {
    description: { type: 'text', required: true, synonyms: HEADERS.description },
    work: { type: 'text', byCells: true },
    component: { type: 'name', synonyms: HEADERS.component },
    mode: { type: 'name', synonyms: HEADERS.mode },
    action: { type: 'name', synonyms: ACTIONS },
    kind: { type: 'name', synonyms: HEADERS.kind },
    cost: { type: 'number', synonyms: HEADERS.cost },
  },
} as const satisfies ExpertSchema;

export const RULES_SCHEMA = {
  name: 'rules',
  synonyms: ['правила'],
  oneOf: [['component', 'mode', 'action', 'kind']],
  columns: {
    phrase: { type: 'text', required: true, synonyms: list('words, keyword, pattern, text, фраза, слова, текст') },
    component: { type: 'text', synonyms: HEADERS.component },
    mode: { type: 'text', synonyms: HEADERS.mode },
    action: { type: 'text', synonyms: ACTIONS },
    kind: { type: 'text', synonyms: HEADERS.kind },
    scope: {
      type: 'code',
      synonyms: ['охват'],
      meanings: { anywhere: ['anywhere', 'везде'], group: ['group', 'группа'] },
    },
  },
} as const satisfies TableSchema;
