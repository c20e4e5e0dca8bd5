/** Lists the roads in a box, for drawing them. */
import { INFINITE } from '../../graph/forward-star.ts';
import type { Box } from '../geometry/box-index.ts';
import { MICRODEGREES } from '../geometry/geodesy.ts';
import { kindBits, ROAD_KINDS } from '../road.ts';
import type { RoadNetwork } from '../road-network.ts';
import type { RoadTile } from '../road-tile.ts';
import { RoutingError } from '../routing-error.ts';
import type { Bounds, ListingOptions, RoadLine } from '../types.ts';
import { checkListing } from '../validate.ts';

const TURN = 360 * MICRODEGREES;

export async function listRoads(network: RoadNetwork, bounds: Bounds, options: ListingOptions): Promise<RoadLine[]> {
  checkListing(bounds, options);
  const { kinds = ROAD_KINDS, maxSegments = network.maxSearchSegments } = options;
  const wanted = kindBits(kinds);
  const [west, south, east, north] = bounds.map((degrees) => degrees * MICRODEGREES);
  // A region that crosses 180° counts its longitudes on past it, and the box may do so too.
  const parts = [-TURN, 0, TURN].flatMap((shift) => {
    const box: Box = [west - shift, south, east - shift, north];
    const tiles = network.tileBoxes.meeting(box).filter((index) => network.tileKinds[index] & wanted);
    return tiles.map((index) => ({ index, box, shift }));
  });
  const { firstSegment } = network;
  const segments = parts.reduce((sum, { index }) => sum + firstSegment[index + 1] - firstSegment[index], 0);
  if (segments > maxSegments) {
    const fault = `Listing these roads would read more than the limit of ${maxSegments} road segments`;
    throw new RoutingError('TooBig', `${fault}. Ask for a smaller box, or fewer kinds`);
  }
  const lists = await network.readEach(parts, ({ index, box, shift }) => {
    const tile = network.tile(index);
    const originals = tile.segmentsMeeting(box).filter((segment) => tile.copy(segment) === 0);
    return originals
      .filter((segment) => kinds.includes(tile.road(2 * segment).kind))
      .map((segment) => lineOf(tile, segment, shift));
  });
  return lists.flat();
}

function lineOf(tile: RoadTile, segment: number, shift: number): RoadLine {
  const [forward, backward] = [tile.weight(2 * segment) < INFINITE, tile.weight(2 * segment + 1) < INFINITE];
  const isReversed = backward && !forward;
  const { lon, lat, first, last } = tile.line(segment);
  const line = new Array<number>(2 * (last - first + 1));
  for (let i = 0; first + i <= last; i++) {
    const point = isReversed ? last - i : first + i;
    line[2 * i] = lon[point] + shift;
    line[2 * i + 1] = lat[point];
  }
  return { road: tile.road(2 * segment + Number(isReversed)), oneWay: forward !== backward, line };
}
