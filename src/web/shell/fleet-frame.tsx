import { type ComponentType, lazy, type ReactNode, useEffect } from 'react';
import { LiveBar } from '../live/live-bar.tsx';
import { may, service } from '../live/service.ts';
import { SignIn } from '../live/sign-in.tsx';
import { ChooseFiles, OpenExample } from '../pages/home.tsx';
import { Empty, PageHead, PlaceTabs } from '../pages/page-parts.tsx';
import { fleetWords } from '../pages/ru.ts';
import { filtersOf, lastingFilters } from '../state/filters.ts';
import { addressOf, route } from '../state/route.ts';
import { useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { project } from '../state/work.ts';
import { FLEET_PAGES, isOpenTo, listedPages } from './fleet-pages.ts';
import { fleetPath } from './places.ts';
import { homeWords, shellWords } from './ru.ts';

const VIEWS = new Map(
  Object.entries(FLEET_PAGES).map(([name, { load }]) => [
    name,
    lazy(async () => ({ default: (await load()) as ComponentType<{ readonly page: string }> })),
  ]),
);

/** What stands in for a page that cannot be shown, or `null` when it can. */
function useObstacle(page: string): ReactNode {
  const words = useWords(fleetWords);
  const { chooseFiles } = useWords(homeWords);
  const { connection, onlyShared, notForRole } = useWords(shellWords);
  const { fleet } = useStore(project);
  const live = useStore(service);
  if (live?.status === 'locked' || live?.status === 'refused') return <SignIn refused={live.status === 'refused'} />;
  if (FLEET_PAGES[page].offline && may(live, 'viewer')) return null;
  if (live && !live.fleet) return <Empty icon="renew" text={connection[live.status]} />;
  if (!isOpenTo(FLEET_PAGES[page], live)) return <Empty icon="lock" text={live ? notForRole : onlyShared} />;
  if (live ? FLEET_PAGES[page].empty || Object.values(live.fleet?.rows ?? {}).some(Boolean) : fleet?.files.length)
    return null;
  return (
    <Empty icon="truck" text={live ? words.emptyService : words.noFleet}>
      <ChooseFiles look="primary">{chooseFiles}</ChooseFiles>
      {!live && <OpenExample />}
    </Empty>
  );
}

/** A page of the fleet, once there is a fleet and its user may see the page. */
export function FleetFrame({ page }: { readonly page: string }): ReactNode {
  const { fleetPlaces, fleetTabs } = useWords(shellWords);
  const live = useStore(service);
  const obstacle = useObstacle(page);
  const { place, unlisted, offline, filtered } = FLEET_PAGES[page];
  const { path, query } = useStore(route);
  useEffect(() => {
    if (!filtered || path !== fleetPath(page)) return;
    // To open a machine is not to filter every other page by it.
    lastingFilters.set({ ...filtersOf(query), ...(page === 'machine' && { machine: lastingFilters.get().machine }) });
  }, [filtered, page, path, query]);
  const View = VIEWS.get(page);
  if (obstacle || !View) {
    return (
      <>
        <PageHead title={fleetTabs[page] ?? fleetPlaces[place]} />
        {obstacle}
      </>
    );
  }
  const tabs = (unlisted ? [] : (listedPages(live).get(place) ?? [])).map((name) => ({
    path: addressOf(fleetPath(name), FLEET_PAGES[name].filtered && filtersOf(query)).slice('#/'.length),
    text: fleetTabs[name] ?? fleetPlaces[place],
    current: name === page,
  }));
  return (
    <PlaceTabs value={tabs}>
      {live && !offline && <LiveBar />}
      <View page={page} />
    </PlaceTabs>
  );
}
