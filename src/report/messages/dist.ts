import { catalogue } from '../../base/words/catalogue.ts';

export const distWords = catalogue({
  en: (f) => ({
    title: 'Life law',
    summary: 'What follows from a stated life law?',
    age: { label: 'Present age', help: 'Also give what remains for a unit that works at this age.' },
    life: (mean: string | null, median: string) =>
      mean ? `Units last ${mean} on average, and half of them reach ${median}.` : `Half of the units reach ${median}.`,
    survive: (gamma: number, time: string) => `${f.percent(gamma / 100, 6)} survive to ${time}.`,
    atTime: (time: string, failed: number) => `By ${time}, ${f.percent(failed)} have failed.`,
    aged: (age: string, mean: string | null, gamma: number, time: string) =>
      `A unit that works at ${age} has a ${f.percent(gamma / 100, 6)} chance of lasting another ${time}${mean ? `, and ${mean} left on average` : ''}.`,
    course: {
      constant: (): string =>
        'The failure rate is constant: an old unit is as good as a new one, so do not replace by age.',
      falling: (): string => 'The failure rate falls with age (burn-in): replacing a working unit only adds risk.',
      rising: (): string => 'The failure rate rises with age (wear-out): replacing units before they fail can pay.',
      bathtub: (turn: string) => `The failure rate falls until ${turn} (burn-in) and then rises (wear-out).`,
      hump: (turn: string) =>
        `The failure rate rises until ${turn} and then falls: replacing by age can pay only before that.`,
    },
    rho: 'ρ in exp(−ρtᵝ)',
    points: 'Figures over time',
    remaining: (age: string) => `What remains at ${age}`,
    reached: 'Share that reaches this age',
    meanLeft: 'Mean remaining life',
    gammaLeft: (gamma: number) => `${f.number(gamma, 6)}% remaining life`,
    furtherTime: 'Further time',
    furtherPoints: 'Reliability from now on',
    fresh: 'New unit',
    ofAge: (age: string) => `Unit that works at ${age}`,
    solved: 'Solved numerically.',
    integrated: 'Integrated numerically.',
  }),
  ru: (f) => ({
    title: 'Закон распределения наработки',
    summary: 'Что следует из заданного закона распределения?',
    age: {
      label: 'Текущая наработка',
      help: 'Рассчитать также остаточные показатели объекта, работоспособного при этой наработке.',
    },
    life: (mean, median) =>
      mean
        ? `Средняя наработка до отказа — ${mean}; половина объектов проработает ${median} и дольше.`
        : `Половина объектов проработает ${median} и дольше.`,
    survive: (gamma, time) => `До наработки ${time} не откажут ${f.percent(gamma / 100, 6)} объектов.`,
    atTime: (time, failed) => `К наработке ${time} откажут ${f.percent(failed)} объектов.`,
    aged: (age, mean, gamma, time) =>
      `Объект, работоспособный при наработке ${age}, с вероятностью ${f.percent(gamma / 100, 6)} проработает ещё ${time}${mean ? `; его средняя остаточная наработка — ${mean}` : ''}.`,
    course: {
      constant: () => 'Интенсивность отказов постоянна: старый объект не хуже нового, и замена по наработке не нужна.',
      falling: () => 'Интенсивность отказов убывает (приработка): замена работающего объекта только повышает риск.',
      rising: () => 'Интенсивность отказов растёт (износ): предупредительная замена может окупиться.',
      bathtub: (turn) => `Интенсивность отказов убывает до наработки ${turn} (приработка), а затем растёт (износ).`,
      hump: (turn) =>
        `Интенсивность отказов растёт до наработки ${turn}, а затем убывает: предупредительная замена может окупиться только до этой наработки.`,
    },
    rho: 'ρ в записи exp(−ρtᵝ)',
    points: 'Значения показателей',
    remaining: (age) => `Остаточные показатели при наработке ${age}`,
    reached: 'Доля объектов, достигающих этой наработки',
    meanLeft: 'Средняя остаточная наработка',
    gammaLeft: (gamma) => `${f.number(gamma, 6)}-процентная остаточная наработка`,
    furtherTime: 'Дальнейшая наработка',
    furtherPoints: 'Безотказность в дальнейшей работе',
    fresh: 'Новый объект',
    ofAge: (age) => `Объект с наработкой ${age}`,
    solved: 'Уравнение решено численно.',
    integrated: 'Интеграл взят численно.',
  }),
});
