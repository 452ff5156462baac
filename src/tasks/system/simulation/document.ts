import { formatFor } from '../../../base/words/format.ts';
import type { Language } from '../../../base/words/language.ts';
import { describeNotice } from '../../../report/describe-notice.ts';
import type { Block, Document, Figure, Section, Working } from '../../../report/document.ts';
import type { Diagram } from '../../../systems/model/diagram.ts';
import type { Simulation } from '../../../systems/simulation/simulation-result.ts';
import { terms } from '../../common/ru.ts';
import type { View } from '../../task.ts';
import { simulationFindings } from './findings.ts';
import { simulationWords } from './ru.ts';
import { downtimeChart, simulationTables } from './tables.ts';

interface Subject {
  readonly simulation: Simulation;
  readonly diagram: Diagram;
  readonly confidence: number;
  readonly draft?: string;
}

function figuresOf({ simulation, diagram, confidence }: Subject, language: Language): Figure[] {
  const [f, words] = [formatFor(language), simulationWords(language)];
  const { availability, downtime, time, spread, production, working, cost, plannedStops } = simulation;
  const unit = f.unit(diagram.unit);
  const worked: Working = {
    title: words.availability,
    formula: String.raw`K = 1 - \frac{D}{T}`,
    numbers: String.raw`1 - \frac{${f.tex(downtime.value, 6)}}{${f.tex(time, 6)}}`,
    result: f.probability(availability.value),
    note: words.workingNote,
  };
  const figures: (Figure | null)[] = [
    {
      label: words.availability,
      value: availability,
      format: 'probability',
      working: worked,
      ...(spread && { note: words.spread(confidence, spread.lower, spread.upper) }),
    },
    production && { label: words.production, value: production.availability, format: 'probability' },
    working && { label: words.working, value: working.mean, note: words.outOf(working.of) },
    { label: words.stops, value: simulation.stops, ...(plannedStops > 0 && { note: words.planned(plannedStops) }) },
    { label: words.downtime, value: downtime, unit },
    { label: words.meanUptime, value: simulation.meanUptime, unit },
    { label: words.meanStop, value: simulation.meanStop, unit },
    production && { label: words.items.lostOutput, value: production.lost },
    cost && { label: words.cost, value: cost.total, format: 'money' },
  ];
  return figures.filter((figure) => figure !== null);
}

export function simulationDocument(
  subject: Subject,
  exact: Omit<Document, 'language'>,
  { language, charts }: View,
): Omit<Document, 'language'> {
  const [f, words] = [formatFor(language), simulationWords(language)];
  const { simulation, diagram, draft } = subject;
  const unit = f.unit(diagram.unit);
  const detail = (id: string, title: string, ...blocks: Block[]): Section => ({
    type: 'section',
    id,
    title,
    detail: true,
    blocks,
  });
  const subtitle = [
    diagram.name,
    words.runs(simulation.runs, f.amount(simulation.time, diagram.unit), simulation.seed),
    terms(language).bounds(subject.confidence),
  ];
  const assumptions = simulation.assumptions.map((notice) => describeNotice(notice, language));
  return {
    title: words.title,
    subtitle: subtitle.filter(Boolean).join(' · '),
    findings: simulationFindings(simulation, diagram, language),
    blocks: [
      { type: 'figures', figures: figuresOf(subject, language) },
      ...(charts ? downtimeChart(simulation, unit, language) : []),
      ...simulationTables(simulation, unit, language),
      detail('simulation-assumptions', words.assumptions, { type: 'list', items: assumptions }),
      draft
        ? detail('draft', words.draft, {
            type: 'list',
            items: [`# ${words.draftNote}`, ...draft.trimEnd().split('\n')],
          })
        : detail('exact', words.exact, { type: 'text', text: words.exactNote }, ...exact.blocks),
    ],
  };
}
