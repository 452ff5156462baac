import { describe, expect, it } from 'vitest';
import { dependenceOnLevels, expectedFailures } from '../../src/life/dependence.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { file, refusalOf } from '../support/input.ts';

const table = (text) => file(text.replaceAll('|', '\n'));
const run = (text, options = {}, name = 'fit') =>
  runTask(name, {
    sources: [table(text)],
    options: { ...(name === 'fit' && { dist: 'exponential', resamples: 0 }), ...options },
  });
const fit = async (text, options?) => (await run(text, options)).result;
const doubts = ({ warnings }) => warnings.filter(({ code }) => code === 'unread-column-matters');

describe('the roles of life data come from the cells', () => {
  // The exponential mean is the total time over the failures.
  it.each([
    ['a count called w', 'Hours,Status,w|10,F,1|20,F,2|50,S,7', 10, 3, 400],
    ['a count under any name', 'Hours,Status,Lot|10,F,1|20,F,1|30,F,1|40,F,1|50,S,6', 10, 4, 400],
    ['a running number is no count', 'Failures,Hours|1,10|2,30|3,20|4,50|5,40', 5, 5, 150],
    ['a unit number is no count', 'Number,Hours|12,10|7,30|31,20', 3, 3, 60],
    ['survivors among the modes', 'km,Cause|10,Seal|20,Shaft|70,Still running', 3, 2, 100],
    ['survivors among the modes, in Russian', 'Пробег;Вид отказа|10;Износ|20;Излом|70;Не отказал', 3, 2, 100],
    ['mode 0 is no failure', 'time,mode|10,1|20,2|30,0|40,0', 4, 2, 100],
    ['modes under an unknown header', 'time,Finding|10,Crack|20,Leak|70,Unfailed', 3, 2, 100],
    ['status in other words', 'time,status|10,Failed in test|20,Broken|70,Not yet failed or still running', 3, 2, 100],
    ['a flag named by its stem', 'week,relapse,age|10,1,55|20,0,61|30,1,47|45,1,70', 4, 3, 105],
    ['1 is a failure where the 0s stop together', 'time,cens|10,1|20,1|50,0|50,0|50,0', 5, 2, 180],
    ['1 is a survivor where the 1s stop together', 'time,status|10,2|20,2|50,1|50,1|50,1', 5, 2, 180],
    ['two counts for each age', 'Month,Failed,Censored|1,3,0|2,1,4|3,0,2', 10, 4, 19],
    ['units at risk', 'Years,At risk,Failed|1,10,3|2,6,1|3,4,0', 10, 4, 20],
    ['two lists of ages', 'Failures,Suspensions|10,25|20,35|30,|45,', 6, 4, 165],
    ['the form x, c, n', 'x,c,n|10,0,1|20,0,2|50,1,1', 4, 3, 100],
    ['two dates', 'Start,End,State|2024-01-01,2024-01-11,F|2024-02-01,2024-02-21,S', 2, 1, 30],
    ['a mark for the run-outs alone', 'S,N,comment|300,100,|280,250,|250,150,|200,500,runout', 4, 3, 1000],
    ['yes and no in German', 'Laufzeit,Ausfall|10,ja|20,nein|30,ja', 3, 2, 60],
    ['Spanish codes', 'Tiempo,Estado|10,Falla|20,Censurado|30,Falla', 3, 2, 60],
    ['numbered failures', 'Failure,Time|1,10|2,30|3,20|4,50|5,40', 5, 5, 150],
    ['those still working after each age', 'Hours,Failed,Surviving|10,2,18|20,5,13|30,3,10', 20, 10, 510],
    ['a running total', 'Hours,Cumulative failures|10,2|20,7|30,10', 10, 10, 210],
    ['calendar years', 'install_year,failure_year,status|1990,2005,1|1985,2010,0|1992,2002,1', 3, 2, 50],
    ['spells of observation', 'start,stop,event|0,50,1|10,60,0|5,30,1', 3, 2, 125],
    [
      'a mark of late entry beside its age',
      'age,failure,truncation,truncation.age|30,1,1,10|50,0,1,20|40,1,0,0',
      3,
      2,
      90,
    ],
    ['a count of events', 'time,event,n_events|10,0,2|20,1,1|30,1,2', 5, 3, 100],
    ['late entry', 'Hours,Status,Left truncated at|30,F,10|50,S,20|40,F,0', 3, 2, 90],
    ['the only measure', 'Specimen,N|1,120|2,310|3,170|4,400', 4, 4, 1000],
    ['a type that is no status', 'Hours,Type|10,Ball|20,Roller|30,Ball', 3, 3, 60],
    ['a block of numbers', '12 15 31 22|18 25 11 40|19 7 20 30', 12, 12, 250],
  ])('%s', async (_, text, units, failures, total) => {
    const [group] = (await fit(text)).groups;
    expect(group).toMatchObject({ units, failures });
    expect(group.fits[0].mean.value).toBeCloseTo(total / failures, 6);
  });

  it.each([
    'from,to,count|0,100,5|100,200,12|200,Inf,8',
    'from,to,count|-inf,100,5|100,200,12|200,999999,8',
    'left,right,qty|0,100,5|100,200,12|200,-1,8',
    'L,R,n|0,100,5|100,200,12|200,∞,8',
    'Hours,Units|<100,5|100–200,12|>200,8',
    'Bin;Freq|(0, 100];5|(100, 200];12|(200, Inf);8',
    'Наработка, ч;Количество|до 100;5|100-200;12|свыше 200;8',
  ])('intervals: %s', async (text) => {
    const [expected] = (await fit('from,to,count|0,100,5|100,200,12|200,,8')).groups;
    const [group] = (await fit(text)).groups;
    expect(group).toMatchObject({ units: 25, failures: 17 });
    expect(group.fits[0].mean.value).toBeCloseTo(expected.fits[0].mean.value, 6);
  });

  it('reads units that were each inspected once as found failed or still working', async () => {
    const [expected] = (await fit('from,to,count|0,10,1|10,,19|0,20,6|20,,24')).groups;
    const [group] = (await fit('Hours,Inspected,Failed|10,20,1|20,30,6')).groups;
    expect(group).toMatchObject({ units: 50, failures: 7 });
    expect(group.fits[0].mean.value).toBeCloseTo(expected.fits[0].mean.value, 6);
  });

  it('gives a group for each column of a wide table, and names the row of a bad cell', async () => {
    const { groups } = await fit('Supplier A,Supplier B|10,40|20,50|30,|Mean,');
    expect(groups.map(({ name, fits }) => [name, Math.round(fits[0].mean.value)])).toEqual([
      ['Supplier A', 20],
      ['Supplier B', 45],
    ]);
    expect((await refusalOf(fit('Lot 1,Lot 2|10,40|20,5O|30,60|35,70'))).problems[0].place).toMatchObject({
      row: 3,
      value: '5O',
    });
  });

  it('takes two ends, one of them open, over a column that is only called a time', async () => {
    const [expected] = (await fit('from,to,entry|10,20,2|30,,5|15,25,0|40,,9')).groups;
    const [group] = (await fit('L,U,T|10,20,2|30,inf,5|15,25,0|40,inf,9')).groups;
    expect(group.fits[0].mean.value).toBeCloseTo(expected.fits[0].mean.value, 6);
  });

  it('offers another measure of age where the survivors lack one, and never to skip them', async () => {
    const { remedies } = await refusalOf(fit('km,status,served|900,F,10|700,F,30|800,F,15|,S,50|,S,55'));
    expect(remedies).toEqual([{ column: ['time=served'] }]);
    expect((await refusalOf(fit('km,status|900,F|700,F|800,F|,S'))).remedies).toEqual([]);
  });

  it('asks about a column whose one code stops at the greatest age', async () => {
    const { remedies, outcomes } = await refusalOf(fit('Hours,Mark|10,a|20,a|50,b|50,b|50,b'));
    expect(remedies[0]).toEqual({ column: ['status=Mark'], means: ['a=failed', 'b=suspended'] });
    expect(outcomes[0].en).toMatch(/^2 failures, 3 survivors, mean life 90\sh/);
  });
});

