import { catalogue } from '../../../base/words/catalogue.ts';

/** The signs, in TeX, and the notes of the fleet report's workings. */
export const analyzeWorkings = catalogue({
  en: (f) => ({
    signs: {
      mtbf: '\\text{MTBF}',
      mttr: '\\text{MTTR}',
      availability: 'A',
      utilisation: 'U',
      up: 't_{\\text{up}}',
      repair: 't_{\\text{repair}}',
      waiting: 't_{\\text{waiting}}',
      planned: 't_{\\text{planned}}',
      reserve: 't_{\\text{reserve}}',
    },
    operatingTime: {
      meter: 'The advance of each meter over the period, interpolated between readings, summed over the machines.',
      'hours-up': 'The hours observed, less every recorded stop. Overlapping stops count once.',
      log: 'The operating time to which each machine was observed, summed over the machines.',
      mixed: "The advance of each machine's meter, or its hours up where it has none.",
    },
    failures: 'The failures that began while their machine was observed, summed over the machines.',
    rates: (confidence: number) =>
      `d failures in operating time S. ${f.percent(confidence)} bounds, as for a test ended by time; they take the flow to be constant.`,
    mttr: (freedom: number) =>
      `n is the number of failures whose duration is known. The bounds are χ² with ${f.number(freedom, 3)} degrees of freedom, from the spread of the repair times.`,
    ratios: 'In clock hours. The bounds are from the F law, and allow for chance in the number and length of repairs.',
    assumed: (hours: string) => `Repair includes ${hours} for failures of unknown length.`,
    cost: 'The cost of every record that began in the period, summed over the machines.',
    labour: 'The labour of every record that began in the period, summed over the machines.',
    plannedJobs: 'Services, planned replacements and overhauls, summed over the machines.',
    annualCostRatio:
      'C is the cost of the machines whose price is known, P the price and Y the years observed, of 365.25 days.',
    laplace: (dispersion: number, adjusted: number) =>
      `Failures at operating times t, on machines observed to T.${dispersion > 1 ? ` They cluster, with ${f.number(dispersion, 3)} times the variance of chance alone, so the p-value is that of U/√${f.number(dispersion, 3)} = ${f.number(adjusted, 3)}.` : ''}`,
    powerLaw:
      'Maximum likelihood for n failures at operating times t, on machines observed to T. A machine is expected to fail (t/η)^β times by t.',
    forecast: {
      'power-law':
        'Δ is the operating time that each machine has ahead. The bounds are for the count itself, not its mean.',
      recent:
        "The flow in the last fifth of each machine's operating time, which the power law fits badly, times the operating time ahead.",
      constant: 'The flow so far, times the operating time ahead. The bounds are for the count itself, not its mean.',
    },
    quantile: 'The repair time at this place in ascending order.',
    repairLaw: 'The law with the lowest AICc, for k parameters, n repairs and likelihood L.',
  }),
  ru: (f) => ({
    signs: {
      mtbf: 'T_0',
      mttr: 'T_{\\text{в}}',
      availability: 'K_{\\text{г}}',
      utilisation: 'K_{\\text{ти}}',
      up: 't_{\\text{раб}}',
      repair: 't_{\\text{рем}}',
      waiting: 't_{\\text{ож}}',
      planned: 't_{\\text{ТО}}',
      reserve: 't_{\\text{рез}}',
    },
    operatingTime: {
      meter: 'Сумма приращений счётчиков за период; между показаниями они интерполируются.',
      'hours-up': 'Часы наблюдения за вычетом всех записанных простоев. Перекрывающиеся простои учтены один раз.',
      log: 'Сумма наработок, до которых наблюдалась каждая машина.',
      mixed: 'Приращение счётчика каждой машины, а без счётчика — её часы без простоев.',
    },
    failures: 'Отказы, возникшие за время наблюдения, в сумме по всем машинам.',
    rates: (confidence) =>
      `d отказов за наработку S. Границы (${f.percent(confidence)}) — как для испытаний, ограниченных по времени; поток считается постоянным.`,
    mttr: (freedom) =>
      `n — число отказов с известным временем восстановления. Границы по χ²; число степеней свободы (${f.number(freedom, 3)}) найдено по разбросу времени восстановления.`,
    ratios: 'В календарных часах. Границы по F-распределению учитывают случайность числа и длительности ремонтов.',
    assumed: (hours) => `В ремонт включено ${hours} на отказы неизвестной длительности.`,
    cost: 'Затраты на все работы, начатые в этом периоде, в сумме по всем машинам.',
    labour: 'Трудоёмкость всех работ, начатых в этом периоде, в сумме по всем машинам.',
    plannedJobs: 'Число ТО, плановых замен и капитальных ремонтов в сумме по всем машинам.',
    annualCostRatio: 'C — затраты на машины с известной ценой, P — цена, Y — годы наблюдения по 365,25 суток.',
    laplace: (dispersion, adjusted) =>
      `t — наработки в моменты отказов, T — наработка машины за время наблюдения.${dispersion > 1 ? ` Отказы идут группами (отношение дисперсии к пуассоновской — ${f.number(dispersion, 3)}), поэтому p найдено для U/√${f.number(dispersion, 3)} = ${f.number(adjusted, 3)}.` : ''}`,
    powerLaw:
      'Метод максимального правдоподобия: n отказов при наработках t на машинах, наблюдавшихся до T. К наработке t ожидается (t/η)^β отказов на машину.',
    forecast: {
      'power-law':
        'Δ — предстоящая наработка каждой машины. Границы даны для самого числа отказов, а не для его среднего.',
      recent:
        'Поток отказов за последнюю пятую часть наработки каждой машины (степенная модель описывает его плохо), умноженный на предстоящую наработку.',
      constant:
        'Прежний поток отказов, умноженный на предстоящую наработку. Границы даны для самого числа отказов, а не для его среднего.',
    },
    quantile: 'Время восстановления, стоящее на этом месте в вариационном ряду.',
    repairLaw: 'Закон с наименьшим AICc: k параметров, n ремонтов, правдоподобие L.',
  }),
});
