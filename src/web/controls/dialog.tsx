import { type ReactNode, useEffect, useId, useRef } from 'react';
import { shellWords } from '../shell/ru.ts';
import { route } from '../state/route.ts';
import { useWords } from '../state/settings.ts';
import { IconButton } from './button.tsx';

interface DialogProps {
  readonly title: string;
  /** `side` and `wide` slide in from the right; `small` stands in the middle. */
  readonly size?: 'small' | 'side' | 'wide';
  readonly children: ReactNode;
  onClose(): void;
}

/** Open for as long as it is rendered. Going to another address closes it. */
export function Dialog({ title, size = 'small', children, onClose }: DialogProps): ReactNode {
  const words = useWords(shellWords);
  const heading = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>('form :is(input, select):not([hidden])')?.focus();
    const stopFollowing = route.subscribe(() => dialog.current?.close());
    return () => {
      stopFollowing();
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, []);
  return (
    <dialog ref={dialog} className={`dialog ${size}`} closedby="any" aria-labelledby={heading} onClose={onClose}>
      <header>
        <h2 id={heading}>{title}</h2>
        <IconButton icon="close" label={words.close} onClick={onClose} />
      </header>
      <div className="dialog-body">{children}</div>
    </dialog>
  );
}
