import { type ReactNode, type SubmitEvent, useEffect, useRef, useState } from 'react';
import { roleName } from '../../base/words/role-names.ts';
import type { Gauge, Workday, WorkdayJob } from '../../base/workday.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { listOf } from '../input/options.ts';
import { liveWords } from '../live/ru.ts';
import { type QuickForm, quickForm } from '../live/service.ts';
import { useFormat, useLanguage, useWords } from '../state/settings.ts';
import { project } from '../state/work.ts';
import { type Doubt, doubtsAbout } from './doubts.ts';
import { type Draft, type Entry, jobsToDo, nowIn, sameGauge, sameName } from './entry.ts';
import { EntryFields } from './entry-fields.tsx';
import { ChoiceField, Field, FormContext } from './fields.tsx';
import { outbox, submit } from './outbox.ts';
import { readForm, type Typed, typedOf } from './read-form.ts';
import { floorWords } from './ru.ts';
import { useWorkday } from './use-workday.ts';

/** Without a day, a form still takes an entry, and has nothing to offer or to check. */
const NO_DAY: Workday = {
  ...{ revision: 0, zone: Intl.DateTimeFormat().resolvedOptions().timeZone, units: { meter: null, value: null } },
  ...{ machines: [], components: [], causes: [], failures: [], jobs: [], noPlan: null },
};

export const jobTitle = ({ component, action }: WorkdayJob): string => [component, action].filter(Boolean).join(': ');

function optionsOfSharedPlan(): object {
  const options = Object.entries(project.get().fleet?.options['shared plan'] ?? {});
  return Object.fromEntries(options.filter(([, value]) => listOf(value).length > 0));
}

const close = (): void => quickForm.set(null);

function Doubts({ doubts, onCorrect, onSave }: { doubts: Doubt[]; onCorrect(): void; onSave(): void }): ReactNode {
  const words = useWords(floorWords);
  const first = useRef<HTMLButtonElement>(null);
  useEffect(() => first.current?.focus(), []);
  return (
    <div className="doubts warning" role="alert">
      <strong>{words.isItRight}</strong>
      {doubts.map(({ text }) => (
        <p key={text}>{text}</p>
      ))}
      <div className="buttons">
        <Button ref={first} look="primary" onClick={onCorrect}>
          {words.correct}
        </Button>
        <Button onClick={onSave}>{words.saveAnyway}</Button>
      </div>
    </div>
  );
}

interface FormProps {
  readonly form: QuickForm;
  readonly day: Workday;
}

