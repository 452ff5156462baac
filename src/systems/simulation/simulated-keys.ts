import type { Notice } from '../../base/notice.ts';
import type { Diagram } from '../model/diagram.ts';
import type { Upkeep } from '../model/operation.ts';

const someBlock = ({ blocks }: Diagram, has: (upkeep: Upkeep) => unknown): boolean =>
  blocks.some(({ upkeep }) => upkeep && has(upkeep));

const stated = (keys: Readonly<Record<string, boolean>>): string[] => Object.keys(keys).filter((key) => keys[key]);

/** The keys of a model under which its blocks are no longer repaired and aged independently. */
function availabilityKeys(diagram: Diagram): string[] {
  return stated({
    crews: someBlock(diagram, ({ crews }) => crews),
    spares: someBlock(diagram, ({ pool }) => pool),
    renewal: someBlock(diagram, ({ renewal }) => renewal),
    ageWhileDown: diagram.operation?.ageWhileDown === false,
  });
}

export function hasCosts(diagram: Diagram): boolean {
  return (
    Object.values(diagram.operation?.costs ?? {}).some((cost) => cost > 0) ||
    someBlock(diagram, ({ cost, renewal, pool }) => cost || renewal?.cost || pool?.cost || pool?.holding)
  );
}

/** Why the exact formula of availability would be wrong for this model, if it would. */
export function whySimulated(diagram: Diagram): Notice | null {
  const keys = availabilityKeys(diagram);
  return keys.length > 0 ? { code: 'availability-needs-simulation', keys } : null;
}

/** The keys of a model that only a simulation uses. */
export function simulatedKeys(diagram: Diagram): string[] {
  const others = { capacity: someBlock(diagram, ({ capacity }) => capacity), costs: hasCosts(diagram) };
  return [...availabilityKeys(diagram), ...stated(others)];
}

/** The warning that exact figures leave a part of the model out. */
export function unsimulatedWarnings(diagram: Diagram): Notice[] {
  const keys = simulatedKeys(diagram);
  return keys.length > 0 ? [{ code: 'keys-need-simulation', keys }] : [];
}
