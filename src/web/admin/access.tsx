import { type ReactNode, useState } from 'react';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { ask, useAsk } from '../live/ask.ts';
import { connect, ROLES, service } from '../live/service.ts';
import { PageHead } from '../pages/page-parts.tsx';
import { useWords } from '../state/settings.ts';
import { toast, useStore } from '../state/store.ts';
import {
  ActionDialog,
  Answered,
  type AnyRole,
  Line,
  Lines,
  NameField,
  NewPassword,
  PasswordOwner,
  RoleField,
  useTime,
} from './parts.tsx';
import { adminWords } from './ru.ts';

interface Holder {
  readonly name: string;
  readonly role: AnyRole;
  readonly created: string;
  readonly used?: string | null;
  readonly revoked?: string | null;
}

interface AccessChange extends Pick<Holder, 'name' | 'role'> {
  readonly at: string;
  readonly author: string;
  readonly action: keyof ReturnType<typeof adminWords>['accessActions'];
}

type Task = { readonly kind: 'add' } | { readonly kind: 'edit' | 'remove'; readonly holder: Holder };

const MOST_CHANGES = 100;

function History({ of }: { readonly of: 'account' | 'token' }): ReactNode {
  const words = useWords(adminWords);
  const time = useTime();
  const { changes = [] } = useAsk<{ changes: AccessChange[] }>('access-changes').value ?? {};
  return (
    <details>
      <summary>{words.history}</summary>
      <Lines empty={words.noChanges}>
        {changes
          .filter(({ action }) => action.startsWith(of))
          .slice(0, MOST_CHANGES)
          .map(({ at, author, action, name, role }) => (
            <Line key={at} title={name} facts={[words.accessActions[action], words.roles[role], time(at), author]} />
          ))}
      </Lines>
    </details>
  );
}

export function Users(): ReactNode {
  const words = useWords(adminWords);
  const time = useTime();
  const { session } = useStore(service) ?? {};
  const asked = useAsk<{ accounts: Holder[] }>('accounts');
  const [task, setTask] = useState<Task | null>(null);
  const isOwn = (name: string): boolean => session?.kind === 'account' && session.name === name;
  const send = async (method: 'POST' | 'PATCH' | 'DELETE', name: string, body?: object): Promise<void> => {
    await ask(method === 'POST' ? 'accounts' : `accounts/${encodeURIComponent(name)}`, { method, body });
    toast.set({ text: method === 'DELETE' ? words.userRemoved(name) : words.userSaved(name) });
    // One's own role or sign-in may be gone.
    if (isOwn(name)) void connect();
    else asked.reload();
  };
  const onClose = (): void => setTask(null);
  return (
    <div className="admin">
      <PageHead title={words.users} subtitle={words.usersHelp}>
        <Button look="primary" icon="plus" onClick={() => setTask({ kind: 'add' })}>
          {words.addUser}
        </Button>
      </PageHead>
      <div className="stack">
        <Answered asked={asked}>
          {({ accounts }) => (
            <Lines empty={words.noUsers}>
              {accounts.map((holder) => (
                <Line
                  key={holder.name}
                  title={holder.name}
                  badge={words.roles[holder.role]}
                  facts={[isOwn(holder.name) && words.you, words.created(time(holder.created))]}
                >
                  {(['edit', 'remove'] as const).map((kind) => (
                    <Button
                      key={kind}
                      aria-label={`${words[kind]}: ${holder.name}`}
                      onClick={() => setTask({ kind, holder })}
                    >
                      {words[kind]}
                    </Button>
                  ))}
                </Line>
              ))}
            </Lines>
          )}
        </Answered>
        <History key={JSON.stringify(asked.value)} of="account" />
      </div>
      {task?.kind === 'add' && (
        <ActionDialog
          title={words.addUser}
          action={words.create}
          onClose={onClose}
          onSubmit={(field) =>
            send('POST', field('name'), { name: field('name'), role: field('role'), password: field('password') })
          }
        >
          <NameField autoComplete="username" />
          <RoleField roles={ROLES} usual="mechanic" />
          <NewPassword name="password" label={words.firstPassword} />
        </ActionDialog>
      )}
      {task?.kind === 'edit' && (
        <ActionDialog
          title={task.holder.name}
          action={words.save}
          onClose={onClose}
          onSubmit={(field) =>
            send('PATCH', task.holder.name, {
              role: field('role') === task.holder.role ? undefined : field('role'),
              password: field('password') || undefined,
            })
          }
        >
          <RoleField roles={ROLES} usual={task.holder.role} />
          <PasswordOwner name={task.holder.name} />
          <NewPassword name="password" label={words.newPassword} optional />
        </ActionDialog>
      )}
      {task?.kind === 'remove' && (
        <ActionDialog
          title={words.removeUser(task.holder.name)}
          action={words.remove}
          onClose={onClose}
          onSubmit={() => send('DELETE', task.holder.name)}
        >
          <p>{words.removeUserHelp}</p>
        </ActionDialog>
      )}
    </div>
  );
}

