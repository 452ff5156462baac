import { POSITIVE } from '../../base/checks.ts';
import { InputError } from '../../base/input-error.ts';
import { fittedReplacement } from '../../maintenance/fitted-replacement.ts';
import {
  penaltiesOf,
  REPLACEMENT_GOALS,
  type ReplacementOptions,
  replacementAge,
} from '../../maintenance/replacement-age.ts';
import {
  PART_FITTING,
  PART_LAW,
  PART_TABLES,
  partOptionWords,
  type RecordedParts,
  recordedParts,
  statedLaw,
} from '../common/recorded-parts.ts';
import { defineTask, type Outcome } from '../task.ts';
import { type ReplaceResult, replaceDocument } from './document.ts';
import { type RecordedReplacements, recordsDocument } from './records-document.ts';
import { replaceOptionWords } from './words.ts';

/** Costs and downtimes given as options hold for every part, in place of the records' own. */
function replacementsOf(
  { source, types, unit, warnings }: RecordedParts,
  options: ReplacementOptions & { readonly confidence: number },
): RecordedReplacements {
  const costs = penaltiesOf(options, 'plannedCost', 'failureCost');
  const downtimes = penaltiesOf(options, 'plannedDowntime', 'failureDowntime');
  const goal = options.goal ?? (downtimes && !costs ? 'availability' : 'cost');
  if (source === 'lives' && !(goal === 'cost' ? costs : downtimes))
    throw new InputError({ code: 'replace-penalties-missing', goal });
  const components = types.map((type) => ({
    component: type.component,
    models: type.models,
    failures: type.group.result.failures,
    assignedLife: type.record?.assignedLife ?? null,
    costsFrom: costs ? ('options' as const) : type.costs && type.costsFrom,
    ...fittedReplacement(type.group, goal, { costs: costs ?? type.costs, downtimes: downtimes ?? type.downtimes }),
  }));
  return { goal, unit, confidence: options.confidence, components, warnings };
}

export const task = defineTask({
  input: 'optional-fleet',
  tables: PART_TABLES,
  positional: 'distribution',
  options: {
    ...PART_LAW,
    plannedCost: { type: 'number', range: POSITIVE },
    failureCost: { type: 'number', range: POSITIVE },
    plannedDowntime: { type: 'number', range: POSITIVE, unit: 'time' },
    failureDowntime: { type: 'number', range: POSITIVE, unit: 'time' },
    goal: { type: 'choice', choices: REPLACEMENT_GOALS },
    ...PART_FITTING,
  },
  words(language) {
    const words = replaceOptionWords(language);
    return { ...words, options: { ...partOptionWords(language), ...words.options } };
  },
  example: {
    options: { distribution: 'weibull', shape: 3, scale: 4000, unit: 'h', plannedCost: 1200, failureCost: 5000 },
  },
  async run(context): Promise<Outcome<ReplaceResult | RecordedReplacements>> {
    const { sources, options } = context;
    if (sources.length === 0) {
      const result = { ...replacementAge(statedLaw(options), options), unit: options.unit ?? null };
      return { result, document: (view) => replaceDocument(result, view) };
    }
    const records = await recordedParts(context);
    const result = replacementsOf(records, options);
    return { result, input: records.input, document: (view) => recordsDocument(result, view) };
  },
});
