/** Measures the roads within reach, to choose the grid that they are drawn on. */
import { tileIndexOf } from '../edges.ts';
import type { Box } from '../geometry/box-index.ts';
import type { Plane } from '../geometry/plane.ts';
import type { RoadNetwork } from '../road-network.ts';
import { Grid } from './grid.ts';
import type { Reach } from './reach.ts';

/** The room around the roads within reach: a fixed part, and a share of their distance from the centre. */
const BORDER_METRES = 400;
const BORDER_SHARE = 0.03;

export interface Extent {
  readonly grid: Grid;
  /** The tiles that hold roads within reach, or near them. */
  readonly tiles: readonly number[];
}

export async function measureExtent(network: RoadNetwork, reach: Reach): Promise<Extent> {
  const { plane, centre } = reach.question;
  const { tileBoxes } = network;
  let [west, south, east, north] = plane.boxWithin(0);
  const takeIn = (index: number, segment: number): void => {
    const { lon, lat, first, last } = network.tile(index).line(segment);
    for (let point = first; point <= last; point++) {
      west = Math.min(west, lon[point]);
      south = Math.min(south, lat[point]);
      east = Math.max(east, lon[point]);
      north = Math.max(north, lat[point]);
    }
  };
  const centreTiles = await network.readEach([...centre.departures, ...centre.arrivals], ({ edge }) => {
    const index = tileIndexOf(network, edge);
    takeIn(index, (edge >> 1) - network.firstSegment[index]);
    return index;
  });
  // The farthest come first, so most of the others lie inside and need not be read.
  await network.readEach(reach.tiles.toReversed(), (index) => {
    if (tileBoxes.liesIn(index, [west, south, east, north])) return;
    const marks = reach.marks[index] ?? [];
    for (let edge = 0; edge < marks.length; edge += 2) {
      const isReached =
        (marks[edge] > 0 && marks[edge] <= reach.lastMark) ||
        (marks[edge + 1] > 0 && marks[edge + 1] <= reach.lastMark);
      if (isReached) takeIn(index, edge >> 1);
    }
  });

  const grid = Grid.over(plane, withBorder([west, south, east, north], plane), reach.innerMetres);
  const tiles = new Set([...centreTiles, ...reach.tiles]);
  // A coarse search has left streets out that are within reach, and they would be drawn as if they were not.
  for (const index of reach.isCoarse ? [] : [...tiles]) {
    for (const near of tileBoxes.meeting(withBorder(tileBoxes.at(index), plane))) tiles.add(near);
  }
  return { grid, tiles: [...tiles].filter((index) => tileBoxes.meets(index, grid.box)).sort((a, b) => a - b) };
}

function withBorder([west, south, east, north]: Box, plane: Plane): Box {
  const metres = BORDER_METRES + BORDER_SHARE * Math.max(plane.metresTo(west, south), plane.metresTo(east, north));
  const [across, up] = [metres / plane.east, metres / plane.north];
  return [west - across, south - up, east + across, north + up];
}
