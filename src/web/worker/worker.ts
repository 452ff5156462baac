import { InputError } from '../../base/input-error.ts';
import { type Call, METHODS } from './methods.ts';
import type { Job, Progress, Reply } from './protocol.ts';
import { refusalOf } from './refusal.ts';
import { setStopRequested } from './stop.ts';

const PROGRESS_EVERY = 100;

const reply = (message: Reply): void => postMessage(message);

function progressReporter(): (progress: Progress) => void {
  let last = { at: 0, stage: '' };
  return (progress) => {
    if (progress.stage === last.stage && performance.now() - last.at < PROGRESS_EVERY) return;
    last = { at: performance.now(), stage: progress.stage };
    reply({ progress });
  };
}

addEventListener('message', async ({ data }: MessageEvent<Call | 'stop'>) => {
  setStopRequested(data === 'stop');
  if (data === 'stop') return;
  const { method, argument } = data;
  try {
    // The client's types pair each method with its argument.
    reply({ value: await METHODS[method](argument as never, progressReporter()) });
  } catch (error) {
    if (error instanceof InputError) reply({ refusal: await refusalOf(error, argument as Partial<Job>) });
    else reply({ fault: error instanceof Error ? error.message : String(error) });
  }
});
