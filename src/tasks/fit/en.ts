import type { Format } from '../../base/words/format.ts';

export const fitWords = (f: Format) => ({
  title: 'Life distribution from data',
  summary: 'Which distribution fits the life data, and what changes the life?',
  is: (name: string, value: string) => `${name} is ${value}.`,
  atLeast: (name: string, value: string, level: number) =>
    `There are no failures, so there is only a bound: ${name} is at least ${value}, with ${f.percent(level)} confidence.`,
  atMost: (name: string, value: string, level: number) =>
    `No unit was seen working, so there is only a bound: ${name} is at most ${value}, with ${f.percent(level)} confidence.`,
  shapeIs: (shape: string) => `The Weibull shape is ${shape}.`,
  likeliestShapeIs: (shape: string) => `By maximum likelihood the Weibull shape is ${shape}.`,
  turning: {
    bathtub: (turn: string) =>
      `The failure rate falls until ${turn} (burn-in) and then rises (wear-out). Look for two causes of failure.`,
    hump: (turn: string) =>
      `The failure rate rises until ${turn} and then falls. Replacing units at a fixed age can save money only before that age.`,
  },
  cannotShow: (rising: boolean, law: string) =>
    `These data show a failure rate that ${rising ? 'rises' : 'falls'} with age, but this fit of ${law} does not. Compare it with a free fit: --dist weibull.`,
  defective: (fraction: string, median: string) =>
    `Only ${fraction} of the units are defective, and half of those fail by ${median}. The others show no sign of failing at the ages observed. Look for the cause of the defect, or screen new units.`,
  mixture: (fraction: string, first: string, second: string) =>
    `These units come from two populations. ${fraction} of the units have a characteristic life of ${first}, and the others ${second}. Find what separates them (batch, supplier, failure mode), and fit each with --by.`,
  defectiveMean: 'Mean life of defective units',
  defectiveMedian: 'Median life of defective units',
  best: (law: string, tried: number) => `Of ${f.count(tried, 'distribution', 'distributions')}, ${law} fits best`,
  clearly: (best: string) => `${best}, by a clear margin.`,
  alike: (law: string, others: readonly string[]) =>
    `The figures use ${law}. These data do not distinguish it from the ${f.list(others)} ${f.plural(others.length, 'distribution', 'distributions')}.`,
  meansRange: (from: string, to: string) => `Their means range from ${from} to ${to}.`,
  rejected: 'The test of fit rejects this distribution. Its figures may be wrong by more than their bounds.',
  aged: (age: string, mean: string) => `A unit that works at ${age} has ${mean} left on average.`,
  extremes: (name: string, least: string, leastValue: string, most: string, mostValue: string) =>
    `${name} is shortest for ${f.quote(least)}, ${leastValue}, and longest for ${f.quote(most)}, ${mostValue}.`,
  inGroups: (names: readonly string[], sentence: string) => `${f.list(names.map(f.quote), 5)}. ${sentence}`,
  withoutEstimate: 'There is no estimate. The section on data quality gives the reason.',
  groupCount: (count: number) => f.count(count, 'group', 'groups'),
  ofMode: (mode: string) => `mode ${f.quote(mode)}`,
  stated: 'stated',
  restorationRate: 'Restoration rate μ',
  further: (time: string) => `Chance of ${time} more`,
  groups: 'Groups',
  group: 'Group',
  moreGroups: (shown: number) =>
    `The first ${f.integer(shown)} groups are shown in detail. Choose any other with --where.`,
  period: 'Behaviour',
  laws: 'Distributions compared',
  lawsNote:
    'A lower AICc is better. Distributions within 2 of the lowest fit equally well, and among those the Weibull distribution comes first.',
  fitPNote: 'A p-value of 0.05 or less rejects a distribution.',
  df: 'Degrees of freedom',
  byMode: 'all modes and each alone',
  law: 'Distribution',
  parameters: 'Parameters',
  fitP: 'p-value',
  noEstimate: 'Distributions without an estimate',
  tests: 'Tests of fit',
  testsOf: (law: string) => `How well ${law} fits`,
  test: 'Test',
  statistic: 'Statistic',
  basis: 'Basis',
  testNames: {
    pearson: 'Pearson χ²',
    andersonDarling: 'Anderson–Darling A²',
    kolmogorovSmirnov: 'Kolmogorov–Smirnov D',
  },
  degrees: (count: number) => `${f.count(count, 'degree', 'degrees')} of freedom`,
  simulated: (count: number) => `up to ${f.count(count, 'simulated sample', 'simulated samples')}`,
  cells: 'Cells of Pearson’s test',
  cell: { from: 'From', to: 'To', observed: 'Observed', expected: 'Expected' },
  probabilityPlot: (law: string) => `Probability plot: ${law}`,
  plotNote: 'Points that follow the line agree with the distribution.',
  otherPapers: 'Probability plots of the other distributions',
  estimation: (method: string) => `Parameters by ${method}`,
});

