import { type ReactNode, useId, useRef, useState } from 'react';
import { LABEL_ROLES, type LabelRole, type Rule, ruleIn, ruleText } from '../../tasks/classify/rule-text.ts';
import { Button } from '../controls/button.tsx';
import { FileButton } from '../controls/file-button.tsx';
import { download } from '../document/download.ts';
import { CallStatus } from '../document/result.tsx';
import { listOf } from '../input/options.ts';
import { service } from '../live/service.ts';
import { Empty, PageHead } from '../pages/page-parts.tsx';
import { useFleetTask } from '../pages/use-fleet.ts';
import { useLanguage, useWords } from '../state/settings.ts';
import { reportFailure, useStore } from '../state/store.ts';
import { deskWorker, Refused, tasksWorker } from '../worker/client.ts';
import { useCall } from '../worker/use-call.ts';
import { GroupLine } from './group-line.tsx';
import { reviewWords } from './ru.ts';
import { RuleList } from './rule-list.tsx';
import './review.css';

const GROUPS_A_PAGE = 20;
/** Several phrases are often accepted in a row, and one run serves them all. */
const PAUSE = 400;

const isSame = (left: Rule, right: Rule): boolean =>
  left.role === right.role && left.phrase === right.phrase && left.scope === right.scope;

/** The rules are an option of the fleet's analysis, so every page of the analysis follows them and a project keeps them. */
function useRules(): { rules: Rule[]; change(added: readonly Rule[], removed?: Rule): void } {
  const { options, setOptions } = useFleetTask('analyze');
  const rules = listOf(options.rule).flatMap((text) => ruleIn(text) ?? []);
  return {
    rules,
    change(added, removed) {
      const outdated = removed ? [...added, removed] : added;
      const kept = rules.filter((rule) => !outdated.some((other) => isSame(rule, other)));
      setOptions({ ...options, rule: [...kept, ...added].map(ruleText) });
    },
  };
}

export function ReviewPage(): ReactNode {
  const [words, language, live] = [useWords(reviewWords), useLanguage(), useStore(service)];
  const { rules, change } = useRules();
  const { job: plain } = useFleetTask('classify');
  const job = plain && { ...plain, options: { ...plain.options, rule: rules.map(ruleText) } };
  const call = useCall(tasksWorker, 'review', job, PAUSE);
  const [role, setRole] = useState<LabelRole>('component');
  const [shown, setShown] = useState(GROUPS_A_PAGE);
  const names = useId();
  const list = useRef<HTMLUListElement>(null);

  const review = call.value;
  const summary = review?.summary[role];
  const own = rules.filter((rule) => rule.role === role);
  const open = (review?.groups ?? []).filter(
    (group) => group.role === role && !own.some(({ phrase, scope }) => scope === 'group' && phrase === group.phrase),
  );
  const decide = (index: number, value: string | null): void => {
    // The line is about to go, so the keyboard moves on to its neighbour.
    const lines = list.current?.children;
    (lines?.[index + 1] ?? lines?.[index - 1])
      ?.querySelector<HTMLElement>('[type=submit]')
      ?.focus({ preventScroll: true });
    change([{ role, phrase: open[index].phrase, value, scope: 'group' }]);
  };
  const load = ([file]: File[]): void => {
    deskWorker
      .call('rules', { file, language })
      .then((texts) => change(texts.flatMap((text) => ruleIn(text) ?? [])), reportFailure);
  };
  const lacksText =
    call.error instanceof Refused && call.error.refusal.problems.some(({ code }) => code === 'column-missing');

  return (
    <>
      <PageHead title={words.title} subtitle={words.help}>
        <FileButton icon="upload" accept=".csv,.xlsx" onFiles={load}>
          {words.loadRules}
        </FileButton>
        <Button icon="download" disabled={!review} onClick={() => job && download(job, 'xlsx', words.file)}>
          {words.download}
        </Button>
      </PageHead>
      <CallStatus call={call} />
      {call.error && <Empty icon="question" text={lacksText ? words.noText : call.error.message} />}
      {!review && !call.error && <div className="skeleton" aria-busy="true" />}
      {review && summary && !lacksText && (
        <div className="stack review" aria-busy={call.pending}>
          <fieldset className="segmented" aria-label={words.label}>
            {LABEL_ROLES.map((each) => (
              <button key={each} type="button" aria-pressed={each === role} onClick={() => setRole(each)}>
                {words.roles[each]}
              </button>
            ))}
          </fieldset>
          <p role="status">
            {words.progress(summary, review.rows)} {live && words.onThisDevice}
          </p>
          <datalist id={names}>
            {summary.values.map(({ value }) => (
              <option key={value} value={value} />
            ))}
          </datalist>
          <div className="review-columns">
            <section className="card">
              {open.length === 0 && <p className="review-line">{words.nothingLeft}</p>}
              <ul ref={list}>
                {open.slice(0, shown).map((group, index) => (
                  <GroupLine
                    key={`${role} ${group.phrase}`}
                    {...{ group, names }}
                    ownKinds={summary.from.file === 0}
                    onDecide={(value) => decide(index, value)}
                  />
                ))}
              </ul>
              {open.length > shown && (
                <div className="card-foot">
                  <Button look="quiet" onClick={() => setShown(shown + GROUPS_A_PAGE)}>
                    {words.more}
                  </Button>
                </div>
              )}
            </section>
            <RuleList
              {...{ role, names }}
              rules={own}
              onAdd={(rule) => change([rule])}
              onRemove={(rule) => change([], rule)}
            />
          </div>
        </div>
      )}
    </>
  );
}
