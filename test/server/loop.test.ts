import { expect, test } from 'vitest';
import { freshServices, onBothEngines } from './engines.ts';

/** One machine at 10 h a day, with 200 h on it on 21 January, and a pump that is renewed at 300 h. */
async function smallFleet(server) {
  await server.post('machines', [{ machine: 'A', commissioned: '2026-01-01' }]);
  await server.post('components', [
    { component: 'pump', assignedLife: 300, labour: 4, parts: 'seal x2', parameter: 'play', limit: 10 },
  ]);
  await server.post('parts', [{ part: 'seal', stock: 5, leadTime: 2 }]);
  await server.post('readings', [
    { machine: 'A', at: '2026-01-01', meter: 0 },
    { machine: 'A', at: '2026-01-21', meter: 200 },
  ]);
  await server.ok('PUT', 'settings', { plan: { start: '2026-01-21', days: 60 } });
}

onBothEngines(({ newDatabase, serve }) => {
  const fresh = freshServices(newDatabase);

  test('a finished job is recorded once, takes its parts once, and moves the next date', async () => {
    const server = await fresh();
    await smallFleet(server);
    const [job] = (await server.get('plan')).jobs;
    expect(job).toMatchObject({ machine: 'A', component: 'pump', date: '2026-01-31' });
    await server.post('jobs/pin', { job: job.id, date: '2026-01-27' });
    expect(await server.get('plan.ics')).toContain('DTSTART;VALUE=DATE:20260127');

    const report = { job: job.id, start: '2026-01-21', downtime: 3 };
    const answers = await Promise.all([server.post('jobs/done', report), server.post('jobs/done', report)]);
    answers.push(await server.post('jobs/done', report));
    expect(answers.filter(({ recorded }) => recorded)).toHaveLength(1);
    expect(await server.rows('events')).toMatchObject([{ kind: 'replacement', component: 'pump', downtime: 3 }]);
    expect((await server.rows('parts'))[0].stock).toBe(3);
    expect((await server.get('plan')).dues[0].date).toBe('2026-02-20');
    expect((await server.get('settings')).plan.pin).toEqual([]);
    expect((await server.request('POST', 'jobs/done', { job: 'nothing' })).status).toBe(404);
  });

  test('an issued plan holds its frozen days, says why a job moves, and can be withdrawn', async () => {
    const server = await fresh();
    await smallFleet(server);
    await server.post('issued-plan', { freeze: 14 });
    expect(await server.get('issued-plan')).toMatchObject({ freeze: 14, plan: { start: '2026-01-21' } });
    // At twice the usage the 100 h that are left last 5 days, and not 10.
    const faster = async () => (await server.get('plan?usage=20')).jobs[0];
    expect(await faster()).toMatchObject({ date: '2026-01-31', due: '2026-01-26', frozen: true });

    await server.post('windows', [{ machine: 'A', from: '2026-01-30', until: '2026-02-02', state: 'busy' }]);
    const { busy, revision } = await server.get('plan');
    expect(busy).toEqual([{ machine: 'A', from: '2026-01-30', until: '2026-02-02' }]);
    expect(revision.changes[0]).toMatchObject({ from: '2026-01-31', to: '2026-01-29', because: 'closed' });

    await server.ok('DELETE', 'issued-plan');
    expect(await faster()).toMatchObject({ date: '2026-01-26', frozen: false });
    expect((await server.get('plan')).revision).toBeNull();
  });

  test('jobs of every kind that are done count as done, by name, and not as removed', async () => {
    const server = await fresh();
    await smallFleet(server);
    await server.post('backlog', [{ machine: 'A', component: 'cab', task: 'fix the door', due: '2026-01-25' }]);
    const failure = { machine: 'A', kind: 'failure', component: 'fan' };
    await server.post('events', [
      { ...failure, start: '2026-01-05T08:00', end: '2026-01-05T10:00' },
      { ...failure, start: '2026-01-20T22:00' },
    ]);
    await server.post('issued-plan', {});
    const { jobs } = await server.get('plan');
    const ids = ['fan', 'cab', 'pump'].map((name) => jobs.find(({ component }) => component === name).id);
    for (const [index, job] of ids.entries())
      await server.post('jobs/done', { job, start: '2026-01-21T08:00', downtime: 1, cost: 100 + index });
    const { progress, revision } = await server.get('plan');
    expect(progress.done).toBe(3);
    expect(ids.map((id) => progress.jobs.find(({ job }) => job === id))).toMatchObject(
      [100, 101, 102].map((actualCost) => ({ status: 'done', doneOn: '2026-01-21', actualCost })),
    );
    expect(revision.changes.filter(({ job }) => ids.includes(job))).toEqual([]);
    const { document } = await server.get('plan?format=document');
    expect(document.blocks.find(({ id }) => id === 'progress').rows.flat()).toEqual(
      expect.arrayContaining(['fix the door', 'replace']),
    );
  });

  test.each([2, 0])(
    'a reported failure is planned and down in a log of %i stops with downtime and no end',
    async (count) => {
      const server = await fresh();
      await smallFleet(server);
      const failure = { machine: 'A', kind: 'failure', component: 'fan' };
      for (let day = 1; day <= count; day++)
        await server.post('events', [{ ...failure, start: `2026-01-0${day}T08:00`, downtime: 2 }]);
      await server.post('events', [{ ...failure, start: '2026-01-20T22:00' }]);
      const repairs = async () => (await server.get('plan')).jobs.filter(({ component }) => component === 'fan');
      const [job] = await repairs();
      expect(job).toMatchObject({ reason: 'order', date: '2026-01-21' });
      expect((await server.get('analysis')).openOrders.orders).toMatchObject([{ machine: 'A', component: 'fan' }]);
      await server.post('jobs/done', { job: job.id, start: '2026-01-21T08:00', downtime: 1 });
      expect(await repairs()).toEqual([]);
      expect(await server.rows('events')).toHaveLength(count + 1);
    },
  );

  test.each([
    [216.9, true],
    [203.4, false],
  ])('a worn part that fails is named until it is measured again, at %d', async (value, isOld) => {
    const server = await fresh();
    await smallFleet(server);
    await server.post('components', [{ component: 'track', parameter: 'pitch', limit: 220 }]);
    const track = { machine: 'A', component: 'track' };
    const read = (day, value) =>
      server.post('readings', [{ ...track, at: `2026-01-${day}`, parameter: 'pitch', value }]);
    await read('01', 203);
    await read('09', 209.5);
    await read('17', 216.2);
    await server.post('events', [
      { ...track, kind: 'failure', start: '2026-01-17T08:00', downtime: 2, description: 'welded' },
    ]);
    const named = async () =>
      (await server.get('plan')).warnings.find(({ code }) => code === 'wear-reset-by-failure')?.series;
    expect(await named()).toEqual(['A / track / pitch']);
    await read('18', value);
    expect(await named()).toBeUndefined();
    expect((await server.get('plan')).jobs.some(({ component }) => component === 'track')).toBe(isOld);
  });

  test('a job that is reported with a downtime and no start ends now', async () => {
    const server = await fresh();
    await smallFleet(server);
    const [{ id: job }] = (await server.get('plan')).jobs;
    const { event } = await server.post('jobs/done', { job, downtime: 3 });
    expect((Date.now() - new Date(event.start).getTime()) / 3_600_000).toBeCloseTo(3, 1);
  });

  test('a pin on a closed or a past day is answered with a warning', async () => {
    const server = await fresh();
    await smallFleet(server);
    await server.ok('PUT', 'settings', { plan: { start: '2026-01-21', closed: '2026-01-26' } });
    const said = async (date) => (await server.post('jobs/pin', { job: 'A/pump/renewal-1', date })).warnings;
    expect(await said('2026-01-26')).toMatchObject([{ message: expect.stringMatching(/closed on 26.Jan.2026/) }]);
    expect(await said('2026-01-20')).toMatchObject([{ code: 'plan-pin-past' }]);
    expect(await said('2026-01-27')).toEqual([]);
  });

  test('a long service keeps its name, meets its work order, and can be taken back', async () => {
    const server = await fresh();
    await smallFleet(server);
    await server.post('components?replace', [
      { component: null, service: 'small', interval: 100 },
      { component: null, service: 'large', interval: 200, parts: 'seal x6' },
    ]);
    await server.post('parts', [
      { part: 'seal', stock: 5 },
      { part: 'seal', stock: 4 },
    ]);
    await server.post('events', [{ machine: 'A', kind: 'service', start: '2026-01-12' }]);
    const next = async () => (await server.get('plan')).jobs[0];
    const job = await next();
    expect(job.service).toBe('large');
    const report = { job: job.id, start: '2026-01-21T09:00', description: 'all well' };
    const { event, parts } = await server.post('jobs/done', report);
    expect(parts).toEqual([{ part: 'seal', quantity: 6, stock: 3, short: 0 }]);

    const order = 'order,machine,kind,start,cost,note\n77,A,service,2026-01-21,300,routine';
    expect(await server.post('events', order)).toMatchObject({ added: 0, updated: 1 });
    expect(await server.post('events', order)).toMatchObject({ added: 0, unchanged: 1 });
    expect((await server.rows('events'))[1]).toMatchObject({ id: '77', description: 'large; all well; routine' });
    expect(await next()).toMatchObject({ service: 'small', date: '2026-01-31' });

    await server.ok('DELETE', `events/${event.rowId}`);
    expect((await server.post('jobs/done', report)).recorded).toBe(true);
  });

  test('a job done on a day that the plan has not reached is not recorded twice', async () => {
    const server = await fresh();
    await smallFleet(server);
    const [{ id: job }] = (await server.get('plan')).jobs;
    await server.post('jobs/done', { job, start: '2026-01-31' });
    expect((await server.post('jobs/done', { job, start: '2026-02-15' })).recorded).toBe(false);
  });

  test('a reading near its limit raises an alert, and listeners hear of it', async () => {
    const server = await serve(['--db', await newDatabase()]);
    await smallFleet(server);
    expect(await server.get('alerts')).toEqual({ alerts: [] });
    const stream = (await fetch(`${server.address}api/v1/stream`)).body
      .pipeThrough(new TextDecoderStream())
      .getReader();
    let heard = (await stream.read()).value;
    const wear = (at, value) => ({ machine: 'A', at, component: 'pump', parameter: 'play', value });
    const { revision } = await server.post('readings', [wear('2026-01-01', 1), wear('2026-01-20', 9.6)]);
    while (!heard.includes('event: alert')) heard += (await stream.read()).value;
    expect(heard).toContain(`event: change\ndata: {"revision":${revision}}`);
    expect((await server.get('alerts')).alerts).toMatchObject([
      { machine: 'A', component: 'pump', state: 'near', value: 9.6, limit: 10 },
    ]);
    // An open stream must not hold up the stop.
    expect(await server.stop()).toBe(0);
  });
});
