import { type ReactNode, useCallback } from 'react';
import type { Block, Document } from '../../report/document.ts';
import { UseFit } from '../analyses/use-fit.tsx';
import { ResultView } from '../document/result.tsx';
import { withRemedy } from '../input/options.ts';
import { Empty } from '../pages/page-parts.tsx';
import { addressOfName, filtersOf } from '../state/filters.ts';
import { route } from '../state/route.ts';
import { useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { AnalysisHead } from './analysis-head.tsx';
import { overviewWords } from './ru.ts';
import { idOf, useAnalysis, usePart } from './use-analysis.ts';

/** The sections of the analysis that each page shows. The summary has the findings, and whatever is not named here. */
const SECTIONS = {
  machines: ['which-machines', 'machine-indicators', 'locations'],
  components: ['what-fails', 'why'],
  lives: ['component-lives', 'repair-quality', 'durability'],
  trend: ['trend'],
  downtime: ['open-stops', 'still-open', 'stops', 'repairs'],
  cost: ['cost'],
  records: ['warnings', 'records', 'events', 'further-data', 'input'],
};

type DetailName = keyof typeof SECTIONS | 'analysis';

const ELSEWHERE = new Set(Object.values(SECTIONS).flat());

function partOf({ findings, blocks }: Document, page: DetailName): Partial<Document> {
  if (page === 'analysis') return { findings, blocks: blocks.filter((block) => !ELSEWHERE.has(idOf(block))) };
  const own = SECTIONS[page].flatMap((id) => blocks.filter((block) => idOf(block) === id));
  // What a report keeps for the workbook has room on a page of its own, and the first section needs no second title.
  const opened = own.flatMap((block, index): readonly Block[] => {
    if (block.type === 'table') return [{ ...block, only: undefined }];
    return block.type === 'section' && index === 0 && block.id !== 'warnings' ? block.blocks : [block];
  });
  const isList = (block: Block): number => Number(idOf(block) === 'machines');
  return { findings: [], blocks: opened.toSorted((a, b) => isList(b) - isList(a)) };
}

/** One subject of the fleet's analysis, in full. */
export function DetailPage({ page }: { readonly page: DetailName }): ReactNode {
  const words = useWords(overviewWords);
  const { machine, ...others } = filtersOf(useStore(route).query);
  const isList = page === 'machines';
  const analysis = useAnalysis(isList || !machine ? others : { machine, ...others });
  const { task, filters } = analysis;
  const result = usePart(
    analysis.result,
    useCallback((document) => partOf(document, page), [page]),
  );
  const subject = [filters.machine, filters.component].filter(Boolean).join(' · ');
  const title = isList ? words.machines : words.reliability;
  return (
    <>
      <AnalysisHead
        analysis={analysis}
        title={subject ? `${title}: ${subject}` : title}
        machines={isList ? 'all' : undefined}
      >
        {(page === 'lives' || (!isList && filters.component)) && <UseFit job={result.stale ? null : result.argument} />}
      </AnalysisHead>
      <ResultView
        result={result}
        empty={<Empty icon="table" text={words.nothing[page]} />}
        takeAdvice={(advice) => task.setOptions(withRemedy(task.options, advice, task.fields))}
        linkTo={addressOfName}
      />
    </>
  );
}
