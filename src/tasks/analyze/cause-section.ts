import type { Share } from '../../fleet/indicators/breakdown.ts';
import { CLASSIFICATIONS, classOf, type FailureClass } from '../../fleet/indicators/failure-classes.ts';
import type { Block } from '../../report/document.ts';
import { shareColumns } from './columns.ts';
import { type Page, sectionOf, tableOf } from './page.ts';

const PAGE_ROWS = 10;

export function causeSection(page: Page): Block[] {
  const { terms, words, result } = page;
  // A mode may belong to a part that only some machines carry, so the fleet's time would give it no true MTBF.
  const columns = shareColumns(page).filter(({ label }) => label !== terms.short.mtbf);
  const table = (id: 'modes' | 'causes', label: string, shares: readonly Share[]): Block[] => {
    return tableOf({ id, title: words.causes[id], pageRows: PAGE_ROWS }, shares, [
      { label, of: (row) => row.name },
      ...columns,
    ]);
  };
  // A column that holds only classes would be shown twice.
  const unclassed = (shares: readonly Share[]): readonly Share[] =>
    shares.every(({ name }) => CLASSIFICATIONS.some((classification) => classOf(name, classification))) ? [] : shares;
  const classes = CLASSIFICATIONS.flatMap((by) => (result.classes[by] ?? []).map((share) => ({ ...share, by })));
  return sectionOf({ id: 'why', title: words.causes.title, detail: true }, [
    ...table('modes', terms.mode, unclassed(result.modes)),
    ...table('causes', terms.cause, unclassed(result.causes)),
    ...tableOf({ id: 'classes', title: words.causes.classes }, classes, [
      { label: words.causes.by, of: (row) => terms.classifications[row.by] },
      { label: words.causes.name, of: (row) => terms.classes[row.name as FailureClass] },
      ...columns,
    ]),
  ]);
}
