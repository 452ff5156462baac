import type { NoData, Wording } from '../../base/words/catalogue.ts';
import type { Format } from '../../base/words/format.ts';
import { russianKey } from '../model/russian-words.ts';

type Named = { name: string };

type Names = { names: readonly string[] };

type Keys = { keys: readonly string[] };

/** What a simulation cannot take, and what its figures rest on. */
export interface SimulationNotices {
  'duration-without-mean': NoData;
  'resource-unknown': { key: 'crews' | 'spares'; name: string; nearest: string | null };
  'resources-unused': Names;
  'availability-needs-simulation': Keys;
  'keys-need-simulation': Keys;
  'capacity-shared': Named;
  'capacity-missing': Named;
  'simulation-unsupported': Names & { what: 'commonCause' | 'test' | 'probability' };
  'simulation-too-long': { events: number; limit: number };
  'simulation-stalled': NoData;
  'simulation-stopped-early': NoData;
  'simulation-stopped': { runs: number; asked: number };
  'simulation-one-run': NoData;
  'simulation-few-stops': { stops: number };
  'simulation-no-stops': NoData;
  'simulation-unrepaired': Names;
  'simulation-fitted': Names;
  'simulation-negative-times': Names;
  'simulation-starts-new': NoData;
  'simulation-ages-while-down': NoData;
  'simulation-rests-while-down': NoData;
  'simulation-crews': NoData;
  'simulation-spares': NoData;
  'simulation-standby': NoData;
  'simulation-renewal': NoData;
  'simulation-periodic': NoData;
  'simulation-bounds': NoData;
  'draft-needs-repairs': NoData;
  'draft-needed-too-many': { needed: number; count: number };
  'draft-waiting-replaced': { share: number };
  'draft-waiting-hidden': NoData;
  'draft-estimated': { failures: number; planned: number };
}

