import { nameKey } from '../../base/names.ts';
import { sumOf } from '../../base/sum.ts';
import { COMPONENT_ROLES, type ComponentRole } from '../asset-rows.ts';
import type { PartQuantity } from '../parts-list.ts';
import type { RankedMode, RatedComponent } from './result.ts';

function highest(values: readonly (number | null)[]): number | null {
  return values.reduce((most, value) => (value === null || (most !== null && most >= value) ? most : value), null);
}

function distinct(texts: readonly string[]): string[] {
  const firsts = new Map<string, string>();
  for (const text of texts) if (!firsts.has(nameKey(text))) firsts.set(nameKey(text), text);
  return [...firsts.values()];
}

/** Two modes that each call for the seal kit need one kit, not two. */
function partsOf(modes: readonly RankedMode[]): PartQuantity[] {
  const most = new Map<string, PartQuantity>();
  for (const entry of modes.flatMap(({ parts }) => parts)) {
    if (entry.quantity > (most.get(nameKey(entry.part))?.quantity ?? 0)) most.set(nameKey(entry.part), entry);
  }
  return [...most.values()];
}

/** A task that serves several modes is counted once. */
function labourOf(modes: readonly RankedMode[]): number | null {
  const byTask = new Map<string | RankedMode, number>();
  for (const mode of modes) {
    const key = mode.tasks.length > 0 ? nameKey(mode.tasks.join()) : mode;
    if (mode.labour !== null) byTask.set(key, Math.max(byTask.get(key) ?? 0, mode.labour));
  }
  return byTask.size > 0 ? [...byTask.values()].reduce((sum, labour) => sum + labour) : null;
}

/** A component with its modes in the worksheet's order. Of several roles the most critical holds. */
export function rateComponent(
  { parent, component }: Pick<RatedComponent, 'parent' | 'component'>,
  roles: ReadonlySet<ComponentRole>,
  modes: readonly RankedMode[],
): RatedComponent {
  const role = COMPONENT_ROLES.find((name) => roles.has(name)) ?? null;
  const severe = modes.some((mode) => mode.severe);
  const unlessSevere = role === null ? 'role-unknown' : null;
  const measured = modes.length > 0 && modes.every((mode) => mode.criticality !== null);
  return {
    parent,
    component,
    role,
    reason: role === 'main' || role === 'supporting' ? 'role' : severe ? 'severe-mode' : unlessSevere,
    severe,
    modes: modes.length,
    highestSeverity: highest(modes.map((mode) => mode.severity)),
    highestRpn: highest(modes.map((mode) => mode.rpn)),
    criticality: measured ? sumOf(modes, (mode) => mode.criticality ?? 0) : null,
    tasks: distinct(modes.flatMap((mode) => mode.tasks)),
    compensations: distinct(modes.flatMap((mode) => mode.compensation ?? [])),
    parts: partsOf(modes),
    labour: labourOf(modes),
  };
}
