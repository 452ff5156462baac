import { Component, type ReactNode, Suspense, useEffect, useRef, useState } from 'react';
import { AnalysesPage } from '../analyses/analyses-page.tsx';
import { Button, IconButton } from '../controls/button.tsx';
import { QuickForms } from '../live/quick-forms.tsx';
import { Calculator } from '../pages/calculator.tsx';
import { Home } from '../pages/home.tsx';
import { Import } from '../pages/import.tsx';
import { Empty, PageHead } from '../pages/page-parts.tsx';
import { route } from '../state/route.ts';
import { language, useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { restoreScroll } from '../state/visits.ts';
import { DropTarget } from './drop-target.tsx';
import { failureText, isUnreached } from './failure-text.ts';
import { FleetFrame } from './fleet-frame.tsx';
import { FLEET_PAGES } from './fleet-pages.ts';
import { CALCULATOR_PLACES, calculatorPath, fleetPath } from './places.ts';
import { shellWords } from './ru.ts';
import { Brand, Dock, Sidebar } from './sidebar.tsx';
import { ToastView } from './toast-view.tsx';

/** Keeps the sidebar, and with it the way to save the project, when a page fails or its code cannot be fetched. */
class ErrorBoundary extends Component<{ readonly children: ReactNode }, { readonly error?: Error }> {
  override state: { readonly error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    const words = shellWords(language.get());
    if (!this.state.error) return this.props.children;
    const { message } = this.state.error;
    return (
      <Empty icon="stop" text={isUnreached(message) ? failureText(message) : words.pageFailed(message)}>
        <Button onClick={() => location.reload()}>{words.reload}</Button>
      </Empty>
    );
  }
}

function Page({ path }: { readonly path: string }): ReactNode {
  const words = useWords(shellWords);
  if (path === '') return <Home />;
  if (path === 'import') return <Import />;
  if (path === 'analyses') return <AnalysesPage />;
  const page = Object.keys(FLEET_PAGES).find((name) => fleetPath(name) === path);
  if (page) return <FleetFrame page={page} />;
  const task = CALCULATOR_PLACES.flatMap(({ pages }) => pages).find((name) => calculatorPath(name) === path);
  if (task) return <Calculator task={task} />;
  return (
    <>
      <PageHead title={words.notFound} />
      <Empty icon="question" text={words.notFoundHelp} />
    </>
  );
}

export function App(): ReactNode {
  const words = useWords(shellWords);
  const address = useStore(route);
  const { path } = address;
  const [menuOpen, setMenuOpen] = useState(false);
  const main = useRef<HTMLElement>(null);
  const last = useRef(address);
  useEffect(() => {
    const before = last.current;
    if (before === address) return;
    last.current = address;
    // Another subject is another page, which starts at its top.
    const isOther = (name: string): boolean => ![null, before.query.get(name)].includes(address.query.get(name));
    const moved = before.path !== address.path;
    if (!restoreScroll() && (moved || isOther('machine') || isOther('component'))) scrollTo(0, 0);
    setMenuOpen(false);
    if (moved) main.current?.focus({ preventScroll: true });
  }, [address]);
  return (
    <div className="app" data-menu={menuOpen ? 'open' : undefined}>
      <header className="top-bar">
        <button type="button" className="button skip" onClick={() => main.current?.focus()}>
          {words.skip}
        </button>
        <IconButton
          icon={menuOpen ? 'close' : 'menu'}
          label={words.menu}
          aria-expanded={menuOpen}
          onClick={() => setMenuOpen(!menuOpen)}
        />
        <Brand />
      </header>
      <Sidebar path={path} />
      <main ref={main} tabIndex={-1} onPointerDown={() => setMenuOpen(false)}>
        <ErrorBoundary key={path}>
          <Suspense fallback={<div aria-busy="true" />}>
            <Page path={path} />
          </Suspense>
        </ErrorBoundary>
      </main>
      <Dock path={path} />
      <QuickForms />
      <DropTarget />
      <ToastView />
    </div>
  );
}
