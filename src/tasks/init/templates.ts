import { formatFor } from '../../base/words/format.ts';
import { LANGUAGES, type Language } from '../../base/words/language.ts';
import { meaningName, roleName } from '../../base/words/role-names.ts';
import type { TableBlock } from '../../report/document.ts';

/** A number, a text in each of `LANGUAGES`, or one for all: the key of a code's meaning, a name or a date. */
type Cell = number | string | readonly [string, string];

interface Template {
  /** What the command needs besides the file. */
  readonly flags?: string;
  /** Three made-up cells for each role. */
  readonly cells: Readonly<Record<string, readonly [Cell, Cell, Cell]>>;
  /** The roles that are in hours. */
  readonly hours?: readonly string[];
  /** A role whose name suits the column better than that of its own. */
  readonly namedAs?: Readonly<Record<string, string>>;
}

const PUMP = ['pump', 'насос'] as const;
const ENGINE = ['engine', 'двигатель'] as const;
const BRAKE = ['brake', 'тормоз'] as const;
const UNITS = [ENGINE, PUMP, BRAKE] as const;
const MACHINES = ['M-1', 'M-2', 'M-3'] as const;

const LIVES = {
  cells: { time: [1200, 1850, 2000], status: ['failed', 'failed', 'suspended'], count: [2, 3, 5] },
  hours: ['time'],
} as const;
const times = (flags: string): Template => ({ flags, cells: { time: [210, 640, 900] }, hours: ['time'] });

/** The smallest useful table of each command that reads one. Its headers are the names of the roles. */
const TEMPLATES = {
  analyze: {
    cells: {
      machine: ['M-1', 'M-2', 'M-1'],
      start: ['2026-01-12 08:00', '2026-02-03 09:30', '2026-03-20 14:00'],
      downtime: [6, 2, 11],
      kind: ['failure', 'service', 'failure'],
      component: [PUMP, ENGINE, BRAKE],
    },
    hours: ['downtime'],
  },
  classify: {
    cells: {
      description: [
        ['hose leaking', 'течь рукава'],
        ['bearing runs hot', 'нагрев подшипника'],
        ['weekly inspection', 'еженедельный осмотр'],
      ],
      cost: [120, 480, 40],
    },
  },
  fit: LIVES,
  describe: {
    flags: '--units 100',
    cells: { from: [0, 100, 200], to: [100, 200, 300], count: [5, 3, 2] },
    hours: ['from', 'to'],
    namedAs: { count: 'failures' },
  },
  forecast: { ...LIVES, flags: '--horizon 500' },
  'test size': times('--error 0.2'),
  'test estimate': times('--plan NUT --units 20 --duration 1000'),
  'test duration': times('--accept 1000 --reject 500'),
  'test sequential': times('--accept 1000 --reject 500 --elapsed 1200'),
  'test repair': {
    flags: '--accept 2 --reject 4',
    cells: { time: [1, 3, 2] },
    hours: ['time'],
    namedAs: { time: 'duration' },
  },
  'test growth': times('--duration 2000'),
  fmeca: {
    cells: {
      component: UNITS,
      role: ['main', 'supporting', 'main'],
      mode: [
        ['overheats', 'перегрев'],
        ['leaks', 'течь'],
        ['jams', 'заклинивание'],
      ],
      severity: [7, 4, 9],
      occurrence: [3, 6, 2],
      detection: [2, 3, 5],
      task: [
        ['flush radiator', 'промыть радиатор'],
        ['renew seal', 'заменить манжету'],
        ['adjust', 'отрегулировать'],
      ],
    },
  },
  replace: { ...LIVES, flags: '--planned-cost 100 --failure-cost 900' },
  spares: { ...LIVES, flags: '--time 3000 --units 8' },
  schedule: {
    flags: '--interval 250 --horizon 3000',
    cells: { machine: MACHINES, component: UNITS, due: [900, 600, 1100], life: [2000, 1200, 1500], labour: [12, 6, 4] },
    hours: ['due', 'life', 'labour'],
  },
  wear: {
    cells: { component: UNITS, initial: [30, 20, 12], value: [29, 18, 11], limit: [22, 10, 8], time: [500, 500, 500] },
    hours: ['time'],
  },
  plan: {
    cells: {
      machine: MACHINES,
      used: [4900, 2140, 760],
      sinceService: [150, 140, 10],
      interval: [250, 250, 250],
      usage: [16, 18, 9],
      labour: [4, 4, 4],
    },
    hours: ['used', 'sinceService', 'interval', 'usage', 'labour'],
  },
  allocate: {
    flags: '--mtbf 1000',
    cells: { component: UNITS, weight: [5, 3, 2], mtbf: [2500, 3000, 8000] },
    hours: ['mtbf'],
  },
} satisfies Record<string, Template>;

export type Templated = keyof typeof TEMPLATES;
export const TEMPLATED = Object.keys(TEMPLATES) as Templated[];

export const templateFile = (command: string): string => `${command.replace(' ', '-')}.csv`;

/** The command line that reads the table. */
export function templateCommand(command: Templated): string {
  const { flags = '' }: Template = TEMPLATES[command];
  return `bathtub ${command} ${templateFile(command)} ${flags}`.trim();
}

export const templateRoles = (command: Templated): string[] => Object.keys(TEMPLATES[command].cells);

export function templateTable(command: Templated, language: Language): TableBlock {
  const { cells, hours = [], namedAs = {} }: Template = TEMPLATES[command];
  const roles = Object.keys(cells);
  const unit = formatFor(language).unit('h');
  const label = (role: string): string => {
    const name = roleName(namedAs[role] ?? role, language);
    return !hours.includes(role) ? name : language === 'ru' ? `${name}, ${unit}` : `${name} (${unit})`;
  };
  const written = (cell: Cell): string | number => {
    if (typeof cell === 'object') return cell[LANGUAGES.indexOf(language)];
    return typeof cell === 'string' ? meaningName(cell, language) : cell;
  };
  return {
    type: 'table',
    id: 'template',
    title: `bathtub ${command}`,
    primary: true,
    columns: roles.map((role) => ({ label: label(role) })),
    rows: [0, 1, 2].map((row) => roles.map((role) => written(cells[role][row]))),
  };
}
