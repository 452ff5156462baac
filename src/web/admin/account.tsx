import { type ReactNode, useState } from 'react';
import { Button } from '../controls/button.tsx';
import { ask, Refused } from '../live/ask.ts';
import { liveWords } from '../live/ru.ts';
import { service, signOut, unsentCount, userOf } from '../live/service.ts';
import { PageHead } from '../pages/page-parts.tsx';
import { useWords } from '../state/settings.ts';
import { toast, useStore } from '../state/store.ts';
import { ActionDialog, type AnyRole, Line, Lines, NewPassword, PasswordOwner } from './parts.tsx';
import { adminWords } from './ru.ts';

function PasswordDialog({ name, onClose }: { readonly name: string; onClose(): void }): ReactNode {
  const words = useWords(adminWords);
  const change = async (field: (name: string) => string): Promise<void> => {
    if (field('new') !== field('again')) throw new Error(words.passwordsDiffer);
    const body = { password: field('present'), newPassword: field('new') };
    await ask('session/password', { method: 'PUT', body }).catch((error: unknown) => {
      throw error instanceof Refused && error.problem?.code === 'password-wrong'
        ? new Error(words.presentWrong)
        : error;
    });
    toast.set({ text: words.passwordChanged });
    await signOut();
  };
  return (
    <ActionDialog title={words.changePassword} action={words.save} onSubmit={change} onClose={onClose}>
      <PasswordOwner name={name} />
      <label className="stacked">
        {words.presentPassword}
        <input name="present" type="password" autoComplete="current-password" required />
      </label>
      <NewPassword name="new" label={words.newPassword} />
      <label className="stacked">
        {words.repeatPassword}
        <input name="again" type="password" autoComplete="new-password" required />
      </label>
      <p className="note">{words.signsOut}</p>
    </ActionDialog>
  );
}

export function Account(): ReactNode {
  const words = useWords(adminWords);
  const { signOut: signOutText } = useWords(liveWords);
  const live = useStore(service);
  const unsent = useStore(unsentCount);
  const [isChanging, setChanging] = useState(false);
  if (!live?.session) return null;
  const { kind } = live.session;
  const role = live.session.role as AnyRole;
  const leave = async (): Promise<void> => {
    await signOut();
    if (service.get()?.session?.role) toast.set({ text: words.signOutFailed });
  };
  return (
    <div className="admin">
      <PageHead title={words.account} />
      <div className="stack">
        <Lines>
          {[
            <Line
              key=""
              title={userOf(live) || words.nameless}
              badge={words.roles[role]}
              facts={[words.roleHelp[role]]}
            >
              {kind === 'account' && <Button onClick={() => setChanging(true)}>{words.changePassword}</Button>}
              {kind !== 'open' && <Button onClick={() => void leave()}>{signOutText}</Button>}
            </Line>,
          ]}
        </Lines>
        {kind === 'open' && <p className="callout warning">{words.openService}</p>}
        {unsent > 0 && <p className="callout warning">{words.unsentStay(unsent)}</p>}
        <p className="note">{navigator.serviceWorker?.controller ? words.worksOffline : words.needsHttps}</p>
      </div>
      {isChanging && <PasswordDialog name={userOf(live)} onClose={() => setChanging(false)} />}
    </div>
  );
}
