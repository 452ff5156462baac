import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { splitId } from '../../tasks/plan/for-shells.ts';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { DocumentActions } from '../document/document-actions.tsx';
import { CallStatus, type Result, ResultView } from '../document/result.tsx';
import { listOf, splitPair, withPairs, withPin, withRemedy } from '../input/options.ts';
import { pinShared } from '../live/changes.ts';
import { may, quickForm, service } from '../live/service.ts';
import { FleetQuestion } from '../pages/fleet-question.tsx';
import { Empty, PageHead } from '../pages/page-parts.tsx';
import { fleetWords } from '../pages/ru.ts';
import { Toolbar } from '../pages/toolbar.tsx';
import { type FleetTask, useFleetTask, useLacks } from '../pages/use-fleet.ts';
import { addressOfName } from '../state/filters.ts';
import type { OptionSet } from '../state/project.ts';
import { addressOf, navigate, route } from '../state/route.ts';
import { useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { tasksWorker } from '../worker/client.ts';
import { useCall } from '../worker/use-call.ts';
import { IssuedAgainstDone, PlannedAgainstDone } from './actuals.tsx';
import type { Board } from './board.ts';
import { Calendar } from './calendar.tsx';
import { IssueCard, IssueDialog } from './issue-views.tsx';
import { useIssue } from './issued-plan.ts';
import { planPageWords } from './ru.ts';
import type { SetPins } from './use-moves.ts';

const VIEWS = ['calendar', 'changes', 'done', 'report'] as const;
const TYPING_PAUSE = 200;

type View = (typeof VIEWS)[number];

function show(view: View): void {
  const { path, query } = route.get();
  const kept = Object.fromEntries([...query.keys()].map((key) => [key, query.getAll(key)]));
  navigate(addressOf(path, { ...kept, view: view === 'calendar' ? undefined : view }));
}

/** Ties the ids of pinned jobs to the log as it is, so that older history moves no pin. A service does so itself. */
function withIdsKept(options: OptionSet, { idsFrom }: Board): OptionSet {
  const chainsOf = (name: string): string[] =>
    listOf(options[name]).map((pair) => splitId(splitPair(name, pair)[0]).chain);
  const kept = new Set(chainsOf('idsFrom'));
  const added = [...new Set(chainsOf('pin'))].flatMap((chain) => (kept.has(chain) ? [] : (idsFrom.get(chain) ?? [])));
  return added.length > 0 ? withPairs(options, 'idsFrom', added) : options;
}

/** The report without its calendar, or only the block with this id. */
function Report({ task, result, only }: { task: FleetTask; result: Result; only?: string }): ReactNode {
  const { value: whole } = result;
  const value = useMemo(() => {
    if (!whole) return whole;
    const { blocks, findings } = whole.document;
    const kept = blocks.filter((block) => (only ? 'id' in block && block.id === only : block.type !== 'calendar'));
    return { ...whole, document: { ...whole.document, findings: only ? [] : findings, blocks: kept } };
  }, [whole, only]);
  if (value?.document.blocks.length === 0) return <CallStatus call={result} />;
  return (
    <ResultView
      result={{ ...result, value }}
      takeAdvice={(advice) => task.setOptions(withRemedy(task.options, advice, task.fields))}
      linkTo={addressOfName}
    />
  );
}

function Attention({ result }: { readonly result: Result }): ReactNode {
  const words = useWords(planPageWords);
  const findings = result.value?.document.findings.filter(({ tone }) => tone === 'bad' || tone === 'warning') ?? [];
  if (findings.length === 0) return null;
  return (
    <section className="findings card" aria-label={words.attention}>
      <ul>
        {findings.map(({ text, tone }) => (
          <li key={text} className={tone}>
            <Icon name={tone === 'bad' ? 'stop' : 'warning'} />
            <div>{text}</div>
          </li>
        ))}
      </ul>
    </section>
  );
}

/** The planner's page: the calendar first, and beside it the issued plan, what was done, and the whole report. */
export function PlanPage(): ReactNode {
  const words = useWords(planPageWords);
  const { titles, summaries, lacks, toData } = useWords(fleetWords);
  const live = useStore(service);
  const asked = useStore(route).query.get('view');
  const view = VIEWS.find((each) => each === asked) ?? 'calendar';
  const task = useFleetTask('plan');
  const { job, options, setOptions } = task;
  const call = useCall(tasksWorker, 'board', job, TYPING_PAUSE);
  const result = useCall(tasksWorker, 'show', job, TYPING_PAUSE);
  const { value: board, argument: plan } = call;
  const issue = useIssue();
  const lacking = useLacks('components');
  const [issuing, setIssuing] = useState(false);

  const mayPlan = !live || may(live, 'planner');
  const setPins: SetPins = async (pins) => {
    if (live) for (const [id, date] of pins) await pinShared(id, date);
    else if (board)
      setOptions(
        withIdsKept(
          [...pins].reduce((own, [id, date]) => withPin(own, id, date), options),
          board,
        ),
      );
  };
  // A project of version 1 has pins without it.
  useEffect(() => {
    const kept = !live && board && !call.stale ? withIdsKept(options, board) : options;
    if (kept !== options) setOptions(kept);
  });
  const cancel = (): void => {
    call.cancel();
    result.cancel();
  };
  const retry = (): void => {
    call.retry();
    result.retry();
  };
  const both = { ...result, cancel, retry };
  const changes = board?.revision?.changes ?? 0;
  return (
    <>
      <PageHead
        title={titles.plan}
        subtitle={result.value?.document.subtitle ?? summaries.plan}
        badge={issue ? words.issuedOn(issue.at) : issue === null ? words.draft : undefined}
      >
        {mayPlan && (
          <Button
            look={issue ? 'plain' : 'primary'}
            icon="lock"
            aria-haspopup="dialog"
            disabled={!board}
            onClick={() => setIssuing(true)}
          >
            {issue ? words.reissue : words.issue}
          </Button>
        )}
        <DocumentActions result={result} />
      </PageHead>
      <nav className="tabs plan-views" aria-label={titles.plan}>
        {VIEWS.map((each) => (
          <button key={each} type="button" aria-pressed={each === view} onClick={() => show(each)}>
            {words.views[each]}
            {each === 'changes' && changes > 0 && <span className="badge accent">{changes}</span>}
          </button>
        ))}
      </nav>
      <div className="stack" data-view={view} aria-busy={result.pending || (!board && !call.error && !call.cancelled)}>
        {lacking && (
          <div className="callout warning">
            <p>{lacks.components}</p>
            <a className="button plain" href={addressOf('fleet/data', { setup: '1' })}>
              {toData}
            </a>
          </div>
        )}
        <FleetQuestion task={task} error={result.error} />
        {/* It stays while another view is open, and with it the month and the moves to undo. */}
        <div hidden={view !== 'calendar'}>
          <Calendar
            call={call}
            setPins={mayPlan ? setPins : undefined}
            onExtend={(days) => setOptions({ ...options, days })}
            onFinish={may(live, 'mechanic') ? (id) => quickForm.set({ kind: 'job', job: id }) : undefined}
          >
            <Toolbar task={task} result={result} elsewhere={['pin', 'idsFrom', 'freeze', 'cards']} />
          </Calendar>
        </div>
        {view === 'calendar' ? (
          <>
            <CallStatus call={both} />
            <Attention result={result} />
          </>
        ) : (
          <>
            {view === 'changes' && issue && (
              <IssueCard issue={issue} summary={board?.revision?.summary} mayWithdraw={mayPlan} />
            )}
            {view === 'changes' && issue === null && <Empty icon="lock" text={words.notIssued} />}
            {view === 'done' && board?.progress && <IssuedAgainstDone progress={board.progress} />}
            <Report
              task={task}
              result={both}
              only={{ changes: 'changes', done: 'progress', report: undefined }[view]}
            />
            {view === 'done' && board?.actuals && <PlannedAgainstDone actuals={board.actuals} />}
            {view === 'done' && board?.actuals === null && <Empty icon="check" text={words.noActuals} />}
          </>
        )}
      </div>
      {issuing && board && plan && (
        <IssueDialog board={board} plan={plan} earlier={issue} onClose={() => setIssuing(false)} />
      )}
    </>
  );
}
