import { expect, it } from 'vitest';
import { runTask } from '../../src/tasks/run-task.ts';
import { dateOf, START } from './support.ts';

const file = (text: string, name = 'table.csv') => ({ name, bytes: new TextEncoder().encode(text) });
const planOf = async (text: string) =>
  (await runTask('plan', { sources: [file(text)], options: { start: START } })).result;

it('reads a Russian table of assets', async () => {
  const { dues } = await planOf(
    'Машина;Узел;Вид ТО;Наработка;Наработка после ТО;Периодичность;Суточная наработка;Трудоёмкость\nЭ-1;двигатель;ТО-1;2310;50;250;12,5;4\n',
  );
  expect(dues).toMatchObject([{ machine: 'Э-1', service: 'ТО-1', number: 10, inDays: 16 }]);
});

it('takes calendar intervals and weekly usage from the headers', async () => {
  const byCalendar = await planOf('machine,interval (weeks),since service (days)\nA,2,5\n');
  expect(byCalendar.dues).toMatchObject([{ intervalDays: 14, date: dateOf(9) }]);
  const weekly = await planOf('machine,used,sinceService,interval,usage (h/week)\nA,100,100,250,70\n');
  expect(weekly.dues[0].inDays).toBe(15);
});

it('refuses a life in another unit than the meter, and names the row of a bad usage', async () => {
  await expect(planOf('machine,used (h),assigned life (years),usage\nA,100,5,10\n')).rejects.toMatchObject({
    code: 'plan-units-differ',
  });
  await expect(
    planOf('machine,used,assignedLife,usage,usageHighest\nA,1,500,10,12\nB,1,500,10,8\n'),
  ).rejects.toMatchObject({
    problems: [{ code: 'plan-usage-disordered', place: { row: 3 } }],
  });
});

it('reads dated wear readings as days, even from a file named as a fleet’s readings', async () => {
  const text = 'machine,date,parameter,value,limit\nA,2026-01-01,play,1,5\nA,2026-01-11,play,2,5\n';
  const { result } = await runTask('wear', { sources: [file(text, 'readings.csv')], options: {} });
  expect(result).toMatchObject({ unit: 'days', series: [{ life: { value: 40 }, remaining: { value: 30 } }] });
});
