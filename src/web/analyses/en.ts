import type { Format } from '../../base/words/format.ts';

export const analysisWords = (f: Format) => ({
  title: 'Saved analyses',
  summary: 'What you have worked out in the calculators. Save project puts all of it in one file.',
  none: 'There are no analyses yet. Whatever you enter in a calculator is kept here.',
  noneFound: 'No analysis has these words in its name.',
  search: 'Search',
  analysis: 'Analysis',
  untitled: 'Untitled',
  example: 'Example',
  sampleOf: (name: string) => `The data of ${f.quote(name)}`,
  create: 'New',
  blank: 'Empty analysis',
  models: { diagram: 'Block diagram', tree: 'Fault tree' },
  fromExample: 'Copy of the example',
  name: 'Name',
  save: 'Save',
  rename: (name: string) => `Rename ${f.quote(name)}`,
  duplicate: (name: string) => `Duplicate ${f.quote(name)}`,
  remove: (name: string) => `Delete ${f.quote(name)}`,
  copyOf: (name: string) => `${name}, copy`,
  deleted: (name: string) => `${f.quote(name)} was deleted.`,
  exampleReplaced: 'Your data replaced the example and its settings.',
  useFit: 'Use this fit',
  startingModel: {
    diagram: 'blocks:\n  block 1: {}\nsystem:\n  series:\n    - block 1\n',
    tree: 'events:\n  event 1: {}\ntop:\n  or:\n    - event 1\n',
  },
});

export const fitWords = (f: Format) => ({
  subject: 'Fit of',
  distribution: 'Distribution',
  best: (name: string) => `${name} (best fit)`,
  none: 'There is no fitted life distribution here to use. A fit needs failures and their operating times.',
  exact: 'The parameters are copied with all their digits. Their confidence bounds are not copied.',
  twoPopulations:
    'The best fit has two populations, which the other calculators cannot take. The distributions here fit worse.',
  imperfectRepair:
    'Repairs do not make this component as good as new, and this is its life from new. For replacement ages and spares that allow for such repairs, use the pages of the fleet.',
  inCalculator: 'In a new analysis',
  replace: 'Replacement age',
  spares: 'Spares',
  inSystem: 'In a system',
  system: 'System',
  block: 'Block',
  newSystem: 'New system',
  newBlock: { diagram: 'New block, in series', tree: 'New event, through OR' },
  part: 'part',
  toSystem: 'Use in the system',
  converted: (from: string, to: string) => `The times are converted to the unit of the system: ${from} → ${to}.`,
  unitsDiffer: (fit: string, system: string) =>
    `The unit of the fit is ${f.quote(fit)}, and that of the system is ${f.quote(system)}. One cannot be converted to the other. Choose another system.`,
  fitWithoutUnit: (system: string) => `The fit has no unit. Check that its times are in ${f.quote(system)}.`,
  systemWithoutUnit: (fit: string) => `The system has no unit. Check that its times are in ${f.quote(fit)}.`,
  used: (block: string) => `${f.quote(block)} now has the fitted distribution.`,
});
