import type { Block } from '../../report/document.ts';
import { cumulativeChart } from './age-charts.ts';
import { costColumns } from './columns.ts';
import { costFigures } from './indicator-figures.ts';
import { chartOf, figuresOf, type Page, sectionOf, tableOf } from './page.ts';

const PAGE_ROWS = 10;

export function costSection(page: Page): Block[] {
  const { terms, words, result } = page;
  const { costMcf, labourMcf, components } = result;
  const { cost, costPerUnit, annualCostRatio, labour } = costFigures(page);
  const half = costMcf.length > 0 && labourMcf.length > 0;
  const costly = components.filter((component) => component.cost).sort((a, b) => (b.cost ?? 0) - (a.cost ?? 0));
  return sectionOf({ id: 'cost', title: words.cost.title, detail: true }, [
    ...figuresOf([cost, costPerUnit, annualCostRatio, labour]),
    ...(costMcf.length > 0
      ? chartOf(page, { id: 'cost-mcf', title: words.cost.mcf, half }, () =>
          cumulativeChart(page, costMcf, { colour: 2, of: { cost: 1 } }),
        )
      : []),
    ...(labourMcf.length > 0
      ? chartOf(page, { id: 'labour-mcf', title: words.cost.labourMcf, half }, () =>
          cumulativeChart(page, labourMcf, { colour: 3, of: { labour: 1 }, unit: terms.personHours }),
        )
      : []),
    ...tableOf(
      { id: 'component-cost', title: words.cost.components, pageRows: PAGE_ROWS },
      costly.length > 1 ? costly : [],
      [{ label: terms.component, names: 'component', of: (row) => row.name }, ...costColumns(page)],
    ),
  ]);
}
