import { Component, type ReactNode } from 'react';
import { Button } from '../controls/button.tsx';
import { Empty } from '../pages/page-parts.tsx';
import { language } from '../state/settings.ts';
import { shellWords } from './words.ts';

/** Keeps the sidebar, and with it the way to save the project, when a page fails or its code cannot be fetched. */
export class ErrorBoundary extends Component<{ readonly children: ReactNode }, { readonly error?: Error }> {
  override state: { readonly error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    const words = shellWords(language.get());
    if (!this.state.error) return this.props.children;
    return (
      <Empty icon="stop" text={words.pageFailed(this.state.error.message)}>
        <Button onClick={() => location.reload()}>{words.reload}</Button>
      </Empty>
    );
  }
}
