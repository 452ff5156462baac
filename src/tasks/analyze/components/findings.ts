import type { ComponentResult } from '../../../fleet/components/components.ts';
import type { Finding } from '../../../report/document.ts';
import { lifeWords } from '../../common/life-report/words.ts';
import { finding, type Page, writeRounded } from '../page.ts';
import { componentSentences } from './words.ts';

const NOTABLE_UNNAMED = 0.2;
/** Under this Weibull shape a planned replacement hardly ever pays, so the findings do not suggest one. */
const MARKED_WEAR = 1.4;

function leaderBy(
  components: readonly ComponentResult[],
  key: 'failureShare' | 'downtimeShare' | 'costShare',
): { name: string; share: number } | null {
  const top = components.reduce((most, each) => ((each[key] ?? 0) > (most[key] ?? 0) ? each : most));
  const share = top[key];
  return share ? { name: top.name, share } : null;
}

function ofOneComponent(
  page: Page,
  { failureShare, downtimeShare, costShare, life, mtbf, plannedJobs }: ComponentResult,
): Finding[] {
  const { f, result } = page;
  const say = componentSentences(page.language);
  const best = life?.fits[0];
  const written = (estimate: ComponentResult['mtbf']): string => f.estimate(estimate, 'number', result.unit);
  return [
    ...finding('neutral', [
      failureShare !== null && failureShare < 1 && say.ownShare(failureShare, downtimeShare, costShare),
    ]),
    ...finding(life?.period === 'wear-out' || life?.period === 'burn-in' ? 'warning' : 'neutral', [
      best?.mean.value != null &&
        best.gammaLife.length > 0 &&
        say.ownLife(written(best.mean), best.gammaLife[0].gamma, written(best.gammaLife[0])),
      life && lifeWords(page.language).periodAdvice[life.period],
      plannedJobs > 0 && (mtbf.lower ?? 0) > (best?.mean.upper ?? Infinity) && say.forestalled,
    ]),
  ];
}

/** Which components matter most, and what the shape of each one's life law says to do about it. */
export function componentFindings(page: Page): Finding[] {
  const { components } = page.result;
  if (components.length === 0) return [];
  if (components.length === 1) return ofOneComponent(page, components[0]);
  const say = componentSentences(page.language);
  const failures = leaderBy(components, 'failureShare');
  const unnamed = components.reduce((rest, { failureShare }) => rest - (failureShare ?? 0), 1);
  const inPeriod = (period: string): ComponentResult[] => components.filter(({ life }) => life?.period === period);
  const [constant, early] = ['constant', 'burn-in'].map(inPeriod);
  const wearing = inPeriod('wear-out').filter(({ life }) => (life?.shape.value ?? 0) >= MARKED_WEAR);
  const names = (list: readonly ComponentResult[]): string[] => list.map(({ name }) => name);
  const safeLives = wearing
    .toSorted((a, b) => (b.cost ?? 0) - (a.cost ?? 0))
    .map(({ name, life }) => ({ name, safe: life?.fits[0].gammaLife[0] }));
  const withLives = safeLives.map(({ name, safe }) =>
    safe ? `${name} (${writeRounded(page, safe, page.unit)})` : name,
  );
  return [
    ...finding('neutral', [
      failures &&
        say.leaders({
          failures,
          downtime: leaderBy(components, 'downtimeShare'),
          cost: leaderBy(components, 'costShare'),
        }),
      unnamed >= NOTABLE_UNNAMED && say.unnamed(unnamed),
    ]),
    ...finding('warning', [wearing.length > 0 && say.wearOut(withLives, safeLives[0].safe?.gamma ?? 90)]),
    ...finding('warning', [early.length > 0 && say.burnIn(names(early))]),
    ...finding('neutral', [constant.length > 0 && say.constant(names(constant))]),
  ];
}
