import type { Format } from '../../../base/words/format.ts';
import type { Plan } from '../../../maintenance/plan/result.ts';
import type { Actuals, Budget, BudgetLine, PlannedAgainstActual } from '../../../maintenance/plan/supply-result.ts';
import type { Block, Figure, Finding, Section, TableBlock } from '../../../report/document.ts';
import { filledColumns, type ItemColumn } from '../../common/filled-columns.ts';
import { terms } from '../../common/ru.ts';
import { worked } from '../../common/worked-figure.ts';
import type { JobWords } from '../job-words.ts';
import { planWords } from '../ru.ts';
import { supplyWords } from './ru.ts';

/** The cost of the plan, the failures to expect, and how the last year went. */
export function moneyFindings({ budget, breakdowns, actuals, progress, totals }: Plan, f: Format): Finding[] {
  const words = supplyWords(f.language);
  const share = breakdowns?.suggestedReserve;
  const isShort = totals.reserve < (breakdowns?.labour ?? 0);
  const { onTimeShare = null, plannedCost = null, actualCost = null } = actuals?.year ?? {};
  const sentences = [
    [
      breakdowns?.failures && words.breakdowns(breakdowns.failures, breakdowns.labour),
      share &&
        (share >= 1
          ? words.noReserve
          : totals.reserve === 0
            ? words.reserve(share)
            : isShort && words.reserveShort(share)),
    ],
    [budget && totals.cost && words.cost(totals.cost, budget.failureCost, budget.complete)],
    onTimeShare === null
      ? []
      : [words.onTimeLastYear(onTimeShare), plannedCost && actualCost && words.costLastYear(actualCost, plannedCost)],
    progress && progress.done + progress.missed > 0
      ? [
          words.progress(progress.done, progress.jobs.length, progress.missed),
          progress.actualCost !== null && words.progressCost(progress.actualCost, progress.plannedCost ?? 0),
        ]
      : [],
  ];
  return sentences
    .map((each, index): Finding => ({ text: each.filter(Boolean).join(' '), tone: 'neutral', detail: index === 2 }))
    .filter(({ text }) => text !== '');
}

function budgetFigures({ budget, breakdowns, totals }: Plan, f: Format): Figure[] {
  const words = supplyWords(f.language);
  const figures: Figure[] = [];
  const sumOf = (...amounts: number[]): string => amounts.map((amount) => f.tex(amount, 9)).join(' + ');
  if (budget && totals.cost !== null) {
    const { labour, parts, stated, planned, failureCost, total } = budget;
    const steps = { formula: 'C_p = r \\sum l_i + \\sum q_k p_k + C_s', numbers: sumOf(labour, parts, stated) };
    figures.push(
      worked({ label: words.jobsCost, value: planned, format: 'money' }, { ...steps, note: words.costWorking }, f),
    );
    const all = { formula: 'C = C_p + \\sum m_j c_j', numbers: sumOf(planned, failureCost) };
    if (failureCost > 0) figures.push(worked({ label: words.total, value: total, format: 'money' }, all, f));
  }
  if (!breakdowns) return figures;
  const { failures, labour, capacity, suggestedReserve } = breakdowns;
  figures.push(worked({ label: words.failures, value: failures }, { formula: 'm = \\sum_{j} m_j' }, f));
  if (suggestedReserve === null) return figures;
  const steps = {
    formula: 'k = \\lceil 100 L_f / C \\rceil / 100',
    numbers: `\\lceil 100 \\cdot ${f.tex(labour, 6)} / ${f.tex(capacity, 6)} \\rceil / 100`,
    note: words.reserveWorking,
  };
  return [...figures, worked({ label: words.suggestedReserve, value: suggestedReserve, format: 'percent' }, steps, f)];
}

