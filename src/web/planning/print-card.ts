import { printPage } from '../document/download.ts';
import { reportFailure } from '../state/store.ts';
import { tasksWorker } from '../worker/client.ts';
import type { Job } from '../worker/protocol.ts';
import { calendarWords } from './ru.ts';

/** Prints the card of one job of the plan that `plan` asks for. */
export function printCard(plan: Job, id: string): void {
  tasksWorker
    .call('card', { ...plan, id })
    .then((page) => (page ? printPage(page) : reportFailure(calendarWords(plan.language).noCard)), reportFailure);
}
