import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import type { Unit } from '../../base/unit.ts';
import type { Language } from '../../base/words/language.ts';
import { PARAMETER_NAMES, type StatedLaw } from '../../distributions/families.ts';
import { type PartType, partTypes } from '../../fleet/assets/part-types.ts';
import type { PartRecord } from '../../fleet/input/fleet.ts';
import { observe } from '../../fleet/observation/observation.ts';
import { fitGroup } from '../../life/fitting/fit-group.ts';
import type { Reading } from '../../tables/table.ts';
import type { OptionValues, OptionWords } from '../option.ts';
import type { TaskContext } from '../task.ts';
import { DIST, distOptionWords, OBSERVE_OPTIONS, observeOptionWords } from './fleet-input/observe-options.ts';
import { ownTableSource } from './fleet-input/own-table.ts';
import { readFleet } from './fleet-input/read-fleet.ts';
import { FLEET_SCHEMAS } from './fleet-input/schemas.ts';
import { readLives } from './life-input/read-lives.ts';
import { LIFE_SCHEMA } from './life-input/schema.ts';
import { LAW_OPTIONS, lawOptionWords } from './stated-law.ts';

/** What a task works on: a stated law, or laws fitted to a table of lives or to a fleet. */
export const PART_LAW = { ...LAW_OPTIONS, distribution: { ...LAW_OPTIONS.distribution, required: false } } as const;

/** How those laws are fitted. A task lists these last, after its own options. */
export const PART_FITTING = { dist: DIST, ...OBSERVE_OPTIONS, unit: LAW_OPTIONS.unit } as const;

type SubjectOptions = typeof PART_LAW & typeof PART_FITTING;

export const PART_TABLES = [LIFE_SCHEMA, ...FLEET_SCHEMAS];

export function partOptionWords(language: Language): Record<keyof SubjectOptions, OptionWords> {
  return { ...observeOptionWords(language), ...lawOptionWords(language), dist: distOptionWords(language) };
}

export function statedLaw({ distribution, ...parameters }: OptionValues<SubjectOptions>): StatedLaw {
  if (distribution === undefined) throw new InputError({ code: 'replace-subject-missing' });
  return { ...parameters, distribution };
}

export interface RecordedParts {
  readonly source: 'lives' | 'fleet';
  /** A table of lives gives one, with no name and no assets. */
  readonly types: readonly PartType[];
  readonly stock: readonly PartRecord[];
  readonly unit: Unit;
  readonly input: readonly Reading[];
  readonly warnings: readonly Notice[];
}

const UNKNOWN_PART = {
  component: '',
  models: [],
  record: null,
  assets: [],
  costs: null,
  costsFrom: 'log',
  downtimes: null,
  loggedLabour: null,
} as const;

/** Reads the records and fits each part's law. A law named beside them is the one to fit. */
export async function recordedParts({
  sources,
  options,
  reading,
}: TaskContext<SubjectOptions>): Promise<RecordedParts> {
  const stated = PARAMETER_NAMES.find((name) => options[name] !== undefined);
  if (stated) throw new InputError({ code: 'replace-law-and-records', name: stated });
  const { confidence } = options;
  const dist = options.distribution ? [options.distribution] : options.dist;
  const table = await ownTableSource(sources, LIFE_SCHEMA, reading);
  if (table) {
    const lives = await readLives(table, reading);
    const group = fitGroup(lives.groups[0].sample, {
      distributions: dist ?? ['exponential', 'weibull', 'lognormal'],
      confidence,
    });
    const warnings = [...lives.warnings, ...group.result.warnings];
    return {
      source: 'lives',
      types: [{ ...UNKNOWN_PART, group }],
      stock: [],
      unit: options.unit ?? lives.unit,
      input: [lives.reading],
      warnings,
    };
  }
  const { fleet, input, selection, warnings } = await readFleet(sources, reading);
  if (fleet.events.length === 0) throw new InputError({ code: 'fleet-table-missing', table: 'events' });
  const observation = observe(fleet, options, selection);
  const types = partTypes(observation, { dist, confidence });
  return {
    source: 'fleet',
    types,
    stock: fleet.parts,
    unit: observation.unit,
    input,
    warnings: [...warnings, ...observation.warnings],
  };
}