describe('unread columns are accounted for', () => {
  const rows = (count, row) => Array.from({ length: count }, (_, index) => row(index)).join('|');
  const spread = (index) => 100 + ((index * 37) % 90);

  it('works the log-rank test as by hand', () => {
    const lives = [1, 2, 3].map((age) => ({ entry: 0, age, failures: 1, units: 1 }));
    const expected = expectedFailures(lives);
    expect(expected.map((value) => value * 6)).toEqual([2, 5, 11].map((value) => expect.closeTo(value, 9)));
    // χ² = (2/3)²/(1/3) + (2/3)²/(8/3) = 1.5
    expect(dependenceOnLevels(lives, expected, ['a', 'b', 'b']).p).toBeCloseTo(0.220671, 5);
  });

  it('opens with a stress on which life depends, and does not call the mixture burn-in', async () => {
    const answer = await run(
      `Hours,Volts|${rows(24, (index) => `${spread(index) * 30 ** (index % 3)},${30 - 10 * (index % 3)}`)}`,
      { dist: 'weibull' },
    );
    expect(doubts(answer.result)).toMatchObject([{ column: 'Volts', mayBe: 'stress' }]);
    expect(answer.result.groups[0].period).toBe('mixed');
    expect(answer.document({ language: 'ru', charts: false }).findings[0].text).toContain('«Volts»');
  });

  it('points to --by for groups that differ, and only names the columns that change nothing', async () => {
    const text = `No,Hours,Maker,Shift,Rank|${rows(30, (index) => `${index + 1},${spread(index) * (index % 2 ? 9 : 1)},${index % 2 ? 'Acme' : 'Bolt'},${['day', 'late', 'night'][index % 3]},${index % 2 ? 100 + spread(index) : spread(index)}`)}`;
    expect(doubts(await fit(text))).toMatchObject([{ column: 'Maker', options: { by: 'Maker' } }]);
    expect(doubts(await fit(text, { by: 'Maker' }))).toEqual([]);
  });

  it('tries a flag as the status, in any command, and says what that gives', async () => {
    const text = `Hours,Q|${rows(40, (index) => `${spread(index)},${index % 4 === 0 ? 1 : 0}`)}`;
    expect(doubts(await fit(text))).toMatchObject([
      { column: 'Q', mayBe: 'status', gives: { counts: { failures: 10 } } },
    ]);
    expect(doubts((await run(text, { plannedCost: 1, failureCost: 9 }, 'replace')).result)).toMatchObject([
      { column: 'Q' },
    ]);
  });

  it('notices a trend in times between failures, but not in a sorted sample', async () => {
    const trend = async (gaps) =>
      (await fit(`TBF|${gaps.join('|')}`)).warnings.find(({ code }) => code === 'life-gaps-trend');
    const gaps = [900, 700, 750, 500, 420, 450, 300, 200, 220, 90, 60, 70];
    expect(await trend(gaps)).toMatchObject({ shrinking: true });
    expect(await trend(gaps.toSorted((a, b) => a - b))).toBeUndefined();
    expect(await trend([300, 70, 900, 220, 450, 60, 750, 200, 500, 90, 700, 420])).toBeUndefined();
  });

  it('notices the histories of repaired machines', async () => {
    const result = await fit('Engine,Days,Status|1,50,F|1,90,F|1,120,S|2,40,F|2,130,S|3,100,S');
    expect(doubts(result)).toMatchObject([{ column: 'Engine', mayBe: 'repeated-unit' }]);
  });

  it('warns of a column of a log that names planned work, or else reads it', async () => {
    const text = `machine,start,downtime,Queue|${rows(40, (index) => `M${index % 2},2024-0${1 + (index % 9)}-${10 + (index >> 2)},2,${index % 5 ? 'inspection' : 'east'}`)}`;
    const { result } = await run(text, {}, 'analyze');
    expect(doubts(result)[0]?.gives.counts.failures ?? result.fleet.failures).toBe(8);
  });
});

