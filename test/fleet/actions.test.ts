import { describe, expect, it } from 'vitest';
import { analyze, type EventRow } from '../../src/entries/index.ts';
import { renderText } from '../../src/report/text/render-text.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { csv, hour, stop } from './support.ts';

const YEAR = 8766;
const TWO_YEARS = { from: hour(0), to: hour(2 * YEAR) };

/** Evenly spaced failures from the start of 2024. */
const spaced = (count: number, more: Partial<EventRow>, years = 2): EventRow[] =>
  Array.from({ length: count }, (_, index) =>
    stop(Math.round(((index + 0.5) * years * YEAR) / count), more.downtime ?? null, more),
  );

describe('actions', () => {
  const peers = ['A', 'B', 'C'].flatMap((machine) => spaced(20, { machine, cost: 100 }));

  it('put at stake what a bad actor costs a year beyond its peers', () => {
    const [action, ...others] = analyze(
      { events: [...peers, ...spaced(80, { machine: 'D', cost: 100 })] },
      TWO_YEARS,
    ).actions;
    expect(others).toEqual([]);
    expect(action).toMatchObject({ kind: 'bad-actors', machines: ['D'], ratio: 4, certainty: 'high' });
    expect(action.stake).toMatchObject({
      of: 'cost',
      per: 'year',
      value: expect.closeTo(3000),
      share: expect.closeTo(6 / 14),
    });
    // The variance is 80·100² + (1/3)²·60·100².
    expect(action.stake.upper).toBeCloseTo(3000 + (1.644854 * 100 * Math.sqrt(80 + 60 / 9)) / 2, 2);
  });

  it('leave out a bad actor that has been retired, and one that costs no more than its peers', () => {
    const machines = [{ machine: 'D', retired: hour(YEAR) }];
    const retired = analyze({ events: [...peers, ...spaced(80, { machine: 'D', cost: 100 }, 1)], machines }, TWO_YEARS);
    const cheap = analyze({ events: [...peers, ...spaced(80, { machine: 'D', cost: 10 })] }, TWO_YEARS);
    for (const { badActors, actions } of [retired, cheap]) expect([badActors.length, actions]).toEqual([1, []]);
  });

  it('rank by the larger share of money or of downtime, and charge overlapping hours once', () => {
    const events = [
      ...spaced(10, { cause: 'dirt', cost: 900, downtime: 10 }),
      ...spaced(10, { cause: 'heat', cost: 50, downtime: 60 }),
      ...spaced(10, { cause: 'other', cost: 50, downtime: 10 }),
    ];
    expect(analyze({ events }, TWO_YEARS).actions).toMatchObject([
      { name: 'dirt', stake: { of: 'cost', value: 4500, share: 0.9 } },
      { name: 'heat', stake: { of: 'downtime', value: expect.closeTo(0.75 * 300), share: 0.75 } },
    ]);
  });

  it('count failures over the period where the log is short and has neither', () => {
    const events = [...spaced(30, { cause: 'dirt' }, 0.5), ...spaced(7, { cause: 'heat' }, 0.5)];
    expect(analyze({ events }).actions).toMatchObject([
      { name: 'dirt', stake: { of: 'failures', per: 'period', value: 30 } },
    ]);
  });

  it('size a rise by what it adds to the earlier level', () => {
    const late = spaced(60, {}, 0.4).map((row, index) => ({ ...row, start: hour(1.6 * YEAR + 58 * index + 10) }));
    const [action] = analyze({
      events: [...spaced(100, {}), ...late].map(({ machine, start }) => ({
        machine,
        time: (Date.parse(`${start}Z`) - Date.UTC(2024, 0)) / 3.6e6,
      })),
    }).actions;
    expect(action).toMatchObject({
      kind: 'worsening',
      ratio: expect.closeTo(4, 0),
      stake: { value: expect.closeTo(300, -2) },
    });
  });

  it.each(['en', 'ru'] as const)('open the summary in %s, which says nothing twice', async (language) => {
    const rows = [...peers, ...spaced(80, { machine: 'D', cost: 100 })].map(
      ({ machine, start, cost }) => `${machine},${start},${cost}`,
    );
    const answer = await runTask('analyze', {
      sources: [csv('log.csv', 'machine,start,cost', ...rows)],
      options: TWO_YEARS,
    });
    const { findings } = answer.document({ language, charts: false });
    expect(findings[0]).toMatchObject({ rank: 1, text: expect.stringMatching(/ D .*3.?000.*43/) });
    expect(findings.filter(({ text }) => / D /.test(text))).toHaveLength(1);
    expect(renderText(answer.document({ language, charts: false }))).toMatch(/\n\n1\. /);
  });
});
