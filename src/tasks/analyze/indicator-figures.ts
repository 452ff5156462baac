import type { Indicators } from '../../fleet/indicators/indicators.ts';
import { hoursIn } from '../../fleet/observation/machine-clocks.ts';
import { repairFreedom } from '../../repairable/repair-time.ts';
import type { Figure, Working } from '../../report/document.ts';
import { texSum, worked } from '../common/worked-figure.ts';
import { eventsWhere, RATED } from './event-keys.ts';
import type { Page } from './page.ts';
import { analyzeWorkings } from './ru.ts';

const TERMS_SHOWN = 6;

/** The sum over the machines, with its first few terms. */
function machineSum(
  { f, result }: Page,
  sign: string,
  part: (machine: Indicators) => number | null,
): Pick<Working, 'formula' | 'numbers'> {
  const parts = result.machines.slice(0, TERMS_SHOWN).map((machine) => f.tex(part(machine) ?? 0, 6));
  const numbers = texSum(parts, TERMS_SHOWN, result.machines.length);
  return { formula: `${sign} = \\sum_i ${sign}_i`, numbers: `${sign} = ${numbers}` };
}

export function clockOf({ result }: Page): 'meter' | 'hours-up' | 'log' | 'mixed' {
  const [source = 'log', other] = new Set(result.machines.flatMap((machine) => machine.operatingTimeFrom ?? []));
  return other ? 'mixed' : source;
}

/** With neither meter nor downtime, every hour observed counts. */
export function isCalendarTime(page: Page): boolean {
  return (
    clockOf(page) === 'hours-up' && page.result.fleet.hours === null && page.observation.log.hours.every(Number.isNaN)
  );
}

type Figures<Name extends string> = Readonly<Record<Name, Figure>>;

export function reliabilityFigures(
  page: Page,
): Figures<'operatingTime' | 'failures' | 'plannedJobs' | 'defects' | 'mtbf' | 'failureFlow' | 'mttr'> {
  const { f, terms, words, unit, result, sums } = page;
  const { fleet, confidence } = result;
  const notes = analyzeWorkings(page.language);
  const { mtbf, mttr } = notes.signs;
  const [time, count] = [f.tex(fleet.operatingTime, 6), sums.clocked.failures];
  const [low, high] = [f.tex((1 - confidence) / 2), f.tex((1 + confidence) / 2)];
  const clock = clockOf(page);
  const clustered = result.dispersion > 1;
  const [by, over] = clustered ? ['/\\varphi', `/${f.tex(result.dispersion)}`] : ['', ''];
  const freedom = clustered ? `2 \\cdot ${count}${over}` : `${2 * count}`;
  return {
    operatingTime: worked(
      {
        label: terms.operatingTime,
        value: fleet.operatingTime,
        unit,
        note: words.clocks[isCalendarTime(page) ? 'calendar' : clock],
        behind: { table: 'machine-indicators' },
      },
      { ...machineSum(page, 'S', (machine) => machine.operatingTime), note: notes.operatingTime[clock] },
      f,
    ),
    failures: worked(
      { label: terms.failures, value: fleet.failures, format: 'integer', behind: eventsWhere({ failed: 1 }) },
      { ...machineSum(page, 'd', (machine) => machine.failures), note: notes.failures },
      f,
    ),
    plannedJobs: worked(
      { label: terms.plannedJobs, value: fleet.plannedJobs, format: 'integer', behind: eventsWhere({ planned: 1 }) },
      { ...machineSum(page, 'n', (machine) => machine.plannedJobs), note: notes.plannedJobs },
      f,
    ),
    defects: worked(
      { label: terms.defects, value: fleet.defects || null, format: 'integer', behind: eventsWhere({ defect: 1 }) },
      machineSum(page, 'n', (machine) => machine.defects),
      f,
    ),
    mtbf: worked(
      { label: terms.mtbf, value: fleet.mtbf, unit, behind: eventsWhere(RATED) },
      {
        formula: `${mtbf} = \\frac{S}{d},\\quad \\frac{2S${by}}{\\chi^2(1-\\alpha/2;\\ 2d${by}+2)} \\le ${mtbf} \\le \\frac{2S${by}}{\\chi^2(\\alpha/2;\\ 2d${by})}`,
        numbers: `${mtbf} = \\frac{${time}}{${count}},\\quad \\frac{2 \\cdot ${time}${over}}{\\chi^2(${high};\\ ${freedom} + 2)} \\le ${mtbf} \\le \\frac{2 \\cdot ${time}${over}}{\\chi^2(${low};\\ ${freedom})}`,
        note: notes.rates(confidence, clustered),
      },
      f,
    ),
    failureFlow: worked(
      { label: terms.failureFlow, value: fleet.failureFlow, unit: f.perUnit(result.unit), behind: eventsWhere(RATED) },
      {
        formula: `\\omega = \\frac{d}{S} = \\frac{1}{${mtbf}}`,
        numbers: `\\omega = \\frac{${count}}{${time}}`,
      },
      f,
    ),
    mttr: worked(
      { label: terms.mttr, value: fleet.mttr, unit: page.hour, behind: eventsWhere({ repaired: 1 }) },
      {
        formula: `${mttr} = \\frac{\\sum \\tau}{n}`,
        numbers: `${mttr} = \\frac{${f.tex(sums.repairs.sum, 6)}}{${fleet.repairs}}`,
        note: notes.mttr(repairFreedom(sums.repairs)),
      },
      f,
    ),
  };
}

