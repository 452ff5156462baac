import { COUNT, NON_NEGATIVE, POSITIVE, PROBABILITY } from '../../base/checks.ts';
import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import { unknownAgeWarnings } from '../../fleet/assets/part-types.ts';
import { parseParts, totalParts } from '../../maintenance/parts-list.ts';
import { fittedSpares } from '../../maintenance/spares/fitted-spares.ts';
import { DEFAULT_SERVICE_LEVEL, type SparesOptions, sparesStock } from '../../maintenance/spares/spares.ts';
import { withPurchases } from '../../maintenance/stock.ts';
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
import { type SparesResult, sparesDocument } from './document.ts';
import { type RecordedSpares, recordsDocument } from './records-document.ts';
import { sparesOptionWords } from './words.ts';

type Asked = SparesOptions & { readonly serviceLevel: number; readonly confidence: number };

/** On a fleet the units are those in service, each at its present age. */
function sparesOfRecords({ source, types, stock, unit, warnings }: RecordedParts, options: Asked): RecordedSpares {
  const stated = (['units', 'age'] as const).find((name) => source === 'fleet' && options[name] !== undefined);
  if (stated) throw new InputError({ code: 'spares-fleet-knows', name: stated });
  const components = types.map(({ component, models, group, assets, record }) => ({
    component,
    models,
    failures: group.result.failures,
    parts: parseParts(record?.parts),
    ...fittedSpares(group, source === 'fleet' ? { ...options, age: assets.map(({ age }) => age) } : options),
  }));
  const needs = components.flatMap(({ parts, demand }) =>
    demand ? parts.map(({ part, quantity }) => ({ part, quantity: quantity * demand.stock })) : [],
  );
  const planned = [...new Set(types.filter(({ record }) => record?.assignedLife).map(({ component }) => component))];
  const doubts: Notice[] = planned.length > 0 ? [{ code: 'spares-planned-work', components: planned }] : [];
  return {
    time: options.time,
    requiredLevel: options.serviceLevel,
    unit,
    confidence: options.confidence,
    components,
    parts: withPurchases(totalParts(needs), stock),
    warnings: [...doubts, ...unknownAgeWarnings(types), ...warnings],
  };
}

export const task = defineTask({
  input: 'optional-fleet',
  tables: PART_TABLES,
  positional: 'distribution',
  options: {
    ...PART_LAW,
    time: { type: 'number', range: POSITIVE, required: true, unit: 'time' },
    units: { type: 'number', range: COUNT },
    serviceLevel: { type: 'number', range: PROBABILITY, default: DEFAULT_SERVICE_LEVEL },
    age: { type: 'numbers', range: NON_NEGATIVE, unit: 'time' },
    ...PART_FITTING,
  },
  words(language) {
    const words = sparesOptionWords(language);
    return { ...words, options: { ...partOptionWords(language), ...words.options } };
  },
  example: { options: { distribution: 'weibull', shape: 2, scale: 3000, unit: 'h', time: 5000, units: 8 } },
  async run(context): Promise<Outcome<SparesResult | RecordedSpares>> {
    const { sources, options } = context;
    if (sources.length === 0) {
      const result = { ...sparesStock(statedLaw(options), options), unit: options.unit ?? null };
      return { result, document: (view) => sparesDocument(result, view) };
    }
    const records = await recordedParts(context);
    const result = sparesOfRecords(records, options);
    return { result, input: records.input, document: (view) => recordsDocument(result, view) };
  },
});
