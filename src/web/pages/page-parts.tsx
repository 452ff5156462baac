import { createContext, type ReactNode, use, useEffect } from 'react';
import { Icon, type IconName } from '../controls/icon.tsx';

interface PageHeadProps {
  readonly title: string;
  readonly subtitle?: string;
  readonly badge?: string;
  /** The way back up, above the title. */
  readonly trail?: ReactNode;
  /** Buttons. */
  readonly children?: ReactNode;
}

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = title ? `${title} · Bathtub` : 'Bathtub';
  }, [title]);
}

/** The pages that share this one's place in the menu. Its head shows them as tabs. */
export const PlaceTabs = createContext<readonly Tab[]>([]);

export function PageHead({ title, subtitle, badge, trail, children }: PageHeadProps): ReactNode {
  useTitle(title);
  return (
    <>
      <div className="page-head">
        <div>
          {trail}
          <h1>{title}</h1>
          {badge && <span className="badge accent">{badge}</span>}
          <p>{subtitle}</p>
        </div>
        <div className="buttons">{children}</div>
      </div>
      <Tabs label={title} tabs={use(PlaceTabs)} />
    </>
  );
}

export interface Tab {
  readonly path: string;
  readonly text: string;
  readonly current: boolean;
}

export function Tabs({ label, tabs }: { readonly label: string; readonly tabs: readonly Tab[] }): ReactNode {
  if (tabs.length < 2) return null;
  return (
    <nav className="tabs" aria-label={label}>
      {tabs.map(({ path, text, current }) => (
        <a key={path} href={`#/${path}`} aria-current={current ? 'page' : undefined}>
          {text}
        </a>
      ))}
    </nav>
  );
}

/** Says why there is nothing to show, and what would change that. */
export function Empty({ icon, text, children }: { icon: IconName; text: string; children?: ReactNode }): ReactNode {
  return (
    <div className="empty card">
      <Icon name={icon} />
      <p>{text}</p>
      <div className="buttons">{children}</div>
    </div>
  );
}
