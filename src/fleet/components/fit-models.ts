import { weightedAtShape } from '../../life/fitting/weighted-laws.ts';
import { livesOf } from '../../repairable/track.ts';
import { RENEWAL } from '../../repairable/virtual-age.ts';
import type { Observation } from '../observation/observation.ts';
import { type Carried, componentsByModel } from './component-lives.ts';
import type { ComponentModel } from './component-model.ts';
import { componentTracks, type MachineTrack } from './component-tracks.ts';
import { fitComponent } from './fit-component.ts';
import { checkModelOptions, type ModelOptions } from './model-options.ts';

function modelOf(component: string, tracks: readonly MachineTrack[], options: ModelOptions): ComponentModel {
  const lives = livesOf(tracks);
  const group = fitComponent(component, lives, options);
  const byMachine = new Map(tracks.map((track) => [track.machine.name, track]));
  return {
    component,
    models: [],
    machines: tracks.map(({ machine }) => machine),
    group,
    repair: RENEWAL,
    rework: 0,
    loggedPerFailure: 1,
    lives: () => lives,
    draws: () =>
      (group.fitted[0]?.weighted() ?? weightedAtShape(group.sample)).map((draw) => ({ ...draw, repair: RENEWAL })),
    stateOf(machine) {
      const { lengths, sinceNew, sinceRepair } = byMachine.get(machine) ?? tracks[0];
      const ageKnown = lengths.length > 1 || sinceRepair >= 0;
      const age = lengths[lengths.length - 1] + (lengths.length === 1 ? sinceRepair || 0 : 0);
      const oldest = ageKnown ? age : age + (sinceNew || Infinity);
      return { age, ageKnown, oldest, ageAtRepair: 0, frailty: { mean: 1, variance: 0 } };
    },
  };
}

/** Each component's model; several where it behaves differently on different machine models. */
export function componentModels(
  observation: Observation,
  options: ModelOptions = {},
  carried: Carried = componentsByModel(observation),
): Map<string, ComponentModel[]> {
  checkModelOptions(options);
  return new Map(
    [...componentTracks(observation, carried)].map(([name, tracks]) => [name, [modelOf(name, tracks, options)]]),
  );
}
