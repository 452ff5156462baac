import { expect, test } from 'vitest';
import { runTask } from '../../src/tasks/run-task.ts';
import { file } from '../support/input.ts';

test('the finding on waiting gives the utilisation that there would be without it', async () => {
  const stops = [5, 10, 15, 20, 25].flatMap((day) => {
    const date = `2025-04-${String(day).padStart(2, '0')}`;
    return [`A,${date} 00:00,${date} 06:00,failure`, `A,${date} 06:00,${date} 18:00,waiting`];
  });
  const sources = [file(['machine,start,end,kind', ...stops].join('\n'), 'events.csv')];
  const answer = await runTask('analyze', { sources, options: { from: '2025-04-01', to: '2025-04-30' } });
  const { findings } = answer.document({ language: 'en', charts: false });
  // Of 720 h, 30 are repair and 60 waiting: 690/720 without the waiting, and 630/720 with it.
  expect(findings.find(({ text }) => /waiting/i.test(text)).text).toMatch(/^(?=.*95\.8%)(?=.*87\.5%)/);
});
