import type { ReactNode } from 'react';
import { LANGUAGES } from '../../base/words/language.ts';
import { analysisWords } from '../analyses/ru.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { FileButton } from '../controls/file-button.tsx';
import { Icon, type IconName } from '../controls/icon.tsx';
import { saveBlob } from '../document/download.ts';
import logo from '../icon.svg';
import { openProject, PROJECT_EXTENSION } from '../input/take-files.ts';
import { service } from '../live/service.ts';
import { type Filters, lastingFilters } from '../state/filters.ts';
import { addressOf } from '../state/route.ts';
import { language, theme, useLanguage, useWords } from '../state/settings.ts';
import { reportFailure, useStore } from '../state/store.ts';
import { project, storage } from '../state/work.ts';
import { deskWorker } from '../worker/client.ts';
import { DOCKED, FLEET_PAGES, type FleetPlace, listedPages, PLACE_ICONS } from './fleet-pages.ts';
import { CALCULATOR_PLACES, calculatorPath, fleetPath } from './places.ts';
import { homeWords, shellWords } from './ru.ts';

const LANGUAGE_NAMES = { en: 'English', ru: 'Русский' } as const;

export function Brand(): ReactNode {
  return (
    <a className="brand" href="#/">
      <img src={logo} alt="" width={26} height={26} />
      Bathtub
    </a>
  );
}

interface LinkProps {
  readonly icon: IconName;
  /** The pages of its place. It opens the first. */
  readonly paths: readonly string[];
  readonly path: string;
  readonly text: string;
  readonly filters?: Filters;
}

function Link({ icon, paths, path, text, filters }: LinkProps): ReactNode {
  return (
    <a href={addressOf(paths[0], filters)} aria-current={paths.includes(path) ? 'page' : undefined}>
      <Icon name={icon} />
      {text}
    </a>
  );
}

function FleetLinks({ path, only }: { readonly path: string; readonly only?: readonly FleetPlace[] }): ReactNode {
  const words = useWords(shellWords);
  const filters = useStore(lastingFilters);
  const places = [...listedPages(useStore(service))].filter(([place]) => only?.includes(place) ?? true);
  return places.map(([place, [first]]) => {
    const pages = [first, ...Object.keys(FLEET_PAGES).filter((name) => FLEET_PAGES[name].place === place)];
    return (
      <Link
        key={place}
        icon={PLACE_ICONS[place]}
        paths={pages.map(fleetPath)}
        path={path}
        text={words.fleetPlaces[place]}
        filters={FLEET_PAGES[first].filtered && filters}
      />
    );
  });
}

/** On a phone, the pages of every day are a thumb away. */
export function Dock({ path }: { readonly path: string }): ReactNode {
  const words = useWords(shellWords);
  if (!path.startsWith('fleet')) return null;
  return (
    <nav className="dock" aria-label={words.dock}>
      <FleetLinks path={path} only={DOCKED} />
    </nav>
  );
}

function ProjectButtons(): ReactNode {
  const words = useWords(shellWords);
  const { fleet, worksheets } = useStore(project);
  const save = async (): Promise<void> =>
    saveBlob(await deskWorker.call('pack', project.get()), fleet?.name || words.project, PROJECT_EXTENSION);
  return (
    <>
      <Button
        look="quiet"
        icon="download"
        disabled={!fleet && !Object.values(worksheets).some(Boolean)}
        onClick={() => save().catch(reportFailure)}
      >
        {words.saveProject}
      </Button>
      <FileButton
        look="quiet"
        icon="folder"
        accept={`.${PROJECT_EXTENSION}`}
        onFiles={([file]) => openProject(file).catch(reportFailure)}
      >
        {words.openProject}
      </FileButton>
    </>
  );
}

function Preferences(): ReactNode {
  const words = useWords(shellWords);
  const current = useLanguage();
  const isDark = useStore(theme) === 'dark';
  return (
    <div className="preferences">
      <fieldset className="segmented" aria-label={words.language}>
        {LANGUAGES.map((code) => (
          <button
            key={code}
            type="button"
            lang={code}
            aria-pressed={code === current}
            onClick={() => language.set(code)}
          >
            {LANGUAGE_NAMES[code]}
          </button>
        ))}
      </fieldset>
      <IconButton
        icon={isDark ? 'sun' : 'moon'}
        label={isDark ? words.light : words.dark}
        onClick={() => theme.set(isDark ? 'light' : 'dark')}
      />
    </div>
  );
}

export function Sidebar({ path }: { readonly path: string }): ReactNode {
  const words = useWords(shellWords);
  const { exampleName } = useWords(homeWords);
  const { fleet } = useStore(project);
  const live = useStore(service);
  const analyses = useWords(analysisWords);
  const saving = useStore(storage);
  return (
    <aside className="sidebar" data-storage={saving}>
      <Brand />
      <nav aria-label={words.pages}>
        <Link icon="upload" paths={['', 'import']} path={path} text={words.start} />
        <p>
          {words.fleet}
          {live ? (
            <span className={`connection ${live.status}`}>{words.connection[live.status]}</span>
          ) : (
            <span>{fleet?.example ? exampleName : fleet?.name}</span>
          )}
        </p>
        <FleetLinks path={path} />
        <p>{words.calculators}</p>
        <Link icon="folder" paths={['analyses']} path={path} text={analyses.title} />
        {CALCULATOR_PLACES.map(({ name, icon, pages }) => (
          <Link
            key={name}
            icon={icon}
            paths={pages.map(calculatorPath)}
            path={path}
            text={words.calculatorPlaces[name]}
          />
        ))}
      </nav>
      <div className="sidebar-foot">
        {saving === 'failed' && (
          <p className="callout warning" role="alert">
            {words.notStored}
          </p>
        )}
        <ProjectButtons />
        <Preferences />
      </div>
    </aside>
  );
}
