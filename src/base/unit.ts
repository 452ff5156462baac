/** Units of operating or calendar time that have a name in every language. */
export const UNITS = ['s', 'min', 'h', 'days', 'weeks', 'months', 'years', 'km', 'miles', 'cycles', 'm3', 't'] as const;

/** One of `UNITS`, or any other unit as the user wrote it (`thousand km`, `mm`). `null` when the input names none. */
export type Unit = (typeof UNITS)[number] | (string & {}) | null;
