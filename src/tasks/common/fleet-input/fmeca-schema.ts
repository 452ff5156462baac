import { NON_NEGATIVE, POSITIVE } from '../../../base/checks.ts';
import type { Notice } from '../../../base/notice.ts';
import { type FailureModeRow, SCORE, SHARE } from '../../../maintenance/fmeca/worksheet.ts';
import type { TableSchema } from '../../../tables/schema.ts';
import type { Table } from '../../../tables/table.ts';
import { list } from '../../../tables/word-lists.ts';
import { numberAt, recordsOf, textAt } from './cells.ts';
import { COMPONENT, LABOUR, MODE, PARTS, ROLE } from './shared-columns.ts';

export const FMECA_SCHEMA = {
  name: 'fmeca',
  synonyms: list('fmea, dfmea, pfmea, failure modes, worksheet, авпко, авпо, виды отказов, заготовка авпко'),
  // With no finer column beside it, the subsystem is the component.
  oneOf: [['component', 'parent']],
  columns: {
    component: {
      type: 'name',
      fillDown: true,
      synonyms: [
        ...list('item, item function, part name, деталь, изделие'),
        ...COMPONENT.synonyms,
        ...list('process step, function'),
      ],
    },
    mode: {
      ...MODE,
      required: true,
      synonyms: [...MODE.synonyms, ...list('potential failure mode, вид потенциального отказа')],
    },
    parent: { type: 'name', fillDown: true, synonyms: list('subsystem, assembly, system, подсистема, система') },
    id: { type: 'text', synonyms: list('ref, reference, mode id, код, код отказа, шифр') },
    role: ROLE,
    cause: {
      type: 'text',
      synonyms: list(
        'causes, failure cause, potential cause, potential causes, root cause, причина, причины, причина отказа, потенциальная причина, potential causes mechanisms of failure',
      ),
    },
    effect: {
      type: 'text',
      synonyms: list(`end effect, effect on system, failure effect, effects, potential effect, potential effects,
        effect of failure, potential effects of failure, consequence, последствие, последствия, последствия отказа`),
    },
    severity: {
      leftmost: true,
      type: 'text',
      synonyms: list(`sev, s, severity class, severity category, severity rating, тяжесть, тяжесть последствий,
        категория тяжести, категория тяжести последствий, балл тяжести, балл s, значимость, severity s of fe`),
    },
    occurrence: {
      leftmost: true,
      type: 'number',
      range: SCORE,
      synonyms: list(
        'occ, occur, o, балл o, балл о, occurrence o of fc, occurrence rating, likelihood, частота, возникновение, вероятность возникновения, балл частоты',
      ),
    },
    detection: {
      leftmost: true,
      type: 'number',
      range: SCORE,
      synonyms: list(
        'det, detec, detect, d, балл d, detection d of fc fm, detection rating, detectability, обнаружение, обнаруживаемость, балл обнаружения',
      ),
    },
    rpn: {
      type: 'number',
      leftmost: true,
      range: NON_NEGATIVE,
      synonyms: list('risk priority number, пчр, приоритетное число риска'),
    },
    rate: {
      type: 'number',
      range: NON_NEGATIVE,
      synonyms: list('failure rate, lambda, λ, fpmh, интенсивность отказов, интенсивность'),
    },
    modeRatio: {
      type: 'number',
      range: SHARE,
      synonyms: list('failure mode ratio, alpha, α, доля вида отказа, доля отказов, доля'),
    },
    effectProbability: {
      type: 'number',
      range: SHARE,
      synonyms: list('failure effect probability, beta, β, вероятность последствия, вероятность последствий'),
    },
    missionTime: { type: 'number', range: POSITIVE, synonyms: list('operating time, время работы, наработка') },
    compensation: {
      type: 'text',
      synonyms: list(`compensating action, compensating actions, compensating provisions, mitigation, компенсация,
        компенсирующие меры, компенсирующие действия, компенсирующее действие`),
    },
    task: {
      type: 'text',
      synonyms: list(`tasks, maintenance task, recommended action, recommended actions, работа, работы, работы то,
        операция, мероприятия, рекомендуемые действия`),
    },
    parts: PARTS,
    labour: LABOUR,
  },
} as const satisfies TableSchema;

type Worksheet = Table<typeof FMECA_SCHEMA>;

const RATE_SCALES: readonly (readonly [RegExp, number])[] = [
  [/\bFITs?\b|10\^?[-−]?9|e[-+]?0?9|billion/i, 1e9],
  [/fpmh|10\^?[-−]?6|e[-+]?0?6|million|млн|1[ ,]?000[ ,]?000/i, 1e6],
  [/10\^?[-−]?5|e[-+]?0?5|100[ ,]?000/i, 1e5],
  [/10\^?[-−]?4|e[-+]?0?4|10[ ,]?000/i, 1e4],
  [/10\^?[-−]?3|e[-+]?0?3|thousand|тыс|1[ ,]?000/i, 1e3],
];

/** Worksheets often give rates per million hours, and say so only in the header. */
function rateScale({ columns: { rate } }: Worksheet): number {
  return RATE_SCALES.find(([pattern]) => pattern.test(rate?.header.normalize('NFKC') ?? ''))?.[1] ?? 1;
}

export function rateScaleNotes(table: Worksheet | undefined): Notice[] {
  const [header, per] = [table?.columns.rate?.header, table ? rateScale(table) : 1];
  return header && per !== 1 ? [{ code: 'fmeca-rate-scaled', header, per }] : [];
}

export function failureModeRecords(table: Worksheet): FailureModeRow[] {
  const { columns } = table;
  const per = rateScale(table);
  return recordsOf(table, (row) => {
    const rate = numberAt(columns.rate, row);
    return {
      id: textAt(columns.id, row),
      parent: textAt(columns.component && columns.parent, row),
      component: textAt(columns.component ?? columns.parent, row),
      mode: textAt(columns.mode, row),
      role: textAt(columns.role, row),
      cause: textAt(columns.cause, row),
      effect: textAt(columns.effect, row),
      severity: textAt(columns.severity, row),
      occurrence: numberAt(columns.occurrence, row),
      detection: numberAt(columns.detection, row),
      rpn: numberAt(columns.rpn, row),
      rate: rate === null ? null : rate / per,
      modeRatio: numberAt(columns.modeRatio, row),
      effectProbability: numberAt(columns.effectProbability, row),
      time: numberAt(columns.missionTime, row),
      compensation: textAt(columns.compensation, row),
      task: textAt(columns.task, row),
      parts: textAt(columns.parts, row),
      labour: numberAt(columns.labour, row),
      place: table.place(row, columns.severity && 'severity'),
    };
  });
}
