/** Measures the roads within reach, to choose the grid that they are drawn on. */

import type { Closures } from '../closures.ts';
import { tileIndexOf } from '../edges.ts';
import { type Box, boxOfPoints } from '../geometry/box-index.ts';
import { Plane } from '../geometry/plane.ts';
import type { RoadNetwork } from '../road-network.ts';
import type { RoadTile } from '../road-tile.ts';
import type { Position } from '../types.ts';
import { Grid } from './grid.ts';
import type { Reach } from './reach.ts';
import { timedSegments } from './timed-segments.ts';

/** The room around the roads within reach: a fixed part, and a share of their distance from the centre. */
const BORDER_METRES = 400;
const BORDER_SHARE = 0.1;

export interface Extent {
  readonly grid: Grid;
  /** The tiles that hold roads within reach, or near them. */
  readonly tiles: readonly number[];
  /** The mean deciseconds for a metre of road. */
  readonly pace: number;
}

/** Sums over the segments of one tile that are within reach. */
interface Tally {
  readonly box: Box;
  readonly deciseconds: number;
  readonly metres: number;
  /** The number that lie within the shortest contour, and their distances from the centre. */
  readonly inner: number;
  readonly innerMetres: number;
}

export async function measureExtent(
  network: RoadNetwork,
  reach: Reach,
  question: { readonly centre: Position; readonly shortest: number; readonly closures: Closures },
): Promise<Extent> {
  const plane = new Plane(network, question.centre);
  const reached = new Set([...reach.times.keys(), ...reach.positions.map(({ edge }) => tileIndexOf(network, edge))]);
  const tallies = await network.readEach([...reached], (index) => tally(network.tile(index), reach, plane, question));
  const found = tallies.filter((each) => each !== undefined);
  const sum = (key: Exclude<keyof Tally, 'box'>): number => found.reduce((total, each) => total + each[key], 0);

  const boxes = [plane.boxWithin(0), ...found.map(({ box }) => box)].map((box) => withBorder(box, plane));
  const whole = boxOfPoints(
    boxes.flatMap(([west, , east]) => [west, east]),
    boxes.flatMap(([, south, , north]) => [south, north]),
  );
  // The mean distance from the centre of a disc is two thirds of its radius.
  const innerRadius = (1.5 * sum('innerMetres')) / Math.max(1, sum('inner'));
  return {
    grid: Grid.over(plane, whole, innerRadius),
    tiles: [...new Set(boxes.flatMap((box) => network.tileBoxes.meeting(box)))].sort((a, b) => a - b),
    pace: (sum('deciseconds') + 1) / (sum('metres') + 1),
  };
}

function tally(
  tile: RoadTile,
  reach: Reach,
  plane: Plane,
  { shortest, closures }: { readonly shortest: number; readonly closures: Closures },
): Tally | undefined {
  const lons: number[] = [];
  const lats: number[] = [];
  const sums = { deciseconds: 0, metres: 0, inner: 0, innerMetres: 0 };
  for (const { segment, runs } of timedSegments(tile, reach, closures)) {
    if (runs.length === 0) continue;
    const { lon, lat, first, last } = tile.line(segment);
    const [west, south, east, north] = boxOfPoints(lon, lat, first, last + 1);
    lons.push(west, east);
    lats.push(south, north);
    sums.deciseconds += runs[0].duration;
    sums.metres += tile.decimetres(segment) / 10;
    if (runs.every(({ startTime, duration }) => startTime + duration > shortest)) continue;
    sums.inner++;
    sums.innerMetres += plane.metresTo((west + east) / 2, (south + north) / 2);
  }
  return lons.length > 0 ? { box: boxOfPoints(lons, lats), ...sums } : undefined;
}

function withBorder([west, south, east, north]: Box, plane: Plane): Box {
  const metres = BORDER_METRES + BORDER_SHARE * Math.max(plane.metresTo(west, south), plane.metresTo(east, north));
  const [across, up] = [metres / plane.east, metres / plane.north];
  return [west - across, south - up, east + across, north + up];
}
