import { navigate, route } from '../state/route.ts';
import { connect, service } from './service.ts';

const HOME = '#/fleet';
const TODAY = '#/fleet/today';

/** Keeps the page's own files on the device. A browser allows that only over https and on localhost. */
function keepPage(isLive: boolean): void {
  const workers = navigator.serviceWorker as ServiceWorkerContainer | undefined;
  const done = isLive
    ? workers?.register('service-worker.js')
    : // The address served a fleet before, and does not now.
      workers?.controller?.scriptURL === new URL('service-worker.js', location.href).href
      ? workers.getRegistration().then((registration) => registration?.unregister())
      : undefined;
  done?.catch(() => undefined);
}

/** Connects a page that was served with a fleet. A mechanic who has asked for no page in particular begins on Today. */
export function startLive(): void {
  const live = service.get();
  if (!live) {
    keepPage(false);
    return;
  }
  let isArriving = !location.hash;
  let isKept = false;
  if (isArriving) navigate(live.session?.role === 'mechanic' ? TODAY : HOME, { replace: true });
  service.subscribe(() => {
    const { status, session } = service.get() ?? live;
    if (status === 'locked' || status === 'refused') isArriving = true;
    if (!session?.role || status === 'locked' || status === 'refused') return;
    const isAtStart = location.hash === HOME || route.get().path === 'fleet/account';
    if (isArriving && isAtStart) navigate(session.role === 'mechanic' ? TODAY : HOME, { replace: true });
    isArriving = false;
    if (status === 'live' && !isKept) keepPage(true);
    isKept ||= status === 'live';
  });
  // A stream that has lost its network may stay open for minutes.
  for (const event of ['online', 'offline']) addEventListener(event, () => void connect());
  void connect();
}
