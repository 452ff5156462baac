import { Fragment, type ReactNode, useState } from 'react';
import { writeCell } from '../../report/cells.ts';
import type { Figure, Working } from '../../report/document.ts';
import { layoutWords } from '../../report/ru.ts';
import { Dialog } from '../controls/dialog.tsx';
import { Icon } from '../controls/icon.tsx';
import { useFormat, useWords } from '../state/settings.ts';
import { RowsView } from './rows-view.tsx';
import { resultWords } from './ru.ts';
import { WorkingView } from './working-view.tsx';

const LONG_VALUE = 14;

/** Keeps a closing sign, such as λ or T₀, from wrapping to a line of its own. */
const withSignAttached = (label: string): string => label.replace(/ (?=\S{1,3}$)/, '\u00a0');

function FigureValue({ figure }: { readonly figure: Figure }): ReactNode {
  const f = useFormat();
  const { value, bounds } = writeCell(figure.value, figure.format, f);
  const shown = value === '–' && bounds ? bounds : value;
  return (
    <span className="figure-body">
      <span className="figure-value">
        <b className={shown.length > LONG_VALUE ? 'long' : undefined}>{shown}</b>
        {figure.unit && shown !== '–' && <small> {f.unitAfter(shown, figure.unit)}</small>}
      </span>
      {bounds && shown !== bounds && <span className="bounds">{bounds}</span>}
      {figure.note && <span className="note">{figure.note}</span>}
    </span>
  );
}

interface FigureDialogProps {
  readonly figure: Figure;
  readonly workings: readonly Working[];
  onClose(): void;
}

function FigureDialog({ figure, workings, onClose }: FigureDialogProps): ReactNode {
  const words = useWords(resultWords);
  const heading = useWords(layoutWords).workings;
  const rows = figure.behind && 'table' in figure.behind ? figure.behind : undefined;
  return (
    <Dialog title={figure.label} size={rows ? 'wide' : 'side'} onClose={onClose}>
      <FigureValue figure={figure} />
      {[...workings.entries()].map(([index, working]) => (
        <Fragment key={index}>
          <h3>{working.title === figure.label ? heading : working.title}</h3>
          <WorkingView working={working} />
        </Fragment>
      ))}
      {rows && (
        <>
          <h3>{words.rowsBehind}</h3>
          <RowsView behind={rows} />
        </>
      )}
    </Dialog>
  );
}

interface FiguresProps {
  readonly figures: readonly Figure[];
  /** Workings that stand with the figures, and explain those that have none of their own, such as fitted parameters. */
  readonly nearby: readonly Working[];
}

export function FiguresView({ figures, nearby }: FiguresProps): ReactNode {
  const workingsOf = ({ working }: Figure): readonly Working[] => (working ? [working] : nearby);
  const [opened, setOpened] = useState(-1);
  const card = (figure: Figure, index: number): ReactNode => {
    const content = (
      <>
        <span className="figure-label">{withSignAttached(figure.label)}</span>
        <FigureValue figure={figure} />
      </>
    );
    const explained = workingsOf(figure).length > 0;
    return explained || figure.behind ? (
      <button key={index} type="button" className="figure" aria-haspopup="dialog" onClick={() => setOpened(index)}>
        {content}
        <Icon name={explained ? 'formula' : 'table'} />
      </button>
    ) : (
      <div key={index} className="figure">
        {content}
      </div>
    );
  };
  return (
    <div className="figures card" data-count={figures.length}>
      {figures.map(card)}
      {figures[opened] && (
        <FigureDialog figure={figures[opened]} workings={workingsOf(figures[opened])} onClose={() => setOpened(-1)} />
      )}
    </div>
  );
}
