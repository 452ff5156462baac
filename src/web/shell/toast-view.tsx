import { type ReactNode, useEffect } from 'react';
import { Button, IconButton } from '../controls/button.tsx';
import { useWords } from '../state/settings.ts';
import { toast, useStore } from '../state/store.ts';
import { failureText } from './failure-text.ts';
import { shellWords } from './ru.ts';

const SHOWN_FOR = 12_000;

const close = (): void => toast.set(null);

export function ToastView(): ReactNode {
  const words = useWords(shellWords);
  const current = useStore(toast);
  useEffect(() => {
    const timer = current && !current.lasting ? setTimeout(close, SHOWN_FOR) : undefined;
    return () => clearTimeout(timer);
  }, [current]);
  const undo = (): void => {
    close();
    current?.undo?.();
  };
  return (
    <div className="toasts" role="status">
      {current && (
        <div className="toast">
          <p>{failureText(current.text)}</p>
          {current.undo && (
            <Button look="quiet" onClick={undo}>
              {words.undo}
            </Button>
          )}
          <IconButton icon="close" label={words.close} onClick={close} />
        </div>
      )}
    </div>
  );
}