export const en = (f: Format): Wording<SimulationNotices> => ({
  'duration-without-mean': () => 'This distribution has no mean, so it cannot be a duration. Check its parameters.',
  'resource-unknown': ({ key, name, nearest }) =>
    `${f.quote(name)} is not listed under ${f.quote(key)}. ${nearest ? `Did you mean ${f.quote(nearest)}?` : 'Add it there.'}`,
  'resources-unused': ({ names }) =>
    `No block uses these crews or spares, so they are left out: ${f.list(names, 8)}. Name them in a block by “crew” or “spare”.`,
  'availability-needs-simulation': ({ keys }) =>
    `Availability depends on ${f.list(keys.map(f.quote))}, so only a simulation gives it.`,
  'keys-need-simulation': ({ keys }) =>
    `These figures do not take account of ${f.list(keys.map(f.quote))}. Run a simulation to include them.`,
  'capacity-shared': ({ name }) =>
    `${f.quote(name)} has a capacity and stands in more than one place, so its output would count twice. Put it once, in series with the branches that share it.`,
  'capacity-missing': ({ name }) => `Nothing limits the output of ${f.quote(name)}. Give it a “capacity”.`,
  'simulation-unsupported': ({ what, names }) =>
    ({
      commonCause: `The simulation does not take common causes: ${f.list(names, 5)}. State each as a block in series.`,
      test: `The simulation does not take proof tests: ${f.list(names, 5)}. Use the exact figures for this model.`,
      probability: `A probability does not say when a block fails: ${f.list(names, 5)}. For a simulation, give an “mtbf” or a distribution.`,
    })[what],
  'simulation-too-long': ({ events, limit }) =>
    `This simulation would take about ${f.number(Number(events.toPrecision(2)))} events, and the limit here is ${f.number(limit)}. Ask for a shorter time or fewer runs.`,
  'simulation-stalled': () =>
    'A block fails and is repaired again and again while no time passes. Give it a repair time above zero.',
  'simulation-stopped-early': () =>
    'The simulation was stopped before its first run ended, so there is no result. Ask for a shorter time.',
  'simulation-stopped': ({ runs, asked }) =>
    `The simulation was stopped after ${f.integer(runs)} of ${f.integer(asked)} runs. The figures and their bounds come from these runs alone.`,
  'simulation-one-run': () => 'One run gives no bounds, and no gain can be judged. Ask for 10 runs or more.',
  'simulation-few-stops': ({ stops }) =>
    `Failures caused ${stops === 0 ? 'no stop' : `only ${f.count(stops, 'stop', 'stops')}`} in all runs together, so downtime and gains are rough, and their bounds may be too narrow. Ask for more runs.`,
  'simulation-no-stops': () => 'The system did not stop in any run.',
  'simulation-unrepaired': ({ names }) =>
    `These blocks have no repair time, so they stay down once they fail: ${f.list(names, 8)}. Add an “mttr” if they are repaired.`,
  'simulation-fitted': ({ names }) =>
    `The simulation takes the fitted distribution of ${f.list(names, 5)} as exact. Its bounds do not include the error of that fit.`,
  'simulation-negative-times': ({ names }) =>
    `A normal distribution gives negative times for ${f.list(names, 5)}. They count as zero, which raises the mean. Use the lognormal distribution.`,
  'simulation-starts-new': () =>
    'Each run starts with new blocks and a full stock. Blocks fail independently, and a repair makes a block as good as new. An “mttr” is the mean of an exponential repair time.',
  'simulation-ages-while-down': () => 'Blocks go on ageing while the system is down.',
  'simulation-rests-while-down': () => 'No block ages while the system is down.',
  'simulation-crews': () =>
    'A crew works round the clock on one job at a time. It takes repairs in order of arrival, and before renewals.',
  'simulation-spares': () =>
    'Each repair or renewal asks for one spare, and one more is ordered at once. A job takes a crew only when it has its spare.',
  'simulation-standby': () =>
    'A standby group runs the first of its members that works, and the others do not age. A block of fixed reliability in it has that chance of starting each time.',
  'simulation-renewal': () =>
    'A block that is due for renewal works until the job begins. The renewal of a redundant block waits until the system can work without it.',
  'simulation-periodic': () =>
    'Periodic work is due by operating time, and a repair does not move it. It begins even if that stops the system. Each block starts at a random point of its interval.',
  'simulation-bounds': () =>
    'Bounds show the random error of the simulation alone. The figures of the model are taken as exact.',
  'draft-needs-repairs': () =>
    'A model cannot be drafted from this log. It needs dated failures, and the downtime of at least two of them.',
  'draft-needed-too-many': ({ needed, count }) =>
    `${f.integer(needed)} machines are needed, and the log has only ${f.integer(count)} in service. Lower the number, or give a table of all machines.`,
  'draft-waiting-replaced': ({ share }) =>
    `The draft leaves out the waiting in the log, ${f.percent(share, 2)} of its downtime, and simulates the wait for crews instead. If machines also waited for parts, availability is lower than shown: add “spares” to the model.`,
  'draft-waiting-hidden': () =>
    'The log records no waiting, so all its downtime is taken as work. If it includes waiting for a crew, that is counted twice: shorten the repair times in the model.',
  'draft-estimated': ({ failures, planned }) =>
    `The draft rests on ${f.count(failures, 'failure', 'failures')} and ${f.count(planned, 'planned stop', 'planned stops')} in the log. The bounds do not include the error of the rates and times estimated from them.`,
});

