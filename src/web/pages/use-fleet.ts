import { useEffect } from 'react';
import { optionsInForce, splitReading } from '../input/options.ts';
import { service } from '../live/service.ts';
import { revising } from '../planning/revising.ts';
import type { OptionSet } from '../state/project.ts';
import { useLanguage } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { changeFleet, project } from '../state/work.ts';
import { deskWorker, tasksWorker } from '../worker/client.ts';
import type { Field } from '../worker/form.ts';
import type { Job } from '../worker/protocol.ts';
import { useCall } from '../worker/use-call.ts';
import { useForm } from '../worker/use-form.ts';
import { fieldsFor } from './worksheet.ts';

/** One task on the fleet, whether that is files on this computer or a service. */
export interface FleetTask {
  readonly fields: readonly Field[];
  /** The task's own options and those for reading the files. */
  readonly options: OptionSet;
  /** `null` until the form has loaded and the fleet is at hand. */
  readonly job: Job | null;
  setOptions(options: OptionSet): void;
}

export function useFleetTask(task: string, starting?: OptionSet): FleetTask {
  const language = useLanguage();
  const { fleet } = useStore(project);
  const live = useStore(service);
  const form = useForm(task);
  useEffect(() => void tasksWorker.start(), []);

  const fields = form ? fieldsFor(form, true).filter(({ reading }) => !(live && reading)) : [];
  // One address may serve a database today and none tomorrow; a local fleet's pins must not reach the shared one.
  const key = live ? `shared ${task}` : task;
  const options = { ...starting, ...fleet?.reading, ...fleet?.options[key] };
  const stored = live?.fleet && { address: live.address, token: live.token, revision: live.fleet.revision };
  const input = live ? stored : fleet?.files;
  return {
    fields,
    options,
    job:
      form && input
        ? revising({ task, input, options: optionsInForce(options, fields), language }, fleet?.issued)
        : null,
    setOptions(changed) {
      const { reading, own } = splitReading(changed, fields);
      changeFleet({ ...(!live && { reading }), options: { ...fleet?.options, [key]: own } });
    },
  };
}

/** Whether the fleet has no rows of a table; `undefined` while that is being found out. */
export function useLacks(table: string | undefined): boolean | undefined {
  const language = useLanguage();
  const { fleet } = useStore(project);
  const stored = useStore(service)?.fleet;
  const job =
    table && !stored && fleet ? { task: 'analyze', input: fleet.files, options: fleet.reading, language } : null;
  const { value, error } = useCall(deskWorker, 'layout', job);
  if (table === undefined || error) return false;
  if (stored) return !stored.rows[table];
  return value && !value.tables.some(({ reading }) => reading.table === table && reading.rows > 0);
}
