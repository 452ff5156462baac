import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/entries/index.ts';
import { componentModels } from '../../src/fleet/components/fit-models.ts';
import { fleetFromRows } from '../../src/fleet/input/fleet-rows.ts';
import { observe } from '../../src/fleet/observation/observation.ts';
import { seededRandom } from '../../src/numerics/random.ts';
import { firstStretch, firstStretchLikelihood } from '../../src/repairable/first-stretch.ts';
import { fitProcess } from '../../src/repairable/fit-process.ts';
import { Process } from '../../src/repairable/process.ts';
import { pooledSilent, thinned } from '../../src/repairable/track.ts';
import { RENEWAL } from '../../src/repairable/virtual-age.ts';
import { modelSentence } from '../../src/tasks/analyze/components/model-sentence.ts';
import references from '../references/components.json' with { type: 'json' };
import { hour } from './support.ts';

type Machine = { times: number[]; end: number };

const near = (value: number, share = 1e-4) => expect.toSatisfy((got: number) => Math.abs(got / value - 1) < share);
const fromNew = (fleet: Machine[]) => ({
  events: fleet.flatMap(({ times, end }, index) => [
    ...times.map((time) => ({ machine: `M${index}`, time, component: 'pump', kind: 'failure' as const })),
    { machine: `M${index}`, time: end, kind: 'end' as const },
  ]),
});
const midLife = (fleet: Machine[]) => ({
  events: fleet.flatMap(({ times }, index) =>
    times.map((time) => ({ machine: `M${index}`, start: hour(time), component: 'pump' })),
  ),
  machines: fleet.map((_, index) => ({ machine: `M${index}` })),
});
const modelOf = (rows, options = {}) =>
  componentModels(observe(fleetFromRows(rows), options), options).get('pump')?.[0];
const weibullOf = ({ shape, scale, logLikelihood }) => ({
  parameters: { shape: { value: near(shape) }, scale: { value: near(scale) } },
  logLikelihood: near(logLikelihood, 1e-7),
});

function renewing(seed: number, machines: number, shape: number, scale: number, end: number): Machine[] {
  const random = seededRandom(seed);
  const life = () => scale * random.exponential() ** (1 / shape);
  return Array.from({ length: machines }, () => {
    const times = [];
    for (let time = life(); time < end; time += life()) times.push(time);
    return { times, end };
  });
}

describe('the quality of repair', () => {
  const { fleet, fits } = references.repairs;
  const result = analyze(fromNew(fleet));

  it.each(Object.entries(fits))('%s agrees with SciPy, for the fleet and for the component', (model, fit) => {
    const { value, lower, upper } = fit.restoration ?? { value: model === 'renewal' ? 1 : 0 };
    const bounds = fit.restoration
      ? { lower: expect.closeTo(lower, 2), upper: expect.closeTo(upper, 2) }
      : { lower: null };
    for (const models of [result.repairModels, result.components[0].repairModels]) {
      expect(models.find((each) => each.model === model)).toMatchObject({
        shape: { value: near(fit.shape, 5e-4) },
        scale: { value: near(fit.scale, 5e-4) },
        restoration: { value: expect.closeTo(value, 3), ...bounds },
        logLikelihood: near(fit.logLikelihood, 1e-7),
      });
    }
  });

  it('is found, and gives the life from new and the virtual age', () => {
    expect(result.components[0].model).toMatchObject({ repair: 'kijima-2', repairFrom: 'log', pattern: 'ages' });
    expect(result.components[0].life.fits[0].parameters.shape.value).toEqual(near(fits['kijima-2'].shape, 5e-4));
    const { times, end } = fleet[0];
    const left = times.reduce((age, time, run) => fits['kijima-2'].kept * (age + time - (times[run - 1] ?? 0)), 0);
    expect(modelOf(fromNew(fleet)).stateOf('M0').age).toEqual(near(left + end - times.at(-1), 1e-3));
  });

  it('can be stated', () => {
    const model = modelOf(fromNew(fleet), { repair: 'minimal' });
    expect(model.group.result.fits[0]).toMatchObject(weibullOf(fits.minimal));
    expect(model.stateOf('M0')).toMatchObject({ age: near(fleet[0].end), ageKnown: true });
    expect(() => analyze(fromNew(fleet), { repair: 'good' })).toThrow(/renewal/);
  });

  it('has draws that expect as many failures as were seen, to within their Poisson error', () => {
    const draws = modelOf(fromNew(fleet), { repair: 'minimal' }).draws();
    const seen = fleet.flatMap(({ times }) => times).length;
    const expected = draws.map(({ law }) => fleet.reduce((sum, { end }) => sum - law.logReliability(end), 0));
    const average = (of) => draws.reduce((sum, { weight }, index) => sum + weight * of(expected[index]), 0);
    expect(average((count) => count)).toEqual(near(seen, 0.02));
    expect(average((count) => (count - seen) ** 2)).toEqual(near(seen, 0.05));
  });
});

