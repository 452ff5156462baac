/** The coverage of the 90% bounds of `forecast` and `test growth`: npx tsx scripts/forecast-coverage.ts [RUNS] [DESIGNS] */
import { type Estimate, forecast, forecastWarranty, InputError, testGrowth } from '../src/entries/index.ts';
import { seededRandom } from '../src/numerics/random.ts';

const runs = Number(process.argv[2] ?? 400);
const random = seededRandom(1);
const weibull = (shape: number, scale: number) => (): number => scale * random.exponential() ** (1 / shape);

/** Each trial gives pairs of an estimate and the truth. */
function report(name: string, trial: () => [Estimate, number][]): void {
  if (!new RegExp(process.argv[3] ?? '').test(name)) return;
  const misses: [number, number][] = [];
  let answered = 0;
  for (let run = 0; run < runs; run++) {
    try {
      for (const [index, [{ lower, upper }, truth]] of trial().entries()) {
        misses[index] ??= [0, 0];
        misses[index][0] += Number(truth < (lower ?? -Infinity));
        misses[index][1] += Number(truth > (upper ?? Infinity));
      }
      answered++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  const shares = misses.map((sides) => sides.map((count) => ((100 * count) / answered).toFixed(1)).join(' / '));
  console.log(`| ${name} | ${answered} | ${shares.join('; ')} |`);
}

/** Five equal batches, of ages 200 to 1,000, run for 300 more. */
function fleet(
  units: number,
  life: () => number,
  distribution?: 'weibull' | 'weibull-defective',
): [Estimate, number][] {
  const lives = { time: [] as number[], failed: [] as boolean[], count: [] as number[] };
  let truth = 0;
  for (let age = 200; age <= 1000; age += 200) {
    const all = Array.from({ length: units / 5 }, life);
    const failures = all.filter((time) => time <= age);
    lives.time.push(...failures, age);
    lives.failed.push(...failures.map(() => true), false);
    lives.count.push(...failures.map(() => 1), all.length - failures.length);
    truth += all.filter((time) => time > age && time <= age + 300).length;
  }
  return [[forecast(lives, { horizon: 300, period: 300, distribution }).failures, truth]];
}

function warranty(): [Estimate, number][] {
  const shipments = Array.from({ length: 8 }, (_, index) => ({ month: index + 1, units: 400 }));
  const all = shipments.flatMap(({ month, units }) =>
    Array.from({ length: units }, weibull(1.5, 90)).map((life) => ({
      shipMonth: month,
      month: month + Math.ceil(life),
      units: 1,
    })),
  );
  const returns = all.filter(({ month }) => month <= 9);
  const { failures } = forecastWarranty(
    { shipments, returns },
    { horizon: 6, period: 6, to: 9, distribution: 'weibull' },
  );
  return [[failures, all.filter(({ month }) => month > 9 && month <= 15).length]];
}

/** t^0.6 failures are expected by t, and the goal is the MTBF at three times the length of the test. */
function growth(failures: number, byTime: boolean): [Estimate, number][] {
  const times: number[] = [];
  for (let sum = random.exponential(); (byTime ? sum : times.length) < failures; sum += random.exponential())
    times.push(sum ** (1 / 0.6));
  const duration = byTime ? failures ** (1 / 0.6) : times[failures - 1];
  const mtbfAt = (time: number): number => time ** 0.4 / 0.6;
  const { shape, mtbf, goal } = testGrowth({ times, duration, goal: mtbfAt(3 * duration) });
  return [
    [shape, 0.6],
    [mtbf, mtbfAt(duration)],
    [goal?.moreTime ?? mtbf, 2 * duration],
  ];
}

console.log('| Design | Runs answered | Truth below / above the bounds, % |');
report('Weibull, 3 failures', () => fleet(500, weibull(2, 8500), 'weibull'));
report('Weibull, 20 failures', () => fleet(500, weibull(2, 3250), 'weibull'));
report('Weibull, 200 failures', () => fleet(2000, weibull(2, 2000), 'weibull'));
report('Warranty chart, 40 returns', warranty);
for (const failures of [5, 20])
  for (const byTime of [true, false])
    report(`Growth, ${failures} failures, ended ${byTime ? 'by time' : 'at the last'}`, () => growth(failures, byTime));
report('5% defective, 35 failures', () =>
  fleet(1000, () => (random.uniform() < 0.05 ? weibull(2, 400)() : Infinity), 'weibull-defective'),
);
report('Lognormal, 20 failures, distribution chosen', () => fleet(500, () => 3800 * Math.exp(random.normal())));
