import { checkChoice } from '../../base/checks.ts';
import { REPAIR_KINDS } from '../../repairable/virtual-age.ts';
import type { LifeOptions } from './fit-component.ts';

export const REPAIR_CHOICES = ['auto', ...REPAIR_KINDS] as const;
export const CORRECTIONS = ['mid-life', 'rework', 'models', 'frailty'] as const;

export type Correction = (typeof CORRECTIONS)[number];

/** How the model of a component is fitted. */
export interface ModelOptions extends LifeOptions {
  /** What a repair does to a part. By default the log decides, and takes `renewal` unless it shows otherwise. */
  readonly repair?: (typeof REPAIR_CHOICES)[number];
  /** Corrections to leave out. By default each applies where the log calls for it. */
  readonly without?: readonly Correction[];
}

export function checkModelOptions({ repair = 'auto', without = [] }: ModelOptions): void {
  checkChoice('repair', repair, REPAIR_CHOICES);
  for (const correction of without) checkChoice('without', correction, CORRECTIONS);
}
