import { render as renderDocument } from '../report/render.ts';
import { type CommandAnswer, type CommandRequest, runCommand } from './run-command.ts';
import { withMessages } from './with-messages.ts';

export { describeNotice } from '../report/describe-notice.ts';
export type { Document } from '../report/document.ts';
export type { Language } from '../report/language.ts';
export type { CommandAnswer, CommandRequest };

/**
 * Runs a command, such as `analyze` or `test sequential`, on files in memory. It gives what `--json` prints, and
 * the report as a document in either language.
 */
export const run = withMessages(runCommand);

/** A document as the bytes of a file: `html`, `xlsx`, `csv`, `svg`, `ics` or `txt`. */
export const render = withMessages(renderDocument);
