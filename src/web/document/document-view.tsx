import { memo, type ReactNode } from 'react';
import type { Block, Document, Finding, Section, Tone, Working } from '../../report/document.ts';
import { layoutWords } from '../../report/ru.ts';
import { Button } from '../controls/button.tsx';
import { Icon, type IconName } from '../controls/icon.tsx';
import { useWords } from '../state/settings.ts';
import { reportFailure } from '../state/store.ts';
import { useViewState } from '../state/visits.ts';
import { arrange, FOLDED } from './arrange.ts';
import { CalendarView } from './calendar-view.tsx';
import { ChartView } from './chart-view.tsx';
import { useDocument } from './context.ts';
import { printReport } from './download.ts';
import { FiguresView } from './figures-view.tsx';
import { resultWords } from './ru.ts';
import { TableView } from './table-view.tsx';
import { WorkingLinks } from './working-view.tsx';

/** A tone has a shape as well as a colour. */
const TONE_ICONS: Record<Tone, IconName> = { neutral: 'info', good: 'good', warning: 'warning', bad: 'stop' };

const SECTIONS_WORTH_LINKS = 4;

/** A sentence, and on a fleet's page the way to the rows that it warns of. */
function Warned({ text }: { readonly text: string }): ReactNode {
  const words = useWords(resultWords);
  const { shown, linkTo } = useDocument();
  const address = linkTo && shown.links.get(text);
  if (!address) return text;
  return (
    <>
      {text}{' '}
      <a className="link" href={address}>
        {words.toRows}
      </a>
    </>
  );
}

function Findings({ findings }: { readonly findings: readonly Finding[] }): ReactNode {
  const words = useWords(layoutWords);
  const { shown, takeAdvice } = useDocument();
  if (findings.length === 0) return null;
  return (
    <section className="findings card" aria-label={words.findings}>
      <ul aria-live="polite">
        {[...findings.entries()].map(([index, { text, tone = 'neutral' }]) => (
          <li key={index} className={tone}>
            <Icon name={TONE_ICONS[tone]} />
            <div>
              <Warned text={text} />
              {takeAdvice && shown.advice[index].length > 0 && (
                <div className="buttons">
                  {shown.advice[index].map((advice) => (
                    <Button key={advice.text} icon="sliders" onClick={() => takeAdvice(advice.options)}>
                      {advice.text}
                    </Button>
                  ))}
                </div>
              )}
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}

const workingsAmong = (blocks: readonly Block[]): Working[] => blocks.filter((block) => block.type === 'working');

function PrintSection({ id }: { readonly id: string }): ReactNode {
  const words = useWords(resultWords);
  const { job } = useDocument();
  return (
    <Button look="quiet" icon="print" onClick={() => printReport({ ...job, only: [id] }).catch(reportFailure)}>
      {words.print}
    </Button>
  );
}

function SectionView({ section, depth, folded }: { section: Section; depth: number; folded: boolean }): ReactNode {
  const [open, setOpen] = useViewState(`section ${section.id}`, !folded);
  const Heading = depth === 0 ? 'h2' : 'h3';
  return (
    <section className={depth === 0 ? 'section' : 'subsection'} id={`section-${section.id}`}>
      <Heading>
        <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
          <Icon name={open ? 'down' : 'right'} />
          {section.title}
        </button>
      </Heading>
      {open && section.newPage && <PrintSection id={section.id} />}
      {open && <Blocks blocks={section.blocks} depth={depth + 1} heading={section.title} />}
    </section>
  );
}

interface BlocksProps {
  readonly blocks: readonly Block[];
  readonly depth: number;
  /** The enclosing title, which a table need not repeat. */
  readonly heading?: string;
}

/** Sections within a section start folded, but for the first; so does the account of the input. */
function Blocks({ blocks, depth, heading }: BlocksProps): ReactNode {
  const firstSection = blocks.find((block) => block.type === 'section');
  const view = (block: Block, key: string): ReactNode => {
    switch (block.type) {
      case 'section': {
        const folded = depth > 0 ? block !== firstSection : FOLDED.has(block.id);
        return <SectionView key={key} section={block} depth={depth} folded={folded} />;
      }
      case 'text':
        return <p key={key}>{block.text}</p>;
      case 'list':
        return (
          <ul key={key} className={`list card ${block.tone ?? 'neutral'}`}>
            {[...new Set(block.items)].map((item) => (
              <li key={item}>
                <Warned text={item} />
              </li>
            ))}
          </ul>
        );
      case 'figures':
        return <FiguresView key={key} figures={block.figures} nearby={workingsAmong(blocks)} />;
      case 'table':
        return <TableView key={key} table={block} titled={block.title !== heading} />;
      case 'chart':
        return <ChartView key={key} block={block} />;
      case 'calendar':
        return <CalendarView key={key} />;
      case 'working': {
        const workings = workingsAmong(blocks);
        return block === workings[0] && <WorkingLinks key={key} workings={workings} />;
      }
    }
  };
  return (
    <div className="blocks">
      {blocks.map((block, index) => view(block, `${block.type} ${'id' in block ? block.id : index}`))}
    </div>
  );
}

function Contents({ blocks }: { readonly blocks: readonly Block[] }): ReactNode {
  const words = useWords(resultWords);
  const sections = blocks.filter((block): block is Section => block.type === 'section');
  if (sections.length < SECTIONS_WORTH_LINKS) return null;
  const goTo = (id: string): void => {
    const heading = document.getElementById(`section-${id}`)?.querySelector('button');
    if (heading?.ariaExpanded === 'false') heading.click();
    heading?.focus({ preventScroll: true });
    // The page is long enough to scroll there only once the section has opened.
    requestAnimationFrame(() => heading?.scrollIntoView());
  };
  return (
    <nav className="contents" aria-label={words.contents}>
      {sections.map(({ id, title }) => (
        <button key={id} type="button" onClick={() => goTo(id)}>
          {title}
        </button>
      ))}
    </nav>
  );
}

export const DocumentView = memo(function DocumentView({ document }: { readonly document: Document }): ReactNode {
  const { lengths } = useDocument().shown;
  const { diagram, figures, blocks } = arrange(document, useWords(resultWords).sheets, (id) => lengths.has(id));
  return (
    <article className="document">
      <Contents blocks={blocks} />
      {diagram && <ChartView block={diagram} />}
      <div className="opening">
        <Findings findings={document.findings} />
        {figures && <FiguresView figures={figures} nearby={workingsAmong(blocks)} />}
      </div>
      <Blocks blocks={blocks} depth={0} />
    </article>
  );
});
