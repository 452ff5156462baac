import type { EventLog, Texts } from '../input/event-log.ts';
import type { LabelOf } from './breakdown.ts';

/** The classes of failure, each with the beginnings of the English and Russian words that name it. */
const CLASS_WORDS = {
  onset: { sudden: /^(sudden|внезапн)/, gradual: /^(gradual|постепенн)/ },
  persistence: {
    permanent: /^(permanent|постоянн|устойчив)/,
    temporary: /^(temporary|transient|временн|сбо[йи]$|самоустраня)/,
    intermittent: /^(intermittent|перемежающ)/,
  },
  visibility: { evident: /^(evident|obvious|явн)/, latent: /^(latent|hidden|неявн|скрыт)/ },
  dependence: { independent: /^(independent|независим)/, dependent: /^(dependent|зависим)/ },
  cause: {
    design: /^(design|конструктивн|конструкционн)/,
    manufacturing: /^(manufactur|производственн)/,
    operational: /^(operational|эксплуатационн)/,
    degradation: /^(degradation|деградационн)/,
  },
} as const;

export type Classification = keyof typeof CLASS_WORDS;

export type FailureClass = { [Name in Classification]: keyof (typeof CLASS_WORDS)[Name] }[Classification];

export const CLASSIFICATIONS = Object.keys(CLASS_WORDS) as Classification[];

const FILLER = /^(failures?|faults?|defects?|errors?|and|отказ\p{L}*|дефект\p{L}*|и)$/u;

function classOfWord(word: string, classification: Classification): string | null {
  return Object.entries(CLASS_WORDS[classification]).find(([, start]) => start.test(word))?.[0] ?? null;
}

/** The class that a text such as `sudden, evident` names. Other words make it prose: `hidden crack` names no class. */
export function classOf(text: string, classification: Classification): string | null {
  const words = (text.toLowerCase().match(/\p{L}+/gu) ?? []).filter((word) => !FILLER.test(word));
  if (!words.every((word) => CLASSIFICATIONS.some((any) => classOfWord(word, any)))) return null;
  return words.map((word) => classOfWord(word, classification)).find((name) => name !== null) ?? null;
}

/** For each classification that the class columns, the cause or the mode use, each row's class. */
export function classLabels(log: EventLog): [Classification, LabelOf][] {
  const columns = [...(log.classes ?? []), log.cause, log.mode].flatMap((values) =>
    values ? [{ values, distinct: [...new Set(values)] }] : [],
  );
  return CLASSIFICATIONS.flatMap((classification): [Classification, LabelOf][] => {
    const labelOf = labelsIn(columns, classification);
    return labelOf ? [[classification, labelOf]] : [];
  });
}

function labelsIn(all: readonly { values: Texts; distinct: Texts }[], classification: Classification): LabelOf | null {
  const columns = all.flatMap(({ values, distinct }) => {
    const classes = new Map(distinct.map((text) => [text, text && classOf(text, classification)]));
    return [...classes.values()].some(Boolean) ? [{ values, classes }] : [];
  });
  if (columns.length === 0) return null;
  return (event) => {
    for (const { values, classes } of columns) {
      const name = classes.get(values[event]);
      if (name) return name;
    }
    return null;
  };
}
