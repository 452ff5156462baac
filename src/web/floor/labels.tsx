import { type ReactNode, useMemo, useState } from 'react';
import { encode } from 'uqr';
import { nameKey } from '../../base/names.ts';
import type { KnownMachine } from '../../base/workday.ts';
import { Button } from '../controls/button.tsx';
import { Empty, PageHead } from '../pages/page-parts.tsx';
import { route } from '../state/route.ts';
import { useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { machineAddress } from './cards.tsx';
import { sameName } from './entry.ts';
import { floorWords } from './ru.ts';
import { useWorkday } from './use-workday.ts';
import './labels.css';

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

function Label({ machine: { name, model }, folder }: { machine: KnownMachine; folder: string }): ReactNode {
  const words = useWords(floorWords);
  // A quarter of the code may be under dirt, and a reader needs four blank modules around it.
  const { size, path } = useMemo(() => {
    const { size, data } = encode(folder + machineAddress(name), { ecc: 'Q', border: 4 });
    return { size, path: data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join('') };
  }, [folder, name]);
  return (
    <li>
      <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label={words.codeOf(name)} shapeRendering="crispEdges">
        <path d={path} />
      </svg>
      <div>
        <strong>{name}</strong>
        <p>{model}</p>
        <small>{words.scan}</small>
      </div>
    </li>
  );
}

export function Labels(): ReactNode {
  const words = useWords(floorWords);
  const { day, loading } = useWorkday();
  const asked = useStore(route).query.get('machine') ?? '';
  const [search, setSearch] = useState(asked);
  const [address, setAddress] = useState(new URL('.', location.href).href);
  const url = /^https?:\/\//.test(address) && URL.canParse(address) ? new URL(address) : null;
  const problem = url ? LOOPBACK.test(url.hostname) && words.addressLocal : words.addressWrong;
  const machines = (url ? (day?.machines ?? []) : []).filter(({ name, model }) =>
    asked && search === asked
      ? sameName(name, asked)
      : [name, model ?? ''].some((text) => nameKey(text).includes(nameKey(search))),
  );
  return (
    <div className="labels">
      <PageHead title={words.labels} subtitle={words.labelsHelp}>
        <Button look="primary" icon="print" disabled={machines.length === 0} onClick={() => print()}>
          {words.print(machines.length)}
        </Button>
      </PageHead>
      <div className="label-options">
        <label className="stacked">
          {words.findMachine}
          <input type="search" value={search} onChange={({ target }) => setSearch(target.value)} />
        </label>
        <label className="stacked">
          {words.address}
          <input type="url" value={address} onChange={({ target }) => setAddress(target.value.trim())} />
        </label>
        {problem && <p className="callout warning">{problem}</p>}
      </div>
      {loading ? (
        <div className="skeleton" aria-busy="true" />
      ) : url && machines.length > 0 ? (
        <ul>
          {machines.map((machine) => (
            <Label key={machine.name} machine={machine} folder={url.origin + url.pathname} />
          ))}
        </ul>
      ) : (
        url && <Empty icon="truck" text={words.nothingFound} />
      )}
    </div>
  );
}
