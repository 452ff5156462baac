import type { ReactNode } from 'react';
import type { TableBlock } from '../../report/document.ts';
import { Icon } from '../controls/icon.tsx';
import { fleetWords } from '../pages/ru.ts';
import { addressWith, filtersOf } from '../state/filters.ts';
import { route } from '../state/route.ts';
import { useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { useDocument } from './context.ts';
import type { TableQuery } from './table-page.ts';

/** Says that a filter is in force, and removes it. */
export function FilterChip({
  kind,
  name,
}: {
  readonly kind: 'machine' | 'component';
  readonly name: string;
}): ReactNode {
  const words = useWords(fleetWords);
  return (
    <a className="button chip" aria-label={words.removeFilter(name)} href={addressWith({ [kind]: '' })}>
      {name}
      <Icon name="close" />
    </a>
  );
}

/** The address's machine and component, for a table that names them. An analysis is made for them in the first place. */
export function useNarrowing({ columns }: TableBlock): NonNullable<TableQuery['names']> {
  const { job, linkTo } = useDocument();
  const filters = filtersOf(useStore(route).query);
  if (!linkTo || job.task === 'analyze') return [];
  return columns.flatMap(({ names: kind }, column) =>
    kind && filters[kind] ? [{ column, kind, name: filters[kind] }] : [],
  );
}