describe('unequal machines', () => {
  const { fleet, fit } = references.frailty;

  it('give the fit that SciPy finds by integrating over the frailty, and each machine its own', () => {
    const model = modelOf(fromNew(fleet));
    expect(model.group.result.fits[0]).toMatchObject(weibullOf(fit));
    expect(model.variance).toEqual(near(fit.variance, 1e-3));
    const { times, end } = fleet[1];
    const hazard = [...times, end].reduce(
      (sum, time, run) => sum + ((time - (times[run - 1] ?? 0)) / fit.scale) ** fit.shape,
      0,
    );
    expect(model.stateOf('M1').frailty.mean).toEqual(
      near((times.length + 1 / fit.variance) / (hazard + 1 / fit.variance), 1e-3),
    );
  });

  it('are not shown by a machine that is missing from the log, which gives a suspension', () => {
    const [{ model, life }] = analyze(
      {
        ...midLife(renewing(13, 6, 3, 400, 6000)),
        machines: [0, 1, 2, 3, 4, 5, 6].map((index) => ({ machine: `M${index}`, commissioned: hour(0) })),
      },
      { from: hour(0), to: hour(6000) },
    ).components;
    expect(model.machineVariation).toBeNull();
    expect(life.units).toBe(life.failures + 7);
  });

  it('do not read as early failure', () => {
    const rows = fromNew([...renewing(1, 6, 1, 200, 5000), ...renewing(2, 10, 1, 2000, 5000)]);
    expect(analyze(rows).components[0].life.period).toBe('constant');
    expect(analyze(rows, { without: ['frailty'] }).components[0].life.shape.upper).toBeLessThan(1);
  });
});

describe('a log that starts mid-life', () => {
  it('gives a first stretch the chance that the renewal equation gives it', () => {
    for (const { shape, length, failed, age, chance } of references.stretches) {
      const got = firstStretchLikelihood(firstStretch(length, failed, age ?? Number.NaN, 1000), shape, Math.log(1000));
      expect(Math.exp(got), JSON.stringify([shape, length, failed, age])).toEqual(near(chance, age ? 0.05 : 1e-8));
    }
  });

  it('uses every failure, as SciPy does', () => {
    const { fleet, fit } = references.midLife;
    const period = { from: hour(0), to: hour(1500) };
    const [{ life, failures, model }] = analyze(midLife(fleet), period).components;
    expect(life).toMatchObject({ failures, fits: [weibullOf(fit)] });
    expect(modelSentence(model, 'en', 'h')).toContain(`all ${failures} failures`);
    const [plain] = analyze(midLife(fleet), { ...period, without: ['mid-life'] }).components;
    expect(plain.life.failures).toBe(failures - fleet.filter(({ times }) => times.length > 0).length);
  });

  const period = { from: hour(0), to: hour(1000) };
  const silent = { times: [], end: 1000 };

  it('takes a constant rate from first failures alone, with the wider bounds of an unknown shape', () => {
    const rows = midLife([...[100, 400, 600, 900].map((time) => ({ times: [time], end: 1000 })), silent, silent]);
    const [{ life }] = analyze(rows, period).components;
    expect(life).toMatchObject({ period: 'too-few', failures: 4, fits: [{ mean: { value: near(6000 / 4) } }] });
    const [stated] = analyze(rows, { ...period, distributions: ['exponential'] }).components;
    expect(life.fits[0].gammaLife[0].upper).toBeGreaterThan(2 * stated.life.fits[0].gammaLife[0].upper);
    expect(modelOf(rows, period).stateOf('M4')).toMatchObject({ age: 1000, ageKnown: false, oldest: Infinity });
  });

  it('keeps the bounds of an unknown shape on machines that are two to four lives old', () => {
    const b10 = 9000 * (-Math.log(0.9)) ** (1 / 3);
    const lives = [1, 2].map((seed) => {
      const ages = Array.from({ length: 40 }, (_, index) => 15_000 + 600 * index);
      const fleet = renewing(seed, 40, 3, 9000, 45_000).map(({ times }, index) => ({
        times: times.map((time) => time - ages[index]).filter((time) => time > 0 && time < 4000),
        end: 4000,
      }));
      const machines = ages.map((age, index) => ({ machine: `M${index}`, commissioned: hour(-age) }));
      return modelOf({ ...midLife(fleet), machines }, { from: hour(0), to: hour(4000) }).group.fitted[0];
    });
    for (const life of lives) {
      expect(life.result.bounds).toBe('conditional');
      expect(life.quantile(0.1).lower).toBeLessThan(b10);
      expect(life.quantile(0.1).upper).toBeGreaterThan(b10);
    }
  });

  it('still has draws with no failures: the rate is Gamma(1/2) over the time observed', () => {
    const events = [{ machine: 'M0', start: hour(5), kind: 'service', component: 'pump' }];
    const draws = modelOf({ ...midLife([silent, silent]), events }, period).draws();
    expect(draws.reduce((sum, { law, weight }) => sum + weight / law.mean(), 0)).toEqual(near(0.5 / 2000, 0.01));
  });
});

