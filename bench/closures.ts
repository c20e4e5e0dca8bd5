/** What closed areas, dispatch and isochrones cost on Porto, counted in plain routes. */
import { metresBetween } from '../packages/core/src/internal.ts';
import type { Position } from '../packages/core/src/roads/index.ts';
import { ask, inParallel } from './http.ts';
import { Isolate } from './isolate.ts';
import { valhallaOn } from './peers/valhalla.ts';
import { buildPorto, PORTO, portoTrips } from './porto-data.ts';
import { type Contestant, median, race, timed } from './race.ts';
import { currentBuild } from './release.ts';
import { printDuel, printFigure, printTimes } from './report.ts';

const CLIENTS = 16;
const ISOCHRONES = 8;

export async function measureClosures(): Promise<void> {
  const isolate = await Isolate.serving(currentBuild().bundle, buildPorto().snapshot);
  const valhalla = await valhallaOn(PORTO);
  const asking =
    (
      service: string,
      count: number,
      size: number,
      queryFor: (trip: Position[]) => string | Promise<string>,
    ): Contestant =>
    async (round) => {
      const urls: string[] = [];
      for (const trip of portoTrips(round, count, size)) {
        urls.push(`${isolate.url}/${service}/v1/driving/${trip.join(';')}?${await queryFor(trip)}`);
      }
      const before = isolate.cpuMilliseconds;
      await inParallel(urls, CLIENTS, async (url) => {
        const { code } = await ask(url);
        if (code !== 'Ok' && code !== 'NoRoute') throw new Error(`${url} was answered with ${code}`);
      });
      return { cost: (isolate.cpuMilliseconds - before) / count };
    };
  const results = await race(
    {
      plain: asking('route', 1000, 2, () => ''),
      circle: asking('route', 200, 2, async (trip) => `avoid=${await halfwayAlong(isolate, trip)},500`),
      lorry: asking('route', 300, 2, () => 'max_height=4&max_weight=40'),
      closest: asking('closest', 80, 51, () => 'number=3'),
      isochrone: asking('isochrone', ISOCHRONES, 1, () => 'contours_minutes=15'),
      valhalla: (round) =>
        timed(ISOCHRONES, async () => {
          for (const [centre] of portoTrips(round, ISOCHRONES, 1)) await valhalla.isochrone(centre, 15);
          return undefined;
        }),
    },
    { rounds: 7, warmUps: 3 },
  );
  await isolate.stop();
  const inRoutes = (work: string, costs: number[] = [], most?: number): void =>
    printFigure(work, median(costs) / median(results.plain ?? []), 'plain routes', most);
  printTimes('Porto, plain route, server CPU', results.plain ?? []);
  inRoutes('Porto, route with a 500 m circle closed halfway along it', results.circle, 5);
  inRoutes('Porto, route for a lorry of 4 m and 40 t', results.lorry);
  inRoutes('Porto, the closest 3 of 50 vehicles', results.closest, 10);
  inRoutes('Porto, 15-minute isochrone', results.isochrone, 50);
  printDuel('The same, beside a call in process', results.isochrone, 'Valhalla', results.valhalla, 3);
}

/** The point of a trip's plain route that has half of its length before it. */
export async function halfwayAlong(isolate: Isolate, trip: readonly Position[]): Promise<Position> {
  const { routes = [] } = await isolate.ask('route', trip, 'overview=full&geometries=geojson');
  const points = routes[0].geometry.coordinates;
  let metres = 0;
  const isPastHalf = ([lon, lat]: Position, i: number): boolean => {
    const [lastLon, lastLat] = points[Math.max(0, i - 1)];
    metres += metresBetween(1e6 * lastLon, 1e6 * lastLat, 1e6 * lon, 1e6 * lat);
    return metres >= routes[0].distance / 2;
  };
  return points.find(isPastHalf) ?? points[0];
}
