import { finiteOrNull } from '../../base/estimate.ts';
import type { Notice } from '../../base/notice.ts';
import type { LifeDraw } from '../../maintenance/fitted-life.ts';
import { type FittedSpares, fittedSpares, type StockQuestion } from '../../maintenance/spares/fitted-spares.ts';
import type { TrackLives } from '../../repairable/track.ts';
import { dispersionOf } from '../../repairable/trend.ts';
import { calendarTrend } from '../indicators/calendar-trend.ts';
import { historiesOf } from '../indicators/histories.ts';
import type { Observation } from '../observation/observation.ts';
import type { PartType } from './account.ts';

/** Fewer planned replacements than this are no practice to count on. */
const FEWEST_PLANNED = 3;
/** By the usual age, all but this share of the parts that did not fail have been replaced by plan. */
const LEFT_IN_PLACE = 0.25;
/** An assigned life is taken to be kept while no life on record exceeds it by more than this. */
const OVERRUN = 1.1;

/** Kaplan and Meier's estimate with planned replacement as the event; Infinity where the log shows no such practice. */
function usualAge({ time, planned }: Pick<TrackLives, 'time' | 'planned'>): number {
  const order = Array.from(time.keys()).sort((one, other) => time[one] - time[other]);
  let [inPlace, replaced] = [1, 0];
  for (const [rank, life] of order.entries()) {
    if (!planned[life]) continue;
    inPlace *= 1 - 1 / (order.length - rank);
    if (++replaced >= FEWEST_PLANNED && inPlace <= LEFT_IN_PLACE) return time[life];
  }
  return Infinity;
}

/** The age at which parts really are replaced by plan. Advice that nobody has adopted yet must not shrink the stock. */
function plannedAgeOf({ model, terms: { assignedLife } }: PartType): number {
  if (!model) return Infinity;
  const lives = model.cycles();
  const kept = assignedLife !== null && lives.time.every((life) => life <= OVERRUN * assignedLife);
  return kept ? assignedLife : usualAge(lives);
}

/** The failures to expect of a type's assets, each at its own age on its own machine, and the stock that covers them. */
export function sparesFor(
  type: PartType,
  asked: Pick<StockQuestion, 'time' | 'serviceLevel' | 'confidence'>,
): FittedSpares & { readonly plannedAge: number | null } {
  const { model, assets } = type;
  const plannedAge = plannedAgeOf(type);
  const places = assets.flatMap(({ machine }) =>
    model ? [{ units: 1, stateUnder: (draw: LifeDraw) => model.stateOf(machine, draw) }] : [],
  );
  const question = { ...asked, plannedAge, ordersPerFailure: model?.loggedPerFailure ?? 1 };
  return { ...fittedSpares(model, places, question), plannedAge: finiteOrNull(plannedAge) };
}

/** The model of a component knows nothing of the calendar, so a stock must say where that matters. */
export function calendarWarnings(observation: Observation): Notice[] {
  const calendar = calendarTrend(observation, dispersionOf(historiesOf(observation, observation.failures)));
  return [
    ...(calendar?.seasonal ? [{ code: 'spares-seasonal' } as const] : []),
    ...(calendar?.shutdowns.slice(-1) ?? []).map((last) => ({ code: 'spares-shutdown', ...last }) as const),
  ];
}