function Secret({ name, secret, onClose }: { name: string; secret: string; onClose(): void }): ReactNode {
  const words = useWords(adminWords);
  const [isCopied, setCopied] = useState(false);
  return (
    <Dialog title={name} onClose={onClose}>
      <form className="action-form" action={onClose}>
        <label className="stacked">
          {words.secret}
          <input className="secret" readOnly value={secret} onFocus={({ target }) => target.select()} />
        </label>
        <p className="callout warning">{words.secretHelp}</p>
        <div className="buttons">
          {/* Plain http has no clipboard, and the selected text is copied by hand. */}
          {isSecureContext && (
            <Button
              icon={isCopied ? 'check' : 'paste'}
              onClick={() =>
                navigator.clipboard.writeText(secret).then(
                  () => setCopied(true),
                  () => setCopied(false),
                )
              }
            >
              {isCopied ? words.copied : words.copy}
            </Button>
          )}
          <Button type="submit" look="primary">
            {words.finish}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

export function Tokens(): ReactNode {
  const words = useWords(adminWords);
  const time = useTime();
  const asked = useAsk<{ tokens: Holder[] }>('tokens');
  const [task, setTask] = useState<Task | null>(null);
  const [made, setMade] = useState<{ name: string; secret: string } | null>(null);
  const create = async (field: (name: string) => string): Promise<void> => {
    setMade(await ask('tokens', { method: 'POST', body: { name: field('name'), role: field('role') } }));
    asked.reload();
  };
  const revoke = async (name: string): Promise<void> => {
    await ask(`tokens/${encodeURIComponent(name)}`, { method: 'DELETE' });
    asked.reload();
  };
  const onClose = (): void => setTask(null);
  return (
    <div className="admin">
      <PageHead title={words.tokens} subtitle={words.tokensHelp}>
        <Button look="primary" icon="plus" onClick={() => setTask({ kind: 'add' })}>
          {words.addToken}
        </Button>
      </PageHead>
      <div className="stack">
        <Answered asked={asked}>
          {({ tokens }) => (
            <Lines empty={words.noTokens}>
              {tokens.map((holder) => {
                const { name, role, created, used, revoked } = holder;
                const use = used ? words.used(time(used)) : words.neverUsed;
                return (
                  <Line
                    key={name}
                    title={revoked ? <s>{name}</s> : name}
                    badge={words.roles[role]}
                    facts={[revoked && words.revoked(time(revoked)), words.created(time(created)), use]}
                  >
                    {!revoked && (
                      <Button
                        aria-label={`${words.revoke}: ${name}`}
                        onClick={() => setTask({ kind: 'remove', holder })}
                      >
                        {words.revoke}
                      </Button>
                    )}
                  </Line>
                );
              })}
            </Lines>
          )}
        </Answered>
        <History key={JSON.stringify(asked.value)} of="token" />
      </div>
      {task?.kind === 'add' && (
        <ActionDialog title={words.addToken} action={words.create} onSubmit={create} onClose={onClose}>
          <NameField />
          <RoleField roles={['readings', ...ROLES]} usual="readings" />
        </ActionDialog>
      )}
      {task?.kind === 'remove' && (
        <ActionDialog
          title={words.revokeToken(task.holder.name)}
          action={words.revoke}
          onSubmit={() => revoke(task.holder.name)}
          onClose={onClose}
        >
          <p>{words.revokeHelp}</p>
        </ActionDialog>
      )}
      {made && !task && <Secret {...made} onClose={() => setMade(null)} />}
    </div>
  );
}