describe('wear tables in any layout', () => {
  // Unit A wears 1 in 100 h, and unit B 2, so they reach 5 at 500 h and 250 h.
  it.each([
    ['a unit called by what it is', 'Brush,Hours,Wear|A,100,1|A,200,2|A,300,3|B,50,1|B,100,2|B,200,4'],
    [
      'no known header',
      'rig,load,run,scar|7,10,100,1.0|7,10,200,2.0|7,10,300,3.0|9,20,100,2.0|9,20,200,4.0|9,20,300,6.0',
    ],
    ['a reading among others', 'Tool,Cut,Noise,VB|A,100,7.1,1|A,200,6.2,2|A,300,8.4,3|B,100,5.5,2|B,200,7.9,4'],
    ['headers that suit another table', 'rate,pad,hours|1.0,A,100|2.0,A,200|3.0,A,300|2.0,B,100|4.0,B,200|6.0,B,300'],
    ['units measured at different times', 'Brush,Hours,Wear|A,100,1|A,200,2|A,300,3|B,50,1|B,150,3|B,175,3.5'],
    ['rows in the order of time', 'Pad,Hours,Loss|A,100,1|B,100,2|A,200,2|B,200,4|A,300,3|B,300,6'],
    ['a column for each unit', 'Hours,Pad 1,Pad 2|100,1,2|200,2,4|300,3,'],
    ['a row for each unit', 'Pad,100 h,200 h,300 h|A,1,2,3|B,2,4,6'],
    ['a row for each unit, under bare numbers', 'Pad,100,200,300|A,1,2,3|B,2,4,6'],
    ['a column for each numbered unit', 'Hours,1,2,3|100,1,2,|200,2,4,|300,3,6,'],
  ])('%s', async (_, text) => {
    const { series } = (await run(text, { limit: 5 }, 'wear')).result;
    expect(series.map(({ life }) => Math.round(life.value))).toEqual([500, 250]);
  });
});

