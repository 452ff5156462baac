import { type ReactNode, useId, useRef } from 'react';
import { Button } from './button.tsx';
import { Icon, type IconName } from './icon.tsx';

interface PopoverProps {
  readonly label: string;
  readonly icon: IconName;
  readonly disabled?: boolean;
  /** Shown beside the label when above zero. */
  readonly count?: number;
  readonly children: ReactNode;
}

/** A button that drops a panel. The browser closes it on Escape or a click outside, and puts it in the tab order. */
export function Popover({ label, icon, disabled, count = 0, children }: PopoverProps): ReactNode {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const place = (panel: HTMLElement): void => {
    const { bottom, left, right } = button.current?.getBoundingClientRect() ?? new DOMRect();
    const { clientWidth } = document.documentElement;
    const towardsLeft = left > clientWidth / 2;
    panel.style.top = `${bottom + scrollY + 6}px`;
    panel.style.left = towardsLeft ? 'auto' : `${left}px`;
    panel.style.right = towardsLeft ? `${clientWidth - right}px` : 'auto';
  };
  return (
    <>
      <Button ref={button} icon={icon} popoverTarget={id} disabled={disabled}>
        {label}
        {count > 0 && <span className="badge accent">{count}</span>}
        <Icon name="down" />
      </Button>
      <div id={id} popover="auto" className="popover" onBeforeToggle={(event) => place(event.currentTarget)}>
        {children}
      </div>
    </>
  );
}

export interface MenuItem {
  readonly label: string;
  readonly note: string;
  action(): void;
}

export function Menu({ items, ...rest }: Omit<PopoverProps, 'children'> & { items: readonly MenuItem[] }): ReactNode {
  return (
    <Popover {...rest}>
      {items.map(({ label, note, action }) => (
        <button
          key={label}
          type="button"
          className="menu-item"
          onClick={({ currentTarget }) => {
            currentTarget.parentElement?.hidePopover();
            action();
          }}
        >
          {label}
          <small>{note}</small>
        </button>
      ))}
    </Popover>
  );
}
