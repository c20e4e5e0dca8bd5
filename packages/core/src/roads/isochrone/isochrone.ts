/** From a place and some limits to polygons: search, paint a raster, trace its contours, simplify. */
import { MICRODEGREES } from '../geometry/geodesy.ts';
import type { SearchContext } from '../search/context.ts';
import type { Area } from '../types.ts';
import { Areas } from './areas.ts';
import { measureExtent } from './extent.ts';
import { ANTIMERIDIAN, type Grid } from './grid.ts';
import { Reach, type ReachQuestion } from './reach.ts';
import { type Corner, type Rings, traceRings } from './rings.ts';
import { SegmentCosts } from './segment-costs.ts';
import { simplify } from './simplify.ts';
import { SurfacePainter } from './surface.ts';

const BYTES_PER_NODE = 49;

/** One area for each of the limits. */
export async function drawIsochrone(context: SearchContext, question: ReachQuestion): Promise<Area[]> {
  const { network, closures } = context;
  const reach = await Reach.find(context, question);
  const { grid, tiles } = await measureExtent(network, reach);
  await context.makeRoom(BYTES_PER_NODE * grid.nodeCount);
  const buffers = context.newBuffers();
  const painter = new SurfacePainter(grid, buffers);
  const costs = new SegmentCosts(reach, closures);
  await network.readEach(tiles, (index) => {
    const tile = network.tile(index);
    const onGrid = network.tileBoxes.liesIn(index, grid.box) ? undefined : tile.segmentsMeeting(grid.box);
    for (let i = 0; i < (onGrid?.length ?? tile.segmentCount); i++) {
      const segment = onGrid ? onGrid[i] : i;
      if (costs.load(tile, segment)) painter.paint(tile.line(segment), costs);
    }
  });
  const areas = new Areas(grid, painter.finish(reach.pace, reach.isCoarse), reach.pace, buffers);
  const contours = traceContours(grid, areas, question.limits);
  simplify(grid, contours.flat(2));
  return contours.map(toArea);
}

function traceContours(grid: Grid, areas: Areas, limits: readonly number[]): Rings[][] {
  const seam = grid.x.microdegrees.findIndex((lon) => Math.abs(lon) === ANTIMERIDIAN);
  const cuts = seam > 0 ? [0, seam, grid.columns - 1] : [0, grid.columns - 1];
  return limits.map((limit, place) => {
    const levels = areas.within(limit);
    const sheets = cuts.slice(1).map((last, i) => ({ levels, first: cuts[i], last, place, count: limits.length }));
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
