import { catalogue } from '../../../base/words/catalogue.ts';

export const partOrderWords = catalogue({
  en: () => ({
    title: 'Parts',
    part: 'Part',
    needed: 'Needed',
    stock: 'In stock',
    toOrder: 'To order',
    leadTime: 'Lead time',
    cost: 'Cost of the order',
    order: (parts: string) => `Beyond what is in stock, order ${parts}.`,
  }),
  ru: () => ({
    title: 'Запчасти',
    part: 'Запчасть',
    needed: 'Нужно',
    stock: 'На складе',
    toOrder: 'Заказать',
    leadTime: 'Срок поставки',
    cost: 'Стоимость заказа',
    order: (parts) => `Сверх складского запаса нужно заказать: ${parts}.`,
  }),
});
