import { metresEast, metresNorth } from '@starway/core/internal';
import type { Area, IsochroneOptions, IsochroneResult, Position, Router } from '@starway/core/roads';
import * as fc from 'fast-check';
import IndexedPointInAreaLocator from 'jsts/org/locationtech/jts/algorithm/locate/IndexedPointInAreaLocator.js';
import Orientation from 'jsts/org/locationtech/jts/algorithm/Orientation.js';
import Coordinate from 'jsts/org/locationtech/jts/geom/Coordinate.js';
import GeometryFactory from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
import Location from 'jsts/org/locationtech/jts/geom/Location.js';
import GeoJSONReader from 'jsts/org/locationtech/jts/io/GeoJSONReader.js';
import RelateOp from 'jsts/org/locationtech/jts/operation/relate/RelateOp.js';
import IsValidOp from 'jsts/org/locationtech/jts/operation/valid/IsValidOp.js';
import { type Bounds, positionIn } from '../../apps/cli-preprocess/src/deploy/bounds.ts';

/** Points farther than this from a road are not sampled: they have no travel time of their own. */
const NEAR_ROAD_METRES = 50;
const GRAIN = 2 ** 20;

interface Sampling extends Pick<IsochroneOptions, 'direction'> {
  /** The positions tried around each contour. */
  readonly samples: number;
  readonly seed: number;
}

const toJsts = (area: Area) => new GeoJSONReader(new GeometryFactory()).read(area);
export const polygonsOf = ({ type, coordinates }: Area) => (type === 'Polygon' ? [coordinates] : coordinates);

/** A test of whether positions lie in an area, by JSTS. */
export function containing(area: Area) {
  const locator = new IndexedPointInAreaLocator(toJsts(area));
  return ([lon, lat]: Position) => locator.locate(new Coordinate(lon, lat)) !== Location.EXTERIOR;
}

/** Seeded positions, spread evenly over a box, that are near a road. A ferry's line is no road: it is not drawn. */
export async function positionsNearRoads(router: Router, bounds: Bounds, count: number, seed: number) {
  const share = fc.noBias(fc.nat(GRAIN)).map((n) => n / GRAIN);
  const shares = await fc.sample(fc.tuple(share, share), { seed, numRuns: count });
  const positions = shares.map(([x, y]) => positionIn(bounds, x, y));
  const near = await router.covers(positions.map((position) => ({ position, radius: NEAR_ROAD_METRES })));
  const covered = positions.filter((_, i) => near[i]);
  const nearest = await Promise.all(covered.map((position) => router.nearest({ position })));
  return covered.filter((_, i) => nearest[i][0].road.kind !== 'ferry');
}

/** The box around an area, half as wide and high again, and at least 200 m more. */
function surroundings(area: Area, [centreLon, centreLat]: Position): Bounds {
  const corners = polygonsOf(area).flat(2);
  const lons = corners.map(([lon]) => centreLon + ((lon - centreLon + 540) % 360) - 180);
  const lats = corners.map(([, lat]) => lat);
  const [west, south, east, north] = [Math.min(...lons), Math.min(...lats), Math.max(...lons), Math.max(...lats)];
  const across = (east - west) / 4 + 100 / metresEast(centreLat * 1e6) / 1e6;
  const up = (north - south) / 4 + 100 / metresNorth(centreLat * 1e6) / 1e6;
  return [west - across, south - up, east + across, north + up];
}

/** Compares the isochrone around one centre with `router.table`, at spots on the roads, and adds to `counts`. */
export async function compareWithTable(
  router: Router,
  position: Position,
  seconds: readonly number[],
  { direction, samples, seed }: Sampling,
  counts: Record<string, number> = {},
) {
  const { centre, areas } = await router.isochrone({ position }, seconds, { direction });
  const [one, many] =
    direction === 'inbound' ? (['destinations', 'sources'] as const) : (['sources', 'destinations'] as const);
  const add = (key: string, yes: boolean) => (counts[key] = (counts[key] ?? 0) + Number(yes));
  for (const [contour, area] of areas.entries()) {
    const positions = await positionsNearRoads(router, surroundings(area, centre.position), samples, seed + contour);
    const waypoints = [centre.position, ...positions].map((each) => ({ position: each }));
    const table = await router.table(waypoints, { [one]: [0], [many]: positions.map((_, i) => i + 1) });
    const contains = containing(area);
    table[many].forEach((spot, i) => {
      const isDrawn = contains(spot.position);
      const isReached = table.deciseconds[i] >= 0 && table.deciseconds[i] <= 10 * seconds[contour];
      add('drawn', isDrawn);
      add('reached', isReached);
      add('wronglyInside', isDrawn && !isReached);
      add('wronglyOutside', isReached && !isDrawn);
    });
  }
  return counts;
}

/** What JSTS and RFC 7946 find wrong with an isochrone whose times were asked for in ascending order. */
export function faultsOf({ centre, areas }: IsochroneResult) {
  const shapes = areas.map(toJsts);
  return areas.flatMap((area, i) => {
    const isAnticlockwise = (ring: readonly Position[]) =>
      Orientation.isCCW(ring.map(([lon, lat]) => new Coordinate(lon, lat)));
    const checks: Record<string, boolean> = {
      'is invalid': IsValidOp.isValid(shapes[i]),
      'is wound wrongly': polygonsOf(area).every((rings) =>
        rings.every((ring, j) => isAnticlockwise(ring) === (j === 0)),
      ),
      'is off the globe': polygonsOf(area)
        .flat(2)
        .every(([lon, lat]) => Math.abs(lon) <= 180 && Math.abs(lat) <= 90),
      'lacks its centre': containing(area)(centre.position),
      'lacks part of the one before': i === 0 || RelateOp.covers(shapes[i], shapes[i - 1]),
    };
    return Object.keys(checks).flatMap((fault) => (checks[fault] ? [] : [`area ${i} ${fault}`]));
  });
}
