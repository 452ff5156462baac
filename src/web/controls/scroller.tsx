import { type ReactNode, useRef } from 'react';
import { useWidth } from './use-width.ts';

/** Scrolls content that is wider than its place, and only then takes a turn in the tab order. */
export function Scroller({ label, children }: { readonly label: string; readonly children: ReactNode }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const width = useWidth(element);
  const scrolls = (element.current?.scrollWidth ?? 0) > width + 1;
  return (
    <div ref={element} className="scroller" {...(scrolls && { tabIndex: 0, role: 'group', 'aria-label': label })}>
      {children}
    </div>
  );
}
