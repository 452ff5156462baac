import type { Unit } from '../../base/unit.ts';
import { TOLERANCE } from '../../fleet/indicators/service-intervals.ts';
import type { GroupFit } from '../../life/fitting/fit-group.ts';
import type { Block, Figure } from '../../report/document.ts';
import type { ItemColumn } from '../common/filled-columns.ts';
import { gammaLifeWorking, meanWorking } from '../common/life-report/workings.ts';
import { figuresOf, type Page, sectionOf, tableOf } from './page.ts';

function lifeFigures(
  page: Page,
  life: GroupFit | null,
  unit: Unit,
  mean: string,
  gamma: (gamma: number) => string,
): Figure[] {
  const fit = life?.fits.find(({ status }) => status === 'estimated');
  if (!life || !fit) return [];
  const view = { language: page.language, unit };
  const written = page.f.unit(unit);
  const note = page.words.durability.basis(life.failures, life.units);
  return [
    { label: mean, value: fit.mean, unit: written, note, working: { ...meanWorking(fit, view), title: mean } },
    ...fit.gammaLife.map((each) => ({
      label: gamma(each.gamma),
      value: each,
      unit: written,
      working: { ...gammaLifeWorking(fit, each, view), title: gamma(each.gamma) },
    })),
  ];
}

export function durabilitySection(page: Page): Block[] {
  const { f, terms, unit, result } = page;
  const words = page.words.durability;
  const { usefulLife, serviceLife, statedLives, serviceIntervals } = result.durability;
  const figures = figuresOf([
    ...lifeFigures(page, usefulLife, result.unit, words.useful, words.gammaUseful),
    ...lifeFigures(page, serviceLife, 'years', words.service, words.gammaService),
  ]);
  const subject: ItemColumn<{ component: string | null; models: readonly string[] }>[] = [
    { label: terms.component, of: (row) => row.component ?? page.words.wholeMachine },
    { label: terms.model, of: (row) => (row.models.length < result.models.length ? row.models.join(', ') : null) },
  ];
  return sectionOf({ id: 'durability', title: words.title, detail: true }, [
    ...(figures.length > 0 ? [{ type: 'text', text: words.intro } as const, ...figures] : []),
    ...tableOf({ id: 'stated-lives', title: words.stated }, statedLives, [
      ...subject,
      { label: words.kind, of: (row) => terms.statedKinds[row.kind] },
      { label: words.value, of: (row) => f.amount(row.stated, row.kind === 'service' ? 'years' : result.unit) },
      { label: page.words.lives.lives, format: 'integer', of: (row) => row.units },
      { label: words.failedBefore, format: 'integer', of: (row) => row.failedBefore },
      { label: words.reaching, format: 'percent', of: (row) => row.reaching },
    ]),
    ...tableOf({ id: 'service-intervals', title: words.intervals }, serviceIntervals, [
      ...subject,
      { label: words.value, unit, of: (row) => row.stated },
      { label: words.services, format: 'integer', of: (row) => row.intervals },
      { label: words.mean, unit, of: (row) => row.mean },
      { label: words.longest, unit, of: (row) => row.longest },
      { label: words.late(TOLERANCE), format: 'percent', of: (row) => row.lateShare },
    ]),
  ]);
}
