import type { Call, Methods } from './methods.ts';
import type { Job, Progress, Refusal, Reply } from './protocol.ts';
import workerAddress from './worker.ts?worker&url';

/** Input that a task would not take. */
export class Refused extends Error {
  readonly refusal: Refusal;

  constructor(refusal: Refusal) {
    super(refusal.problems[0].text);
    this.refusal = refusal;
  }
}

export interface CallOptions {
  readonly signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

interface Pending extends CallOptions {
  readonly call: Call;
  resolve(value: unknown): void;
  reject(reason: unknown): void;
}

/** A worker loaded by its address is outside the page's policy on a static host. One started from a blob is within it. */
const LAUNCHER = URL.createObjectURL(
  new Blob([`import ${JSON.stringify(new URL(workerAddress, location.href))};`], { type: 'text/javascript' }),
);

/** An unwanted call may finish within this many milliseconds, which is cheaper than starting a worker again. */
const GRACE = 400;

/** The reason to abort a call with when the user asks for it to stop. */
export const CANCELLED = Symbol('cancelled');

function isSameJob(first: Pending, second: Pending): boolean {
  const [left, right] = [first, second].map(({ call }) => {
    const { task, input, options } = call.argument as Partial<Job>;
    return input && JSON.stringify([task, input, options]);
  });
  return first === second || (left !== undefined && left === right);
}

/** A worker that takes one call at a time. Computation cannot be interrupted, so to cancel is to replace the worker. */
class WorkerClient {
  #worker: Worker | undefined;
  #current: Pending | undefined;
  readonly #waiting: Pending[] = [];

  call<Name extends keyof Methods>(
    method: Name,
    argument: Parameters<Methods[Name]>[0],
    options: CallOptions = {},
  ): Promise<Awaited<ReturnType<Methods[Name]>>> {
    return new Promise((resolve, reject) => {
      const pending: Pending = { ...options, call: { method, argument }, resolve, reject };
      options.signal?.addEventListener('abort', () => {
        reject(options.signal?.reason);
        if (options.signal?.reason === CANCELLED && this.#current && isSameJob(this.#current, pending)) this.#replace();
        else this.#makeWay();
      });
      // A page asks for many charts at once, and whatever the user does next should not wait for them.
      const firstChart = method === 'chart' ? -1 : this.#waiting.findIndex(({ call }) => call.method === 'chart');
      this.#waiting.splice(firstChart < 0 ? this.#waiting.length : firstChart, 0, pending);
      this.#next();
      this.#makeWay();
    });
  }

  /** Loads the worker ahead of its first call. */
  start(): Worker {
    if (this.#worker) return this.#worker;
    const worker = new Worker(LAUNCHER, { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#receive(data);
    worker.onerror = (event) => {
      this.#current?.reject(new Error(event.message || 'The worker did not start.'));
      this.#replace();
    };
    this.#worker = worker;
    return worker;
  }

  /** Asks the present call to end with what it has, as a simulation can. */
  finishEarly(): void {
    this.#worker?.postMessage('stop');
  }

  get busy(): boolean {
    return this.#current !== undefined;
  }

  #next(): void {
    while (!this.#current && this.#waiting.length > 0) {
      const pending = this.#waiting.shift();
      if (!pending || pending.signal?.aborted) continue;
      this.#current = pending;
      this.start().postMessage(pending.call);
    }
  }

  /** Stops a call that nobody wants and that holds others up. If the next is for the same job, it needs that answer. */
  #makeWay(): void {
    const current = this.#current;
    if (!current?.signal?.aborted) return;
    setTimeout(() => {
      const next = this.#waiting.find(({ signal }) => !signal?.aborted);
      if (this.#current === current && next && !isSameJob(current, next)) this.#replace();
    }, GRACE);
  }

  #replace(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#current = undefined;
    this.#next();
  }

  #receive(reply: Reply): void {
    const pending = this.#current;
    if ('progress' in reply) {
      for (const each of [pending, ...this.#waiting])
        if (pending && each && isSameJob(each, pending)) each.onProgress?.(reply.progress);
      return;
    }
    if ('value' in reply) pending?.resolve(reply.value);
    else pending?.reject('refusal' in reply ? new Refused(reply.refusal) : new Error(reply.fault));
    // A worker remembers code that it failed to fetch, and a fault may have left the solver in any state.
    if ('fault' in reply) return void this.#replace();
    this.#current = undefined;
    this.#next();
  }
}

export type { WorkerClient };

/** Runs tasks, and keeps their latest answers. */
export const tasksWorker = new WorkerClient();

/** Does the short jobs (forms, previews, charts), so that none of them waits for a solver. */
export const deskWorker = new WorkerClient();

/** Plans a large fleet for the overview, so that the rows behind its figures need not wait for the solver. */
export const agendaWorker = new WorkerClient();
