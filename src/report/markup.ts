const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Drops the characters that XML forbids, which would make an SVG or a workbook unreadable. */
export function xmlSafe(text: string): string {
  return text.replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '');
}

/** Makes text safe inside an HTML or XML element or a quoted attribute. */
export function escapeText(text: string): string {
  return xmlSafe(text).replace(/[&<>"']/g, (sign) => ENTITIES[sign]);
}
