import { parentPort } from 'node:worker_threads';
import { InputError } from '../../base/input-error.ts';
import { CALLS, type Calls } from './calls.ts';
import type { Reply } from './thread.ts';

parentPort?.on('message', async ({ name, request }: { name: keyof Calls; request: never }) => {
  let reply: Reply;
  try {
    reply = { value: await CALLS[name](request) };
  } catch (error) {
    reply =
      error instanceof InputError
        ? { refusal: { problems: error.problems, remedies: error.remedies, outcomes: error.outcomes } }
        : { fault: error };
  }
  parentPort?.postMessage(reply);
});
