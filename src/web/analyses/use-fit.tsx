import { lazy, type ReactNode, Suspense, useState } from 'react';
import { Button } from '../controls/button.tsx';
import { useWords } from '../state/settings.ts';
import type { Job } from '../worker/protocol.ts';
import { analysisWords } from './ru.ts';

const FitDialog = lazy(async () => ({ default: (await import('./fit-dialog.tsx')).FitDialog }));

interface UseFitProps {
  /** A job of `fit` or `analyze`; none while it has no result. */
  readonly job: Job | null | undefined;
  /** What a sample without groups is called. */
  readonly name?: string;
}

/** The button that takes a fitted distribution to replacement, spares or a system. */
export function UseFit({ job, name }: UseFitProps): ReactNode {
  const words = useWords(analysisWords);
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon="arrow" aria-haspopup="dialog" disabled={!job} onClick={() => setOpen(true)}>
        {words.useFit}
      </Button>
      <Suspense>{open && job && <FitDialog job={job} name={name} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
