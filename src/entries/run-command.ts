import { checkChoice } from '../base/checks.ts';
import type { Document } from '../report/document.ts';
import { LANGUAGES, type Language } from '../report/language.ts';
import type { Source } from '../tables/source.ts';
import { runTask } from '../tasks/run-task.ts';

/** What a command line would give a command. */
export interface CommandRequest {
  /** Its input, and any other file that an option or a model names. */
  readonly sources?: readonly Source[];
  /** Its flags by camel-case name: `--max-time 1920` is `maxTime: 1920`. */
  readonly options?: Readonly<Record<string, unknown>>;
}

/** A command's result, and its report. */
export interface CommandAnswer {
  /** What `--json` prints. */
  readonly result: Readonly<Record<string, unknown>>;
  /** The report, in English unless told otherwise. */
  document(language?: Language): Document;
}

/** The public face of `runTask`, which keeps the tasks' own types out of what must work for good. */
export async function runCommand(command: string, request: CommandRequest = {}): Promise<CommandAnswer> {
  const answer = await runTask(command, request);
  return {
    result: answer.result,
    document: (language = 'en') =>
      answer.document({ language: checkChoice('language', language, LANGUAGES), charts: true }),
  };
}