export const ru = (f: Format): Wording<SimulationNotices> => {
  const listed = (keys: readonly string[]): string => f.list(keys.map((key) => f.quote(russianKey(key))));
  return {
    'duration-without-mean': () =>
      'У этого распределения нет среднего, и продолжительность им задать нельзя. Проверьте параметры.',
    'resource-unknown': ({ key, name, nearest }) =>
      `В разделе ${listed([key])} нет записи ${f.quote(name)}. ${nearest ? `Возможно, имелось в виду ${f.quote(nearest)}.` : 'Добавьте её.'}`,
    'resources-unused': ({ names }) =>
      `Эти бригады и запчасти не нужны ни одному элементу и не учтены: ${f.list(names, 8)}. Укажите их у элемента ключом «бригада» или «запчасть».`,
    'availability-needs-simulation': ({ keys }) =>
      `Готовность зависит от ключей модели (${listed(keys)}), поэтому её даёт только имитационное моделирование.`,
    'keys-need-simulation': ({ keys }) =>
      `В этих показателях не учтены ключи модели: ${listed(keys)}. Чтобы учесть их, включите имитационное моделирование.`,
    'capacity-shared': ({ name }) =>
      `У ${f.quote(name)} задана производительность, но это имя стоит в нескольких местах, и выпуск был бы учтён дважды. Укажите его один раз, последовательно с ветвями, которые оно питает.`,
    'capacity-missing': ({ name }) => `Выпуск ${f.quote(name)} ничем не ограничен. Задайте ключ «производительность».`,
    'simulation-unsupported': ({ what, names }) =>
      ({
        commonCause: `Общие причины не моделируются: ${f.list(names, 5)}. Задайте каждую как последовательный элемент.`,
        test: `Периодические проверки не моделируются: ${f.list(names, 5)}. Для этой модели используйте точный расчёт.`,
        probability: `Вероятность не определяет момент отказа: ${f.list(names, 5)}. Для моделирования задайте наработку на отказ или закон распределения.`,
      })[what],
    'simulation-too-long': ({ events, limit }) =>
      `Число событий составит около ${f.number(Number(events.toPrecision(2)))}, а предел здесь — ${f.number(limit)}. Сократите период или число прогонов.`,
    'simulation-stalled': () =>
      'Элемент отказывает и восстанавливается снова и снова, а время не идёт. Задайте время восстановления больше нуля.',
    'simulation-stopped-early': () =>
      'Моделирование остановлено до конца первого прогона, и результата нет. Сократите период.',
    'simulation-stopped': ({ runs, asked }) =>
      `Моделирование остановлено; выполнено прогонов: ${f.integer(runs)} из ${f.integer(asked)}. Показатели и их границы найдены только по ним.`,
    'simulation-one-run': () =>
      'Один прогон не даёт границ и не позволяет оценить выигрыш. Задайте не менее 10 прогонов.',
    'simulation-few-stops': ({ stops }) =>
      `Остановок из-за отказов во всех прогонах ${stops === 0 ? 'не было' : `всего ${f.integer(stops)}`}, поэтому простой и выигрыш оценены грубо, а границы могут быть слишком узкими. Увеличьте число прогонов.`,
    'simulation-no-stops': () => 'Система не остановилась ни в одном прогоне.',
    'simulation-unrepaired': ({ names }) =>
      `Эти элементы после отказа не восстанавливаются: ${f.list(names, 8)}. Если их ремонтируют, задайте «время восстановления».`,
    'simulation-fitted': ({ names }) =>
      `При моделировании оценённый закон (${f.list(names, 5)}) считается точным. Погрешность его оценки в границы не входит.`,
    'simulation-negative-times': ({ names }) =>
      `Нормальный закон даёт отрицательное время (${f.list(names, 5)}). Оно считается нулевым, и среднее растёт. Используйте логнормальный закон.`,
    'simulation-starts-new': () =>
      'В начале прогона все элементы новые, а запас полон. Отказы независимы, ремонт восстанавливает элемент полностью. «Время восстановления» — среднее экспоненциального закона.',
    'simulation-ages-while-down': () => 'Во время простоя системы элементы продолжают стареть.',
    'simulation-rests-while-down': () => 'Во время простоя системы элементы не стареют.',
    'simulation-crews': () =>
      'Бригада работает круглосуточно и ведёт одну работу. Ремонты выполняются в порядке поступления и раньше плановых замен.',
    'simulation-spares': () =>
      'На каждый ремонт и замену нужна одна запчасть; взамен сразу заказывается новая. Бригада приступает к работе, только когда запчасть получена.',
    'simulation-standby': () =>
      'В группе ненагруженного резерва работает первый исправный элемент, остальные не стареют. Постоянная вероятность в такой группе — это вероятность каждого включения.',
    'simulation-renewal': () =>
      'Элемент, подлежащий замене, работает до её начала. Замена резервированного элемента ждёт, пока система сможет работать без него.',
    'simulation-periodic': () =>
      'Срок периодических работ определяется наработкой, и ремонт его не сдвигает. Они начинаются, даже если это остановит систему. В начале прогона каждый элемент находится в случайной точке своего интервала.',
    'simulation-bounds': () =>
      'Границы отражают только случайную погрешность моделирования. Исходные данные модели считаются точными.',
    'draft-needs-repairs': () =>
      'По этому журналу модель не составить. Нужны отказы с датами и время простоя хотя бы для двух из них.',
    'draft-needed-too-many': ({ needed, count }) =>
      `Требуется машин: ${f.integer(needed)}, а в эксплуатации по журналу их ${f.integer(count)}. Уменьшите число или добавьте таблицу всех машин.`,
    'draft-waiting-replaced': ({ share }) =>
      `Ожидание по журналу (${f.percent(share, 2)} простоя) в модель не вошло: вместо него моделируется очередь к бригадам. Если машины ждали и запчастей, готовность ниже показанной: добавьте в модель «запчасти».`,
    'draft-waiting-hidden': () =>
      'Ожидания в журнале нет, и весь простой принят за время работ. Если в него входит ожидание бригады, оно учтено дважды: сократите время ремонта в модели.',
    'draft-estimated': ({ failures, planned }) =>
      `Модель составлена по журналу: отказов — ${f.integer(failures)}, плановых остановок — ${f.integer(planned)}. Погрешность оценок, найденных по ним, в границы не входит.`,
  };
};
