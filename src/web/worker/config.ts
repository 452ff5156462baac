import type { Language } from '../../base/words/language.ts';
import { checkOptions, unknownOption } from '../../tasks/check-options.ts';
import { configFor, parseConfig, SHARED } from '../../tasks/config.ts';
import { loadTask, optionsOf, TASK_NAMES } from '../../tasks/run-task.ts';
import type { OptionsByTask, StoredFile } from '../state/project.ts';
import { sourceOf } from './compute.ts';

/** What a `bathtub.yaml` gives each task, as values for its form. */
export async function configOf({
  file,
  inputs,
}: {
  file: StoredFile;
  inputs: readonly string[];
  language: Language;
}): Promise<OptionsByTask> {
  const config = await parseConfig(await sourceOf(file), inputs);
  const tasks = TASK_NAMES.filter((task) => config.some((sections) => sections.has(task) || sections.has(SHARED))).map(
    async (task) => {
      const specs = optionsOf(await loadTask(task));
      const given = Object.entries(configFor(config, task, specs)).filter(([name]) => name !== 'lang');
      const checked = given.map(([name, value]) => {
        if (!Object.hasOwn(specs, name)) throw unknownOption(name, specs);
        return [name, checkOptions({ [name]: specs[name] }, { [name]: value })[name]];
      });
      return [task, Object.fromEntries(checked)];
    },
  );
  return Object.fromEntries(await Promise.all(tasks));
}
