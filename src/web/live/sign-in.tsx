import { type FormEvent, type ReactNode, useState } from 'react';
import { InputError } from '../../base/input-error.ts';
import { Button } from '../controls/button.tsx';
import { useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { Unauthorised } from './request.ts';
import { liveWords } from './ru.ts';
import { service, signIn, signInWithAccount, unsentCount } from './service.ts';

/** By account where the fleet has accounts, or else by token. `refused` says that the last token was not taken. */
export function SignIn({ refused }: { readonly refused: boolean }): ReactNode {
  const words = useWords(liveWords);
  const hasAccounts = useStore(service)?.session?.accounts;
  const unsent = useStore(unsentCount);
  const [wantsToken, setWantsToken] = useState(refused);
  const [failure, setFailure] = useState<string | null>(null);
  const byToken = wantsToken || !hasAccounts;
  const problem = byToken ? refused && words.tokenRefused : failure;

  const reasonOf = (error: unknown): string => {
    if (error instanceof Unauthorised) return words.passwordRefused;
    const problem = error instanceof InputError ? error.problems[0] : null;
    return problem?.code === 'sign-in-locked' ? words.lockedOut(problem.minutes) : words.unreachable;
  };
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    const [user, secret] = [String(data.get('user')).trim(), String(data.get('secret'))];
    if (byToken) signIn(secret.trim(), user, data.has('keep'));
    else signInWithAccount(user, secret, data.has('keep')).catch((error: unknown) => setFailure(reasonOf(error)));
  };
  return (
    <form className="sign-in card" onSubmit={submit}>
      <h2 className="card-title">{words.signInTitle}</h2>
      {unsent > 0 && <p className="callout warning">{words.signInToSend(unsent)}</p>}
      <label className="stacked">
        {byToken ? words.user : words.account}
        <input name="user" autoComplete="username" autoCapitalize={byToken ? 'words' : 'none'} required={!byToken} />
        {byToken && <span className="note">{words.userHelp}</span>}
      </label>
      <label className="stacked">
        {byToken ? words.token : words.password}
        <input
          key={String(byToken)}
          name="secret"
          type="password"
          autoComplete="current-password"
          required
          pattern={byToken ? '[ -~]+' : undefined}
          aria-invalid={Boolean(problem)}
        />
        <span className="note" role={problem ? 'alert' : undefined}>
          {problem || (byToken ? words.tokenHelp : words.passwordHelp)}
        </span>
      </label>
      <label className="inline">
        <input name="keep" type="checkbox" />
        {words.keepToken}
      </label>
      <Button type="submit" look="primary">
        {words.signIn}
      </Button>
      {hasAccounts && (
        <Button look="quiet" onClick={() => setWantsToken(!byToken)}>
          {byToken ? words.useAccount : words.useToken}
        </Button>
      )}
    </form>
  );
}