type Ratio = keyof Page['words']['stops']['formulas'];

/** The states whose hours stand beside the uptime in each ratio. */
const LOST = {
  availability: ['repair'],
  repairRatio: ['repair'],
  utilisation: ['repair', 'waiting', 'planned'],
  downtimeRatio: ['repair', 'waiting', 'planned'],
  calendarUse: ['repair', 'waiting', 'planned', 'reserve'],
} as const;

/** Textbooks name these ratios differently, so each carries its formula. */
export function ratioFigures(page: Page): Figures<Ratio> {
  const { f, terms, words } = page;
  const { fleet } = page.result;
  const notes = analyzeWorkings(page.language);
  const { signs } = notes;
  const assumed = fleet.hours?.assumedRepair ?? 0;
  const note = assumed > 0 ? `${notes.ratios} ${notes.assumed(f.amount(assumed, 'h'))}` : notes.ratios;
  type State = keyof typeof terms.states;
  const hours = (state: State): string => f.tex((fleet.hours?.[state] ?? 0) + (state === 'repair' ? assumed : 0), 6);
  const figure = (name: Ratio): Figure => ({
    label: terms[name],
    value: fleet[name],
    format: 'percent',
    note: words.stops.formulas[name],
    behind: eventsWhere(name === 'inherentAvailability' ? { failed: 1 } : { state: LOST[name] }),
  });
  const share = (name: keyof typeof LOST, sign: string): Figure =>
    worked(
      figure(name),
      {
        formula: `${sign}\\frac{${signs.up}}{${['up' as const, ...LOST[name]].map((state) => signs[state]).join(' + ')}}`,
        numbers: `${sign}\\frac{${hours('up')}}{${['up' as const, ...LOST[name]].map(hours).join(' + ')}}`,
        note,
      },
      f,
    );
  const rest = (name: Ratio, of: 'availability' | 'utilisation'): Figure =>
    worked(figure(name), { formula: `1 - ${signs[of]}`, numbers: `1 - ${f.tex(fleet[of].value, 6)}` }, f);
  const { mtbf, mttr } = signs;
  const inHours = hoursIn(page.result.unit ?? 'h') ?? 1;
  const between = `${f.tex(fleet.mtbf.value, 6)}${inHours === 1 ? '' : ` \\cdot ${f.tex(inHours, 6)}`}`;
  return {
    inherentAvailability: worked(
      figure('inherentAvailability'),
      {
        formula: `${signs.inherent} = \\frac{${mtbf}}{${mtbf} + ${mttr}}`,
        numbers: `${signs.inherent} = \\frac{${between}}{${between} + ${f.tex(fleet.mttr.value, 6)}}`,
        note: notes.inherent,
      },
      f,
    ),
    availability: share('availability', `${signs.availability} = `),
    repairRatio: rest('repairRatio', 'availability'),
    utilisation: share('utilisation', `${signs.utilisation} = `),
    downtimeRatio: rest('downtimeRatio', 'utilisation'),
    calendarUse: share('calendarUse', ''),
  };
}

export function costFigures(page: Page): Figures<'cost' | 'costPerUnit' | 'annualCostRatio' | 'labour'> {
  const { f, terms, words, sums } = page;
  const { fleet } = page.result;
  const notes = analyzeWorkings(page.language);
  return {
    cost: worked(
      { label: terms.cost, value: fleet.cost, format: 'money', behind: eventsWhere({ cost: 1 }) },
      { ...machineSum(page, 'C', (machine) => machine.cost), note: notes.cost },
      f,
    ),
    costPerUnit: worked(
      {
        label: terms.costPerUnit,
        value: fleet.costPerUnit,
        format: 'money',
        unit: page.costRate,
        behind: eventsWhere({ cost: 1, clocked: 1 }),
      },
      {
        formula: 'c = \\frac{C}{S}',
        numbers: `c = \\frac{${f.tex(sums.clocked.cost, 6)}}{${f.tex(fleet.operatingTime, 6)}}`,
      },
      f,
    ),
    annualCostRatio: worked(
      {
        label: terms.annualCostRatio,
        value: fleet.annualCostRatio,
        format: 'percent',
        note: words.cost.annual,
        behind: eventsWhere({ cost: 1, priced: 1 }),
      },
      {
        formula: '\\frac{C}{\\sum_i P_i Y_i}',
        numbers: `\\frac{${f.tex(sums.priced.cost, 6)}}{${f.tex(sums.priced.priceYears, 6)}}`,
        note: notes.annualCostRatio,
      },
      f,
    ),
    labour: worked(
      { label: terms.labour, value: fleet.labour, unit: terms.personHours, behind: eventsWhere({ labour: 1 }) },
      { ...machineSum(page, 'L', (machine) => machine.labour), note: notes.labour },
      f,
    ),
  };
}
