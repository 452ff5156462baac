import type { Estimate } from '../../../base/estimate.ts';
import type { Fit } from '../../../life/fitting/fit-result.ts';
import type { RepairModel } from '../../../repairable/repair-models.ts';
import type { Block } from '../../../report/document.ts';
import type { ItemColumn } from '../../common/filled-columns.ts';
import { lawWords } from '../../common/laws/ru.ts';
import { probabilityPlot, reliabilityChart } from '../../common/life-report/charts.ts';
import { gammaLifeWorking, meanWorking } from '../../common/life-report/workings.ts';
import { eventsWhere } from '../event-keys.ts';
import { chartOf, figuresOf, type Page, sectionOf, tableOf } from '../page.ts';
import { type ModelRow, modelRows, modelSentence } from './model-sentence.ts';
import { componentWords, modelOptionWords, modelWords } from './ru.ts';
import { PAGE_ROWS } from './sections.ts';

const LEADING = 4;
const FEWEST_TO_PLOT = 3;

const bestFit = ({ life }: ModelRow): Fit | undefined => life.fits.find(({ status }) => status === 'estimated');

function lifeColumns(page: Page, sample: Fit | undefined): ItemColumn<ModelRow>[] {
  const { f, terms, unit, language } = page;
  const words = componentWords(page.language);
  return [
    { label: terms.component, names: 'component', of: (row) => row.component.name },
    {
      label: terms.model,
      of: ({ model }) =>
        f.list(
          model.models.map((name) => name ?? page.words.none),
          3,
        ) || null,
    },
    { label: words.lives.lives, format: 'integer', of: (row) => row.life.units },
    { label: words.lives.failed, format: 'integer', of: (row) => row.life.failures },
    { label: words.lives.shape, of: (row) => row.life.shape },
    { label: words.components.period, of: (row) => words.components.patterns[row.model.pattern] },
    {
      label: words.lives.law,
      of: (row) => {
        const fit = bestFit(row);
        return fit ? lawWords(language).names[fit.distribution] : null;
      },
    },
    { label: terms.short.meanLife, unit, of: (row) => bestFit(row)?.mean ?? null },
    ...(sample?.gammaLife ?? []).map(({ gamma }, index) => ({
      label: terms.gammaLife(gamma),
      unit,
      of: (row: ModelRow) => bestFit(row)?.gammaLife[index] ?? null,
    })),
    ...(sample?.reliability ?? []).map(({ time }, index) => ({
      label: words.lives.reliabilityAt(f.amount(time, page.result.unit)),
      format: 'probability' as const,
      of: (row: ModelRow) => bestFit(row)?.reliability[index] ?? null,
    })),
  ];
}

function lifeFigures(page: Page, component: ModelRow): Block[] {
  const { terms, unit, language, result } = page;
  const fit = bestFit(component);
  if (!fit) return [];
  const view = { language, unit: result.unit };
  return figuresOf([
    { label: terms.meanLife, value: fit.mean, unit, working: meanWorking(fit, view) },
    ...fit.gammaLife.map((life) => ({
      label: terms.gammaLife(life.gamma),
      value: life,
      unit,
      working: gammaLifeWorking(fit, life, view),
    })),
  ]);
}

/** The components that fail most and cost most, by turns, each on the models where it fails most. */
function leading(rows: readonly ModelRow[]): ModelRow[] {
  const fitted = rows.filter(
    ({ life, component }) => life === component.life && life.shape.value !== null && life.failures >= FEWEST_TO_PLOT,
  );
  const costly = fitted.toSorted((a, b) => (b.component.cost ?? 0) - (a.component.cost ?? 0));
  return [...new Set(fitted.flatMap((row, index) => [row, costly[index]]))].slice(0, LEADING);
}