function budgetTables({ months, machines, lines, labour, parts, stated, failures }: Budget, f: Format): TableBlock[] {
  const [words, common] = [supplyWords(f.language), terms(f.language)];
  const money = (label: string, key: keyof BudgetLine, shown: unknown): ItemColumn<BudgetLine>[] =>
    shown ? [{ label, format: 'money', of: (line) => line[key] }] : [];
  const amounts: ItemColumn<BudgetLine>[] = [
    ...money(words.labourCost, 'labour', labour),
    ...money(words.partsCost, 'parts', parts),
    ...money(words.statedCost, 'stated', stated && labour + parts),
    ...money(words.jobsCost, 'planned', true),
    { label: words.failures, of: (line) => (failures > 0 ? Math.round(100 * line.failures) / 100 : null) },
    ...money(words.failureCost, 'failureCost', failures),
    ...money(words.total, 'total', failures),
  ];
  const month = { label: words.month, of: (line: { month: string }) => line.month };
  const machine = { label: common.machine, names: 'machine', of: (line: { machine: string }) => line.machine } as const;
  const both = filledColumns<Budget['lines'][number]>(lines, [month, machine, ...amounts]);
  return [
    {
      type: 'table',
      id: 'budget-months',
      title: words.byMonth,
      ...filledColumns<Budget['months'][number]>(months, [month, ...amounts]),
    },
    {
      type: 'table',
      id: 'budget-machines',
      title: words.byMachine,
      ...filledColumns<Budget['machines'][number]>(machines, [machine, ...amounts]),
    },
    { type: 'table', id: 'budget-lines', title: words.byBoth, ...both, only: 'workbook' },
  ];
}

function actualsSection(actuals: PlannedAgainstActual, f: Format): Section {
  const [words, common] = [supplyWords(f.language), terms(f.language)];
  const blocks = (['year', 'life'] as const).map((span): TableBlock => {
    const rows = [...actuals.machines, { ...actuals, machine: words.fleet }].map((own) => ({
      machine: own.machine,
      ...own[span],
    }));
    const table = filledColumns<Actuals & { machine: string }>(rows, [
      { label: common.machine, of: ({ machine }) => machine },
      { label: words.jobsDone, of: ({ jobs }) => jobs },
      { label: words.onTime, format: 'percent', of: ({ onTimeShare }) => onTimeShare },
      { label: words.plannedCost, format: 'money', of: ({ plannedCost }) => plannedCost },
      { label: words.actualCost, format: 'money', of: ({ actualCost }) => actualCost },
      { label: common.failures, of: ({ failures }) => failures },
      { label: words.failureCost, format: 'money', of: ({ failureCost }) => failureCost },
      { label: words.allCost, format: 'money', of: ({ totalCost }) => totalCost },
    ]);
    const title = span === 'year' ? words.lastYear(actuals.to) : words.wholeLog(actuals.from);
    return {
      type: 'table',
      id: `actuals-${span}`,
      title,
      ...table,
      note: span === 'life' ? words.actualsNote : undefined,
    };
  });
  return { type: 'section', id: 'actuals', title: words.actuals, detail: true, blocks };
}

export function progressTable({ progress }: Plan, { f, issued }: JobWords): TableBlock[] {
  if (!progress?.jobs.some(({ status }) => status !== 'open')) return [];
  const [words, plan, common] = [supplyWords(f.language), planWords(f.language), terms(f.language)];
  const table = filledColumns(progress.jobs, [
    { label: common.machine, names: 'machine', of: ({ machine }) => machine },
    { label: common.component, names: 'component', of: ({ component }) => component ?? '' },
    { label: plan.job, of: issued },
    { label: words.plannedFor, format: 'date', of: ({ date }) => date },
    { label: words.status, of: ({ status }) => words.statuses[status] },
    { label: words.doneOn, format: 'date', of: ({ doneOn }) => doneOn },
    { label: words.plannedCost, format: 'money', of: ({ plannedCost }) => plannedCost },
    { label: words.actualCost, format: 'money', of: ({ actualCost }) => actualCost },
  ]);
  const tones = progress.jobs.map(({ status }) => (status === 'missed' || status === 'failed' ? 'bad' : null));
  const note = progress.budget === null ? undefined : words.issuedBudget(progress.budget);
  return [{ type: 'table', id: 'progress', title: words.progressTitle, ...table, tones, note }];
}

export function moneyBlocks(result: Plan, f: Format): Block[] {
  const { budget, actuals } = result;
  const figures = budgetFigures(result, f);
  const blocks: Block[] = [{ type: 'figures', figures }, ...(budget?.lines.length ? budgetTables(budget, f) : [])];
  const section: Section = {
    type: 'section',
    id: 'budget',
    title: supplyWords(f.language).budget,
    detail: true,
    blocks,
  };
  return [...(figures.length > 0 ? [section] : []), ...(actuals ? [actualsSection(actuals, f)] : [])];
}
