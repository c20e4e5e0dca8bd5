/** Closures, dispatch and isochrones on the mosaic, and the heaviest requests that the limits allow. */
import { fileSource, openForRouting } from '../../apps/cli-preprocess/src/input/snapshot-file.ts';
import type { Position } from '../../packages/core/src/roads/index.ts';
import { containing } from '../../test/harness/isochrones.ts';
import { halfwayAlong } from '../closures.ts';
import { type Answer, inParallel } from '../http.ts';
import { Isolate } from '../isolate.ts';
import { portoTrips } from '../porto-data.ts';
import { median, seeded } from '../race.ts';
import { currentBuild } from '../release.ts';
import { printFigure, printMemory } from '../report.ts';
import { mosaicSnapshot } from './files.ts';
import { SIDE, shifted } from './generate.ts';
import { COPIES, cornerTrips } from './trips.ts';

const LONG_TRIPS = 8;
const REPEATS = 10;
const AT_ONCE = 16;
const SAMPLES = 1500;
const MIDDLE = (SIDE / 2) * (SIDE + 1);

interface Request {
  readonly work: string;
  readonly service: string;
  readonly coordinates: readonly Position[];
  readonly options: object;
}

export async function measureMosaicClosures(): Promise<void> {
  const build = currentBuild();
  const snapshot = await mosaicSnapshot(build);
  const isolate = await Isolate.serving(build.bundle, snapshot);
  await measureLongRoutes(isolate);
  const requests = heavyRequests();
  for (const request of requests) {
    const before = isolate.cpuMilliseconds;
    const { code } = await post(isolate, request);
    const work = `Mosaic, ${request.work}${code === 'Ok' ? '' : `, refused as ${code}`}`;
    printFigure(work, (isolate.cpuMilliseconds - before) / 1000, 's', 5);
  }
  await isolate.restart();
  const all = Array.from({ length: AT_ONCE }, (_, i) => requests[i % requests.length]);
  const peak = await isolate.peakMemory(() =>
    inParallel(all, AT_ONCE, async (request) => void (await post(isolate, request))),
  );
  printMemory(`Mosaic, ${AT_ONCE} of those at once, most memory`, peak);
  printMemory('The same without garbage, afterwards', await isolate.liveMemory(), false);
  await isolate.stop();
  await measureAccuracy(snapshot);
}

/** Holds an isochrone that has grown coarse to a table, at places on the roads. */
async function measureAccuracy(snapshot: string): Promise<void> {
  const { router } = await openForRouting(fileSource(snapshot));
  const [centre, ...places] = [...placesIn(1, [MIDDLE]), ...anywhere(7, SAMPLES)].map((position) => ({ position }));
  const { areas } = await router.isochrone(centre, [7200]);
  const table = await router.table([centre, ...places], { sources: [0] });
  const contains = containing(areas[0]);
  const drawn = table.destinations.map(({ position }) => contains(position));
  const reached = Array.from(table.deciseconds, (time) => time >= 0 && time <= 72_000);
  const wrongly = (these: boolean[], those: boolean[]): number =>
    (100 * these.filter((is, i) => is && !those[i]).length) / these.filter(Boolean).length;
  printFigure(`Mosaic, that isochrone at ${SAMPLES} places on the roads, wrongly inside`, wrongly(drawn, reached), '%');
  printFigure('The same, wrongly outside', wrongly(reached, drawn), '%');
}

function placesIn(round: number, copies: readonly number[]): Position[] {
  return portoTrips(round, 1, copies.length)[0].map((place, i) => shifted(place, copies[i]));
}

function anywhere(round: number, count: number): Position[] {
  return placesIn(round, seeded(round, count, COPIES));
}

/** Each request is timed after its pages have been read. */
async function measureLongRoutes(isolate: Isolate): Promise<void> {
  const ratios: Record<string, number[]> = {};
  for (const trip of cornerTrips(4, LONG_TRIPS)) {
    const costOf = async (query: string): Promise<number> => {
      for (let i = 0; i < 3; i++) await isolate.ask('route', trip, query);
      const before = isolate.cpuMilliseconds;
      for (let i = 0; i < REPEATS; i++) await isolate.ask('route', trip, query);
      return isolate.cpuMilliseconds - before;
    };
    const queries = {
      'no tolls': 'exclude=toll',
      'no motorways': 'exclude=motorway',
      'a 3 km circle closed halfway': `avoid=${await halfwayAlong(isolate, trip)},3000`,
    };
    const plain = await costOf('');
    for (const [work, query] of Object.entries(queries)) {
      ratios[work] = [...(ratios[work] ?? []), (await costOf(query)) / plain];
    }
  }
  for (const [work, each] of Object.entries(ratios)) {
    printFigure(`Mosaic, corner to corner, ${work}, median of ${LONG_TRIPS}`, median(each), 'plain routes', 5);
  }
}

function heavyRequests(): Request[] {
  const centre = placesIn(1, [MIDDLE]);
  const avoid = `${shifted([-8.61, 41.15], MIDDLE)},3000`;
  const far = placesIn(3, [0, ...Array(50).fill(SIDE - 1)]);
  const request = (work: string, service: string, coordinates: Position[], options: object): Request => ({
    work,
    service,
    coordinates,
    options,
  });
  return [
    request('a 120-minute isochrone from the middle', 'isochrone', centre, { contours_minutes: [120] }),
    request('the same inbound, with 10 contours', 'isochrone', centre, {
      contours_minutes: '12,24,36,48,60,72,84,96,108,120',
      direction: 'inbound',
    }),
    request('a 10 × 10 table without tolls', 'table', anywhere(2, 10), { exclude: 'toll' }),
    request('a 10 × 10 table with a 3 km circle closed', 'table', anywhere(2, 10), { avoid }),
    request('the closest of 50 vehicles five cities away', 'closest', far, {}),
    request('the closest of 1,000 vehicles anywhere', 'closest', anywhere(4, 1001), {}),
    request('the same for a lorry', 'closest', anywhere(4, 1001), { max_height: 4, max_weight: 40 }),
    request('a 500 × 500 table without tolls', 'table', anywhere(5, 500), { exclude: 'toll' }),
    request('a 500 × 500 table with a 3 km circle closed', 'table', anywhere(5, 500), { avoid }),
    request('a route of 400 stops without tolls', 'route', anywhere(6, 400), { exclude: 'toll' }),
  ];
}

async function post(isolate: Isolate, { service, coordinates, options }: Request): Promise<Answer> {
  const body = JSON.stringify({ coordinates, ...options });
  const response = await fetch(`${isolate.url}/${service}/v1/driving`, { method: 'POST', body });
  const answer = (await response.json()) as Answer;
  if (answer.code === 'Ok' || answer.code === 'TooBig') return answer;
  throw new Error(`A heavy ${service} was answered with ${JSON.stringify(answer)}`);
}
