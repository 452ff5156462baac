import { type ReactNode, type SubmitEvent, useState } from 'react';
import { isoDateTime, localMoment } from '../../base/wall-clock.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import type { Asked } from '../live/ask.ts';
import { Unauthorised } from '../live/request.ts';
import { connect } from '../live/service.ts';
import { useFormat, useWords } from '../state/settings.ts';
import { adminWords } from './ru.ts';
import './admin.css';

const LEAST_PASSWORD = 12;

/** Writes a time of the service's own records, which are in UTC, on this device's clock. */
export function useTime(): (utc: string) => string {
  const f = useFormat();
  return (utc) => f.date(isoDateTime(localMoment(Date.parse(utc))));
}

export function Answered<Value>({
  asked,
  children,
}: {
  asked: Asked<Value>;
  children(value: Value): ReactNode;
}): ReactNode {
  const { value, error } = asked;
  return (
    <>
      {error && (
        <p className="callout warning" role="alert">
          {error.message}
        </p>
      )}
      {value ? children(value) : !error && <div className="skeleton" aria-busy="true" />}
    </>
  );
}

interface LineProps {
  readonly title: ReactNode;
  readonly badge?: string;
  readonly facts: readonly (string | null | undefined | false)[];
  readonly tone?: 'neutral' | 'warning' | 'bad';
  /** Buttons. */
  readonly children?: ReactNode;
}

/** A line of a list. Unlike a table's row, it folds to fit a phone. */
export function Line({ title, badge, facts, tone = 'neutral', children }: LineProps): ReactNode {
  return (
    <li className={`record ${tone}`}>
      <div>
        <strong>{title}</strong> {badge && <span className="badge accent">{badge}</span>}
        <p>{facts.filter(Boolean).join(' · ')}</p>
      </div>
      <div className="buttons">{children}</div>
    </li>
  );
}

export function Lines({ empty, children }: { readonly empty?: string; readonly children: ReactNode[] }): ReactNode {
  if (children.length === 0) return empty && <p className="card records-empty">{empty}</p>;
  return <ul className="card records">{children}</ul>;
}

interface ActionProps {
  readonly action: string;
  readonly disabled?: boolean;
  readonly children: ReactNode;
  /** Gets the text of each field by its name. What it throws is shown in the form. */
  onSubmit(field: (name: string) => string): Promise<unknown>;
}

export function ActionForm({ action, disabled, children, onSubmit }: ActionProps): ReactNode {
  const [state, setState] = useState<{ sending?: boolean; error?: Error }>({});
  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    if (state.sending) return;
    const data = new FormData(event.currentTarget);
    setState({ sending: true });
    onSubmit((name) => String(data.get(name) ?? '')).then(
      () => setState({}),
      (error: Error) => {
        if (error instanceof Unauthorised) void connect();
        setState({ error });
      },
    );
  };
  return (
    <form className="action-form" aria-busy={state.sending} onSubmit={submit}>
      {children}
      {state.error && (
        <p className="callout warning" role="alert">
          {state.error.message}
        </p>
      )}
      <div className="buttons">
        <Button type="submit" look="primary" disabled={disabled}>
          {action}
        </Button>
      </div>
    </form>
  );
}

/** A form in a dialog, which closes once the form has done its work. */
export function ActionDialog({
  title,
  onClose,
  onSubmit,
  ...form
}: ActionProps & { readonly title: string; onClose(): void }): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <ActionForm {...form} onSubmit={(field) => onSubmit(field).then(onClose)} />
    </Dialog>
  );
}

export function NameField({ autoComplete = 'off' }): ReactNode {
  const words = useWords(adminWords);
  return (
    <label className="stacked">
      {words.name}
      <input name="name" required maxLength={64} autoComplete={autoComplete} autoCapitalize="none" />
      <span className="note">{words.nameHelp}</span>
    </label>
  );
}

/** Tells a password manager whose password a form sets. */
export function PasswordOwner({ name }: { readonly name: string }): ReactNode {
  return <input autoComplete="username" value={name} readOnly hidden />;
}

export function NewPassword({ name, label, optional }: { name: string; label: string; optional?: boolean }): ReactNode {
  const words = useWords(adminWords);
  return (
    <label className="stacked">
      {label}
      <input name={name} type="password" autoComplete="new-password" required={!optional} minLength={LEAST_PASSWORD} />
      <span className="note">
        {optional ? words.passwordOptional(LEAST_PASSWORD) : words.passwordHelp(LEAST_PASSWORD)}
      </span>
    </label>
  );
}

export type AnyRole = keyof ReturnType<typeof adminWords>['roles'];

export function RoleField({
  roles,
  usual,
}: {
  readonly roles: readonly AnyRole[];
  readonly usual: AnyRole;
}): ReactNode {
  const words = useWords(adminWords);
  const [role, setRole] = useState(usual);
  return (
    <label className="stacked">
      {words.role}
      <select name="role" value={role} onChange={({ target }) => setRole(target.value as AnyRole)}>
        {roles.map((each) => (
          <option key={each} value={each}>
            {words.roles[each]}
          </option>
        ))}
      </select>
      <span className="note">{words.roleHelp[role]}</span>
    </label>
  );
}
