import { TASKS, type TaskName } from '../../tasks/registry.ts';
import type { IconName } from '../controls/icon.tsx';

/** An entry of the sidebar. Its pages are tabs, and the first is the one that it opens. */
export interface Place<Name extends string, Page extends string> {
  readonly name: Name;
  readonly icon: IconName;
  readonly pages: readonly [Page, ...Page[]];
}

/** A calculator's page is named as its task is. */
const ARRANGED = [
  { name: 'life', icon: 'life', pages: ['fit', 'describe', 'forecast'] },
  { name: 'laws', icon: 'law', pages: ['dist'] },
  {
    name: 'tests',
    icon: 'flask',
    pages: [
      'test sequential',
      'test duration',
      'test binomial',
      'test repair',
      'test size',
      'test estimate',
      'test growth',
    ],
  },
  { name: 'system', icon: 'system', pages: ['system'] },
  { name: 'allocation', icon: 'share', pages: ['allocate'] },
  { name: 'replacement', icon: 'renew', pages: ['replace', 'inspect'] },
  { name: 'spares', icon: 'box', pages: ['spares'] },
  { name: 'wear', icon: 'wear', pages: ['wear'] },
  { name: 'worksheets', icon: 'table', pages: ['fmeca', 'schedule', 'plan'] },
] as const satisfies readonly Place<string, TaskName>[];

/** `analyze` is the fleet's overview, `classify` its review of texts, and `init` a link on the first screen. */
const PLACED = new Set<string>(['analyze', 'classify', 'init', ...ARRANGED.flatMap(({ pages }) => pages)]);
const [firstOther, ...others] = Object.keys(TASKS).filter((task) => !PLACED.has(task)) as TaskName[];

/** A task that has been given no place of its own is a tab of the last one. */
export const CALCULATOR_PLACES: readonly Place<(typeof ARRANGED)[number]['name'] | 'other', TaskName>[] = firstOther
  ? [...ARRANGED, { name: 'other', icon: 'formula', pages: [firstOther, ...others] }]
  : ARRANGED;

export const fleetPath = (page: string): string => (page === 'overview' ? 'fleet' : `fleet/${page}`);
export const calculatorPath = (task: string): string => task.replace(' ', '/');

/** The pages that share a place with this one. */
export function tabsOf<Page extends string>(places: readonly Place<string, Page>[], page: Page): readonly Page[] {
  return places.find(({ pages }) => pages.includes(page))?.pages ?? [];
}
