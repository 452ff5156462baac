import { catalogue } from '../../../base/words/catalogue.ts';
import type { Format } from '../../../base/words/format.ts';
import { terms } from '../common/terms.ts';

const percent = (f: Format, gamma: number): string => f.number(gamma, 6);

function english(f: Format, name: string, reliability: string) {
  const title = name[0].toUpperCase() + name.slice(1);
  return {
    name: title,
    time: title,
    mean: `Mean ${name}`,
    median: `Median ${name}`,
    gammaLife: (gamma: number) => `${percent(f, gamma)}% ${name} (B${f.number(100 - gamma)})`,
    curve: reliability,
    density: terms('en').density,
    rate: terms('en').failureRate,
    events: 'Failures',
    gammaSentence: (gamma: number, time: string) => `${percent(f, gamma)}% of units reach ${time}.`,
    atSentence: (time: string, share: string) => `The chance of reaching ${time} is ${share}.`,
    assigned: (time: string) => `Share that reaches ${time}`,
    assignedSentence: (time: string, share: string) => `The stated ${name} of ${time} is reached by ${share} of units.`,
  };
}

/** For a masculine noun: `ресурс`, `срок службы`. */
function russian(f: Format, name: string, reliability: string): ReturnType<typeof english> {
  const title = name[0].toUpperCase() + name.slice(1);
  return {
    name: title,
    time: title,
    mean: `Средний ${name}`,
    median: `Медианный ${name}`,
    gammaLife: (gamma) => `${percent(f, gamma)}-процентный ${name}`,
    curve: reliability,
    density: 'Плотность распределения f(t)',
    rate: terms('ru').failureRate,
    events: 'Отказы',
    gammaSentence: (gamma, time) => `${percent(f, gamma)}-процентный ${name} — ${time}.`,
    atSentence: (time, share) => `Вероятность того, что ${name} превысит ${time}, — ${share}.`,
    assigned: (time) => `Доля объектов, достигающих ${time}`,
    assignedSentence: (time, share) => `Заданный ${name} ${time} достигается у ${share} объектов.`,
  };
}

/** The same mathematics under the name of what was measured. */
export const measureWords = catalogue({
  en: (f) => ({
    life: { ...english(f, 'life', terms('en').reliability), name: 'Time to failure', time: terms('en').operatingTime },
    'useful-life': english(f, 'useful life', 'Share short of the limit state P(t)'),
    'service-life': english(f, 'service life', 'Share still in service P(t)'),
    storage: english(f, 'storage life', 'Share still fit for use P(t)'),
    repair: {
      ...english(f, 'time to restore', 'Probability of restoration V(τ)'),
      gammaLife: (gamma: number) => `${percent(f, gamma)}% time to restore`,
      density: 'Density of repair times f(τ)',
      rate: 'Restoration rate μ(τ)',
      events: 'Repairs',
      gammaSentence: (gamma: number, time: string) => `${percent(f, gamma)}% of repairs are done within ${time}.`,
      atSentence: (time: string, share: string) => `The probability of restoration within ${time} is ${share}.`,
      assigned: (time: string) => `Share restored within ${time}`,
      assignedSentence: (time: string, share: string) => `${share} of repairs are done within the stated ${time}.`,
    },
  }),
  ru: (f) => ({
    life: {
      ...russian(f, 'ресурс', terms('ru').reliability),
      name: 'Наработка до отказа',
      time: terms('ru').operatingTime,
      mean: 'Средняя наработка до отказа',
      median: 'Медианная наработка',
      gammaLife: terms('ru').gammaLife,
      density: terms('ru').density,
      gammaSentence: (gamma, time) => `${f.percent(gamma / 100, 6)} объектов проработают без отказа ${time}.`,
      atSentence: (time, share) => `Вероятность безотказной работы за ${time} — ${share}.`,
      assignedSentence: (time, share) => `Заданной наработки ${time} достигают ${share} объектов.`,
    },
    'useful-life': russian(f, 'ресурс', 'Вероятность недостижения предельного состояния P(t)'),
    'service-life': russian(f, 'срок службы', 'Доля объектов, остающихся в эксплуатации, P(t)'),
    storage: russian(f, 'срок сохраняемости', 'Вероятность сохранения работоспособности P(t)'),
    repair: {
      name: 'Время восстановления',
      time: 'Время восстановления',
      mean: 'Среднее время восстановления',
      median: 'Медианное время восстановления',
      gammaLife: (gamma) => `${percent(f, gamma)}-процентное время восстановления`,
      curve: 'Вероятность восстановления V(τ)',
      density: 'Плотность времени восстановления f(τ)',
      rate: 'Интенсивность восстановления μ(τ)',
      events: 'Восстановления',
      gammaSentence: (gamma, time) => `${f.percent(gamma / 100, 6)} ремонтов укладываются в ${time}.`,
      atSentence: (time, share) => `Вероятность восстановления за ${time} — ${share}.`,
      assigned: (time) => `Доля ремонтов не дольше ${time}`,
      assignedSentence: (time, share) => `В заданное время ${time} укладываются ${share} ремонтов.`,
    },
  }),
});
