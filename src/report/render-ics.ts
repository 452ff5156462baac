import ical from 'ical-generator';
import { DAY, parseIso } from '../base/wall-clock.ts';
import type { CalendarBlock } from './document.ts';
import { xmlSafe } from './markup.ts';

/**
 * Calendar entries as all-day iCalendar events. An event's UID comes from its entry's id, so a calendar program moves
 * the event when the plan is made again. The stamp is the plan's first day: the same plan gives the same file.
 */
export function renderIcs(calendars: readonly CalendarBlock[], name: string): string {
  const calendar = ical({
    name: xmlSafe(name).replace(/\s+/g, ' '),
    prodId: { company: 'Bathtub', product: 'Plan', language: 'EN' },
  });
  const written = new Set<string>();
  for (const { days } of calendars) {
    for (const { date, entries } of days) {
      for (const { id, title, description, lastDate } of entries) {
        if (written.has(id)) continue;
        written.add(id);
        calendar.createEvent({
          id: `${encodeURIComponent(xmlSafe(id))}@bathtub`,
          allDay: true,
          start: new Date(parseIso(date)),
          // The end of an all-day event is the day after its last.
          end: new Date(parseIso(lastDate ?? date) + DAY),
          stamp: new Date(parseIso(days[0].date)),
          summary: xmlSafe(title),
          description: xmlSafe(description),
        });
      }
    }
  }
  return `${calendar.toString()}\r\n`;
}
