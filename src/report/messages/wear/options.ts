import { catalogue } from '../../../base/words/catalogue.ts';

export const wearOptionWords = catalogue({
  en: () => ({
    title: 'Wear and remaining life',
    summary: 'When will each part reach its wear limit, and how much life is left?',
    options: {
      limit: { label: 'Limit', help: 'The value at which a part is worn out, where the table gives none.' },
      model: {
        label: 'Wear path',
        help: 'The curve fitted to the readings. The automatic choice is a straight line unless most series bend.',
        choices: { auto: 'Automatic', linear: 'Straight line', power: 'Power', exponential: 'Exponential' },
      },
      direction: {
        label: 'Direction of wear',
        help: 'Which way the value moves with wear; by default, from the first readings towards the limit.',
        choices: { rising: 'Rising', falling: 'Falling' },
      },
      horizon: {
        label: 'Test horizon',
        help: 'Judges a short test: the operating time that each unit’s run stands in for.',
      },
      mtbf: { label: 'Required MTBF', help: 'The MTBF that the short test is to show; the horizon by default.' },
      beta: {
        label: 'Consumer’s risk β',
        help: 'The chance allowed of accepting a product with only the required MTBF.',
      },
      allowedFailures: {
        label: 'Failures allowed',
        help: 'The most failures at which to accept, if a test plan states it.',
      },
      preventable: {
        label: 'Preventable',
        help: 'Parameters or components whose failures scheduled work can prevent, separated by commas.',
      },
      unit: { label: 'Unit of time', help: 'The unit of operating time, where the header does not name it.' },
    },
  }),
  ru: () => ({
    title: 'Износ и остаточный ресурс',
    summary: 'Когда деталь достигнет предельного износа и каков её остаточный ресурс?',
    options: {
      limit: {
        label: 'Предельное значение',
        help: 'Значение параметра в предельном состоянии, если его нет в таблице.',
      },
      model: {
        label: 'Кривая износа',
        help: 'Кривая, которой описываются замеры. Автоматически выбирается прямая, если большинство рядов замеров не отклоняется от неё.',
        choices: { auto: 'Автоматически', linear: 'Прямая', power: 'Степенная', exponential: 'Экспоненциальная' },
      },
      direction: {
        label: 'Направление износа',
        help: 'Как меняется параметр при износе; по умолчанию — от первых замеров к пределу.',
        choices: { rising: 'Растёт', falling: 'Убывает' },
      },
      horizon: {
        label: 'Горизонт испытаний',
        help: 'Для оценки сокращённых испытаний: наработка, которую заменяет короткий прогон каждого образца.',
      },
      mtbf: {
        label: 'Требуемая наработка на отказ',
        help: 'Какую наработку на отказ нужно подтвердить; по умолчанию равна горизонту.',
      },
      beta: {
        label: 'Риск потребителя β',
        help: 'Допустимая вероятность принять изделие с наработкой на отказ не выше требуемой.',
      },
      allowedFailures: {
        label: 'Приёмочное число отказов',
        help: 'Наибольшее число отказов, при котором изделие принимают, если оно задано планом испытаний.',
      },
      preventable: {
        label: 'Предупреждаемые отказы',
        help: 'Параметры или узлы, отказы которых предупреждаются плановыми работами, через запятую.',
      },
      unit: { label: 'Единица наработки', help: 'Единица наработки, если она не указана в заголовке.' },
    },
  }),
});
