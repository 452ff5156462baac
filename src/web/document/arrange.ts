import { allBlocks, type Block, type ChartBlock, type Document, type Figure } from '../../report/document.ts';

/** A document in the order that suits a screen. */
export interface Arrangement {
  /** Stands first, beside the model that it draws. */
  readonly diagram?: ChartBlock;
  /** The key figures, which stand beside the findings. */
  readonly figures?: readonly Figure[];
  readonly blocks: readonly Block[];
}

/** Whether a table has rows that stayed in the worker. */
type IsCut = (id: string) => boolean;

/** Sections that start folded. */
export const FOLDED = new Set(['input', 'sheets']);

/** Leaves out what is shown elsewhere, is empty, or belongs only in a workbook or on paper. */
function shown(blocks: readonly Block[], taken: readonly (Block | undefined)[], isCut: IsCut): Block[] {
  return blocks.flatMap((block): Block[] => {
    if (taken.includes(block)) return [];
    if (block.type === 'table')
      return (block.rows.length > 0 || isCut(block.id)) && block.only !== 'workbook' ? [block] : [];
    if (block.type !== 'section') return [block];
    const inner = block.id === 'signatures' ? [] : shown(block.blocks, taken, isCut);
    return inner.length > 0 ? [{ ...block, blocks: inner }] : [];
  });
}

/** Gathers the sections that are printed a page each, such as daily job sheets, under one heading. */
function withSheetsGathered(blocks: readonly Block[], title: string): readonly Block[] {
  const sheets = blocks.filter((block) => block.type === 'section' && block.newPage && !FOLDED.has(block.id));
  if (sheets.length < 2) return blocks;
  const gathered: Block = { type: 'section', id: 'sheets', title, blocks: sheets };
  return blocks.flatMap((block) => (block === sheets[0] ? gathered : sheets.includes(block) ? [] : block));
}

export function arrange({ findings, blocks }: Document, sheetsTitle: string, isCut: IsCut): Arrangement {
  const [first] = blocks;
  const diagram = allBlocks(blocks).find(
    (block): block is ChartBlock => block.type === 'chart' && block.chart.kind === 'drawing',
  );
  const key = first?.type === 'figures' && findings.length > 0 ? first : undefined;
  return {
    diagram,
    figures: key?.figures,
    blocks: withSheetsGathered(shown(blocks, [key, diagram], isCut), sheetsTitle),
  };
}
