import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';

export const liveWords = catalogue(en.liveWords, (f) => ({
  signInTitle: 'Вход в общий парк',
  user: 'Ваше имя',
  userHelp: 'Сохраняется вместе с вашими изменениями.',
  token: 'Токен доступа',
  tokenHelp: 'Его выдаёт администратор сервера.',
  tokenRefused: 'Сервер не принял этот токен.',
  account: 'Имя учётной записи',
  password: 'Пароль',
  passwordHelp: 'Новый пароль может выдать администратор.',
  passwordRefused: 'Неверное имя или пароль.',
  lockedOut: (minutes) =>
    `Слишком много неверных паролей. Повторите через ${f.count(minutes, 'минуту', 'минуты', 'минут')}.`,
  unreachable: 'Сервер не отвечает. Повторите попытку.',
  useToken: 'Войти по токену',
  useAccount: 'Войти по паролю',
  keepToken: 'Запомнить на этом устройстве',
  signIn: 'Войти',
  signOut: 'Выйти',
  readOnly: 'Доступ только для просмотра.',
  offline: 'Нет связи с сервером. Данные на экране могли устареть.',
  forms: { reading: 'Новое показание', failure: 'Сообщить об отказе', job: 'Выполненная работа' },
  signInToSend: (count) =>
    `На устройстве есть неотправленные записи: ${f.integer(count)}. Они уйдут, когда войдёт их автор.`,
  label: 'QR-код',
  unsent: (count) => `Не отправлено: ${f.integer(count)}`,
  send: 'Добавить в общий парк',
  sent: ({ added, updated, unchanged }) =>
    `Строк добавлено: ${f.integer(added)}; обновлено: ${f.integer(updated)}; уже было: ${f.integer(unchanged)}.`,
}));
