import type { ReactNode } from 'react';
import type { Behind } from '../../report/behind.ts';
import { addressOf } from '../state/route.ts';
import { useDocument } from './context.ts';
import { TableView } from './table-view.tsx';

/** The address of rows that only the fleet's own table holds. */
export function addressOfInput({ input, machine, component }: Extract<Behind, { input: string }>): string {
  return addressOf('fleet/data', { table: input, machine: machine ?? undefined, component: component ?? undefined });
}

/** Only the rows that make a figure or a mark. The worker picks them, since a page may hold a part of a document. */
export function RowsView({ behind }: { readonly behind: Extract<Behind, { table: string }> }): ReactNode {
  const table = useDocument().shown.listings.get(behind.table);
  return table && <TableView table={table} behind={behind} titled />;
}
