import { formatFor } from '../../base/words/format.ts';
import type { Plan } from '../../maintenance/plan/result.ts';
import type { Block, Document } from '../../report/document.ts';
import type { View } from '../task.ts';
import { calendarBlock, jobSheets, loadChart } from './day-blocks.ts';
import { planFindings } from './findings.ts';
import { jobWords } from './job-words.ts';
import { planOptionWords, planWords } from './ru.ts';
import { simulationBlocks, simulationFinding } from './simulation-blocks.ts';
import { moneyBlocks, progressTable } from './supply/money.ts';
import { partsBlocks } from './supply/parts.ts';
import { duesTable, jobsTables, lawsTable } from './tables.ts';
import { dueWorkings, planFigures } from './workings.ts';
import { changesTable, limitsTable } from './workshop/blocks.ts';

export function planDocument(result: Plan, { language, charts }: View, owner?: string): Omit<Document, 'language'> {
  const [f, words] = [formatFor(language), planWords(language)];
  const named = jobWords(result.unit, f);
  const { jobs, simulation } = result;
  const busy = jobs.length > 0;
  const blocks: Block[] = [];
  if (busy) blocks.push({ type: 'figures', figures: planFigures(result, f) });
  blocks.push({ ...calendarBlock(result, named), ...(owner && { owner }) });
  if (busy && charts && result.totals.labour > 0) blocks.push(loadChart(result, f));
  if (busy) blocks.push(...jobsTables(result, named), ...limitsTable(result, f));
  blocks.push(...changesTable(result, named), ...progressTable(result, named));
  blocks.push(...partsBlocks(result, f), ...moneyBlocks(result, f));
  if (simulation) blocks.push(...simulationBlocks(simulation, f));
  const assets = [
    duesTable(result, named),
    ...dueWorkings(result, named),
    ...(result.laws.length > 0 ? [lawsTable(result, f)] : []),
  ];
  blocks.push({ type: 'section', id: 'assets', title: words.duesTitle, detail: busy, blocks: assets });
  blocks.push(...jobSheets(result, named));
  return {
    title: planOptionWords(language).title,
    subtitle: `${f.date(result.start)} – ${f.date(result.end)}`,
    findings: [...planFindings(result, named), ...(simulation ? [simulationFinding(simulation, f)] : [])],
    blocks,
  };
}
