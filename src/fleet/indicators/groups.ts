import type { Attribute } from '../input/attribute.ts';
import { compareNames } from '../input/by-machine.ts';
import type { Observation, ObservedMachine } from '../observation/observation.ts';
import { exposureOf, type LabelOf, type Share, sharesOf, sumsByLabel } from './breakdown.ts';
import { CLASSIFICATIONS, type Classification, classLabels } from './failure-classes.ts';
import { type Indicators, indicators, type Measure } from './indicators.ts';
import { addSums, type Sums } from './sums.ts';

export interface MachineGroup extends Indicators {
  /** `null` gathers the machines that have no value. */
  readonly name: string | null;
  readonly machines: number;
}

export interface Groups {
  /** Empty unless there are several. */
  readonly models: readonly MachineGroup[];
  /** The column asked for, and whether it describes machines or events. */
  readonly by: { readonly column: string; readonly of: 'machine' | 'event' } | null;
  readonly groups: readonly MachineGroup[] | readonly Share[];
  readonly modes: readonly Share[];
  readonly causes: readonly Share[];
  /** Only the classifications that the log uses. */
  readonly classes: Partial<Record<Classification, readonly Share[]>>;
}

/** `allSums` are those of the observation's machines, in their order. */
export function groupsOf(observation: Observation, allSums: readonly Sums[], measure: Measure, by?: Attribute): Groups {
  const { log, machines } = observation;
  const whole = addSums(allSums);
  const shares = (labelOf: LabelOf): Share[] =>
    sharesOf(
      sumsByLabel(observation, labelOf),
      (label) => (log.basis === 'totals' ? exposureOf(observation, machines, labelOf, label) : whole),
      measure,
    );
  const ofFailures = (labelOf: LabelOf): Share[] => shares(labelOf).filter(({ failures }) => failures > 0);

  function machineGroups(labelOf: (machine: ObservedMachine) => string | null): MachineGroup[] {
    const groups = new Map<string | null, Sums[]>();
    machines.forEach((machine, index) => {
      if (!groups.get(labelOf(machine))?.push(allSums[index])) groups.set(labelOf(machine), [allSums[index]]);
    });
    return [...groups]
      .map(([name, own]) => ({ name, machines: own.length, ...indicators(addSums(own), measure) }))
      .sort((a, b) => Number(a.name === null) - Number(b.name === null) || compareNames(a.name ?? '', b.name ?? ''));
  }

  const { mode, cause } = log;
  const models = machineGroups(({ model }) => model);
  const classes = CLASSIFICATIONS.flatMap((classification) => {
    const labelOf = classLabels(log, classification);
    return labelOf ? [[classification, ofFailures(labelOf)] as const] : [];
  });
  let groups: Groups['groups'] = [];
  if (by)
    groups =
      by.of === 'machine'
        ? machineGroups(({ name }) => by.values.get(name) ?? null)
        : shares((event) => by.values[event]);
  return {
    models: models.length > 1 ? models : [],
    by: by ? { column: by.name, of: by.of } : null,
    groups,
    modes: mode ? ofFailures((event) => mode[event]) : [],
    causes: cause ? ofFailures((event) => cause[event]) : [],
    classes: Object.fromEntries(classes.filter(([, own]) => own.length > 0)),
  };
}
