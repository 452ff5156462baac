import { describeNotice } from '../report/describe-notice.ts';
import { withEnglishErrors } from './english-errors.ts';

/** Words a refusal of any field. */
export const worded = <Result>(work: () => Result): Result => withEnglishErrors(describeNotice, work);
