import { catalogue } from '../../../base/words/catalogue.ts';

type Method = 'equal' | 'weights' | 'history' | 'predicted';
type Basis = 'mission' | 'repair' | 'mean-life';

const capitalised = (text: string): string => `${text[0].toUpperCase()}${text.slice(1)}.`;

export const allocationFindingWords = catalogue({
  en: (f) => ({
    rateBudget: (rate: string, mtbf: string, method: Method) =>
      `The system may fail at a rate of ${rate}, an MTBF of ${mtbf}, shared ${{ equal: 'equally', weights: 'by weights', history: 'by past failures', predicted: 'by predicted rates' }[method]}.`,
    rateVerdict: (meets: boolean, mtbf: string) => `The predicted MTBF of ${mtbf} ${meets ? 'meets' : 'misses'} that.`,
    repairBudget: (mttr: string, mtbf: string) =>
      `A repair may take ${mttr} on average, as long as the MTBF is ${mtbf}.`,
    repairVerdict: (meets: boolean, mttr: string, availability: number | null) =>
      `The predicted ${mttr} ${meets ? 'meets' : 'misses'} that, and gives an availability of ${f.probability(availability)}.`,
    allMeet: 'Every unit that has a prediction is within its budget.',
    nothingToCheck:
      'Give each unit’s team its row below. With predicted rates and repair times, each unit is checked too.',
    failsTooOften: (factor: number | null) =>
      factor === null
        ? 'its budget allows no failures at all'
        : factor >= 2
          ? `its failure rate is ${f.number(factor, 2)} times its budget`
          : `its failure rate is ${f.percent(factor - 1, 2)} over its budget`,
    repairTooLong: (mttr: string, allowed: string) => `a repair takes ${mttr}, and ${allowed} is allowed`,
    lowerRate: (share: number, rate: string) => `lower the rate by ${f.percent(share, 2)}, to ${rate}`,
    fasterRepair: (share: number) => `cut the repair time by ${f.percent(share, 2)}`,
    raiseMtbf: (mtbf: string) => `raise its MTBF to ${mtbf}`,
    duplicate: (copies: number, basis: Basis) =>
      `fit ${f.integer(copies)} in parallel${{ mission: '', repair: ' and repair one while another runs', 'mean-life': ' (judged by their mean life)' }[basis]}`,
    either: (ways: readonly string[]) => capitalised(ways.join('; or ')),
    fixShare: 'Give it a fixed share.',
    moreMisses: (count: number) =>
      `${f.count(count, 'more budget is', 'more budgets are')} missed; the tables mark them.`,
    reshare: 'Other units have failure rate to spare: with shares by predicted rates, every unit would meet its rate.',
  }),
  ru: (f) => ({
    rateBudget: (rate, mtbf, method) =>
      `Допустимая интенсивность отказов системы — ${rate} (наработка на отказ ${mtbf}); она распределена ${{ equal: 'поровну', weights: 'по весам', history: 'по статистике отказов', predicted: 'по расчётным интенсивностям' }[method]}.`,
    rateVerdict: (meets, mtbf) => `По расчёту требование ${meets ? '' : 'не '}выполнено: наработка на отказ — ${mtbf}.`,
    repairBudget: (mttr, mtbf) => `Допустимое среднее время восстановления — ${mttr} при наработке на отказ ${mtbf}.`,
    repairVerdict: (meets, mttr, availability) =>
      `Расчётное время (${mttr}) в норму ${meets ? '' : 'не '}укладывается; коэффициент готовности — ${f.probability(availability)}.`,
    allMeet: 'Все узлы с расчётными показателями укладываются в нормы.',
    nothingToCheck:
      'Передайте разработчикам узлов нормы из таблицы. Если задать расчётные интенсивности и время восстановления, узлы будут проверены.',
    failsTooOften: (factor) =>
      factor === null
        ? 'узел отказывает, а его норма равна нулю'
        : factor >= 2
          ? `интенсивность отказов выше нормы в ${f.count(Number(factor.toFixed(factor < 10 ? 1 : 0)), 'раз', 'раза', 'раз')}`
          : `интенсивность отказов выше нормы на ${f.percent(factor - 1, 2)}`,
    repairTooLong: (mttr, allowed) => `восстановление занимает ${mttr} при норме ${allowed}`,
    lowerRate: (share, rate) => `снизьте интенсивность на ${f.percent(share, 2)}, до ${rate}`,
    fasterRepair: (share) => `сократите время восстановления на ${f.percent(share, 2)}`,
    raiseMtbf: (mtbf) => `увеличьте наработку на отказ до ${mtbf}`,
    duplicate: (copies, basis) =>
      `${copies === 2 ? 'задублируйте узел' : `поставьте параллельно ${f.count(copies, 'узел', 'узла', 'узлов')}`}${{ mission: '', repair: ' с ремонтом без остановки системы', 'mean-life': ' (оценка по средней наработке)' }[basis]}`,
    either: (ways) => capitalised(ways.join('; либо ')),
    fixShare: 'Закрепите за ним долю.',
    moreMisses: (count) => `Есть и другие невыполненные нормы (${f.integer(count)}); они отмечены в таблицах.`,
    reshare: 'У других узлов есть запас по безотказности, поэтому поможет и распределение по расчётным интенсивностям.',
  }),
});
