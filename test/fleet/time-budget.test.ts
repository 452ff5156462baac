import { expect, test } from 'vitest';
import { renderText } from '../../src/report/text/render-text.ts';
import { runTask } from '../../src/tasks/run-task.ts';

test('without waiting, its hours would be uptime', async () => {
  const rows = [
    { machine: 'P-1', start: '2024-01-02 00:00', downtime: 20, kind: 'waiting' },
    { machine: 'P-1', start: '2024-01-02 20:00', downtime: 10, kind: 'failure' },
    { machine: 'P-1', start: '2024-01-07 08:00', downtime: 10, kind: 'service' },
  ];
  const options = { from: '2024-01-01', to: '2024-01-10' };
  const { result, document } = await runTask('analyze', { sources: [{ name: 'events', rows }], options });
  // Of 240 hours, 200 are uptime.
  expect(result.timeBudget.waitingShare).toBeCloseTo(20 / 30, 12);
  expect(result.timeBudget.utilisationWithoutWaiting).toBeCloseTo(220 / 240, 12);
  const text = renderText(document({ language: 'en', charts: false }), { full: true });
  expect(text.replace(/\s+/g, ' ')).toContain('utilisation would be 91.7%, not 83.3%');
});
