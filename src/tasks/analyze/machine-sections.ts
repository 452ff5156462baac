import { roleName } from '../../base/words/role-names.ts';
import type { MachineResult } from '../../fleet/analysis.ts';
import type { Share } from '../../fleet/indicators/breakdown.ts';
import type { LocationFigures, MachineGroup } from '../../fleet/indicators/groups.ts';
import type { Chart, Layer } from '../../report/chart.ts';
import type { Block } from '../../report/document.ts';
import { axisLabel } from '../common/curve.ts';
import { indicatorColumns, shareColumns } from './columns.ts';
import { eventsWhere, RATED } from './event-keys.ts';
import { chartOf, type Page, sectionOf, tableOf } from './page.ts';

const PAGE_ROWS = 25;
/** A fleet too large to show whole is shown by its worst few. */
const WORST = 12;

/** By the lower bound of the flow, so that one failure in a short time does not put a machine first. */
export function worstFirst({ result }: Page): MachineResult[] {
  const bad = new Set(result.badActors.map(({ name }) => name));
  const flow = ({ failureFlow }: MachineResult): number => failureFlow.lower ?? 0;
  const lost = ({ hours }: MachineResult): number => hours?.repair ?? 0;
  return result.machines.toSorted(
    (a, b) => Number(bad.has(b.name)) - Number(bad.has(a.name)) || flow(b) - flow(a) || lost(b) - lost(a),
  );
}

function mtbfChart(page: Page, machines: readonly MachineResult[], bad: ReadonlySet<string>): Chart {
  const { f, terms, words, result } = page;
  const layers = (own: readonly MachineResult[], style: Pick<Layer, 'colour' | 'label'>): Layer[] => {
    const points = own.map(({ name, mtbf }) => ({
      x: mtbf.value ?? 0,
      y: name,
      tip: `${name}: ${f.estimate(mtbf, 'number', result.unit)}`,
      behind: eventsWhere({ ...RATED, machine: name }),
    }));
    const segments = own.map(({ name, mtbf }) => ({ x1: mtbf.lower ?? 0, x2: mtbf.upper ?? 0, y1: name, y2: name }));
    return own.length > 0
      ? [
          { mark: 'segments', colour: style.colour, segments },
          { mark: 'dots', ...style, points },
        ]
      : [];
  };
  return {
    kind: 'plot',
    x: { label: axisLabel(terms.mtbf, page.unit), scale: 'log' },
    y: { scale: 'band', domain: machines.map(({ name }) => name) },
    layers: [
      { mark: 'rule', x: result.fleet.mtbf.value ?? 0, text: words.machines.fleet },
      ...layers(
        machines.filter(({ name }) => !bad.has(name)),
        { colour: 0 },
      ),
      ...layers(
        machines.filter(({ name }) => bad.has(name)),
        { colour: 'bad', label: words.machines.badActor },
      ),
    ],
  };
}

function groupTable(page: Page, id: string, title: string, label: string, groups: readonly MachineGroup[]): Block[] {
  return tableOf({ id, title, pageRows: PAGE_ROWS }, groups, [
    { label, of: (row) => row.name ?? page.words.none },
    { label: page.terms.machines, format: 'integer', of: (row) => row.machines },
    ...indicatorColumns(page),
  ]);
}

const STOPS = [
  ['planned', 'serviceTime'],
  ['waiting', 'waitingTime'],
  ['reserve', 'reserveTime'],
] as const;

