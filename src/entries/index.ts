export type { Estimate } from '../base/estimate.ts';
export { InputError } from '../base/input-error.ts';
export type { Notice } from '../base/notice.ts';
