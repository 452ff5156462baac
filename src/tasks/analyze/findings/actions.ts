import { type FleetAction, NOTABLE_WAITING } from '../../../fleet/actions/actions.ts';
import type { Finding } from '../../../report/document.ts';
import type { Page } from '../page.ts';
import { actionWords, findingWords } from './ru.ts';

/** When this share of the machines is still in service, the report does not dwell on the rest. */
export const NEARLY_ALL = 0.95;

/** What waiting for parts or people takes, where that is much. */
export function waitingSentence({ f, result, language }: Page): string | null {
  const { waitingShare = null, utilisationWithoutWaiting = null } = result.timeBudget ?? {};
  if (waitingShare === null || waitingShare < NOTABLE_WAITING) return null;
  const [gain, now] = [utilisationWithoutWaiting, result.fleet.utilisation.value].map((share) => f.percent(share));
  return findingWords(language).waiting(waitingShare, gain, now);
}

function problemOf(page: Page, action: FleetAction): string {
  const { result, language } = page;
  const say = actionWords(language);
  if (result.actions.find(({ kind }) => kind === action.kind) !== action) {
    if (action.kind === 'large-loss') return say.again[action.kind](action.name);
    if ('component' in action && action.kind !== 'bad-actors') return say.again[action.kind](action.component);
  }
  switch (action.kind) {
    case 'bad-actors':
      return say.badActors(action.machines, action.ratio, result.focus.component === null ? action.component : null);
    case 'worsening':
      return say.worsening(action.ratio);
    case 'waiting':
      return say.waiting(waitingSentence(page) ?? '');
    case 'wear-out':
      return say.wearOut(action.component);
    case 'ageing':
      return say.ageing(action.component);
    case 'rework':
      return say.rework(action.components);
    case 'early-failures':
      return say.earlyFailures(action.component);
    case 'large-loss':
      return say.largeLoss(action.name, action.of === 'component');
  }
}

/** Each action as the fact, what to do, what is at stake and how sure it is. */
export function actionFindings(page: Page): Finding[] {
  const say = actionWords(page.language);
  const { actions, fleet, fleetSize } = page.result;
  const findings = actions.map((action, index): Finding => {
    const { stake, certainty } = action;
    // Two digits, and more where the bounds would otherwise print alike.
    const width = (stake.upper ?? 0) - (stake.lower ?? 0);
    const digits = 2 + Math.min(4, Math.max(0, Math.floor(Math.log10((2 * (stake.value ?? 0)) / width)) || 0));
    const rough = (value: number | null): string => page.f.number(value && Number(value.toPrecision(digits)), digits);
    const size = say.stake(stake, rough(stake.value), `${rough(stake.lower)}–${rough(stake.upper)}`);
    const tone = action.kind === 'bad-actors' || action.kind === 'worsening' ? 'bad' : 'warning';
    const gist = problemOf(page, action);
    return { text: `${gist} ${size} ${say.certainty[certainty]}`, gist, tone, rank: index + 1 };
  });
  const machines =
    actions.length > 0 && actions[0].stake.machines < NEARLY_ALL * fleetSize ? actions[0].stake.machines : null;
  const differs = machines !== null || (actions.length > 0 && fleet.plannedJobs > 0);
  return differs ? [...findings, { text: say.basis(machines), tone: 'neutral', detail: machines === null }] : findings;
}
