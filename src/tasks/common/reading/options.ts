import { NON_NEGATIVE, PERCENT, PROBABILITY } from '../../../base/checks.ts';
import { DEFAULT_CONFIDENCE } from '../../../base/estimate.ts';
import type { Options } from '../../option.ts';

/** Every task that takes a table has these, without listing them. */
export const READING_OPTIONS = {
  column: { type: 'pairs' },
  means: { type: 'pairs' },
  where: { type: 'pairs' },
  sheet: { type: 'text' },
  encoding: { type: 'text' },
  decimal: { type: 'choice', choices: ['point', 'comma'] },
  dateOrder: { type: 'choice', choices: ['dmy', 'mdy', 'ymd'] },
  skipBadRows: { type: 'flag' },
} as const satisfies Options;

export const CONFIDENCE = { type: 'number', range: PROBABILITY, default: DEFAULT_CONFIDENCE } as const;

/** Percents that survive, for γ-percent lives. */
export const GAMMA = { type: 'numbers', range: PERCENT, default: [90] } as const;

/** Ages at which to give reliability. */
export const AT = { type: 'numbers', range: NON_NEGATIVE, unit: 'time' } as const;

/** The file of options that may lie beside the data. */
export const CONFIG_NAME = 'bathtub.yaml';
