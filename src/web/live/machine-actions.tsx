import type { ReactNode } from 'react';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { addressOf } from '../state/route.ts';
import { useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { liveWords } from './ru.ts';
import { may, quickForm, service } from './service.ts';

/** Buttons that open the forms which need no job, for one machine or for any. */
export function FormButtons({ machine }: { readonly machine?: string }): ReactNode {
  const { forms } = useWords(liveWords);
  if (!may(useStore(service), 'mechanic')) return null;
  return (
    <>
      <Button icon="warning" aria-haspopup="dialog" onClick={() => quickForm.set({ kind: 'failure', machine })}>
        {forms.failure}
      </Button>
      <Button icon="gauge" aria-haspopup="dialog" onClick={() => quickForm.set({ kind: 'reading', machine })}>
        {forms.reading}
      </Button>
    </>
  );
}

export function LabelLink({ machine }: { readonly machine: string }): ReactNode {
  return (
    <a className="button plain" href={addressOf('fleet/labels', { machine })}>
      <Icon name="code" />
      {useWords(liveWords).label}
    </a>
  );
}
