import { checkChoice } from '../base/checks.ts';
import { InputError } from '../base/input-error.ts';
import { allBlocks, type Block, type Document } from './document.ts';
import { renderText } from './text/render-text.ts';

export const MEDIA_TYPES = {
  html: 'text/html; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv; charset=utf-8',
  svg: 'image/svg+xml',
  ics: 'text/calendar; charset=utf-8',
  txt: 'text/plain; charset=utf-8',
} as const;

/** A kind of file that a document can become. */
export type OutputFormat = keyof typeof MEDIA_TYPES;

export const OUTPUT_FORMATS = Object.keys(MEDIA_TYPES) as OutputFormat[];

export function hasCharts(format: string): boolean {
  return format === 'html' || format === 'svg';
}

function blocksFor<Type extends Block['type']>(
  document: Document,
  type: Type,
  format: OutputFormat,
): Extract<Block, { type: Type }>[] {
  const blocks = allBlocks(document.blocks).filter(
    (block): block is Extract<Block, { type: Type }> => block.type === type,
  );
  if (blocks.length === 0) throw new InputError({ code: 'output-empty', format });
  return blocks;
}

async function contentOf(document: Document, format: OutputFormat, explain: boolean): Promise<string | Uint8Array> {
  switch (format) {
    case 'html':
      return (await import('./html/render-html.ts')).renderHtml(document, { explain });
    case 'xlsx':
      return (await import('./sheets/render-workbook.ts')).renderWorkbook(document, { explain });
    case 'csv': {
      const tables = blocksFor(document, 'table', format);
      return (await import('./sheets/render-csv.ts')).renderCsv(
        tables.find((table) => table.primary) ?? tables[0],
        document.language,
      );
    }
    case 'svg':
      return (await import('./charts/render-chart.ts')).renderChartFile(
        blocksFor(document, 'chart', format),
        document.language,
        document.title,
      );
    case 'ics':
      return (await import('./render-ics.ts')).renderIcs(blocksFor(document, 'calendar', format), document.title);
    case 'txt':
      return renderText(document, { full: true, explain, width: 120 });
  }
}

/** A document as the bytes of a file. The code for each format loads when it is first needed. */
export async function render(
  document: Document,
  format: OutputFormat,
  options: { readonly explain?: boolean } = {},
): Promise<Uint8Array> {
  const content = await contentOf(document, checkChoice('format', format, OUTPUT_FORMATS), options.explain ?? false);
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}
