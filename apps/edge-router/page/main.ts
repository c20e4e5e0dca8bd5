import { byId, element } from './dom.ts';
import { RoadMap } from './map/road-map.ts';
import { fetchRegionsWithKey, showError } from './panel/notices.ts';
import { Planner } from './planner.ts';
import { findKey, type Region } from './server.ts';

async function start(): Promise<void> {
  findKey();
  const regions = await fetchRegionsWithKey();
  if (regions.length === 0) throw new Error('No region has been published yet. Add one with "starway publish".');
  const roadMap = openMap(regions);
  offerRegions(regions, roadMap);
  const planner = new Planner(regions, roadMap);
  planner.open(location.hash);
  addEventListener('hashchange', () => planner.open(location.hash));
}

function openMap(regions: readonly Region[]): RoadMap {
  try {
    return new RoadMap(regions);
  } catch (cause) {
    throw new Error('The map cannot be drawn. It needs a browser with WebGL 2 turned on.', { cause });
  }
}

function offerRegions(regions: readonly Region[], roadMap: RoadMap): void {
  const select = byId<HTMLSelectElement>('region');
  select.hidden = regions.length < 2;
  select.append(
    element('option', { hidden: true }, 'Go to…'),
    ...regions.map(({ name }) => element('option', {}, name)),
  );
  select.selectedIndex = 0;
  select.onchange = () => roadMap.fitTo(regions[select.selectedIndex - 1].bounds);
}

start().catch(showError);
