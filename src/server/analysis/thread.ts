import { Worker } from 'node:worker_threads';
import { InputError } from '../../base/input-error.ts';
import type { Calls } from './calls.ts';

export type Reply =
  | { readonly value: unknown }
  | { readonly refusal: Pick<InputError, 'problems' | 'remedies' | 'outcomes'> }
  | { readonly fault: unknown };

export type Call = <Name extends keyof Calls>(
  name: Name,
  request: Parameters<Calls[Name]>[0],
) => ReturnType<Calls[Name]>;

const MOST_WAITING = 256;
const HEAP_MEGABYTES = 4096;

/** One worker thread that takes turns. A call that runs too long or out of memory ends the thread, never the service. */
export class Thread {
  private worker: Worker | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private closed = false;

  constructor(private readonly seconds: number) {}

  /** Runs `work` when earlier turns are over. `isNew` says that the thread has just started and holds nothing. */
  turn<Result>(work: (call: Call, isNew: boolean) => Promise<Result>): Promise<Result> {
    if (this.waiting >= MOST_WAITING) return Promise.reject(new InputError({ code: 'service-busy' }));
    this.waiting++;
    const result = this.queue.then(() => {
      if (this.closed) throw new InputError({ code: 'service-busy' });
      const isNew = this.worker === null;
      const worker = this.worker ?? this.start();
      return work(((name, request) => this.ask(worker, { name, request })) as Call, isNew);
    });
    this.queue = result.catch(() => undefined).finally(() => this.waiting--);
    return result;
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.worker?.terminate();
  }

  private start(): Worker {
    const worker = new Worker(new URL('./service-worker.js', import.meta.url), {
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
    });
    this.worker = worker.on('error', () => this.drop(worker));
    return worker;
  }

  private drop(worker: Worker): void {
    if (this.worker === worker) this.worker = null;
    void worker.terminate();
  }

  private ask(worker: Worker, message: unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const settle = (reply: Reply): void => {
        clearTimeout(timer);
        worker.off('message', settle).off('error', crash).off('exit', end);
        if ('value' in reply) resolve(reply.value);
        else
          reject(
            'refusal' in reply
              ? new InputError(reply.refusal.problems, reply.refusal.remedies, reply.refusal.outcomes)
              : reply.fault,
          );
      };
      const abandon = (fault: unknown): void => {
        this.drop(worker);
        settle({ fault });
      };
      const crash = (error: NodeJS.ErrnoException): void =>
        abandon(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new InputError({ code: 'task-too-large' }) : error);
      const end = (): void => abandon(new InputError({ code: 'service-busy' }));
      const timer = setTimeout(
        () => abandon(new InputError({ code: 'task-too-long', seconds: this.seconds })),
        1000 * this.seconds,
      );
      worker.on('message', settle).on('error', crash).on('exit', end).postMessage(message);
    });
  }
}
