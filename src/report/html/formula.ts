import temml from 'temml';
import type { Working } from '../document.ts';
import { escapeText } from '../markup.ts';

/** TeX as MathML, which browsers draw without scripts or fonts of ours. */
export function renderFormula(tex: string): string {
  return temml.renderToString(`\\displaystyle ${tex}`, { throwOnError: true, wrap: '=' });
}

export function renderWorking({ title, formula, numbers, result, note }: Working): string {
  const lines = [formula, numbers]
    .map((tex) => (tex ? `<div class="formula">${renderFormula(tex)}</div>` : ''))
    .join('');
  const remark = note ? `<p class="note">${escapeText(note)}</p>` : '';
  return `<div class="working"><p class="working-title">${escapeText(title)}: <b>${escapeText(result)}</b></p>${lines}${remark}</div>`;
}
