import type { Options } from '../option.ts';

/** The user's rules, which `classify` and `analyze` take alike. */
export const RULE_OPTIONS = {
  rules: { type: 'file', advanced: true },
  rule: { type: 'pairs', advanced: true },
} as const satisfies Options;
