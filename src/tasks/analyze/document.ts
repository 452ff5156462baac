import type { Block, Document } from '../../report/document.ts';
import type { Reading } from '../../tables/table.ts';
import { causeSection } from './cause-section.ts';
import { livesSection } from './components/lives-section.ts';
import { componentSection } from './components/sections.ts';
import { costSection } from './cost-section.ts';
import { longStopsTable, openOrdersSection, repairSection, stopsSection } from './downtime-sections.ts';
import { durabilitySection } from './durability-section.ts';
import { eventsTable } from './events-table.ts';
import { findingsOf } from './findings/findings.ts';
import { clockOf, costFigures, ratioFigures, reliabilityFigures } from './indicator-figures.ts';
import { groupSection, locationSection, machineSection } from './machine-sections.ts';
import { figuresOf, type Page, sectionOf } from './page.ts';
import { trendSection } from './trend-section.ts';

function subtitleOf({ f, terms, words, result }: Page, where: readonly string[]): string {
  const { machines, period } = result;
  return [
    result.fleetSize > 1
      ? words.machineCount(result.fleetSize)
      : [result.focus.machine === null && machines[0].name, machines[0].model],
    where,
    period && `${f.date(period.from.slice(0, 10))} – ${f.date(period.to.slice(0, 10))}`,
    words.recordCount(result.records),
    terms.bounds(result.confidence),
  ]
    .flat()
    .filter(Boolean)
    .join(' · ');
}

/** The findings give these too, so the terminal spares their lines. */
function keyFigures(page: Page): Block[] {
  const { operatingTime, failures, plannedJobs, defects, mtbf, failureFlow, mttr } = reliabilityFigures(page);
  const { cost, costPerUnit, labour } = costFigures(page);
  const { inherentAvailability, availability } = ratioFigures(page);
  const { fleet } = page.result;
  const isCounted = fleet.mtbf.reason?.code !== 'fleet-failures-uncounted';
  if (isCounted && fleet.failures === 0) {
    return figuresOf([operatingTime, failures, plannedJobs, defects, cost.value === null ? labour : cost]);
  }
  const counts = isCounted ? [failures, defects, failureFlow] : [];
  const figures = [mtbf, mttr, inherentAvailability, availability, costPerUnit, operatingTime, ...counts, cost];
  return figuresOf(figures.map((figure) => ({ ...figure, detail: true })));
}

/** One screen has room for two tables, and needs none of components when the actions have named the main ones. */
function mainSections(page: Page): Block[] {
  const { words, result } = page;
  const named = result.actions.filter(({ kind }) => !['bad-actors', 'worsening', 'waiting'].includes(kind));
  const asDetail = (block: Block): Block => (block.type === 'section' ? { ...block, detail: true } : block);
  const sections = [
    ...sectionOf(
      { id: 'open-stops', title: words.stops.longest },
      result.longStops?.dominant ? longStopsTable(page) : [],
    ),
    ...groupSection(page),
    ...componentSection(page).map((block) => (named.length > 1 ? asDetail(block) : block)),
    ...machineSection(page),
  ];
  const shown = sections.filter((block) => block.type === 'section' && !block.detail).slice(0, 2);
  return sections.map((block) => (shown.includes(block) ? block : asDetail(block)));
}

function furtherData(page: Page): Block[] {
  const { fleet, log } = page.observation;
  const { more } = page.words;
  const dated = log.basis === 'dated';
  const items = [
    page.result.fleet.mttr.reason?.code === 'fleet-no-downtime' && more.downtime,
    !log.component && more.component,
    page.result.fleet.cost === null && more.cost,
    clockOf(page) === 'hours-up' && more.meter,
    dated && fleet.machines.length === 0 && more.machines,
    log.component !== undefined && log.basis !== 'totals' && fleet.components.length === 0 && more.components,
  ].filter((item) => item !== false);
  return sectionOf(
    { id: 'further-data', title: more.title, detail: true },
    items.length > 0 ? [{ type: 'list', items }] : [],
  );
}

/** Findings, then what the terminal shows too, then the detail. A section without data is left out. */
export function analysisDocument(
  page: Page,
  input: readonly Reading[],
  where: readonly string[],
): Omit<Document, 'language'> {
  const { words, result } = page;
  const events = eventsTable(page);
  return {
    title: words.title(result.focus.machine, result.focus.component),
    subtitle: subtitleOf(page, where),
    findings: findingsOf(page, input),
    blocks: [
      ...keyFigures(page),
      ...mainSections(page),
      ...locationSection(page),
      ...openOrdersSection(page),
      ...livesSection(page),
      ...trendSection(page),
      ...stopsSection(page),
      ...repairSection(page),
      ...costSection(page),
      ...causeSection(page),
      ...durabilitySection(page),
      ...(events.only ? [events] : sectionOf({ id: 'records', title: events.title }, [events])),
      ...furtherData(page),
    ],
  };
}
