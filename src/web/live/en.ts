import type { Format } from '../../base/words/format.ts';

type Counts = Readonly<Record<'added' | 'updated' | 'unchanged', number>>;

/** The workbench on a shared fleet. */
export const liveWords = (f: Format) => ({
  signInTitle: 'Sign in to the shared fleet',
  user: 'Your name',
  userHelp: 'Kept with the changes that you make.',
  token: 'Access token',
  tokenHelp: 'Ask the person who runs the service.',
  tokenRefused: 'The service did not accept that token.',
  account: 'Account name',
  password: 'Password',
  passwordHelp: 'The administrator can give you a new one.',
  passwordRefused: 'The name or the password is wrong.',
  lockedOut: (minutes: number) =>
    `There were too many wrong passwords. Try again in ${f.count(minutes, 'minute', 'minutes')}.`,
  unreachable: 'The service is not answering. Try again.',
  useToken: 'Use an access token',
  useAccount: 'Use an account',
  keepToken: 'Stay signed in on this device',
  signIn: 'Sign in',
  signOut: 'Sign out',
  readOnly: 'You can view the data, but not change it.',
  offline: 'No connection to the service. What you see may be out of date.',
  forms: { reading: 'New reading', failure: 'Report a failure', job: 'Finished job' },
  signInToSend: (count: number) =>
    `Entries on this device that are not sent yet: ${f.integer(count)}. They are sent when their author signs in.`,
  label: 'QR label',
  unsent: (count: number) => `Not sent: ${f.integer(count)}`,
  send: 'Add to the shared fleet',
  sent: ({ added, updated, unchanged }: Counts) =>
    `Rows added: ${f.integer(added)}; updated: ${f.integer(updated)}; already there: ${f.integer(unchanged)}.`,
});
