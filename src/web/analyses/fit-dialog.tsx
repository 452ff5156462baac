import { type ReactNode, useState } from 'react';
import { lawWords } from '../../tasks/common/laws/ru.ts';
import { parameterFigures } from '../../tasks/common/stated-law.ts';
import { Button } from '../controls/button.tsx';
import { Choice } from '../controls/choice.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { addBlock, modelOfOne, setLife } from '../diagram/edits.ts';
import { freeName, readOutline } from '../diagram/outline.ts';
import { CallStatus } from '../document/result.tsx';
import { navigate } from '../state/route.ts';
import { useFormat, useLanguage, useWords } from '../state/settings.ts';
import { reportFailure } from '../state/store.ts';
import { project } from '../state/work.ts';
import { tasksWorker } from '../worker/client.ts';
import type { Job } from '../worker/protocol.ts';
import { useCall } from '../worker/use-call.ts';
import { nameOf } from './actions.tsx';
import { scaledFit, unitFactor } from './convert-fit.ts';
import type { FitOffer, FittedParameters } from './fits.ts';
import { analysisWords, fitWords } from './ru.ts';
import { addressOfAnalysis, analysesIn, openNewAnalysis, saveAnalysis } from './store.ts';
import './analyses.css';

interface TargetProps {
  readonly offer: FitOffer;
  readonly fit: FittedParameters;
  readonly name: string | undefined;
}

function SystemTarget({ offer: { unit }, fit, name }: TargetProps): ReactNode {
  const words = useWords(fitWords);
  const f = useFormat();
  const [systems] = useState(() =>
    analysesIn(project.get(), 'system').flatMap((analysis) => {
      const { model } = analysis.sheet;
      const outline = model && readOutline(model.text);
      return model && outline ? { ...analysis, model, outline } : [];
    }),
  );
  const [chosen, setChosen] = useState<{ key: string; block?: string }>({ key: systems[0]?.key ?? '' });
  const system = systems.find(({ key }) => key === chosen.key);
  const blocks = [...(system?.outline.blocks.keys() ?? [])];
  const block = chosen.block ?? blocks.find((one) => one === name) ?? '';
  const theirs = system?.outline.unit ?? null;
  const factor = unit && theirs ? unitFactor(unit, theirs) : 1;
  const [from, to] = [f.unit(unit), f.unit(theirs)];
  const noteOnUnits = (): string | false => {
    if (!system || (!unit && !theirs)) return false;
    if (!unit || !theirs) return unit ? words.systemWithoutUnit(from) : words.fitWithoutUnit(to);
    return factor !== 1 && (Number.isNaN(factor) ? words.unitsDiffer(from, to) : words.converted(from, to));
  };
  const use = async (): Promise<void> => {
    const { distribution, parameters } = scaledFit(fit, factor);
    const life = { distribution, ...parameters };
    if (!system) {
      const model = { name: 'model.yaml', text: modelOfOne(name ?? words.part, life, unit, f.language === 'ru') };
      return openNewAnalysis('system', { name: words.newSystem, files: [], model, options: {} });
    }
    const { key, sheet, model, outline } = system;
    const target = block || freeName(outline, name ?? words.part);
    const placed = block ? model.text : addBlock(model.text, outline.root.id, outline.grammar.joins[0], target);
    saveAnalysis(key, { ...sheet, model: { ...model, text: setLife(placed, target, life) } }, words.used(target));
    navigate(addressOfAnalysis(key));
  };
  const note = noteOnUnits();
  return (
    <>
      <h3>{words.inSystem}</h3>
      {systems.length > 0 && (
        <div className="fit-targets">
          <Choice
            label={words.system}
            value={chosen.key}
            choices={[...systems.map((each) => [each.key, nameOf(each)] as const), ['', words.newSystem]]}
            onChange={(key) => setChosen({ key })}
          />
          {system && (
            <Choice
              label={words.block}
              value={block}
              choices={[['', words.newBlock[system.outline.grammar.kind]], ...blocks.map((one) => [one, one] as const)]}
              onChange={(one) => setChosen({ ...chosen, block: one })}
            />
          )}
        </div>
      )}
      {note && (
        <p className={`callout ${factor > 0 && factor !== 1 ? 'neutral' : 'warning'}`} role="status">
          {note}
        </p>
      )}
      <Button icon="system" disabled={Number.isNaN(factor)} onClick={() => use().catch(reportFailure)}>
        {words.toSystem}
      </Button>
    </>
  );
}

function Targets({ offer, fit, name }: TargetProps): ReactNode {
  const words = useWords(fitWords);
  const f = useFormat();
  const open = (task: 'replace' | 'spares'): void => {
    const repair = offer.repair === 'minimal' ? offer.repair : undefined;
    const options = { distribution: fit.distribution, ...fit.parameters, unit: offer.unit ?? undefined, repair };
    openNewAnalysis(task, { name: name ?? words[task], files: [], options });
  };
  return (
    <>
      <dl className="fit-parameters">
        {parameterFigures(fit, offer.unit, f.language).map(({ label, value, unit }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{`${f.number(Number(value), 6)} ${unit}`}</dd>
          </div>
        ))}
      </dl>
      <p className="note">{words.exact}</p>
      {!offer.hasBest && <p className="callout warning">{words.twoPopulations}</p>}
      {offer.repair.startsWith('kijima') && <p className="callout warning">{words.imperfectRepair}</p>}
      <h3>{words.inCalculator}</h3>
      <div className="fit-targets">
        <Button icon="renew" onClick={() => open('replace')}>
          {words.replace}
        </Button>
        <Button icon="box" onClick={() => open('spares')}>
          {words.spares}
        </Button>
      </div>
      <SystemTarget offer={offer} fit={fit} name={name} />
    </>
  );
}

export function FitDialog({ job, name, onClose }: { job: Job; name?: string; onClose(): void }): ReactNode {
  const words = useWords(fitWords);
  const { names } = lawWords(useLanguage());
  const title = useWords(analysisWords).useFit;
  const call = useCall(tasksWorker, 'fits', job);
  const [chosen, setChosen] = useState({ offer: 0, fit: 0 });
  const offers = call.stale ? undefined : call.value;
  const offer = offers?.[chosen.offer];
  const fit = offer?.fits[chosen.fit];
  return (
    <Dialog title={title} onClose={onClose}>
      <CallStatus call={call} />
      {call.error && <p className="callout bad">{call.error.message}</p>}
      {offers?.length === 0 && <p>{words.none}</p>}
      {offer?.name && (
        <Choice
          label={words.subject}
          value={String(chosen.offer)}
          choices={(offers ?? []).map((each, index) => [String(index), each.name])}
          onChange={(index) => setChosen({ offer: Number(index), fit: 0 })}
        />
      )}
      {offer && fit && (
        <>
          <Choice
            label={words.distribution}
            value={String(chosen.fit)}
            choices={offer.fits.map(({ distribution }, index) => [
              String(index),
              index === 0 && offer.hasBest ? words.best(names[distribution]) : names[distribution],
            ])}
            onChange={(index) => setChosen({ ...chosen, fit: Number(index) })}
          />
          <Targets offer={offer} fit={fit} name={offer.name || name} />
        </>
      )}
    </Dialog>
  );
}
