import { catalogue } from '../../../base/words/catalogue.ts';

export const binomialWords = catalogue({
  en: (f) => ({
    title: 'Pass-fail test',
    protocol: 'Protocol of a pass-fail test',
    summary: 'How many units must be tried, and how many may fail?',
    options: {
      accept: {
        label: 'Acceptable reliability Pα',
        help: 'A chance of one unit passing at which the product should be accepted.',
      },
      reject: {
        label: 'Rejectable reliability Pβ',
        help: 'A chance of one unit passing at which the product should be rejected.',
      },
      failures: { label: 'Failures seen', help: 'How many units failed, for a verdict.' },
      tested: { label: 'Units tried so far', help: 'How many units have been tried; by default, all of the plan.' },
      units: { label: 'Units to test', help: 'Fixes the number of units, in place of the least one.' },
      allowedFailures: { label: 'Failures allowed', help: 'Fixes the most failures that still accept.' },
    },
    rule: (units: number, allowed: number) =>
      `Test ${f.count(units, 'unit', 'units')}. Accept if ${allowed === 0 ? 'none fails' : `at most ${f.count(allowed, 'fails', 'fail')}`}; reject at failure number ${f.integer(allowed + 1)}.`,
    seen: (failures: number, tested: number, allowed: number) =>
      `${f.integer(failures)} of ${f.count(tested, 'unit', 'units')} failed, and the plan allows ${f.integer(allowed)}.`,
    left: (units: number) => `It takes ${f.count(units, 'more pass', 'more passes')} to accept.`,
    observed: 'Reliability observed',
    exactBounds: (confidence: number) => `${f.percent(confidence)} Clopper–Pearson bounds`,
    trueLevel: 'True reliability',
    least: 'Unless they are stated, n and then c are the least that keep both risks.',
    conditions: [
      'Units are drawn at random from a lot much larger than the sample, and fail independently.',
      'Each unit is tried once, over the whole time or duty for which the reliability is stated.',
    ],
  }),
  ru: (f) => ({
    title: 'Контроль вероятности безотказной работы',
    protocol: 'Протокол контроля вероятности безотказной работы',
    summary: 'Сколько образцов испытать и сколько отказов допустимо?',
    options: {
      accept: {
        label: 'Приёмочный уровень Pα',
        help: 'Вероятность безотказной работы, при которой изделие должно быть принято.',
      },
      reject: {
        label: 'Браковочный уровень Pβ',
        help: 'Вероятность безотказной работы, при которой изделие должно быть забраковано.',
      },
      failures: { label: 'Число отказов', help: 'Сколько образцов отказало; нужно для решения.' },
      tested: { label: 'Испытано образцов', help: 'Сколько образцов уже испытано; по умолчанию вся выборка.' },
      units: { label: 'Объём выборки', help: 'Задаёт число образцов вместо наименьшего.' },
      allowedFailures: {
        label: 'Приёмочное число отказов',
        help: 'Задаёт наибольшее число отказов, при котором изделие принимают.',
      },
    },
    rule: (units, allowed) =>
      `Испытайте ${f.count(units, 'образец', 'образца', 'образцов')}. Изделие принимают, если ${allowed === 0 ? 'отказов нет' : `отказов не больше ${f.integer(allowed)}`}, и бракуют при отказе № ${f.integer(allowed + 1)}.`,
    seen: (failures, tested, allowed) =>
      `отказов ${f.integer(failures)} из ${f.integer(tested)} при приёмочном числе ${f.integer(allowed)}.`,
    left: (units) =>
      `Для приёмки испытания ${f.plural(units, 'должен', 'должны')} выдержать ещё ${f.count(units, 'образец', 'образца', 'образцов')}.`,
    observed: 'Оценка вероятности безотказной работы',
    exactBounds: (confidence) => `границы ${f.percent(confidence)} по Клопперу — Пирсону`,
    trueLevel: 'Истинная вероятность безотказной работы',
    least: 'Если n и c не заданы, берутся наименьшие, при которых оба риска не выше заданных.',
    conditions: [
      'Образцы отобраны случайно из партии, намного большей, чем выборка, и отказывают независимо.',
      'Каждый образец испытывают один раз в течение всей наработки, для которой задан показатель.',
    ],
  }),
});
