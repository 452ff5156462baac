import { parseHTML } from 'linkedom';
import { describe, expect, test, vi } from 'vitest';
import { allBlocks } from '../../src/report/document.ts';
import { render } from '../../src/report/render.ts';
import { renderText } from '../../src/report/text/render-text.ts';
import { loadTask, TASK_NAMES } from '../../src/tasks/run-task.ts';
import { exampleAnswer } from '../support/example-answer.ts';

describe.each(TASK_NAMES)('%s', (name) => {
  test.each(['en', 'ru'])('its report in %s opens with a sentence and renders cleanly', async (language) => {
    const warn = vi.spyOn(console, 'warn');
    const document = (await exampleAnswer(name)).document({ language, charts: true });
    expect(document.findings[0].text).toMatch(language === 'ru' ? /[а-я]/ : /^[^а-я]+$/);
    const ids = allBlocks(document.blocks).flatMap((block) =>
      block.type === 'table' || block.type === 'chart' ? `${block.type} ${block.id}` : [],
    );
    expect(ids).toEqual([...new Set(ids)]);

    const page = new TextDecoder().decode(await render(document, 'html', { explain: true }));
    const text = renderText(document, { full: true, explain: true });
    for (const output of [page, text]) expect(output).not.toMatch(/NaN|undefined|\[object|Infinity/);
    expect(parseHTML(page).document.querySelectorAll('script, [src]')).toHaveLength(0);
    expect((await render(document, 'xlsx')).subarray(0, 2)).toEqual(Uint8Array.of(80, 75));
    expect(warn).not.toHaveBeenCalled();
  });

  test('every option has help in Russian', async () => {
    const task = await loadTask(name);
    for (const key of Object.keys(task.options)) expect(task.words('ru').options[key].help).toMatch(/[а-я]/);
  });
});
