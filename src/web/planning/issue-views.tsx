import { type ReactNode, useId, useState } from 'react';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { useWords } from '../state/settings.ts';
import { reportFailure } from '../state/store.ts';
import type { Job } from '../worker/protocol.ts';
import type { Board } from './board.ts';
import { type IssueNote, issuePlan, withdrawPlan } from './issued-plan.ts';
import { planPageWords } from './ru.ts';

const USUAL_FREEZE = 7;

interface IssueDialogProps {
  readonly board: Board;
  readonly plan: Job;
  readonly earlier: IssueNote | null | undefined;
  onClose(): void;
}

export function IssueDialog({ board, plan, earlier, onClose }: IssueDialogProps): ReactNode {
  const words = useWords(planPageWords);
  const help = useId();
  const [freeze, setFreeze] = useState(String(earlier?.freeze ?? USUAL_FREEZE));
  const { start, end, totals } = board;
  return (
    <Dialog title={words.issueTitle} onClose={onClose}>
      <form action={() => issuePlan(plan, Number(freeze)).catch(reportFailure).finally(onClose)}>
        <p>
          {words.issueHelp(totals.jobs, start, end)} {earlier && words.replaces(earlier.at)}
        </p>
        {totals.late > 0 && <p className="callout warning">{words.issueLate(totals.late)}</p>}
        <label className="stacked">
          {words.freeze}
          <input
            type="number"
            required
            min={0}
            max={731}
            value={freeze}
            aria-describedby={help}
            onChange={({ target }) => setFreeze(target.value)}
          />
        </label>
        <p id={help} className="note">
          {words.freezeHelp}
        </p>
        <div className="buttons">
          <Button type="submit" look="primary" icon="lock">
            {words.confirm}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

interface IssueCardProps {
  readonly issue: IssueNote;
  /** How the plan of today differs from it. */
  readonly summary?: string;
  readonly mayWithdraw: boolean;
}

export function IssueCard({ issue: { at, author, freeze, plan }, summary, mayWithdraw }: IssueCardProps): ReactNode {
  const words = useWords(planPageWords);
  return (
    <div className="issued-plan card">
      <div>
        <h2>{words.issuedPlan(plan.start, plan.end)}</h2>
        <p className="note">{words.issuedBy(at, author, freeze)}</p>
        <p>{summary}</p>
      </div>
      {mayWithdraw && <Button onClick={() => withdrawPlan().catch(reportFailure)}>{words.withdraw}</Button>}
    </div>
  );
}
