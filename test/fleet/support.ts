import { readdirSync, readFileSync } from 'node:fs';
import type { Notice } from '../../src/base/notice.ts';
import type { EventRow } from '../../src/fleet/input/fleet-rows.ts';
import type { FileSource } from '../../src/tables/source.ts';

export const JANUARY = { from: '2024-01-01', to: '2024-01-31' } as const;

/** The moment so many hours into 2024, as ISO text. */
export function hour(hours: number): string {
  return new Date(Date.UTC(2024, 0, 1) + hours * 3_600_000).toISOString().slice(0, 19);
}

/** A stop of machine A; a failure unless `more` says otherwise. */
export function stop(start: number, downtime: number | null, more: Partial<EventRow> = {}): EventRow {
  return { machine: 'A', start: hour(start), downtime, ...more };
}

export function warning(result: { readonly warnings: readonly Notice[] }, code: Notice['code']): Notice | undefined {
  return result.warnings.find((notice) => notice.code === code);
}

export function csv(name: string, ...lines: string[]): FileSource {
  return { name, bytes: new TextEncoder().encode(lines.join('\n')) };
}

const QUARRY = new URL('../../examples/quarry/', import.meta.url);

export const quarry = readdirSync(QUARRY)
  .filter((name) => name.endsWith('.csv'))
  .map((name): FileSource => ({ name, bytes: readFileSync(new URL(name, QUARRY)) }));

export const QUARRY_PERIOD = { from: '2023-01-02', to: '2025-12-31' } as const;
