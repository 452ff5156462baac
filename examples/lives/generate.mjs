// Writes the simulated tables in this folder: npx tsx examples/lives/generate.mjs
import { writeFileSync } from 'node:fs';
import { lawOf } from '../../src/distributions/families.ts';
import { seededRandom } from '../../src/numerics/random.ts';

const random = seededRandom(27);
const draw = (law) => lawOf(law).quantile(random.uniform());
const write = (name, header, rows) =>
  writeFileSync(new URL(name, import.meta.url), `${[header, ...rows.map((row) => row.join(','))].join('\n')}\n`);

// Seals of two makers. Each may wear out or be cut by grit, or still be working.
write(
  'seals.csv',
  'maker,hours,status,mode',
  Object.entries({ A: 5200, B: 3600 }).flatMap(([maker, scale]) =>
    Array.from({ length: 30 }, () => {
      const wear = draw({ distribution: 'weibull', shape: 3.2, scale });
      const cut = draw({ distribution: 'exponential', mean: 16_000 });
      const end = Math.min(wear, cut, 1500 + 7000 * random.uniform());
      const mode = end === wear ? 'wear' : end === cut ? 'cut' : '';
      return [maker, Math.round(end), mode ? 'failed' : 'suspended', mode];
    }),
  ),
);

// Frames inspected for cracks every 20,000 km.
const cracks = Array.from({ length: 150 }, () => draw({ distribution: 'lognormal', mu: 11.5, sigma: 0.55 }));
const within = (from, to) => cracks.filter((km) => km > from && km <= to).length;
write('frames.csv', 'from (km),to (km),count', [
  ...Array.from({ length: 7 }, (_, step) => [20_000 * step, 20_000 * (step + 1)]).map((ends) => [
    ...ends,
    within(...ends),
  ]),
  [140_000, '', within(140_000, Infinity)],
]);

// Controllers with both early and wear-out failures, watched for 40,000 h.
const controller = { distribution: 'bathtub', earlyShape: 0.55, earlyScale: 250_000, wearShape: 5, wearScale: 36_000 };
write(
  'controllers.csv',
  'hours,status',
  Array.from({ length: 160 }, () => Math.ceil(draw(controller))).map((life) =>
    life > 40_000 ? [40_000, 'suspended'] : [life, 'failed'],
  ),
);

write(
  'repairs.csv',
  'repair time (h)',
  Array.from({ length: 24 }, () => [draw({ distribution: 'lognormal', mu: 1.4, sigma: 0.6 }).toFixed(1)]),
);

write('no-failures.csv', 'hours,status,count', [[2000, 'suspended', 12]]);

// Capacitors tested for 3,000 h at three temperatures and two voltages: 0.7 eV, and life falls as the cube of the voltage.
write(
  'capacitors.csv',
  'hours,status,temperature,volts',
  [105, 125, 145].flatMap((degrees) =>
    [40, 60].flatMap((volts) =>
      Array.from({ length: 12 }, () => {
        const scale = 2500 * Math.exp((0.7 / 8.617333e-5) * (1 / (degrees + 273.15) - 1 / 398.15)) * (40 / volts) ** 3;
        const life = Math.ceil(draw({ distribution: 'weibull', shape: 2.4, scale }));
        return [Math.min(life, 3000), life > 3000 ? 'suspended' : 'failed', degrees, volts];
      }),
    ),
  ),
);

// 1,500 sensors run for 2,000 h, of which 2% have a bad seal.
const leaks = Array.from({ length: 30 }, () => Math.ceil(draw({ distribution: 'weibull', shape: 1.3, scale: 150 })));
write('sensors.csv', 'hours,status,count', [...leaks.map((life) => [life, 'failed', 1]), [2000, 'suspended', 1470]]);
