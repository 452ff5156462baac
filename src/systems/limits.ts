/** Beyond these a model is refused at once, rather than left to exhaust the stack or the memory. */
export const LIMITS = {
  bytes: 1_000_000,
  blocks: 2000,
  /** Members of all lists, and links of all networks. */
  members: 50_000,
  links: 1000,
  /** Levels of nesting, counted through named groups. */
  depth: 200,
  /** Spares in all standby groups; each costs a numerical convolution. */
  spares: 50,
  /** An Open-PSA model: the size of each file, its files, its gates and events, and a group with several factors. */
  xmlBytes: 20_000_000,
  files: 200,
  events: 20_000,
  group: 10,
} as const;

export type Limit = keyof typeof LIMITS;
