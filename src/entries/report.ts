export { describeNotice } from '../report/describe-notice.ts';
