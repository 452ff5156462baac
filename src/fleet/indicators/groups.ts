import { type Attribute, logAttribute } from '../input/attribute.ts';
import { compareNames } from '../input/by-machine.ts';
import type { Texts } from '../input/event-log.ts';
import type { Observation, ObservedMachine } from '../observation/observation.ts';
import { exposureOf, type LabelOf, type Share, sharesOf, sumsByLabel } from './breakdown.ts';
import { type Classification, classLabels } from './failure-classes.ts';
import { type Indicators, indicators, type Measure } from './indicators.ts';
import { addSums, type Sums } from './sums.ts';

const SHARED_PLACES = 0.1;

export interface MachineGroup extends Indicators {
  /** `null` gathers the machines that have no value. */
  readonly name: string | null;
  readonly machines: number;
}

/** The figures at one level of a hierarchy of locations, which lies above the machines or within them. */
export interface LocationFigures {
  readonly level: string;
  readonly of: 'machine' | 'event';
  readonly groups: readonly MachineGroup[] | readonly Share[];
}

export interface Groups {
  /** Empty unless there are several. */
  readonly models: readonly MachineGroup[];
  /** The column asked for, and whether it describes machines or events. */
  readonly by: { readonly column: string; readonly of: 'machine' | 'event' } | null;
  readonly groups: readonly MachineGroup[] | readonly Share[];
  /** The widest level first. */
  readonly locations: readonly LocationFigures[];
  readonly modes: readonly Share[];
  readonly causes: readonly Share[];
  /** Only the classifications that the log uses. */
  readonly classes: Partial<Record<Classification, readonly Share[]>>;
}

/** Where nearly every place lies in one machine, that machine by place. Else places are kinds that all machines have. */
function soleOwners(machines: readonly ObservedMachine[], places: Texts): Map<string, ObservedMachine> | undefined {
  const [owners, shared] = [new Map<string, ObservedMachine>(), new Set<string>()];
  for (const machine of machines) {
    for (const event of machine.events) {
      const place = places[event];
      if (place === null) continue;
      if ((owners.get(place) ?? machine) !== machine) shared.add(place);
      owners.set(place, machine);
    }
  }
  if (shared.size > SHARED_PLACES * owners.size) return undefined;
  return new Map([...owners].filter(([place]) => !shared.has(place)));
}

/** `allSums` are those of the observation's machines, in their order. */
export function groupsOf(observation: Observation, allSums: readonly Sums[], measure: Measure, by?: Attribute): Groups {
  const { log, machines } = observation;
  const whole = addSums(allSums);
  const shares = (labelOf: LabelOf, owners?: ReadonlyMap<string, ObservedMachine>): Share[] => {
    const exposure = (label: string): Sums => {
      const owner = owners?.get(label);
      return owner || log.basis === 'totals'
        ? exposureOf(observation, owner ? [owner] : machines, labelOf, label)
        : whole;
    };
    return sharesOf(sumsByLabel(observation, labelOf), exposure, measure);
  };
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
  const classes = classLabels(log).map(([classification, labelOf]) => [classification, ofFailures(labelOf)] as const);
  const groupsBy = (column: Attribute, isPlace = false): Groups['groups'] =>
    column.of === 'machine'
      ? machineGroups(({ name }) => column.values.get(name) ?? null)
      : shares((event) => column.values[event], isPlace ? soleOwners(machines, column.values) : undefined);
  const locations = (log.locations ?? []).map(({ name, values }) => {
    const column = logAttribute(name, log, values);
    return { level: name, of: column.of, groups: groupsBy(column, true) };
  });
  return {
    models: models.length > 1 ? models : [],
    by: by ? { column: by.name, of: by.of } : null,
    groups: by ? groupsBy(by) : [],
    locations,
    modes: mode ? ofFailures((event) => mode[event]) : [],
    causes: cause ? ofFailures((event) => cause[event]) : [],
    classes: Object.fromEntries(classes.filter(([, own]) => own.length > 0)),
  };
}
