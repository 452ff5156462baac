import { type ReactNode, useEffect } from 'react';
import { allBlocks } from '../../report/document.ts';
import { ChartView } from '../document/chart-view.tsx';
import { CallStatus } from '../document/result.tsx';
import { TableView } from '../document/table-view.tsx';
import { LabelLink } from '../live/machine-actions.tsx';
import { may, service } from '../live/service.ts';
import { filtersOf } from '../state/filters.ts';
import { addressOf, navigate, route } from '../state/route.ts';
import { useFormat, useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { AnalysisHead } from './analysis-head.tsx';
import { downItems, serviceAlerts, wearItems } from './items.ts';
import { Panel } from './panel.tsx';
import { ActionsPanel, AlertsPanel, Board, DownPanel, DuePanel, KeyFigures } from './panels.tsx';
import { overviewWords } from './ru.ts';
import { useAlerts } from './use-alerts.ts';
import { useAgenda, useAnalysis } from './use-analysis.ts';

/** One machine: its state, its next jobs, its wear and its history. */
export function MachinePage(): ReactNode {
  const [words, f] = [useWords(overviewWords), useFormat()];
  const filters = filtersOf(useStore(route).query);
  const { machine = '' } = filters;
  useEffect(() => {
    if (!machine && route.get().path === 'fleet/machine') navigate('#/fleet/machines', { replace: true });
  }, [machine]);
  const analysis = useAnalysis(filters);
  const agenda = useAgenda(analysis);
  const live = useAlerts();
  const { result, outline } = analysis;
  const blocks = allBlocks(result.value?.document.blocks ?? []);
  const timeline = blocks.filter((block) => block.type === 'chart').find(({ id }) => id === 'timeline');
  const history = blocks.filter((block) => block.type === 'table').find(({ id }) => id === 'events');
  // The state is the machine's own, whichever component is chosen.
  const whole = { ...analysis, filters: { machine } };
  const known = outline.value?.period && !result.error && (!live || live.alerts) ? outline.value : undefined;
  const isDown = known && downItems(known.down, live?.alerts ?? null, whole.filters, f).length > 0;
  const retired = known?.retired.get(result.value?.machine ?? '');
  const state = isDown ? words.isDown : retired ? words.outOfService(retired) : known && words.isUp;
  const wear = agenda.value && wearItems(agenda.value.wear, filters, f);
  const alerts = live?.alerts && serviceAlerts(live.alerts, filters);
  const coming = (
    <>
      <DuePanel analysis={analysis} agenda={agenda} beyond />
      {!agenda.error && (
        <Panel name="wear" title={words.wear} items={wear} most={[4, 3]} none={words.noWear} busy={agenda.pending} />
      )}
    </>
  );
  return (
    <div data-state={isDown ? 'down' : undefined}>
      <AnalysisHead analysis={analysis} title={result.value?.machine ?? machine} badge={state} machines="one" />
      <CallStatus call={result} />
      <Board result={result} otherwise={live && coming}>
        {isDown && <DownPanel analysis={whole} live={live} />}
        <KeyFigures blocks={result.value?.document.blocks} />
        <div className="panels even" aria-busy={live !== null && !live.alerts && !live.error}>
          <div>{coming}</div>
          <div>
            {Boolean(alerts?.length) && <AlertsPanel items={alerts} busy={false} />}
            <ActionsPanel analysis={analysis} />
            <nav className="buttons" aria-label={words.moreOn(machine)}>
              {may(service.get(), 'mechanic') && live && (
                <a className="button primary" href={addressOf('fleet/work', { machine })}>
                  {words.record}
                </a>
              )}
              <a className="button plain" href={addressOf('fleet/analysis', filters)}>
                {words.wholeAnalysis}
              </a>
              <a className="button plain" href={addressOf('fleet/data', { table: 'readings', machine })}>
                {words.readings}
              </a>
              {live && <LabelLink machine={machine} />}
            </nav>
          </div>
        </div>
        {timeline && <ChartView block={timeline} title={words.stops} />}
        {history && <TableView table={{ ...history, title: words.history }} titled />}
      </Board>
    </div>
  );
}
