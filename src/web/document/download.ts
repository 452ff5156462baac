import type { OutputFormat } from '../../report/render.ts';
import { reportFailure, toast } from '../state/store.ts';
import { tasksWorker } from '../worker/client.ts';
import type { Methods } from '../worker/methods.ts';
import type { Excerpt } from '../worker/results.ts';
import { resultWords } from './ru.ts';

const LONGEST_NAME = 80;
const MOMENT = 600;

export function saveBlob(blob: Blob, title: string, extension: string): void {
  const name = title.replace(/[\\/:*?"<>|\s]+/g, ' ').trim();
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = `${name.slice(0, LONGEST_NAME)}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Says that a file is on its way when that takes more than a moment. */
async function prepared(request: Parameters<Methods['file']>[0]): Promise<Blob> {
  const notice = { text: resultWords(request.language).preparing, lasting: true };
  const timer = setTimeout(() => toast.set(notice), MOMENT);
  try {
    return await tasksWorker.call('file', request);
  } finally {
    clearTimeout(timer);
    if (toast.get() === notice) toast.set(null);
  }
}

export function download(job: Excerpt, format: OutputFormat | 'json', title: string, explain = false): void {
  prepared({ ...job, format, explain }).then((blob) => saveBlob(blob, title, format), reportFailure);
}

/** Prints the report as the commands lay it out for A4, with the rows and sections that the screen keeps folded. */
export async function printReport(job: Excerpt): Promise<void> {
  printPage(await (await prepared({ ...job, format: 'html' })).text());
}

export function printPage(html: string): void {
  document.querySelector('.print-frame')?.remove();
  const frame = document.createElement('iframe');
  frame.className = 'print-frame';
  frame.inert = true;
  frame.srcdoc = html;
  frame.onload = () => frame.contentWindow?.print();
  document.body.append(frame);
}
