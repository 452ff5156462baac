import { createStore } from './store.ts';

/** What follows `#` in the address. A fragment needs nothing of the host, so the pages work from any folder. */
export interface Route {
  readonly path: string;
  readonly query: URLSearchParams;
}

export type Query = Readonly<Record<string, string | readonly string[] | undefined>>;

function currentRoute(): Route {
  const [path, ...query] = location.hash.replace(/^#\/?/, '').split('?');
  return { path: path.replace(/\/$/, ''), query: new URLSearchParams(query.join('?')) };
}

export const route = createStore(currentRoute());
addEventListener('hashchange', () => route.set(currentRoute()));

export function addressOf(path: string, query: Query = {}): string {
  const pairs = Object.entries(query).flatMap(([key, values = []]) =>
    [values].flat().flatMap((value) => (value ? [[key, value]] : [])),
  );
  return pairs.length > 0 ? `#/${path}?${new URLSearchParams(pairs)}` : `#/${path}`;
}

/** With `replace`, Back skips the page being left. */
export function navigate(address: string, { replace = false } = {}): void {
  if (replace) history.replaceState(history.state, '', address);
  else if (address !== location.hash) history.pushState(null, '', address);
  route.set(currentRoute());
}
