import type { ReactNode } from 'react';
import { Button } from '../controls/button.tsx';
import { useWords } from '../state/settings.ts';
import { Refused } from '../worker/client.ts';
import type { Excerpt, Shown } from '../worker/results.ts';
import type { CallState } from '../worker/use-call.ts';
import { DocumentContext, type Extras } from './context.ts';
import { DocumentView } from './document-view.tsx';
import { resultWords } from './ru.ts';

export type Result = CallState<Shown, Excerpt>;

/** What a call is doing, with the way to stop it. A style keeps it hidden for the first moments. */
export function CallStatus({ call }: { readonly call: CallState<unknown> }): ReactNode {
  const words = useWords(resultWords);
  if (call.cancelled) {
    return (
      <div className="callout" role="status">
        <p>{words.cancelled}</p>
        <Button onClick={call.retry}>{words.runAgain}</Button>
      </div>
    );
  }
  if (!call.pending) {
    const failed = call.error !== undefined && !(call.error instanceof Refused);
    return (
      failed && (
        <div className="buttons">
          <Button icon="renew" onClick={call.retry}>
            {words.runAgain}
          </Button>
        </div>
      )
    );
  }
  const stage = words.stages[call.progress?.stage ?? 'computing'];
  return (
    <div className="progress" role="status">
      <span>{stage}</span>
      <progress aria-label={stage} value={call.progress?.share ?? undefined} />
      <Button look="quiet" onClick={call.cancel}>
        {call.progress?.stage === 'simulating' ? words.stop : words.cancel}
      </Button>
    </div>
  );
}

interface ResultViewProps extends Extras {
  readonly result: Result;
  /** Stands in for a document that has nothing in it. */
  readonly empty?: ReactNode;
}

/** The latest document, dimmed while a newer one is made. One whose input was since refused is not shown at all. */
export function ResultView({ result, empty, ...extras }: ResultViewProps): ReactNode {
  const { value: shown, argument: job, stale, pending, error, cancelled } = result;
  const awaited = !shown && !error && !cancelled;
  const isEmpty = shown?.document.blocks.length === 0 && shown.document.findings.length === 0;
  return (
    <>
      <CallStatus call={result} />
      <div className="result" aria-busy={pending || awaited} hidden={stale && (error !== undefined || cancelled)}>
        {shown && job ? (
          <DocumentContext value={{ shown, job, ...extras }}>
            {isEmpty ? empty : <DocumentView document={shown.document} />}
          </DocumentContext>
        ) : (
          awaited && <div className="skeleton" />
        )}
      </div>
    </>
  );
}