export const effectWords = (f: Format) => ({
  options: {
    effect: {
      label: 'Effects',
      help: 'A column that changes the life, as COLUMN=arrhenius (temperature), power, linear or category. Give one for each column.',
    },
    use: { label: 'Conditions of use', help: 'The value of an effect at which to give the figures, as COLUMN=VALUE.' },
  },
  title: 'Effects',
  atUse: (conditions: string) => `These figures are for ${conditions}.`,
  factor: (column: string, use: string, other: string, factor: string) =>
    `${column}: life at ${use} is ${factor} times the life at ${other}.`,
  energy: (value: string) => `The activation energy is ${value} eV.`,
  exponent: (value: string) => `The exponent of the power relation is ${value}.`,
  unclear: (p: string) => `This may be chance (${p}).`,
  coefficientOf: {
    arrhenius: (name: string) => `Activation energy, ${name}`,
    power: (name: string) => `Exponent, ${name}`,
    linear: (name: string) => `Coefficient, ${name}`,
    category: (name: string) => `Coefficient, ${name}`,
  },
  electronVolts: 'eV',
  factorAt: (level: string) => `Acceleration factor at ${level}`,
  hazardRatioOf: (name: string, perUnit: boolean) => `Hazard ratio, ${name}${perUnit ? ' + 1' : ''}`,
  model: 'Model with effects',
  modelNote: (conditions: string) =>
    `z follows the standard form of the distribution, and σ is 1/shape. The parameters above are those at ${conditions}.`,
  levels: 'Levels',
  accelerationFactor: 'Acceleration factor',
  alone: 'Fitted alone',
  departure: 'Life ÷ predicted',
  levelsNote: 'The acceleration factor is the life at use divided by the life at that level.',
  tests: 'Tests of the model',
  lackOfFit: 'The levels follow the relation',
  commonShape: 'All have the same shape',
  commonShapeOfThirds: 'Short and long predicted lives have the same shape',
  lifeStress: (column: string) => `Life-stress plot: ${column}`,
  othersAtUse: 'Each life is converted to the use values of the other effects.',
  byLevel: (columns: string) => `Probability plot by level${columns && `: ${columns}`}`,
  byLevelNote: 'The lines come from the one model. Points away from their own line disagree with it.',
  thirds: ['Shortest predicted third', 'Middle third', 'Longest predicted third'],
  residuals: 'Residuals',
  residualsNote: 'Look for a trend, or a spread that changes. A suspended unit’s true residual lies higher.',
  residual: 'Standardised residual',
  fittedMedian: 'Fitted median',
  broughtToUse: 'Each life is converted to the conditions of use.',
  suspensions: 'Suspensions',
  tenths: `${f.percent(0.1)} and ${f.percent(0.9)} failed`,
  use: 'Use',
});

export const comparisonWords = (f: Format) => ({
  title: 'Do the groups differ?',
  differ: (basis: string) => `The groups differ (${basis}).`,
  alike: (basis: string) => `These data show no clear difference between the groups (${basis}).`,
  byLogRank: 'log-rank test',
  byLikelihood: 'likelihood-ratio test',
  shapesDiffer: (p: string) =>
    `The groups differ in shape (${p}), so no single ratio of lives describes them. Compare them at the ages that matter to you, with --at.`,
  ratio: (name: string, ratio: string, reference: string) =>
    `${f.quote(name)} lasts ${ratio} times as long as ${f.quote(reference)}.`,
  ratios: 'Ratios',
  expected: 'Expected if alike',
  lifeRatio: 'Life ratio',
  hazardRatio: 'Hazard ratio',
  ratiosNote: (reference: string, law: string) =>
    `The ratios are to ${f.quote(reference)}. They use ${law}, with one shape for all groups.`,
  tests: 'Tests of a difference',
  logRank: 'Log-rank',
  likelihoodRatio: 'Likelihood ratio',
  plot: 'Probability plot by group',
});

export const modeWords = (f: Format) => ({
  title: 'All modes together',
  together: 'The next figures are for all failure modes together.',
  removing: (mode: string, mean: string, gain: string) =>
    `Without ${f.quote(mode)}, the mean would be ${mean}, or ${gain} times as long.`,
  acting: 'Modes',
  all: 'All modes',
  without: (mode: string) => `Without ${f.quote(mode)}`,
  alone: (mode: string) => `Only ${f.quote(mode)}`,
  unnamed: 'no mode',
  gain: 'Gain in the mean',
  note: 'The modes are assumed to be independent. The life without a mode may lie beyond the ages observed.',
  howBounded: 'The bounds are quantiles over draws from the uncertainty of each mode’s fit.',
});
