/** From a place and some times to polygons: search, paint a raster, trace its contours, simplify. */

import type { Closures } from '../closures.ts';
import { MICRODEGREES } from '../geometry/geodesy.ts';
import type { RoadNetwork } from '../road-network.ts';
import type { Explorer } from '../search/explorer.ts';
import type { Snap } from '../snapping/snap.ts';
import type { Area } from '../types.ts';
import { areaWithin } from './areas.ts';
import { measureExtent } from './extent.ts';
import { ANTIMERIDIAN, type Grid } from './grid.ts';
import { findReach } from './reach.ts';
import { type Corner, type Rings, traceRings } from './rings.ts';
import { simplify } from './simplify.ts';
import { type Surface, SurfacePainter } from './surface.ts';
import { timedSegments } from './timed-segments.ts';

/** The search goes a little past the longest time, whose edge is placed between times on either side of it. */
const OVERSHOOT = 1.05;

export interface IsochroneQuestion {
  readonly centre: Snap;
  readonly seconds: readonly number[];
  readonly inbound: boolean;
  readonly closures: Closures;
}

/** One area for each of the times, in their order. */
export async function drawIsochrone(
  network: RoadNetwork,
  explorer: Explorer,
  { centre, seconds, inbound, closures }: IsochroneQuestion,
): Promise<Area[]> {
  const times = [...new Set(seconds)].sort((a, b) => a - b).map((time) => 10 * time);
  const reach = await findReach(network, explorer, { centre, deciseconds: OVERSHOOT * Math.max(...times), inbound });
  const { grid, tiles, pace } = await measureExtent(network, reach, {
    centre: centre.snapped.position,
    shortest: times[0],
    closures,
  });
  const painter = new SurfacePainter(grid);
  await network.readEach(tiles, (index) => {
    const tile = network.tile(index);
    const onGrid = new Set(tile.segmentsMeeting(grid.box));
    for (const timed of timedSegments(tile, reach, closures)) if (onGrid.has(timed.segment)) painter.paint(tile, timed);
  });
  const contours = traceContours(grid, painter.finish(pace), times, pace);
  simplify(grid, contours.flat(2));
  return seconds.map((time) => toArea(contours[times.indexOf(10 * time)]));
}

function traceContours(grid: Grid, surface: Surface, times: readonly number[], pace: number): Rings[][] {
  const seam = grid.x.microdegrees.findIndex((lon) => Math.abs(lon) === ANTIMERIDIAN);
  const cuts = seam > 0 ? [0, seam, grid.columns - 1] : [0, grid.columns - 1];
  let inner: Float32Array | undefined;
  return times.map((deciseconds, place) => {
    const levels = areaWithin(grid, surface, { deciseconds, pace }, inner);
    inner = levels;
    const sheets = cuts.slice(1).map((last, i) => ({ levels, first: cuts[i], last, place, count: times.length }));
    return sheets.flatMap((sheet) => traceRings(grid, sheet));
  });
}

function toArea(polygons: readonly Rings[]): Area {
  const coordinates = polygons.map((rings) => {
    const beyond = rings[0].find(({ lon }) => Math.abs(lon) > ANTIMERIDIAN);
    const shift = beyond ? -2 * ANTIMERIDIAN * Math.sign(beyond.lon) : 0;
    const toDegrees = ({ lon, lat }: Corner): [number, number] => [(lon + shift) / MICRODEGREES, lat / MICRODEGREES];
    return rings.map((ring) => [...ring, ring[0]].map(toDegrees));
  });
  return coordinates.length === 1
    ? { type: 'Polygon', coordinates: coordinates[0] }
    : { type: 'MultiPolygon', coordinates };
}
