import type { EventLog, Texts } from './event-log.ts';

/** A column to group or filter by. It describes machines, as a site does, or events, as a cause does. */
export type Attribute = { readonly name: string } & (
  | { readonly of: 'machine'; readonly values: ReadonlyMap<string, string | null> }
  | { readonly of: 'event'; readonly values: Texts }
);

/** A column of the log describes machines when no machine has two values in it, and nearly all have one. */
export function logAttribute(name: string, log: EventLog, values: Texts): Attribute {
  const ofMachine = new Map<string, string>();
  let filled = 0;
  for (let event = 0; event < log.length; event++) {
    const value = values[event];
    if (value === null) continue;
    if ((ofMachine.get(log.machine[event]) ?? value) !== value) return { name, of: 'event', values };
    ofMachine.set(log.machine[event], value);
    filled++;
  }
  // A column that is empty for many machines is more likely a remark on their few failures.
  const general = log.basis === 'totals' || ofMachine.size === new Set(log.machine).size || filled > 0.9 * log.length;
  return general ? { name, of: 'machine', values: ofMachine } : { name, of: 'event', values };
}
