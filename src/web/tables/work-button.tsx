import { type ComponentProps, type ReactNode, useState } from 'react';
import { Button } from '../controls/button.tsx';
import { reportFailure } from '../state/store.ts';

/** Runs one piece of work at a time, and reports its failure. */
export function useWork(): [working: boolean, run: (work: () => Promise<void>) => void] {
  const [working, setWorking] = useState(false);
  const run = (work: () => Promise<void>): void => {
    if (working) return;
    setWorking(true);
    work()
      .catch(reportFailure)
      .finally(() => setWorking(false));
  };
  return [working, run];
}

/** A button that shows that its work goes on. It is not disabled meanwhile, and so keeps the focus. */
export function WorkButton({ work, ...rest }: ComponentProps<typeof Button> & { work(): Promise<void> }): ReactNode {
  const [working, run] = useWork();
  return <Button {...rest} aria-busy={working} onClick={() => run(work)} />;
}
