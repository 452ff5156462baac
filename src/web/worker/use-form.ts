import { useLanguage } from '../state/settings.ts';
import { deskWorker } from './client.ts';
import type { TaskForm } from './form.ts';
import { useCall } from './use-call.ts';

const known = new Map<string, TaskForm>();

/** A task's form, at once if it has been seen before. While another language loads, the last one stands. */
export function useForm(task: string): TaskForm | undefined {
  const language = useLanguage();
  const key = `${task} ${language}`;
  const { value, stale, error } = useCall(deskWorker, 'form', known.has(key) ? null : { task, language });
  if (error) throw error;
  if (value && !stale) known.set(key, value);
  return known.get(key) ?? [...known.values()].find((form) => form.task === task);
}
