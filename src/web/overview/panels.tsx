import { type ReactNode, useMemo } from 'react';
import { groupBy } from '../../base/group-by.ts';
import type { Block } from '../../report/document.ts';
import { DocumentContext } from '../document/context.ts';
import { FiguresView } from '../document/figures-view.tsx';
import type { Result } from '../document/result.tsx';
import { Facets } from '../document/table-view.tsx';
import { refusalIn } from '../input/question.tsx';
import { service } from '../live/service.ts';
import { addressOfName } from '../state/filters.ts';
import { addressOf } from '../state/route.ts';
import { useFormat, useWords } from '../state/settings.ts';
import { useViewState } from '../state/visits.ts';
import type { Agenda } from '../worker/agenda.ts';
import type { CallState } from '../worker/use-call.ts';
import { type AlertItem, actionItems, downItems, jobItems } from './items.ts';
import { Panel, usePhone } from './panel.tsx';
import { overviewWords } from './ru.ts';
import type { Alerts } from './use-alerts.ts';
import type { Analysis } from './use-analysis.ts';
import './overview.css';

interface BoardProps {
  readonly result: Result;
  /** What needs no analysis, for when there is none: a new fleet has jobs and alerts before its first failure. */
  readonly otherwise: ReactNode;
  readonly children: ReactNode;
}

/** Lets figures, charts and tables of the analysis stand anywhere on a page. Nothing shows of an answer that was since refused. */
export function Board({ result, otherwise, children }: BoardProps): ReactNode {
  const { value: shown, argument: job, stale, pending, error, cancelled } = result;
  const scope = useMemo(() => shown && job && { shown, job, linkTo: addressOfName }, [shown, job]);
  if (stale && (error || cancelled)) return <div className="stack">{otherwise}</div>;
  return (
    <div className="result" aria-busy={pending || !scope}>
      {scope ? (
        <DocumentContext value={scope}>
          <div className="document">{children}</div>
        </DocumentContext>
      ) : (
        <div className="skeleton" />
      )}
    </div>
  );
}

/** The first of the analysis's key figures, in one line. */
export function KeyFigures({ blocks: [first] = [] }: { readonly blocks?: readonly Block[] }): ReactNode {
  const count = usePhone() ? 3 : 5;
  if (first?.type !== 'figures') return null;
  return (
    <div className="key-figures">
      <FiguresView figures={first.figures.slice(0, count)} nearby={[]} />
    </div>
  );
}

export function ActionsPanel({ analysis: { result, filters } }: { readonly analysis: Analysis }): ReactNode {
  const words = useWords(overviewWords);
  const { document, subjects = [] } = result.value ?? {};
  const items = document && actionItems(document.findings, subjects, filters);
  const title = subjects.length > 0 ? words.actions : words.findings;
  return <Panel name="actions" title={title} items={items} most={[6, 2]} none={words.noActions} />;
}

export function DownPanel({
  analysis,
  live,
}: {
  readonly analysis: Analysis;
  readonly live: Alerts | null;
}): ReactNode {
  const [words, f] = [useWords(overviewWords), useFormat()];
  const { value: outline, pending, error } = analysis.outline;
  const waiting = live !== null && !live.alerts && !live.error;
  const items =
    (outline || live) && !waiting
      ? downItems(outline?.down ?? [], live?.alerts ?? null, analysis.filters, f)
      : undefined;
  const none = live ? words.noneDown : outline?.period ? words.noneOpen(outline.period.to) : words.noDates;
  return (
    <Panel
      name="down"
      title={words.down}
      items={items}
      most={[3, 2]}
      none={none}
      busy={pending || waiting}
      error={live ? live.error : error}
    />
  );
}

interface DueProps {
  readonly analysis: Analysis;
  readonly agenda: CallState<Agenda>;
  /** Also the jobs that fall due after the plan's last day. */
  readonly beyond?: boolean;
}

export function DuePanel({ analysis: { filters }, agenda, beyond }: DueProps): ReactNode {
  const [words, f] = [useWords(overviewWords), useFormat()];
  const { value, pending, error } = agenda;
  const refused = refusalIn(error) !== undefined;
  const isUnset = refusalIn(error)?.problems[0].code === 'plan-nothing-to-plan';
  const items =
    value && !refused
      ? jobItems(
          value.jobs.filter(({ inPlan }) => inPlan || beyond),
          filters,
          f,
        )
      : undefined;
  return (
    <Panel
      name="due"
      title={beyond ? words.nextJobs : value && !refused ? words.dueBy(value.end) : words.due}
      items={isUnset ? [] : items}
      most={beyond ? [5, 3] : [5, 2]}
      none={isUnset ? words.noIntervals : words.noneDue}
      busy={pending}
      error={isUnset ? undefined : error}
    >
      {refused && (
        <a className="panel-link" href={isUnset ? '#/fleet/data?setup=1' : addressOf('fleet/plan', filters)}>
          {words.setUpPlan}
        </a>
      )}
    </Panel>
  );
}

interface AlertsProps {
  readonly items: readonly AlertItem[] | undefined;
  readonly busy: boolean;
  readonly error?: Error;
}

/** Every kind has its count in sight, however many alerts of another kind come first. */
export function AlertsPanel({ items, busy, error }: AlertsProps): ReactNode {
  const words = useWords(overviewWords);
  const [asked, setAsked] = useViewState<string | undefined>('alert kind', undefined);
  const kinds = new Map(groupBy(items ?? [], ({ kind }) => [kind]).map((own) => [words.kinds[own[0].kind], own]));
  const kind = kinds.has(asked ?? '') ? asked : undefined;
  const shown = kinds.get(kind ?? '') ?? items;
  return (
    <Panel
      name="alerts"
      title={words.alerts}
      items={shown}
      most={[service.get() ? 2 : 3, 1]}
      none={words.noAlerts}
      busy={busy}
      error={error}
    >
      <Facets facets={new Map([...kinds].map(([name, own]) => [name, own.length]))} chosen={kind} onChoose={setAsked} />
    </Panel>
  );
}
