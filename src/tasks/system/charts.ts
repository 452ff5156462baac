import { formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import type { Chart, Drawing, Layer } from '../../report/chart.ts';
import type { ChartBlock } from '../../report/document.ts';
import { blockLifetime } from '../../systems/lifetime/block-lifetime.ts';
import { timeIntoDecline } from '../../systems/lifetime/life-figures.ts';
import { labelOf, partsOf, type Structure } from '../../systems/model/diagram.ts';
import type { SystemFigures } from '../../systems/system-figures.ts';
import type { SystemAnalysis, SystemPoint } from '../../systems/system-result.ts';
import { terms } from '../common/ru.ts';
import { drawSystem, type Marks } from './drawing/draw-system.ts';
import { drawTree } from './drawing/draw-tree.ts';
import { drawingWords, systemWords, treeDrawingWords, wordsFor } from './ru.ts';

const STEPS = 60;
/** Each gate's probability takes a solution of its own, so larger trees show only that of the top. */
const MOST_PARTS_TO_SOLVE = 600;
const MOST_TESTS_DRAWN = 200;

function marksOf({ weakest }: SystemAnalysis, judged: SystemPoint, { diagram, laws, life }: SystemFigures): Marks {
  const criticality = new Map(judged.importance.map((row) => [row.block, row.criticality ?? 0]));
  const tied = new Set(weakest?.blocks);
  // Where all blocks are alike, none stands out.
  const greatest = weakest && tied.size < criticality.size ? weakest.criticality : Infinity;
  const weaknessOf = (label: string): number =>
    tied.has(label) && greatest < Infinity ? 1 : (criticality.get(label) ?? 0) / greatest;
  return {
    weakness: new Map(life.circuit.elements.map((element) => [element, weaknessOf(labelOf(element))])),
    unreliability: new Map(
      diagram.blocks.map((block) => [block, blockLifetime(block, laws.get(block)).unreliability(judged.time ?? 0)]),
    ),
  };
}

function treeBlocks(
  result: SystemAnalysis,
  judged: SystemPoint,
  figures: SystemFigures,
  language: Language,
): ChartBlock[] {
  const words = treeDrawingWords(language);
  const { system } = figures.diagram;
  const time = judged.time === null ? null : formatFor(language).amount(judged.time, result.unit);
  const isSmall = partsOf(system).length <= MOST_PARTS_TO_SOLVE;
  const chanceOf = (gate: Structure): number | null =>
    gate === system ? judged.unreliability.value : isSmall ? figures.chanceOf(gate, judged.time ?? 0) : null;
  return drawTree(system, marksOf(result, judged, figures), chanceOf, language).map(
    ({ name, drawing, hasFolded }, index) => ({
      type: 'chart',
      id: `diagram-${index}`,
      title: index === 0 ? wordsFor(result, language).title : words.below(name),
      chart: drawing,
      note: index === 0 ? words.note(time) + (hasFolded ? ` ${words.folded}` : '') : undefined,
    }),
  );
}

export function diagramBlocks(
  result: SystemAnalysis,
  judged: SystemPoint,
  figures: SystemFigures,
  language: Language,
): ChartBlock[] {
  if (result.form === 'tree') return treeBlocks(result, judged, figures, language);
  const words = drawingWords(language);
  const time = judged.time === null ? null : formatFor(language).amount(judged.time, result.unit);
  const noteOn = ({ shapes }: Drawing): string =>
    words.note(time) + (shapes.some((shape) => shape.shape === 'box' && shape.dashed) ? ` ${words.folded}` : '');
  return drawSystem(figures.diagram.system, marksOf(result, judged, figures), language).map(
    ({ name, drawing }, index) => ({
      type: 'chart',
      id: `diagram-${index}`,
      title: index === 0 ? words.title : words.inside(name),
      chart: drawing,
      note: index === 0 ? noteOn(drawing) : undefined,
    }),
  );
}

/** Q(t) of a system that can come back, with both sides of the jump at each test. */
function downBlocks(result: SystemAnalysis, { life, tests }: SystemFigures, language: Language): ChartBlock[] {
  const end = result.judgedAt ?? 0;
  const [f, words] = [formatFor(language), wordsFor(result, language)];
  const jumps = new Set(
    tests.flatMap(({ first, interval }) =>
      Array.from(
        { length: Math.min(MOST_TESTS_DRAWN + 1, (end - first) / interval + 1) },
        (_, count) => first + count * interval,
      ),
    ),
  );
  if (end === 0 || jumps.size > MOST_TESTS_DRAWN) return [];
  const even = Array.from({ length: 2 * STEPS + 1 }, (_, step) => (end * step) / (2 * STEPS));
  const times = [...even, ...[...jumps].flatMap((time) => [time, time + 1e-9 * end])].filter((time) => time <= end);
  const points = times.sort((a, b) => a - b).map((time) => ({ x: time, y: life.unreliability(time) }));
  const mean = result.points.find(({ time }) => time === end)?.meanUnavailability?.value ?? null;
  const level =
    mean === null
      ? []
      : [{ mark: 'line', colour: 1, label: words.meanDown, points: [0, end].map((x) => ({ x, y: mean })) } as const];
  const x = { label: [terms(language).time, f.unit(result.unit)].filter(Boolean).join(', ') };
  const layers: Layer[] = [{ mark: 'line', colour: 0, label: 'Q(t)', points }, ...level, { mark: 'rule', y: 0 }];
  return [
    {
      type: 'chart',
      id: 'unavailability',
      title: words.down,
      chart: { kind: 'plot', x, y: { label: 'Q(t)' }, layers },
    },
  ];
}

export function curveBlocks(result: SystemAnalysis, figures: SystemFigures, language: Language): ChartBlock[] {
  if (!figures.life.circuit.exact) return [];
  if (figures.whyNoLife) return downBlocks(result, figures, language);
  const end = figures.timeless ? Number.NaN : timeIntoDecline(figures.life, 0.98);
  if (!(end > 0)) return [];
  const [f, t, words] = [formatFor(language), terms(language), systemWords(language)];
  const times = Array.from({ length: STEPS + 1 }, (_, step) => end * (step / STEPS) ** 1.5);
  const x = { label: [t.time, f.unit(result.unit)].filter(Boolean).join(', ') };
  const layersOf = (values: readonly SystemPoint['reliability'][]): Layer[] => {
    const band = values.flatMap(({ lower, upper }, index) =>
      lower === null || upper === null ? [] : { at: times[index], lower, upper },
    );
    return [
      ...(band.length > 0
        ? [{ mark: 'band', points: band, colour: 0, label: t.bounds(result.confidence) } as const]
        : []),
      {
        mark: 'line',
        colour: 0,
        points: values.map(({ value }, index) => ({ x: times[index], y: value ?? Number.NaN })),
      },
    ];
  };
  const asked = result.points.flatMap(({ time, reliability }) =>
    time !== null && time <= end ? { x: time, y: reliability.value ?? Number.NaN } : [],
  );
  const reliability: Chart = {
    kind: 'plot',
    x,
    y: { label: 'P(t)', domain: [0, 1] },
    layers: [
      ...layersOf(figures.chances(times).map((point) => point.reliability)),
      { mark: 'dots', colour: 0, points: asked },
    ],
  };
  const rateLabel = ['λ(t)', f.perUnit(result.unit)].filter(Boolean).join(', ');
  const rateLayers: Layer[] = [...layersOf(figures.failureRates(times)), { mark: 'rule', y: 0 }];
  const rate: Chart = { kind: 'plot', x, y: { label: rateLabel }, layers: rateLayers };
  return [
    { type: 'chart', id: 'reliability', title: words.reliabilityChart, chart: reliability, half: true },
    { type: 'chart', id: 'failure-rate', title: words.rateChart, chart: rate, half: true },
  ];
}