/** Every indicator of every machine, for the workbook. */
function fullListing(page: Page): Block[] {
  const { f, terms, words, result } = page;
  const ratios = ['inherentAvailability', 'repairRatio', 'downtimeRatio', 'calendarUse'] as const;
  return tableOf(
    { id: 'machine-indicators', title: words.machines.all, only: 'workbook', primary: true },
    result.machines,
    [
      { label: terms.machine, names: 'machine', of: (row) => row.name },
      { label: terms.model, of: (row) => row.model },
      { label: words.trend.from, format: 'date', of: (row) => row.from },
      { label: words.trend.to, format: 'date', of: (row) => row.to },
      ...indicatorColumns(page),
      { label: terms.failureFlow, unit: f.perUnit(result.unit), of: (row) => row.failureFlow },
      ...ratios.map((name) => ({
        label: terms[name],
        format: 'percent' as const,
        of: (row: MachineResult) => row[name],
      })),
      { label: terms.costPerUnit, format: 'money', of: (row) => row.costPerUnit },
      { label: terms.annualCostRatio, format: 'percent', of: (row) => row.annualCostRatio },
      // Under the names that are read, so that the table gives the same ratios when it is read back.
      ...STOPS.map(([state, role]) => ({
        label: roleName(role, page.language),
        unit: f.unit('h'),
        of: (row: MachineResult) => (result.fleet.hours?.[state] ? (row.hours?.[state] ?? null) : null),
      })),
    ],
  );
}

function isByModel({ result: { groups, models } }: Page): boolean {
  return groups.length === models.length && models.every(({ name }, index) => name === groups[index].name);
}

export function machineSection(page: Page): Block[] {
  const { terms, words, result } = page;
  if (result.machines.length < 2) return fullListing(page);
  const ranked = worstFirst(page);
  const bad = new Set(result.badActors.map(({ name }) => name));
  const most = ranked.length > PAGE_ROWS ? WORST : PAGE_ROWS;
  const charted = ranked.filter(({ mtbf }) => mtbf.value !== null).slice(0, most);

  const shown = charted.length < ranked.length ? words.machines.shown(charted.length, ranked.length) : undefined;
  const chart = { id: 'machine-mtbf', title: words.machines.chart, note: shown };
  const note = result.compared > 1 && result.fleet.failures > 0 ? words.machines.note(result.compared) : undefined;
  const head = {
    id: 'machines',
    title: words.machines.title,
    note,
    summaryRows: 3,
    pageRows: most,
    tones: ranked.map(({ name }) => (bad.has(name) ? ('bad' as const) : null)),
  };
  const models = isByModel(page) ? [] : result.models;
  return sectionOf({ id: 'which-machines', title: words.machines.title }, [
    ...(charted.length > 2 ? chartOf(page, chart, () => mtbfChart(page, charted, bad)) : []),
    ...tableOf(head, ranked, [
      { label: terms.machine, names: 'machine', of: (row) => row.name },
      ...indicatorColumns(page),
      { label: terms.cost, unit: page.costRate, format: 'money', detail: true, of: (row) => row.costPerUnit },
    ]),
    ...sectionOf(
      { id: 'by-model', title: words.machines.models, detail: true },
      groupTable(page, 'models', words.machines.models, terms.model, models),
    ),
    ...fullListing(page),
  ]);
}

/** The groups of a column that describes machines, or of one that describes events. */
function groupsTable(page: Page, id: string, { level, of, groups }: LocationFigures, note?: string): Block[] {
  const title = page.words.machines.by(level);
  if (of === 'machine') return groupTable(page, id, title, level, groups as readonly MachineGroup[]);
  const columns = shareColumns(page).map((each) =>
    each.label === page.terms.short.mtbf ? { ...each, detail: false } : each,
  );
  return tableOf({ id, title, note, pageRows: PAGE_ROWS }, groups as readonly Share[], [
    { label: level, of: (row) => row.name },
    ...columns,
  ]);
}

export function groupSection(page: Page): Block[] {
  const { basis, by, groups } = page.result;
  if (!by) return [];
  const { machines } = page.words;
  const table = groupsTable(
    page,
    'groups',
    { level: by.column, of: by.of, groups },
    basis === 'totals' ? undefined : machines.wholeTime,
  );
  return sectionOf({ id: 'by-column', title: machines.by(by.column) }, table);
}

export function locationSection(page: Page): Block[] {
  const tables = page.result.locations.flatMap((level, index) =>
    level.groups.length > 1 ? groupsTable(page, `locations-${index}`, level) : [],
  );
  return sectionOf({ id: 'locations', title: page.words.machines.locations, detail: true }, tables);
}
