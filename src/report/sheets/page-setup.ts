import type { Feature } from 'write-excel-file/universal';
import { getOrderOfSiblings, insertElementMarkupAccordingToOrderOfSiblings } from 'write-excel-file/utility';

const SHEET_FILE = 'xl/worksheets/sheet{id}.xml';
const ELEMENTS = [
  '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
  '<pageSetup paperSize="9" orientation="landscape" fitToWidth="1" fitToHeight="0"/>',
];

/** Excel calls a workbook corrupt if the elements of a sheet are out of order. */
function withPageSetup(xml: string): string {
  const order = getOrderOfSiblings(SHEET_FILE, 'worksheet') ?? [];
  return ELEMENTS.reduce(
    (sheet, element) => insertElementMarkupAccordingToOrderOfSiblings(sheet, element, order, 'worksheet'),
    xml,
  );
}

/** Each sheet prints one A4 page wide, so that no row is cut across pages. */
export const ONE_PAGE_WIDE: Feature<Blob> = { files: { transform: { [SHEET_FILE]: { transform: withPageSetup } } } };
