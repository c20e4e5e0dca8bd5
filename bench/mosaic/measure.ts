/** Shows that a region far larger than a Worker's memory builds and serves. The region is synthetic. */
import { existsSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileSource, openForRouting } from '../../apps/cli-preprocess/src/input/snapshot-file.ts';
import type { Position } from '../../packages/core/src/roads/index.ts';
import { ask, inParallel } from '../http.ts';
import { Isolate, type Reads } from '../isolate.ts';
import { debianPackage, workFile } from '../peers/install.ts';
import { buildPorto, PORTO, portoTrips } from '../porto-data.ts';
import { runStarway } from '../processes.ts';
import { seeded } from '../race.ts';
import { printFigure } from '../report.ts';
import { generateMosaic, SIDE, shifted } from './generate.ts';

const COPIES = SIDE * SIDE;
const ROUTES = 2000;
const UNCOLLECTED_ROUTES = 300;
const AT_ONCE = 32;
const CHECKED_ROUTES = 12;
const COLD_TRIPS = 20;

type Trip = readonly Position[];

export async function measureMosaic(): Promise<void> {
  const [extract, snapshot] = ['mosaic.osm.pbf', 'mosaic.starway'].map(workFile);
  debianPackage('osmium-tool', '/usr/bin/osmium');
  if (!existsSync(extract)) await generateMosaic(PORTO, extract);
  await measureBuild(extract, snapshot);

  const isolate = await Isolate.serving(snapshot);
  const within = await worstColdReads(
    isolate,
    trips(1, COLD_TRIPS, (copy) => [copy, copy]),
  );
  printFigure('Cold trip within a city, most rounds', within.rounds, 'rounds', 8);
  printFigure('Cold trip within a city, most read', within.bytes / 1e6, 'MB', 3);
  const corners = [0, SIDE - 1, COPIES - SIDE, COPIES - 1];
  const across = await worstColdReads(
    isolate,
    trips(2, COLD_TRIPS, (copy) => [corners[copy % 4], corners[3 - (copy % 4)]]),
  );
  printFigure('Cold trip from corner to corner, most rounds', across.rounds, 'rounds', 12);
  printFigure('Cold trip from corner to corner, most reads', across.reads, 'reads', 200);

  const others = seeded(4, ROUTES, COPIES);
  const random = trips(3, ROUTES, (copy, trip) => [copy, others[trip]]);
  const weights = await measureLoad(isolate, random, true);
  await measureLoad(isolate, random.slice(0, UNCOLLECTED_ROUTES), false);
  await isolate.stop();
  await checkWithDkd(snapshot, random.slice(0, CHECKED_ROUTES), weights);
}

async function measureBuild(extract: string, snapshot: string): Promise<void> {
  const edgesIn = async (file: string): Promise<number> =>
    (await openForRouting(fileSource(file))).info.roads?.edges ?? 0;
  const porto = buildPorto();
  const mosaic = runStarway('build', extract, '--output', snapshot);
  const growth = (await edgesIn(snapshot)) / (await edgesIn(porto.snapshot));
  printFigure('Synthetic mosaic, directed edges', (await edgesIn(snapshot)) / 1e6, 'million');
  printFigure('Snapshot', statSync(snapshot).size / 1e6, 'MB');
  printFigure('Build', mosaic.milliseconds / 1000, 's');
  printFigure('Build, peak memory', mosaic.megabytes / 1000, 'GB', 4);
  printFigure('Build, time per edge', mosaic.milliseconds / porto.milliseconds / growth, "× Porto's", 2);
  printFigure('Build, memory per edge', mosaic.megabytes / porto.megabytes / growth, "× Porto's", 2);
}

/** Trips between places on Porto's roads. `copiesOf` turns a drawn copy into those of a trip's two ends. */
function trips(round: number, count: number, copiesOf: (copy: number, trip: number) => number[]): Trip[] {
  const drawn = seeded(100 + round, count, COPIES);
  return portoTrips(round, count).map((ends, trip) =>
    ends.map((end, i) => shifted(end, copiesOf(drawn[trip], trip)[i])),
  );
}

async function weightOf(isolate: Isolate, trip: Trip): Promise<number> {
  const answer = await ask(`${isolate.url}/route/v1/driving/${trip.join(';')}`);
  if (!answer.routes) throw new Error(`${trip.join(';')} was answered with ${JSON.stringify(answer)}`);
  return answer.routes[0].weight;
}

async function worstColdReads(isolate: Isolate, all: readonly Trip[]): Promise<Reads> {
  const seen: Reads[] = [];
  for (const trip of all) {
    await isolate.restart();
    await weightOf(isolate, trip);
    seen.push(await isolate.reads());
  }
  const most = (key: keyof Reads): number => Math.max(...seen.map((reads) => reads[key]));
  return { rounds: most('rounds'), reads: most('reads'), bytes: most('bytes') };
}

async function measureLoad(isolate: Isolate, all: readonly Trip[], collect: boolean): Promise<number[]> {
  await isolate.restart();
  const megabytes = await isolate.memoryGauge(collect);
  const weights: number[] = [];
  const start = performance.now();
  let [peak, isBusy] = [0, true];
  const route = async (trip: Trip, index: number): Promise<void> => {
    weights[index] = await weightOf(isolate, trip);
  };
  const routing = inParallel(all, AT_ONCE, route).finally(() => {
    isBusy = false;
  });
  const watch = async (): Promise<void> => {
    for (; isBusy; await sleep(20)) peak = Math.max(peak, await megabytes());
  };
  await Promise.all([routing, watch()]);
  const load = `${all.length} random routes, ${AT_ONCE} at a time`;
  if (!collect) printFigure(`${load}, time for each`, (performance.now() - start) / all.length, 'ms');
  printFigure(
    `${load}, most heap plus buffers ${collect ? 'after collecting garbage' : 'with garbage'}`,
    peak,
    'MB',
    96,
  );
  return weights;
}

/** Outside the Worker, where DKD has room for the whole region. */
async function checkWithDkd(snapshot: string, sample: readonly Trip[], weights: readonly number[]): Promise<void> {
  const { router, info } = await openForRouting(fileSource(snapshot));
  for (const [index, trip] of sample.entries()) {
    const { routes } = await router.route(
      trip.map((position) => ({ position })),
      { solver: 'dkd' },
    );
    if (routes[0].weight / info.weight.scale !== weights[index]) throw new Error(`DKD disagrees on ${trip.join(';')}`);
  }
  printFigure('Routes checked against DKD, all equal', sample.length, 'routes');
}
