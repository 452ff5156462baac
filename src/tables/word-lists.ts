/** The words of a long list of synonyms, which is easier to read as one text. */
export const list = (text: string): string[] => text.split(/,\s+/);

/** What a cell may hold for yes and for no. */
export const YES = list('yes, y, 1, true, да, истина');
export const NO = list('no, n, 0, false, нет, ложь');
