/** Shows how a region far larger than a Worker's memory is served, beside release 0.1. The region is synthetic. */
import { fileSource, openForRouting } from '../../apps/cli-preprocess/src/input/snapshot-file.ts';
import { inParallel } from '../http.ts';
import { Isolate, type Reads } from '../isolate.ts';
import { AGAINST_RELEASE, type Contestant, median, race } from '../race.ts';
import { currentBuild, releasedBuild } from '../release.ts';
import { printDuel, printFigure, printMemory } from '../report.ts';
import { mosaicSnapshot } from './files.ts';
import { cornerTrips, randomTrips, type Trip, trips } from './trips.ts';

const COLD_TRIPS = 20;
const RACE = { routes: 80, atOnce: 8, rounds: 5 };
const LOAD = { routes: 2000, oldRoutes: 500, atOnce: 32 };
const CHECKED_ROUTES = 12;

export async function measureMosaic(): Promise<void> {
  const [current, released] = [currentBuild(), releasedBuild()];
  const [snapshot, oldSnapshot] = [await mosaicSnapshot(current), await mosaicSnapshot(released)];
  const isolate = await Isolate.serving(current.bundle, snapshot);
  await measureCold(
    isolate,
    'within a city',
    4,
    trips(1, COLD_TRIPS, (copy) => [copy, copy]),
  );
  await measureCold(isolate, 'from corner to corner', 6, cornerTrips(2, COLD_TRIPS));
  const old = await Isolate.serving(released.bundle, oldSnapshot);
  await raceRandomRoutes(isolate, old, await Isolate.serving(current.bundle, oldSnapshot));
  await measureMemory(old, '0.1', randomTrips(3, LOAD.oldRoutes));
  await old.stop();
  const random = randomTrips(3, LOAD.routes);
  const weights = await measureMemory(isolate, 'this build', random);
  await isolate.stop();
  await checkWithDkd(snapshot, random.slice(0, CHECKED_ROUTES), weights);
}

/** The one measurement that needs no build by 0.1. */
export async function measureServingMemory(): Promise<void> {
  const isolate = await Isolate.serving(currentBuild().bundle, await mosaicSnapshot(currentBuild()));
  await measureMemory(isolate, 'this build', randomTrips(3, LOAD.routes));
  await isolate.stop();
}

async function weightOf(isolate: Isolate, trip: Trip): Promise<number> {
  return (await isolate.ask('route', trip)).routes?.[0].weight as number;
}

async function measureCold(isolate: Isolate, name: string, mostRounds: number, all: readonly Trip[]): Promise<void> {
  const seen: Reads[] = [];
  for (const trip of all) {
    await isolate.restart();
    await weightOf(isolate, trip);
    seen.push(await isolate.reads());
  }
  const most = (key: 'rounds' | 'reads' | 'bytes'): number => Math.max(...seen.map((reads) => reads[key]));
  printFigure(`Mosaic, cold trip ${name}, most rounds after the catalog`, most('rounds') - 1, 'rounds', mostRounds);
  printFigure('The same, most reads', most('reads'), 'reads');
  printFigure('The same, most read', most('bytes') / 1e6, 'MB');
}

async function raceRandomRoutes(current: Isolate, released: Isolate, version1: Isolate): Promise<void> {
  await current.restart({ KEEP_RANGES: true });
  const routing =
    (isolate: Isolate): Contestant =>
    async (round) => {
      const before = isolate.cpuMilliseconds;
      let answer = 0;
      await inParallel(randomTrips(10 + round, RACE.routes), RACE.atOnce, async (trip) => {
        const weight = await weightOf(isolate, trip);
        answer += Math.round(10 * weight);
      });
      return { cost: (isolate.cpuMilliseconds - before) / RACE.routes, answer };
    };
  const results = await race(
    { current: routing(current), released: routing(released), version1: routing(version1) },
    { ...RACE, ...AGAINST_RELEASE },
  );
  await version1.stop();
  printDuel('Mosaic, random routes, server CPU, local R2 included', results.current, '0.1', results.released, 5);
  printDuel('The same on a snapshot of version 1', results.version1, '0.1', results.released, 1);

  const { ranges, bytes } = await current.reads();
  const routes = RACE.routes * (RACE.rounds + 1);
  const size = Math.ceil(ranges.length / routes);
  const batches = Array.from({ length: Math.ceil(ranges.length / size) }, (_, i) =>
    ranges.slice(i * size, (i + 1) * size),
  );
  const before = current.cpuMilliseconds;
  await inParallel(batches, RACE.atOnce, (batch) => current.replay(batch));
  const share = (current.cpuMilliseconds - before) / routes / median(results.current ?? []);
  printFigure('Mosaic, random routes, reads for each', ranges.length / routes, 'reads');
  printFigure('Mosaic, random routes, read for each', bytes / routes / 1e6, 'MB');
  printFigure("Mosaic, random routes, the local R2 simulator's share of the CPU", 100 * share, '%');
}

async function measureMemory(isolate: Isolate, name: string, all: readonly Trip[]): Promise<number[]> {
  await isolate.restart();
  const weights: number[] = [];
  const peak = await isolate.peakMemory(() =>
    inParallel(all, LOAD.atOnce, async (trip, index) => {
      weights[index] = await weightOf(isolate, trip);
    }),
  );
  printMemory(`Mosaic, ${all.length} random routes, ${LOAD.atOnce} at a time, most memory, ${name}`, peak);
  printMemory('The same without garbage, afterwards', await isolate.liveMemory(), false);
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
