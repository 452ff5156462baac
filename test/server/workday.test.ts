import { expect, test } from 'vitest';
import { freshServices, onBothEngines } from './engines.ts';

const once = (key) => ({ 'idempotency-key': key });
const REPORT = [{ machine: 'EX-1', start: '2025-03-01T08:00', kind: 'failure', component: 'pump' }];

onBothEngines(({ newDatabase }) => {
  const fresh = freshServices(newDatabase);

  test('a request with a key changes the fleet once: at the same moment, later, and after an undo', async () => {
    const server = await fresh();
    const twins = await Promise.all([1, 2].map(() => server.post('events', REPORT, once('a'))));
    expect(twins.map(({ repeated }) => repeated).sort()).toEqual([true, undefined]);
    await server.post('changes/1/undo');
    expect(await server.post('events', REPORT, once('a'))).toEqual({ repeated: true, revision: 1 });
    expect(await server.rows('events')).toEqual([]);
    // Neither a refusal nor a dry run uses a key up.
    expect((await server.request('POST', 'events', [{ ...REPORT[0], start: 'soon' }], once('b'))).status).toBe(400);
    await server.post('events?dry-run', REPORT, once('b'));
    expect(await server.post('events', REPORT, once('b'))).toMatchObject({ added: 1 });
  });

  test('late news leaves a closed failure as it is', async () => {
    const server = await fresh();
    await server.post('events', REPORT);
    const [{ rowId }] = await server.rows('events');
    const send = (news, key) => server.request('PATCH', `failures/${rowId}?if-open`, news, once(key));
    const closing = { state: 'closed', end: '2025-03-01T10:00' };
    expect((await send(closing, 'a')).body.failure.state).toBe('closed');
    expect((await send(closing, 'a')).body.repeated).toBe(true);
    for (const news of [{ ...closing, end: '2025-03-01T12:00' }, { state: 'under-repair' }])
      expect((await send(news, 'b')).body.error.code).toBe('failure-closed-already');
    expect(await server.rows('events')).toMatchObject([{ end: '2025-03-01T10:00:00' }]);
  });

  test('the day has each machine’s last sound readings and the limits of its model', async () => {
    const server = await fresh();
    expect(await server.get('today')).toMatchObject({ machines: [], jobs: [], noPlan: expect.any(String) });
    await server.post('machines', [
      { machine: 'EX-10', model: 'E45' },
      { machine: 'EX-1', model: 'E30' },
      { machine: 'EX-0', model: 'E30', retired: '2024-01-01' },
    ]);
    const tracks = { component: 'tracks', parameter: 'pitch' };
    await server.post('components', [
      { ...tracks, model: 'E45', limit: 250 },
      { ...tracks, model: 'E30', limit: 222 },
    ]);
    const reading = (day, meter, value) => ({ machine: 'EX-1', at: `2025-02-${day}`, meter, ...tracks, value });
    // Out of order, and the last meter is held.
    await server.post('readings', [
      ...[reading(21, 300, 218), reading(11, 200, 217.5), reading('01', 100, 217)],
      { machine: 'EX-1', at: '2025-02-22', meter: 3100 },
    ]);
    const ended = (start) => ({ machine: 'EX-1', start, end: `${start}T02:00`, kind: 'failure' });
    await server.post('events', ['2025-02-03', '2025-02-13', '2025-02-17'].map(ended));
    await server.post('events', [{ ...REPORT[0], mode: 'leak', cause: 'wear' }]);
    const last = { at: '2025-02-21', days: 10 };
    expect(await server.get('today')).toMatchObject({
      units: { meter: null },
      failures: [{ machine: 'EX-1', state: 'reported' }],
      components: expect.arrayContaining([{ name: 'pump', modes: ['leak'] }]),
      causes: ['wear'],
      jobs: expect.arrayContaining([expect.objectContaining({ component: 'pump', ofFailure: true })]),
      machines: [
        {
          name: 'EX-1',
          meter: { ...last, value: 300, step: 100 },
          gauges: [{ ...tracks, limit: 222, rising: true, last: { ...last, value: 218, step: 0.5 } }],
        },
        { name: 'EX-10', meter: null, gauges: [{ ...tracks, limit: 250, last: null }] },
      ],
    });
  });
});
