import { analyzeDiagram, CUT_SETS, MEMORY } from '../../systems/analyze-system.ts';
import { writeOpenPsa, writingWarnings } from '../../systems/open-psa/write-tree.ts';
import { AT, CONFIDENCE, GAMMA } from '../common/reading/options.ts';
import { defineTask, type View } from '../task.ts';
import { systemDocument } from './document.ts';
import { BLOCKS_SCHEMA } from './read-blocks.ts';
import { readDiagram } from './read-diagram.ts';
import { isList, readList } from './read-list.ts';
import { readSamples } from './read-samples.ts';
import { systemWords } from './ru.ts';
import { refuseIdleOptions, SIMULATION_OPTIONS } from './simulation/options.ts';
import { simulationWords } from './simulation/ru.ts';
import { withSimulation } from './simulation/simulated.ts';

const EXAMPLE = `name: Pit drainage
unit: h
blocks:
  supply: { mtbf: 20000, mttr: 4 }
  pump A: { distribution: weibull, shape: 2.2, scale: 5000, mttr: 16 }
  pump B: { distribution: weibull, shape: 2.2, scale: 5000, mttr: 16 }
  sensor 1: { mtbf: 9000, mttr: 2 }
  sensor 2: { mtbf: 9000, mttr: 2 }
  sensor 3: { mtbf: 9000, mttr: 2 }
system:
  series:
    - supply
    - parallel: [pump A, pump B]
    - { atLeast: 2, of: [sensor 1, sensor 2, sensor 3] }
`;

export const task = defineTask({
  input: 'model',
  partsList: BLOCKS_SCHEMA,
  options: {
    at: AT,
    gamma: GAMMA,
    confidence: CONFIDENCE,
    cutSets: { type: 'number', ...CUT_SETS, advanced: true },
    top: { type: 'text', advanced: true },
    memory: { type: 'number', ...MEMORY, advanced: true },
    ...SIMULATION_OPTIONS,
  },
  words(language) {
    const words = systemWords(language);
    return { ...words, options: { ...words.options, ...simulationWords(language).options } };
  },
  drafts: ({ fleet }) => fleet === true,
  example: { options: { at: [1000] }, file: { name: 'drainage.yaml', text: EXAMPLE } },
  async run(context) {
    const { sources, options, reading, open } = context;
    const [source] = sources;
    refuseIdleOptions(context);
    const draft = options.fleet ? await (await import('./simulation/draft.ts')).draftFromLog(context) : null;
    const list = draft ?? (isList(source, reading.encoding) ? await readList(source, reading) : null);
    const diagram =
      list?.diagram ?? (await readDiagram(sources, { encoding: reading.encoding, top: options.top, open }));
    const { samples, unit, input, warnings } = await readSamples(diagram, (name) => open(name, source.name), reading);
    const analysis = analyzeDiagram({ ...diagram, unit }, samples, options);
    const result = { ...analysis.result, warnings: [...warnings, ...analysis.result.warnings] };
    const document = (view: View) => systemDocument(result, analysis.figures, view);
    const { written, laws } = analysis.figures;
    const exact = { result, input: list?.input ?? input, document };
    const outcome = await withSimulation(context, exact, { diagram: written, laws }, draft?.text);
    return { ...outcome, xml: () => ({ text: writeOpenPsa(written, laws), warnings: writingWarnings(written, laws) }) };
  },
});
