import { type ReactNode, useMemo } from 'react';
import { allBlocks, type Block, type ChartBlock } from '../../report/document.ts';
import { Icon } from '../controls/icon.tsx';
import { ChartView } from '../document/chart-view.tsx';
import { CallStatus } from '../document/result.tsx';
import { fleetWords } from '../pages/ru.ts';
import { filtersOf } from '../state/filters.ts';
import { addressOf, route } from '../state/route.ts';
import { useFormat, useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { AnalysisHead } from './analysis-head.tsx';
import { planAlerts, serviceAlerts } from './items.ts';
import { usePhone } from './panel.tsx';
import { ActionsPanel, AlertsPanel, Board, DownPanel, DuePanel, KeyFigures } from './panels.tsx';
import { overviewWords } from './ru.ts';
import { useAlerts } from './use-alerts.ts';
import { useAgenda, useAnalysis } from './use-analysis.ts';

const CHART_HEIGHT = 116;

/** Failures over time, by the calendar if the log has dates, and low enough to share the screen. */
function glanceAt(blocks: readonly Block[]): ChartBlock | undefined {
  const charts = allBlocks(blocks).filter((block) => block.type === 'chart');
  const [block] = ['periods-failureFlow', 'flow-chart'].flatMap((id) => charts.filter((chart) => chart.id === id));
  return block?.chart.kind === 'plot'
    ? {
        ...block,
        half: false,
        chart: { ...block.chart, y: { ...block.chart.y, label: undefined }, height: CHART_HEIGHT },
      }
    : undefined;
}

/** One screen, by urgency: what to do, what is down, what is due, and what else calls for attention. */
export function Overview(): ReactNode {
  const [words, { titles }, f] = [useWords(overviewWords), useWords(fleetWords), useFormat()];
  const filters = filtersOf(useStore(route).query);
  const analysis = useAnalysis(filters);
  const agenda = useAgenda(analysis);
  const live = useAlerts();
  const isPhone = usePhone();
  const blocks = analysis.result.value?.document.blocks;
  const chart = useMemo(() => glanceAt(blocks ?? []), [blocks]);
  const cautions = analysis.result.value?.cautions ?? 0;
  const alerts = live
    ? live.alerts && serviceAlerts(live.alerts, filters)
    : agenda.value && planAlerts(agenda.value, filters, f);
  const subject = [filters.machine, filters.component].filter(Boolean).join(' · ');
  const urgent = (
    <>
      <DownPanel analysis={analysis} live={live} />
      <DuePanel analysis={analysis} agenda={agenda} />
      {(live || !agenda.error) && (
        <AlertsPanel items={alerts} busy={live ? !alerts && !live.error : agenda.pending} error={live?.error} />
      )}
    </>
  );
  return (
    <div className="one-screen">
      <AnalysisHead analysis={analysis} title={subject ? words.overviewOf(subject) : titles.overview} />
      <CallStatus call={analysis.result} />
      <Board result={analysis.result} otherwise={live && urgent}>
        <KeyFigures blocks={blocks} />
        <div className="panels">
          <div>
            <ActionsPanel analysis={analysis} />
            {chart && !isPhone && <ChartView block={chart} />}
          </div>
          <div>
            {urgent}
            {cautions > 0 && (
              <a className="callout warning" href={addressOf('fleet/records', filters)}>
                {words.cautions(cautions)}
                <Icon name="right" />
              </a>
            )}
          </div>
        </div>
      </Board>
    </div>
  );
}
