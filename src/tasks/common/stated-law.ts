import type { Unit } from '../../base/unit.ts';
import { type Format, formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import { FAMILIES, PARAMETER_NAMES, type ParameterName } from '../../distributions/families.ts';
import { DISTRIBUTIONS, type Distribution, type Law } from '../../distributions/law.ts';
import type { Figure } from '../../report/document.ts';
import type { Option, Options, OptionWords } from '../option.ts';
import { lawWords } from './words.ts';

type ParameterOption = Option & { readonly type: 'number' };

function parameterOption(name: ParameterName): ParameterOption {
  const laws = DISTRIBUTIONS.filter((distribution) => name in FAMILIES[distribution].parameters);
  // `mu` and `sigma` are times in one law and logarithms in another.
  const unit = name === 'rate' ? 'per-time' : /shape$|^mu$|^sigma$/i.test(name) ? undefined : 'time';
  return { type: 'number', unit, when: { option: 'distribution', is: laws } };
}

/** The options that state a law, for `lawOf`, which checks their ranges because these differ from law to law. */
export const LAW_OPTIONS = {
  distribution: { type: 'choice', choices: DISTRIBUTIONS, required: true },
  ...(Object.fromEntries(PARAMETER_NAMES.map((name) => [name, parameterOption(name)])) as Record<
    ParameterName,
    ParameterOption
  >),
  unit: { type: 'text' },
} as const satisfies Options;

export function lawOptionWords(language: Language): Record<keyof typeof LAW_OPTIONS, OptionWords> {
  const { distribution, names, parameters, help, unit } = lawWords(language);
  const entries = PARAMETER_NAMES.map((name) => [name, { label: parameters[name], help: help[name] }]);
  return { distribution: { ...distribution, choices: names }, ...Object.fromEntries(entries), unit };
}

/** The unit of a law's parameter in words; empty for a pure number. */
export function parameterUnit(distribution: Distribution, name: string, unit: Unit, format: Format): string {
  if (name === 'rate') return format.perUnit(unit);
  return distribution === 'lognormal' || /shape$/i.test(name) ? '' : format.unit(unit);
}

type LawData = Pick<Law, 'distribution' | 'parameters'>;

function parameterFigures({ distribution, parameters }: LawData, unit: Unit, language: Language): Figure[] {
  return Object.entries(parameters).map(([name, value]) => ({
    label: lawWords(language).parameters[name as ParameterName],
    value,
    unit: parameterUnit(distribution, name, unit, formatFor(language)),
  }));
}

/** `The Weibull law: shape β = 2.5, scale η = 1,000 h`, for a subtitle. */
export function lawInWords(law: LawData, unit: Unit, language: Language): string {
  const format = formatFor(language);
  const phrase = lawWords(language).phrases[law.distribution];
  const values = parameterFigures(law, unit, language).map((figure) =>
    `${figure.label[0].toLowerCase()}${figure.label.slice(1)} = ${format.number(Number(figure.value), 6)} ${figure.unit}`.trim(),
  );
  return `${phrase[0].toUpperCase()}${phrase.slice(1)}: ${values.join(language === 'ru' ? '; ' : ', ')}`;
}
