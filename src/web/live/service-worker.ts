/** Lets the page of a shared fleet open without a network. It keeps the page's files, and never an answer of the API. */

/** The build fills these in: the files of all pages, without the workers that calculate, and a digest of them. */
declare const PAGE_FILES: readonly string[];
declare const PAGE_VERSION: string;

interface WorkerEvent extends Event {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const scope = self as unknown as {
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate' | 'fetch', listener: (event: WorkerEvent) => void): void;
};

const FOLDER = new URL('.', location.href).href;
const FAMILY = `bathtub ${FOLDER} `;
const CACHE = FAMILY + PAGE_VERSION;
/** At the edge of a network, a request neither fails nor succeeds. */
const PATIENCE_MILLISECONDS = 4000;

const kept = (address: string): Promise<Response | undefined> =>
  caches.match(address, { cacheName: CACHE, ignoreVary: true });

/** The service's page if it answers, so that an upgrade shows at once. */
async function page(request: Request): Promise<Response> {
  const fresh = fetch(request);
  const late = new Promise<null>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS, null));
  const response = await Promise.race([fresh.catch(() => null), late]);
  return response && response.status < 500 ? response : ((await kept(FOLDER)) ?? fresh);
}

scope.addEventListener('install', (event) => {
  const stored = caches.open(CACHE).then((cache) => cache.addAll([FOLDER, ...PAGE_FILES]));
  event.waitUntil(stored.then(() => scope.skipWaiting()));
});

scope.addEventListener('activate', (event) => {
  const isOld = (name: string): boolean => name.startsWith(FAMILY) && name !== CACHE;
  const cleared = caches.keys().then((names) => Promise.all(names.filter(isOld).map((name) => caches.delete(name))));
  event.waitUntil(cleared.then(() => scope.clients.claim()));
});

scope.addEventListener('fetch', (event) => {
  const { request } = event;
  const file = request.url.slice(FOLDER.length).replace(/[?#].*/, '');
  if (request.method !== 'GET' || !request.url.startsWith(FOLDER)) return;
  if (request.mode === 'navigate' && ['', 'index.html'].includes(file)) event.respondWith(page(request));
  else if (PAGE_FILES.includes(file)) event.respondWith(kept(FOLDER + file).then((found) => found ?? fetch(request)));
});

export {};