describe('rework', () => {
  const clean = renewing(3, 6, 3, 1000, 6000);
  const repeated = clean.map(({ times, end }) => ({
    times: [...times, times[1] + 2, times[3] + 9, times[3] + 12],
    end,
  }));

  it('counts in MTBF and demand, and leaves the lives as they were', () => {
    const [[before], [after]] = [clean, repeated].map((fleet) => analyze(fromNew(fleet)).components);
    expect(before.model.rework).toBeNull();
    expect(after).toMatchObject({
      failures: before.failures + 18,
      model: { failuresUsed: before.failures, pattern: 'wears-out' },
    });
    expect(after.model.rework.share).toEqual(near(18 / after.failures, 0.01));
    expect(after.life.shape.value).toEqual(near(before.life.shape.value, 0.005));
    expect(modelOf(fromNew(repeated)).loggedPerFailure).toEqual(near(after.failures / before.failures, 0.01));
    expect(analyze(fromNew(repeated), { without: ['rework'] }).components[0].life.shape.value).toBeLessThan(1);
  });

  it('is not found in the orders that chance puts on one day', () => {
    const days = renewing(4, 10, 1, 100, 12_000).map(({ times, end }) => ({
      times: times.map((time) => time - (time % 24)),
      end,
    }));
    const [{ model, life }] = analyze(midLife(days), { from: hour(0), to: hour(12_000) }).components;
    expect(model.rework?.share ?? 0).toBeLessThan(0.02);
    expect(life.shape.value).toEqual(near(1, 0.06));
  });
});

describe('machine models', () => {
  const fleet = [1000, 1000, 3000].flatMap((scale, seed) => renewing(seed + 5, 4, 3, scale, 9000));
  const machines = fleet.map((_, index) => ({ machine: `M${index}`, model: 'ABC'[Math.floor(index / 4)] }));

  it('are fitted apart where they differ, and together where they do not', () => {
    const [{ model, life, otherModels }] = analyze({ ...fromNew(fleet), machines }).components;
    expect([model, ...otherModels.map((other) => other.model)]).toMatchObject([
      { models: ['A', 'B'] },
      { models: ['C'] },
    ]);
    expect(life.fits[0]).toEqual(analyze(fromNew(fleet.slice(0, 8))).components[0].life.fits[0]);
    expect(analyze({ ...fromNew(fleet), machines }, { without: ['models'] }).components[0].otherModels).toEqual([]);
  });

  it('are not parted for one bad machine', () => {
    const unequal = [...renewing(8, 1, 1, 150, 9000), ...renewing(9, 11, 1, 1000, 9000)];
    const [{ model }] = analyze({ ...fromNew(unequal), machines }).components;
    expect(model).toMatchObject({ models: [], machineVariation: expect.any(Number) });
  });
});

describe('a falling failure rate', () => {
  it('is burn-in where the lives are independent', () => {
    const [component] = analyze(fromNew(renewing(10, 8, 0.6, 500, 12_000))).components;
    expect(component).toMatchObject({ life: { period: 'burn-in' }, model: { pattern: 'fails-early' } });
  });

  it('is not burn-in where short lives follow each other', () => {
    const busy = renewing(11, 8, 1, 100, 12_000).map(({ times, end }, index) => ({
      times: times.filter((time, run) => (time + 500 * index) % 4000 < 1000 || run % 12 === 0),
      end,
    }));
    const [{ life, model }] = analyze(fromNew(busy)).components;
    expect(life.shape.upper).toBeLessThan(1);
    expect([model.pattern, life.period]).toEqual(['bursts', 'constant']);
  });
});

describe('a large log', () => {
  const tracksOf = (fleet: Machine[]) =>
    fleet.map(({ times, end }) => ({
      sinceNew: 0,
      sinceRepair: 0,
      lengths: [...times, end].map((time, run) => time - (times[run - 1] ?? 0)),
      ends: [...times.map(() => 'failure'), 'open'],
    }));
  const fitOf = (tracks) => fitProcess(new Process(tracks, RENEWAL));

  it('gives the same fit when its silent machines are pooled', () => {
    const tracks = tracksOf(Array.from({ length: 2000 }, (_, seed) => renewing(seed, 1, 2, 10_000, 500 + seed)[0]));
    expect(pooledSilent(tracks).length).toBeLessThan(100);
    expect(fitOf(pooledSilent(tracks)).point).toEqual(fitOf(tracks).point.map((value) => near(value, 0.002)));
  });

  it.each([3, 600])('can be thinned without bias on %i machines', (machines) => {
    const tracks = tracksOf(renewing(12, machines, 2, 100, 900_000 / machines));
    const [all, fifth] = [fitOf(tracks), fitOf(thinned(tracks, 0.2))];
    expect(fifth.process.failures).toEqual(near(all.process.failures / 5, 0.02));
    expect([fifth.shape, Math.exp(fifth.point[0])]).toEqual([near(2, 0.05), near(100, 0.03)]);
  });
});
