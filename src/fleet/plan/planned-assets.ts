import { nameKey } from '../../base/names.ts';
import type { Notice } from '../../base/notice.ts';
import type { Moment } from '../../base/wall-clock.ts';
import type { Fmeca } from '../../maintenance/fmeca/result.ts';
import { type Asset, assetKey, rankOf, splitByNest, type Usage, type WearLimit } from '../../maintenance/plan/asset.ts';
import { aboutAssets } from '../../maintenance/plan/plan-warnings.ts';
import { componentsByModel } from '../components/component-lives.ts';
import type { Observation } from '../observation/observation.ts';
import type { MachineState } from './machine-state.ts';
import { logMeans, type Norm, normOf } from './norms.ts';
import type { planLaws } from './plan-laws.ts';
import { serviceRound } from './service-round.ts';

const IDLE: Usage = { lowest: 0, likeliest: 0, highest: 0 };

export interface PlanInputs {
  readonly observation: Observation;
  readonly start: Moment;
  /** Stated for all machines, in place of their own. */
  readonly usage: Usage | null;
  /** By asset key. */
  readonly wear: ReadonlyMap<string, WearLimit>;
  readonly fmeca: Fmeca;
  readonly laws: ReturnType<typeof planLaws>;
}

/** The assets of which something had to be assumed. */
interface Doubts {
  readonly age: Asset[];
  readonly service: Asset[];
  readonly turn: Asset[];
}

/** Orders that name no component stand for the most frequent service, where the norms give none to the whole machine. */
function takesUnnamedServices(norm: Norm, norms: readonly Norm[]): boolean {
  const shortest = ({ services }: Norm): number => Math.min(...services.map(({ interval }) => interval ?? Infinity));
  const whole = norms.some(({ component, services }) => component === null && services.length > 0);
  return !whole && norms.every((other) => shortest(norm) <= shortest(other));
}

function assetsOf(inputs: PlanInputs, state: MachineState, norm: Norm, unnamed: boolean, doubts: Doubts): Asset[] {
  const { log } = inputs.observation;
  const { component, role, severe, services, assignedLife, renewal, costs } = norm;
  const { name, record } = state.machine;
  const key = assetKey(name, component);
  const fitted = component === null ? undefined : inputs.laws.get(component);
  const renewals = state.renewalsOf(component);
  const last = renewals.at(-1);
  const renewedAt = last === undefined ? null : log.at[last];
  const bare: Asset = {
    machine: name,
    component,
    key,
    rank: rankOf(role ?? (component === null ? 'main' : null), severe),
    usage: state.usage ? (inputs.usage ?? state.usage) : IDLE,
    used: Math.max(0, state.now - (renewedAt === null ? 0 : state.timeAt(renewedAt))),
    services: [],
    lastNumber: 0,
    servicesDone: 0,
    renewalsDone: renewals.length,
    assignedLife,
    wear: inputs.wear.get(key) ?? null,
    law: fitted?.law ?? null,
    renewedByRisk: fitted?.shown.wearsOut === true && (severe || role !== 'auxiliary'),
    riskAge: null,
    renewal,
    costs,
  };
  if (services.length === 0 && !(assignedLife ?? bare.wear ?? bare.law)) return [];
  if (renewedAt === null && !state.loggedFromNew && (assignedLife !== null || bare.renewedByRisk))
    doubts.age.push(bare);
  const own = state.services.get(component) ?? [];
  const events = unnamed ? [...own, ...(state.services.get(null) ?? [])].sort((a, b) => log.at[a] - log.at[b]) : own;
  const past = {
    log,
    state,
    start: inputs.start,
    events,
    used: bare.used,
    renewedAt: renewedAt ?? record?.commissioned ?? null,
  };
  return splitByNest(bare, services, (nest, others) => {
    const { assumed, unnamed: nameless, ...round } = serviceRound(past, nest, others);
    if (assumed) doubts.service.push(bare);
    if (nameless) doubts.turn.push(bare);
    return round;
  });
}

/** Every machine and component that has a service, a limit or a life law. */
export function plannedAssets(
  inputs: PlanInputs,
  states: readonly MachineState[],
): { assets: Asset[]; warnings: Notice[] } {
  const { observation } = inputs;
  const means = logMeans(observation);
  const { logisticStructure, unsupported } = inputs.fmeca;
  const rated = new Map([...unsupported, ...logisticStructure].map((each) => [nameKey(each.component), each]));
  const normsByModel = new Map<string | null, { norm: Norm; unnamed: boolean }[]>();
  for (const [model, components] of componentsByModel(observation)) {
    const norms = [null, ...components].map((component) =>
      normOf(observation.fleet, component, model, means, rated.get(nameKey(component ?? ''))),
    );
    normsByModel.set(
      model,
      norms.map((norm) => ({ norm, unnamed: takesUnnamedServices(norm, norms) })),
    );
  }
  const doubts: Doubts = { age: [], service: [], turn: [] };
  const assets = states.flatMap((state) =>
    (normsByModel.get(state.machine.model) ?? []).flatMap(({ norm, unnamed }) =>
      assetsOf(inputs, state, norm, unnamed, doubts),
    ),
  );
  return {
    assets,
    warnings: [
      ...aboutAssets('plan-age-assumed', doubts.age),
      ...aboutAssets('plan-service-assumed', doubts.service),
      ...aboutAssets('plan-turn-assumed', doubts.turn),
    ],
  };
}