describe('planned work and pauses in a log', () => {
  const log = (header, codes) =>
    `Date,Truck,${header},Downtime (h)|${codes.flatMap((code, index) => [1, 2, 3].map((month) => `2024-0${month}-${10 + 2 * index + month},T${month % 2},${code},2`)).join('|')}`;
  const failures = async (text, options?) => (await run(text, options, 'analyze')).result.fleet.failures;

  it('takes other classes for pauses where one class is called Breakdown', async () => {
    expect(await failures(log('Reason', ['Breakdown', 'Maintenance', 'Road closed', 'Survey', 'Electrical']))).toBe(6);
    expect(await failures(log('Reason', ['Belt slip', 'Oil leak', 'Maintenance', 'Refuelling']))).toBe(6);
  });

  it('takes other kinds of order for planned work beside corrective and preventive ones', async () => {
    expect(await failures(log('Work Type', ['Corrective', 'Preventive', 'Safety', 'Troubleshooting']))).toBe(6);
  });

  it('reads reasons in words before a type in bare numbers', async () => {
    expect(await failures(log('Type,Reason', ['3,Oil leak', '4,Cleaning', '3,Lunch break']))).toBe(3);
  });

  it('asks when stops would last years and another date is left unread', async () => {
    const rows = [1, 2, 3, 4, 5, 6].map(
      (month) => `T${month % 2},2015-0${month}-13,2024-0${month}-14,2024-0${month}-15`,
    );
    const { remedies } = await refusalOf(failures(`Truck,Start,Seen,End|${rows.join('|')}`));
    expect(remedies[0]).toEqual({ column: ['start=Seen'] });
  });

  it('does not count the row of a repair as a second failure', async () => {
    const rows = [1, 2, 3].flatMap((month) => [
      `2024-0${month}-1${month + 3},T1,failure,4`,
      `2024-0${month}-2${month},T1,repair,0`,
    ]);
    expect(await failures(`Date,Truck,Event type,Downtime (h)|${rows.join('|')}`)).toBe(3);
  });

  it('takes the events beside the ends of observation for modes of failure', async () => {
    expect(await failures('System,Hours,Event|1,10,Stall|1,30,Surge|1,50,End|2,20,Surge|2,60,End')).toBe(3);
  });

  it('lets the user end a doubt about a column', async () => {
    const text = `Hours,Q|${Array.from({ length: 40 }, (_, index) => `${100 + ((index * 37) % 90)},${Number(index % 4 === 0)}`).join('|')}`;
    expect(doubts(await fit(text, { column: ['status=none'] }))).toEqual([]);
  });
});
