import type { StatedLaw } from '../../distributions/families.ts';
import type { Distribution } from '../../distributions/law.ts';
import type { LifeData } from '../../life/sample/sample.ts';

/** Exactly so long, or a random time. A lognormal one may give its `mean` and `sd`. */
type ModelDuration = number | StatedLaw;

/** What a simulation needs to know of a block. */
interface ModelUpkeep {
  /** In place of `mttr`, which is the mean of an exponential time. */
  readonly repair?: ModelDuration;
  readonly crew?: string;
  readonly spare?: string;
  readonly renewal?: ({ readonly age: number } | { readonly every: number }) & {
    readonly duration: ModelDuration;
    readonly cost?: number;
  };
  readonly capacity?: number;
  readonly cost?: number;
}

interface ModelPool {
  readonly stock: number;
  readonly leadTime: ModelDuration;
  readonly cost?: number;
  readonly holding?: number;
}

/** What a simulation needs to know of the whole system. */
interface ModelOperation {
  readonly crews?: number | Readonly<Record<string, number>>;
  readonly spares?: Readonly<Record<string, ModelPool>>;
  readonly ageWhileDown?: boolean;
  readonly demand?: number;
  readonly costs?: { readonly downtime?: number; readonly lostOutput?: number; readonly crew?: number };
}

/** A block's life: a distribution, a constant rate, a mission reliability, or life data to fit a distribution to. */
export type ModelBlock = {
  readonly mttr?: number;
  readonly description?: string;
  /** The time between proof tests, until which a failure stays hidden. It needs a constant failure rate. */
  readonly testInterval?: number;
  /** When the first of them is made; by default, after one interval. */
  readonly firstTest?: number;
} & ModelUpkeep &
  (
    | StatedLaw
    | { readonly rate: number }
    | { readonly mtbf: number }
    | { readonly reliability: number }
    | { readonly unreliability: number }
    | { readonly data: LifeData; readonly distribution?: Distribution }
  );

/** The name of a block or a group, or a way of joining several. */
export type ModelStructure =
  | string
  | { readonly series: readonly ModelStructure[] }
  | { readonly parallel: readonly ModelStructure[] }
  | { readonly atLeast: number; readonly of: readonly ModelStructure[] }
  | { readonly standby: readonly ModelStructure[] }
  | {
      readonly network: {
        readonly from: string;
        readonly to: string;
        readonly links: readonly (readonly [string, string, ModelStructure])[];
      };
    };

/** A reliability block diagram as it is written. `schema/system.schema.json` describes the same for files. */
export interface SystemModel extends ModelOperation {
  readonly version?: 1;
  readonly name?: string;
  readonly description?: string;
  /** The unit of every time in the model, repair times too. */
  readonly unit?: string;
  readonly blocks: Readonly<Record<string, ModelBlock>>;
  readonly groups?: Readonly<Record<string, ModelStructure>>;
  readonly system: ModelStructure;
  /** Groups of like blocks; the share `beta` of each one's failures strikes all of them at once. */
  readonly commonCause?: Readonly<Record<string, { readonly members: readonly string[]; readonly beta: number }>>;
}

/** The name of an event or a gate, or a gate. `atLeast` counts the members that have occurred. */
export type ModelGate =
  | string
  | ({ readonly description?: string } & (
      | { readonly and: readonly ModelGate[] }
      | { readonly or: readonly ModelGate[] }
      | { readonly xor: readonly ModelGate[] }
      | { readonly not: ModelGate }
      | { readonly atLeast: number; readonly of: readonly ModelGate[] }
    ));

/** A basic event, which is the failure of a block or has a fixed `probability`; or a house event, by its `state`. */
export type ModelEvent =
  ModelBlock | ({ readonly description?: string } & ({ readonly probability: number } | { readonly state: boolean }));

/** A fault tree as it is written. */
export interface FaultTreeModel extends Omit<SystemModel, 'blocks' | 'groups' | 'system'> {
  readonly events: Readonly<Record<string, ModelEvent>>;
  readonly gates?: Readonly<Record<string, ModelGate>>;
  readonly top: ModelGate;
}
