import type { Language } from '../base/words/language.ts';
import type { Host } from '../tasks/task.ts';
import { commandLineWords } from './ru.ts';

/** How wide to write, and whether bold text is welcome. */
export function terminal(): { width: number; colour: boolean } {
  const { isTTY, columns } = process.stdout;
  return {
    width: isTTY && columns > 0 ? Math.min(columns, 130) : 110,
    colour: Boolean(isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
  };
}

const QUIET_MS = 700;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\u001b[K';

/** One line on a terminal's standard error that shows how far long work has come. Short work and pipes get nothing. */
export function progressLine(language: Language): { show: NonNullable<Host['progress']>; clear(): void } {
  let nextDraw = performance.now() + QUIET_MS;
  let drawn = false;
  return {
    show(stage, share) {
      if (!process.stderr.isTTY || performance.now() < nextDraw) return;
      nextDraw = performance.now() + REDRAW_MS;
      drawn = true;
      const percent = share === null ? '' : ` ${Math.round(100 * share)}%`;
      process.stderr.write(`${CLEAR_LINE}${commandLineWords(language).stages[stage]}…${percent}`);
    },
    clear() {
      if (drawn) process.stderr.write(CLEAR_LINE);
      drawn = false;
    },
  };
}

/** Ctrl+C as a request to stop, from the first time that it is asked about. A second one ends the process as usual. */
export function interruption(): { requested: NonNullable<Host['stopRequested']>; clear(): void } {
  let [listening, interrupted, nextLook] = [false, false, 0];
  const note = (): void => {
    interrupted = true;
  };
  return {
    async requested() {
      if (!listening) process.once('SIGINT', note);
      listening = true;
      if (performance.now() > nextLook) {
        await new Promise((resolve) => setImmediate(resolve));
        nextLook = performance.now() + REDRAW_MS;
      }
      return interrupted;
    },
    clear() {
      process.off('SIGINT', note);
      [listening, interrupted] = [false, false];
    },
  };
}
