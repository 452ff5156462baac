import { memo, type ReactNode } from 'react';

/** The one place where a string becomes elements. It takes only what the chart and formula renderers have escaped. */
export const Markup = memo(function Markup({ markup, className }: { markup: string; className: string }): ReactNode {
  return <div className={className} dangerouslySetInnerHTML={{ __html: markup }} />;
});
