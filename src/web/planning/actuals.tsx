import { type ReactNode, useState } from 'react';
import type { IssuedProgress, PlannedAgainstActual } from '../../tasks/plan/for-shells.ts';
import { Scroller } from '../controls/scroller.tsx';
import { useFormat, useWords } from '../state/settings.ts';
import { actualsWords } from './ru.ts';

type Span = 'year' | 'life';

function Bar({ value, most, faint }: { value: number | null; most: number; faint?: boolean }): ReactNode {
  const width = `${most > 0 ? (100 * (value ?? 0)) / most : 0}%`;
  return (
    <span className="share" data-faint={faint} aria-hidden="true">
      <span style={{ width }} />
    </span>
  );
}

/** Each is a label, a value and a note. */
function Figures({ figures }: { readonly figures: readonly (readonly [string, string, string])[] }): ReactNode {
  return (
    <div className="figures card" data-count={figures.length}>
      {figures.map(([label, value, note]) => (
        <div key={label} className="figure">
          <span className="figure-label">{label}</span>
          <span className="figure-body">
            <span className="figure-value">
              <b>{value}</b>
            </span>
            <span className="note">{note}</span>
          </span>
        </div>
      ))}
    </div>
  );
}

/** How far the issued plan has been carried out, and at what cost. */
export function IssuedAgainstDone({ progress }: { readonly progress: IssuedProgress }): ReactNode {
  const f = useFormat();
  const words = useWords(actualsWords);
  const { done, missed, jobs, budget, plannedCost, actualCost } = progress;
  return (
    <div className="actuals stack">
      <h2>{words.issued}</h2>
      <Figures
        figures={[
          [words.jobsDone, f.integer(done), words.ofIssued(jobs.length)],
          [words.missed, f.integer(missed), words.missedNote],
          [words.budget, f.money(budget), words.budgetNote],
          [words.spent, f.money(actualCost), plannedCost === null ? words.noneCosted : words.against(plannedCost)],
        ]}
      />
    </div>
  );
}

/** How the jobs in the log kept to their intervals and their costs. The least punctual machine is first. */
export function PlannedAgainstDone({ actuals }: { readonly actuals: PlannedAgainstActual }): ReactNode {
  const f = useFormat();
  const words = useWords(actualsWords);
  const [span, setSpan] = useState<Span>('year');
  const all = actuals[span];
  const rows = actuals.machines
    .map(({ machine, [span]: own }) => ({ machine, ...own }))
    .sort((left, right) => (left.onTimeShare ?? 2) - (right.onTimeShare ?? 2));
  const dearest = rows.reduce((most, row) => Math.max(most, row.plannedCost ?? 0, row.actualCost ?? 0), 0);
  return (
    <div className="actuals stack">
      <h2>{words.history}</h2>
      <div className="chips">
        {(['year', 'life'] as const).map((each) => (
          <button key={each} type="button" aria-pressed={each === span} onClick={() => setSpan(each)}>
            {each === 'year' ? words.year(actuals.to) : words.life(actuals.from)}
          </button>
        ))}
      </div>
      <Figures
        figures={[
          [words.onTime, f.percent(all.onTimeShare), words.onTimeOf(all.onTime, all.timed, all.jobs)],
          [words.plannedCost, f.money(all.plannedCost), words.plannedNote],
          [words.actualCost, f.money(all.actualCost), words.actualNote],
          [words.failureCost, f.money(all.failureCost), words.failures(all.failures)],
        ]}
      />
      <div className="table card">
        <Scroller label={words.byMachine}>
          <table aria-label={words.byMachine}>
            <thead>
              <tr>
                <th scope="col">{words.machine}</th>
                {[words.onTime, words.jobsDone, words.plannedCost, words.actualCost, words.failureCost].map((label) => (
                  <th key={label} scope="col" className="number">
                    {label}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => (
                <tr key={row.machine}>
                  <td>{row.machine}</td>
                  <td className="number">
                    {f.percent(row.onTimeShare)}
                    <Bar value={row.onTimeShare} most={1} />
                  </td>
                  <td className="number">{f.integer(row.jobs)}</td>
                  <td className="number">
                    {f.money(row.plannedCost)}
                    <Bar value={row.plannedCost} most={dearest} faint />
                  </td>
                  <td className="number">
                    {f.money(row.actualCost)}
                    <Bar value={row.actualCost} most={dearest} />
                  </td>
                  <td className="number">{f.money(row.failureCost)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
        <p className="note card-note">{words.note}</p>
      </div>
    </div>
  );
}