function Form({ form, day: latest }: FormProps): ReactNode {
  const words = useWords(floorWords);
  const [f, language] = [useFormat(), useLanguage()];
  const element = useRef<HTMLFormElement>(null);
  // The form keeps the day that it opened on, so that neither its own entry nor another's moves what is in it.
  const [day] = useState(latest);
  const [entry, setEntry] = useState<Entry | undefined>(outbox.get().find(({ id }) => id === form.entry));
  const { kind, failure = entry?.failure } = form;
  const [typed, setTyped] = useState<Typed>(() => {
    const { component, mode, cause } = failure ?? {};
    return entry
      ? typedOf(entry)
      : { machine: form.machine, job: form.job, at: nowIn(day.zone), component, mode, cause };
  });
  const [state, setState] = useState<{ faults?: Doubt[]; doubts?: Doubt[]; sending?: boolean }>({});

  const planned = day.jobs.find(({ id }) => id === typed.job);
  // A planner's page may look further ahead than the fleet's own plan. The id of a job begins with its machine.
  const ofJob = planned?.machine ?? day.machines.find(({ name }) => typed.job?.startsWith(`${name}/`))?.name;
  const name = failure?.machine ?? ofJob ?? typed.machine?.trim() ?? '';
  const machine = day.machines.find((each) => sameName(each.name, name));
  const wanted = [...((kind === 'reading' ? machine?.gauges : planned?.readings) ?? []), ...(entry?.measured ?? [])];
  const gauges = wanted
    .filter((gauge, index) => wanted.findIndex((other) => sameGauge(other, gauge)) === index)
    .map(
      (gauge): Gauge =>
        machine?.gauges.find((known) => sameGauge(known, gauge)) ?? { limit: null, rising: null, last: null, ...gauge },
    );
  const title = planned ? jobTitle(planned) : (entry?.job?.title ?? typed.job ?? '');

  const focus = (field: string): void => {
    const control = element.current?.elements.namedItem(field);
    if (!(control instanceof HTMLElement)) return;
    control.closest('details')?.setAttribute('open', '');
    control.focus();
    if (control instanceof HTMLInputElement) control.select();
  };
  const read = (): ReturnType<typeof readForm> =>
    readForm({ kind, machine: name, failure }, typed, gauges, nowIn(day.zone), language);
  const save = async (draft: Draft): Promise<void> => {
    setState({ sending: true });
    const plan = entry?.job?.plan ?? (planned ? undefined : optionsOfSharedPlan());
    const stored = await submit(typed.job ? { ...draft, job: { id: typed.job, title, plan } } : draft, entry);
    if (!stored.refusal) return void (quickForm.get() === form && close());
    setEntry(stored);
    setState({});
  };
  const check = (event: SubmitEvent): void => {
    event.preventDefault();
    if (state.sending) return;
    const { draft, faults } = read();
    const doubts = faults.length > 0 ? [] : doubtsAbout(draft, day, nowIn(day.zone), words.doubts);
    if (faults.length > 0) focus(faults[0].field);
    if (faults.length + doubts.length > 0) setState({ faults, doubts });
    else void save(draft);
  };
  const set = (field: string, text: string): void => {
    setTyped((before) => ({ ...before, [field]: text }));
    setState(({ sending }) => ({ sending }));
  };
  // The dialog may have opened before the day came.
  useEffect(() => element.current?.querySelector<HTMLElement>('input, select')?.focus(), []);

  const { faults = [], doubts = [], sending } = state;
  const about = failure
    ? [[failure.component, failure.description].filter(Boolean).join(': '), words.since(failure.start)]
    : [kind === 'job' ? title : machine?.model];
  return (
    <form ref={element} className="entry-form" aria-busy={sending} onSubmit={check}>
      <FormContext value={{ typed, faults, set }}>
        <div className="entry-fields">
          {failure || form.machine || form.job || entry?.job ? (
            <p className="entry-subject">
              <strong>{name}</strong> {about.filter(Boolean).join(' · ')}
            </p>
          ) : kind === 'job' ? (
            <ChoiceField
              name="job"
              label={words.job}
              choices={jobsToDo(day).map((job) => ({
                value: job.id,
                text: [job.machine, jobTitle(job), job.date && f.date(job.date)].filter(Boolean).join(' · '),
              }))}
            />
          ) : day.machines.length > 0 ? (
            // A menu, since a mistyped name would become a new machine.
            <ChoiceField
              name="machine"
              label={roleName('machine', language)}
              choices={day.machines.map((each) => ({
                value: each.name,
                text: [each.name, each.model].filter(Boolean).join(' · '),
              }))}
            />
          ) : (
            <Field name="machine" required />
          )}
          <EntryFields kind={kind} day={day} machine={machine} gauges={gauges} job={planned} />
        </div>
      </FormContext>
      <div className="entry-foot">
        {entry?.refusal && doubts.length === 0 && (
          <p className="callout bad" role="alert">
            {entry.refusal}
          </p>
        )}
        {doubts.length > 0 ? (
          <Doubts
            doubts={doubts}
            onCorrect={() => {
              focus(doubts[0].field);
              setState({});
            }}
            onSave={() => void save(read().draft)}
          />
        ) : (
          <Button type="submit" look="primary" aria-disabled={sending}>
            {words.save}
          </Button>
        )}
      </div>
    </form>
  );
}

export function EntryDialog({ form }: { readonly form: QuickForm }): ReactNode {
  const { closeTitle } = useWords(floorWords);
  const { forms } = useWords(liveWords);
  const { day, loading } = useWorkday(form.entry);
  return (
    <Dialog title={form.kind === 'close' ? closeTitle : forms[form.kind]} onClose={close}>
      {loading ? <div className="skeleton" aria-busy="true" /> : <Form form={form} day={day ?? NO_DAY} />}
    </Dialog>
  );
}