function lifeCharts(page: Page, { component, label: name, model }: ModelRow, index: number): Block[] {
  const { language, result } = page;
  const words = componentWords(page.language);
  const best = page.componentFits.get(component.name)?.fitted[0];
  if (!best) return [];
  const view = { language, unit: result.unit };
  const fitted = result.machines.filter((each) => model.models.length === 0 || model.models.includes(each.model));
  const behind = eventsWhere({ failed: 1, component: component.name, machine: fitted.map((each) => each.name) });
  const workings = [
    meanWorking(best.result, view),
    ...best.result.gammaLife.map((life) => gammaLifeWorking(best.result, life, view)),
  ];
  return [
    ...chartOf(page, { id: `paper-${index}`, title: words.lives.paper(name), half: true, behind }, () =>
      probabilityPlot(best, view),
    ),
    ...chartOf(page, { id: `reliability-${index}`, title: words.lives.curve(name), half: true }, () =>
      reliabilityChart(best, view),
    ),
    ...(result.components.length > 1 ? workings : []).map((working) => ({
      type: 'working' as const,
      ...working,
      title: `${working.title}: ${name}`,
    })),
  ];
}

/** The search for a restoration is no finer than this. */
function inWholePercents({ value, lower, upper }: Estimate): Estimate {
  const rounded = (share: number | null): number | null => share && Math.round(100 * share) / 100;
  return { value: rounded(value), lower: rounded(lower), upper: rounded(upper) };
}

function repairTable(page: Page, id: string, name: string | null, models: readonly RepairModel[]): Block[] {
  const { repairs } = modelWords(page.language);
  const kinds = modelOptionWords(page.language).repair.choices;
  const best = Math.max(...models.map(({ logLikelihood }) => logLikelihood));
  const noWear = models.some(
    ({ logLikelihood, chosen, shape }) => logLikelihood === best && !chosen && (shape.value ?? 1) < 1,
  );
  const note = [repairs.note(models[0]?.failures ?? 0), ...(noWear ? [repairs.noWear] : [])].join(' ');
  return tableOf({ id, title: repairs.title(name), note }, models, [
    { label: repairs.model, of: ({ model, chosen }) => (chosen ? repairs.chosen(kinds[model]) : kinds[model]) },
    { label: repairs.restoration, format: 'percent', of: ({ restoration }) => inWholePercents(restoration) },
    { label: componentWords(page.language).lives.shape, of: ({ shape }) => shape },
    { label: repairs.scale, unit: page.unit, of: ({ scale }) => scale },
    { label: repairs.logLikelihood, format: 'exact', of: ({ logLikelihood }) => Math.round(10 * logLikelihood) / 10 },
  ]);
}

/** The comparison for whole machines, and for each component that repairs do not renew or that stands alone. */
function repairSection(page: Page, rows: readonly ModelRow[]): Block[] {
  const { components, repairModels } = page.result;
  const alone = components.length === 1 && rows.length > 0;
  const shown = alone ? rows : rows.filter(({ model }) => model.repair !== 'renewal').slice(0, LEADING);
  return sectionOf({ id: 'repair-quality', title: modelOptionWords(page.language).repair.label, detail: true }, [
    ...repairTable(page, 'repair-models', null, alone ? [] : repairModels),
    ...shown.flatMap((row, index) => repairTable(page, `repair-models-${index + 1}`, row.label, row.repairModels)),
  ]);
}

export function livesSection(page: Page): Block[] {
  const { result, language, terms } = page;
  const words = componentWords(language);
  const rows = modelRows(result.components, language).filter(({ life }) => life.failures > 0);
  const alone = result.components.length === 1;
  const columns = lifeColumns(page, rows.map(bestFit).find(Boolean));
  // The findings on a single component say how it was fitted.
  const fits = tableOf({ id: 'life-fits', title: words.lives.fits, pageRows: PAGE_ROWS / 2 }, alone ? [] : rows, [
    { label: terms.component, names: 'component', of: (row) => row.component.name },
    { label: words.lives.fit, of: ({ model }) => modelSentence(model, language, result.unit) },
  ]);
  const blocks: Block[] = [
    { type: 'text', text: words.lives.intro },
    ...(alone && rows.length === 1 ? lifeFigures(page, rows[0]) : []),
    ...tableOf({ id: 'lives', title: words.lives.table, pageRows: PAGE_ROWS }, rows, columns),
    ...fits,
    ...leading(rows).flatMap((row, index) => lifeCharts(page, row, index)),
  ];
  const head = { id: 'component-lives', title: words.lives.title, detail: !page.asked.at };
  return [...sectionOf(head, rows.length > 0 ? blocks : []), ...repairSection(page, rows)];
}
