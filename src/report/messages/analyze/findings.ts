import { catalogue } from '../../../base/words/catalogue.ts';

const NAMES_SHOWN = 4;

interface Leader {
  readonly name: string;
  readonly share: number;
}

interface Leaders {
  readonly failures: Leader;
  readonly downtime: Leader | null;
  readonly cost: Leader | null;
}

/** The sentences that open the fleet report. Amounts arrive written, with their units and bounds. */
export const analyzeFindings = catalogue({
  en: (f) => {
    const names = (items: readonly string[]): string =>
      f.list(items, items.length > NAMES_SHOWN + 1 ? NAMES_SHOWN : Infinity);
    const leader = ({ name, share }: Leader): string => `${f.quote(name)} (${f.percent(share, 2)})`;
    return {
      openStops: (count: number, share: number, shortest: string, longest: string, seen: string, without: string) =>
        `Check ${count === 1 ? 'one stop' : `${count} stops of ${shortest} and more`} before trusting these figures: ${f.plural(count, 'it makes', 'they make')} up ${f.percent(share, 2)} of all downtime and may have been left open. The longest is ${longest}.${seen === without ? '' : ` Without ${f.plural(count, 'it', 'them')} availability would be ${without}, not ${seen}.`}`,
      stop: (length: string, machine: string, row: number, start: string) =>
        `${length} on machine ${machine} from ${f.date(start.slice(0, 10))} (row ${row})`,
      thinRecords: (machines: readonly string[]) =>
        `The records of ${names(machines)} cover only part of the period, so MTBF is probably overstated. Run again with --window own, or give the dates of commissioning and retirement.`,
      mtbf: (subject: 'fleet' | 'machine' | 'component', mtbf: string, failures: number, time: string) =>
        `${{ fleet: 'A machine fails', machine: 'It fails', component: 'On each machine it fails' }[subject]} once in ${mtbf} of operation: ${f.count(failures, 'failure', 'failures')} in ${time}.`,
      failuresOnly: (failures: number) =>
        `There ${f.plural(failures, 'is', 'are')} ${f.count(failures, 'failure', 'failures')}, but no operating time to set against them. Give the period with --from and --to.`,
      noFailures: (time: string) => `No failure is recorded in ${time} of operation.`,
      leastMtbf: (least: string) => `If this log does record failures, MTBF is at least ${least}.`,
      leadingCode: (top: Leader, column: string) =>
        `The commonest failure code in the log is ${leader(top)}. Add --by "${column}" to compare the codes.`,
      upkeep: (age: string, what: 'cost' | 'labour', amount: string) =>
        `By ${age} of operation a machine ${what === 'cost' ? 'costs' : 'takes'} ${amount} to maintain.`,
      repeats: (share: number, mtbf: string) =>
        `${f.percent(share, 2)} of the failure orders repeat another at the same moment. Folded into one by --merge-within 0, they would give an MTBF of ${mtbf}.`,
      unnamed: (share: number) => `But ${f.percent(share, 2)} of the failures name no component.`,
      onlyPlanned: (jobs: number, every: string, labour: string | null) =>
        `The log holds ${f.count(jobs, 'planned job', 'planned jobs')}, one in every ${every}${labour ? `, at ${labour} a job` : ''}.`,
      perhapsFailures: (code: string) =>
        `${f.quote(code)} is read as planned work. If it follows a failure, add --means "${code}=failure".`,
      repair: (mttr: string, availability: string) =>
        `A repair takes ${mttr} on average, and availability is ${availability}.`,
      noDowntime: 'The log records no downtime, so MTTR and availability are unknown.',
      clockHours: 'With no meter either, operating time is calendar time.',
      peers: (count: number, mtbf: string) =>
        `The other ${count === 1 ? 'machine' : `${f.integer(count)} machines`} of its kind ${f.plural(count, 'fails', 'fail')} once in ${mtbf}.`,
      likePeers: 'Nothing beyond chance marks it as worse.',
      leaders: ({ failures, downtime, cost }: Leaders) => {
        const same = [
          downtime?.name === failures.name && `${f.percent(downtime.share, 2)} of the downtime`,
          cost?.name === failures.name && `${f.percent(cost.share, 2)} of the cost`,
        ];
        const first = `The component that fails most is ${f.quote(failures.name)}, with ${f.list([`${f.percent(failures.share, 2)} of the failures`, ...same.filter((part) => part !== false)])}.`;
        if (downtime && cost?.name === downtime.name && !same[0]) {
          return `${first} But ${f.quote(cost.name)} takes the most downtime (${f.percent(downtime.share, 2)}) and money (${f.percent(cost.share, 2)}).`;
        }
        const slow = downtime && !same[0] ? ` The one with most downtime is ${leader(downtime)}.` : '';
        return `${first}${slow}${cost && !same[1] ? ` The costliest is ${leader(cost)}.` : ''}`;
      },
      ownShare: (failures: number, downtime: number | null, cost: number | null) =>
        `It accounts for ${f.list([`${f.percent(failures, 2)} of the failures`, ...(downtime === null ? [] : [`${f.percent(downtime, 2)} of the downtime`]), ...(cost === null ? [] : [`${f.percent(cost, 2)} of the cost`])])}.`,
      ownLife: (mean: string, gamma: number, life: string) =>
        `Its mean life is ${mean}, and ${f.number(gamma, 6)}% last ${life}.`,
      wearOut: (items: readonly string[], gamma: number) =>
        `Planned replacement may pay for what wears out; ${f.number(gamma, 6)}% last this long: ${names(items)}.`,
      constant: (items: readonly string[]) => `Replacement by age will not help what fails at random: ${names(items)}.`,
      burnIn: (items: readonly string[]) =>
        `Check the work, the parts and repeated orders where failures recur soon after repair: ${names(items)}.`,
      badActor: (name: string, failures: number, expected: number, component: string | null) =>
        `Machine ${name} fails more than chance explains: ${f.count(failures, 'time', 'times')}, against ${f.number(expected, 2)} at the rate of its peers${component === null ? '' : `; look first at ${f.quote(component)}`}.`,
      moreBadActors: (items: readonly string[]) => `So ${f.plural(items.length, 'does', 'do')} ${names(items)}.`,
      alike: 'No machine is worse than its peers by more than chance.',
      trend: (direction: 'worsening' | 'improving' | 'none', p: string) =>
        ({
          worsening: `Failures are coming faster with operating time (${p}).`,
          improving: `Failures are becoming rarer with operating time (${p}).`,
          none: 'The failure flow shows no trend.',
        })[direction],
      forecast: (failures: string, horizon: string, perMachine: boolean, only: number | null) =>
        `Failures to expect${only === null ? '' : ` on the ${only === 1 ? 'one machine' : `${f.integer(only)} machines`} still observed`} ${perMachine ? 'if each machine runs another' : 'in the next'} ${horizon}: ${failures}.`,
      lately: (mtbf: string) => `In the last fifth of the operating time MTBF was ${mtbf}.`,
      forestalled: 'Planned replacements forestall failures, which makes MTBF longer than the life.',
      waiting: (share: number, gain: string, now: string) =>
        `Waiting is ${f.percent(share, 2)} of the time lost to failures. Without it utilisation would be ${gain}, not ${now}.`,
      shortLife: (name: string, kind: string, stated: string, share: string) =>
        `The ${kind} of ${name}, ${stated}, is reached in only ${share} of cases.`,
      subject: (component: string | null) => (component === null ? 'the machines' : f.quote(component)),
      lateServices: (share: number, stated: string) =>
        `${f.percent(share, 2)} of the services due every ${stated} come late.`,
      groups: (column: string, worst: string, worstMtbf: string, best: string, bestMtbf: string, clear: boolean) =>
        `By ${f.quote(column)}, MTBF runs from ${worstMtbf} for ${f.quote(worst)} to ${bestMtbf} for ${f.quote(best)}${clear ? '' : '; their bounds overlap'}.`,
      leadingGroup: (column: string, top: Leader) =>
        `By ${f.quote(column)}, the largest share of the failures falls to ${leader(top)}.`,
    };
  },
  ru: (f) => {
    const names = (items: readonly string[]): string =>
      f.list(items, items.length > NAMES_SHOWN + 1 ? NAMES_SHOWN : Infinity);
    const leader = ({ name, share }: Leader): string => `${f.quote(name)} (${f.percent(share, 2)})`;
    return {
      openStops: (count, share, shortest, longest, seen, without) =>
        `Прежде чем доверять этим показателям, проверьте ${count === 1 ? 'одну запись' : `${f.count(count, 'запись', 'записи', 'записей')} с простоем от ${shortest}`}: на ${count === 1 ? 'неё' : 'них'} приходится ${f.percent(share, 2)} всего простоя; возможно, ${count === 1 ? 'её' : 'их'} забыли закрыть. Самый долгий простой — ${longest}.${seen === without ? '' : ` Без ${count === 1 ? 'неё' : 'них'} Kг был бы ${without}, а не ${seen}.`}`,
      stop: (length, machine, row, start) =>
        `${length} у машины ${machine} с ${f.date(start.slice(0, 10))} (строка ${row})`,
      thinRecords: (machines) =>
        `Записи охватывают лишь часть периода (${names(machines)}), поэтому наработка на отказ, вероятно, завышена. Повторите расчёт с --window own или укажите даты ввода и списания.`,
      mtbf: (subject, mtbf, failures, time) =>
        `Наработка ${subject === 'component' ? 'узла' : 'машины'} на отказ — ${mtbf}: ${f.count(failures, 'отказ', 'отказа', 'отказов')} за ${time}.`,
      failuresOnly: (failures) =>
        `В журнале ${f.count(failures, 'отказ', 'отказа', 'отказов')}, но нет наработки, к которой их можно отнести. Задайте период: --from и --to.`,
      noFailures: (time) => `За ${time} наработки отказов не записано.`,
      leastMtbf: (least) => `Если отказы заносят в этот журнал, наработка на отказ — не менее ${least}.`,
      leadingCode: (top, column) =>
        `Самый частый код отказа в журнале — ${leader(top)}. Чтобы сравнить коды, добавьте --by "${column}".`,
      upkeep: (age, what, amount) =>
        `К наработке ${age} ${what === 'cost' ? 'затраты на обслуживание одной машины достигают' : 'трудоёмкость обслуживания одной машины достигает'} ${amount}.`,
      repeats: (share, mtbf) =>
        `${f.percent(share, 2)} записей об отказах повторяют другую запись того же момента. Если объединить их (--merge-within 0), наработка на отказ составит ${mtbf}.`,
      unnamed: (share) => `Но у ${f.percent(share, 2)} отказов узел не указан.`,
      onlyPlanned: (jobs, every, labour) =>
        `В журнале ${f.count(jobs, 'плановая работа', 'плановые работы', 'плановых работ')}, в среднем через ${every}${labour ? `, по ${labour} на каждую` : ''}.`,
      perhapsFailures: (code) =>
        `Код ${f.quote(code)} понят как плановая работа. Если она вызвана отказом, добавьте --means "${code}=failure".`,
      repair: (mttr, availability) =>
        `Восстановление длится в среднем ${mttr}, коэффициент готовности — ${availability}.`,
      noDowntime: 'Простои в журнале не записаны, поэтому время восстановления и коэффициент готовности неизвестны.',
      clockHours: 'Счётчиков тоже нет, и за наработку принято календарное время.',
      peers: (count, mtbf) =>
        `У ${count === 1 ? 'другой однотипной машины' : `остальных однотипных машин (${f.integer(count)})`} наработка на отказ — ${mtbf}.`,
      likePeers: 'Эта машина не отказывает значимо чаще остальных.',
      leaders: ({ failures, downtime, cost }) => {
        const same = [
          downtime?.name === failures.name && `${f.percent(downtime.share, 2)} простоя`,
          cost?.name === failures.name && `${f.percent(cost.share, 2)} затрат`,
        ];
        const first = `Чаще всего отказывает узел ${f.quote(failures.name)}: ${f.list([`${f.percent(failures.share, 2)} отказов`, ...same.filter((part) => part !== false)])}.`;
        if (downtime && cost?.name === downtime.name && !same[0]) {
          return `${first} Больше всего простоя (${f.percent(downtime.share, 2)}) и затрат (${f.percent(cost.share, 2)}) приходится на узел ${f.quote(cost.name)}.`;
        }
        const slow = downtime && !same[0] ? ` Больше всего простоя даёт узел ${leader(downtime)}.` : '';
        return `${first}${slow}${cost && !same[1] ? ` Дороже всего обходится узел ${leader(cost)}.` : ''}`;
      },
      ownShare: (failures, downtime, cost) =>
        `На этот узел приходится ${f.list([`${f.percent(failures, 2)} отказов`, ...(downtime === null ? [] : [`${f.percent(downtime, 2)} простоя`]), ...(cost === null ? [] : [`${f.percent(cost, 2)} затрат`])])}.`,
      ownLife: (mean, gamma, life) =>
        `Средняя наработка до отказа — ${mean}, ${f.number(gamma, 6)}-процентная — ${life}.`,
      wearOut: (items, gamma) =>
        `Для изнашивающихся узлов плановая замена может окупиться (указана ${f.number(gamma, 6)}-процентная наработка): ${names(items)}.`,
      constant: (items) => `Отказы случайны, замена по наработке не поможет: ${names(items)}.`,
      burnIn: (items) =>
        `Отказы повторяются вскоре после ремонта; проверьте качество работ, запчасти и дубли записей: ${names(items)}.`,
      badActor: (name, failures, expected, component) =>
        `Машина ${name} отказывает значимо чаще однотипных: ${f.count(failures, 'отказ', 'отказа', 'отказов')} при ожидаемых ${f.number(expected, 2)}${component === null ? '' : `; начните с узла ${f.quote(component)}`}.`,
      moreBadActors: (items) => `${items.length === 1 ? 'Выделяется' : 'Выделяются'} также ${names(items)}.`,
      alike: 'Ни одна машина не отказывает значимо чаще однотипных.',
      trend: (direction, p) =>
        ({
          worsening: `С наработкой отказы учащаются (${p}).`,
          improving: `С наработкой отказы становятся реже (${p}).`,
          none: 'Тренд в потоке отказов не выявлен.',
        })[direction],
      forecast: (failures, horizon, perMachine, only) =>
        `Ожидаемое число отказов за следующие ${horizon}${perMachine ? ' работы каждой машины' : ''}${only === null ? '' : ` на ${f.count(only, 'оставшейся машине', 'оставшихся машинах', 'оставшихся машинах')}`} — ${failures}.`,
      lately: (mtbf) => `За последнюю пятую часть наработки T₀ = ${mtbf}.`,
      forestalled: 'Плановые замены предупреждают отказы, поэтому наработка на отказ больше наработки до отказа.',
      waiting: (share, gain, now) =>
        `Ожидание занимает ${f.percent(share, 2)} времени, потерянного из-за отказов. Без него Kти составил бы ${gain}, а не ${now}.`,
      shortLife: (name, kind, stated, share) => `${name}: ${kind} ${stated} достигается лишь в ${share} случаев.`,
      subject: (component) => (component === null ? 'Машины' : `Узел ${f.quote(component)}`),
      lateServices: (share, stated) =>
        `ТО с периодичностью ${stated} проводится с опозданием в ${f.percent(share, 2)} случаев.`,
      groups: (column, worst, worstMtbf, best, bestMtbf, clear) =>
        `По столбцу ${f.quote(column)} наработка на отказ меняется от ${worstMtbf} у ${f.quote(worst)} до ${bestMtbf} у ${f.quote(best)}${clear ? '' : '; их доверительные границы перекрываются'}.`,
      leadingGroup: (column, top) => `По столбцу ${f.quote(column)} больше всего отказов приходится на ${leader(top)}.`,
    };
  },
});
