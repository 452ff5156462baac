import type { ReactNode } from 'react';

/** Strokes on a 20 by 20 grid. */
const PATHS = {
  home: 'M3.5 9 10 3.5 16.5 9v7.5h-4.5v-5h-4v5h-4.5z',
  overview: 'M3.5 3.5h5v7h-5zM11.5 3.5h5v4h-5zM11.5 10.5h5v6h-5zM3.5 13.5h5v3h-5z',
  warning: 'M10 3.2 17.5 16.3h-15zM10 8.3v3.7M10 14.2v.1',
  schedule: 'M3.5 5h8M6.5 10h10M4.5 15h7M3.5 3.5v3M16.5 8.5v3M11.5 13.5v3',
  calendar: 'M3.5 5h13v11.5h-13zM3.5 8.5h13M7 3v3M13 3v3',
  box: 'M10 2.8 16.5 6.2v7.6L10 17.2 3.5 13.8V6.2zM3.5 6.2 10 9.7l6.5-3.5M10 9.7v7.5',
  table: 'M3.5 4h13v12h-13zM3.5 8h13M3.5 12h13M8 8v8',
  life: 'M3.5 3.5v13h13M6 5.5h3v3h3v3h2v2.5h2.5',
  law: 'M2.5 15.5c4.5 0 4.5-11 7.5-11s3 11 7.5 11',
  flask: 'M7.5 3h5M8.5 3v5L4 15.5q-.5 1.5 1 1.5h10q1.5 0 1-1.5L11.5 8V3M6 12.5h8',
  system: 'M2 10h2.5M4.5 6v8M4.5 6H7M4.5 14H7M7 4h6v4H7zM7 12h6v4H7zM13 6h2.5M13 14h2.5M15.5 6v8M15.5 10H18',
  share: 'M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM10 3v7l6 3.5M10 10l-6 3.5',
  renew: 'M16 8.5a6.2 6.2 0 0 0-11.3-2M4 11.5a6.2 6.2 0 0 0 11.3 2M4.3 3v3.7H8M15.7 17v-3.7H12',
  wear: 'M3.5 3.5v13h13M6 13.5l3-2 2.5-.5 4.5-6M6 5h2M10 5h2',
  upload: 'M10 13V3.5M6.5 7 10 3.5 13.5 7M3.5 12.5v4h13v-4',
  download: 'M10 3.5V13M6.5 9.5 10 13l3.5-3.5M3.5 12.5v4h13v-4',
  paste: 'M7 4.5H4.5V17h11V4.5H13M7 3h6v3H7zM7.5 10h5M7.5 13h5',
  truck: 'M2.5 5h9v8.5h-9zM11.5 8h3.5l2.5 3v2.5h-6M4.5 15a1.5 1.5 0 1 0 3 0M12.5 15a1.5 1.5 0 1 0 3 0',
  print: 'M6 7V3h8v4M6 14H3V7h14v7h-3M6 11.5h8V17H6z',
  file: 'M5 2.8h6.5L15 6.3v10.9H5zM11.5 2.8v3.5H15',
  folder: 'M2.8 4.5h5l1.7 2h7.7v9H2.8z',
  lock: 'M5 9h10v7.5H5zM7 9V6.5a3 3 0 0 1 6 0V9',
  sun: 'M10 7a3 3 0 1 0 0 6 3 3 0 0 0 0-6zM10 2.5V4M10 16v1.5M2.5 10H4M16 10h1.5M4.7 4.7l1 1M14.3 14.3l1 1M4.7 15.3l1-1M14.3 5.7l1-1',
  moon: 'M16.3 12A6.8 6.8 0 0 1 8 3.7 6.8 6.8 0 1 0 16.3 12z',
  menu: 'M3.5 5.5h13M3.5 10h13M3.5 14.5h13',
  close: 'M5.5 5.5l9 9M14.5 5.5l-9 9',
  plus: 'M10 4.5v11M4.5 10h11',
  check: 'M4.5 10.5l3.7 3.7 7.3-8',
  info: 'M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM10 9.5v4M10 6.7v.1',
  good: 'M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM7 10.2l2.2 2.2 3.8-4.4',
  stop: 'M7 3h6l4 4v6l-4 4H7l-4-4V7zM10 6.5v4.3M10 13.3v.1',
  question: 'M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM8 8.2a2 2 0 1 1 3 1.7q-1 .6-1 1.5M10 13.8v.1',
  down: 'M5.5 8l4.5 4.5L14.5 8',
  up: 'M5.5 12 10 7.5l4.5 4.5',
  right: 'M8 5.5l4.5 4.5L8 14.5',
  arrow: 'M4 10h12M11.5 5.5 16 10l-4.5 4.5',
  pin: 'M7 3h6M8 3v5l-2.5 3.5h9L12 8V3M10 11.5V17',
  formula: 'M14.5 4.5h-9l5 5.5-5 5.5h9',
  sliders:
    'M3.5 6h7M14.5 6h2M3.5 14h2M9.5 14h7M12.5 4a2 2 0 1 0 0 4 2 2 0 0 0 0-4zM7.5 12a2 2 0 1 0 0 4 2 2 0 0 0 0-4z',
  user: 'M10 3.5a3 3 0 1 0 0 6 3 3 0 0 0 0-6zM4 16.5c.5-3 3-4.3 6-4.3s5.5 1.3 6 4.3',
  code: 'M3.5 3.5h5v5h-5zM11.5 3.5h5v5h-5zM3.5 11.5h5v5h-5zM11.5 11.5H14V14h2.5v2.5M11.5 16.5h2',
  undo: 'M7 4 3.5 7.5 7 11M3.5 7.5H12a4.3 4.3 0 0 1 0 8.6H8',
  redo: 'M13 4l3.5 3.5L13 11M16.5 7.5H8a4.3 4.3 0 0 0 0 8.6h4',
  bin: 'M4 6h12M8 6V3.5h4V6M5.5 6l.7 10.5h7.6L14.5 6M8.5 9v4.5M11.5 9v4.5',
  history: 'M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM10 6v4.3l2.8 1.7',
  pencil: 'M4 16l.8-3.4 8.6-8.6 2.6 2.6-8.6 8.6zM11.6 5.8l2.6 2.6',
  copy: 'M7.5 7.5h9v9h-9zM4.8 12.5H3.5v-9h9v1.3',
  minus: 'M4.5 10h11',
  frame: 'M3.5 7.5v-4h4M12.5 3.5h4v4M16.5 12.5v4h-4M7.5 16.5h-4v-4',
  gauge: 'M4.5 15.5a7 7 0 1 1 11 0M10 11.5l3-4',
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { readonly name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
