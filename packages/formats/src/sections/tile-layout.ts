/** Decides which segments share a tile. */
import { boxOfPoints, groupBy, invert, type RoadGraph } from '@starway/core/internal';
import type { RoadKind } from '@starway/core/roads';

const TILE_SEGMENTS = 1024;
const HILBERT_BITS = 16;

/** Great roads have tiles of their own, so that a long route reads none of the side streets that it passes. */
const TIERS: Partial<Record<RoadKind, number>> = { motorway: 0, trunk: 0, ferry: 0, primary: 1, secondary: 1 };
const LOWEST_TIER = 2;

export interface TileLayout {
  /** The graph's segment at each place in the snapshot, and the place of each of its segments. */
  readonly segmentAt: Int32Array;
  readonly placeOf: Int32Array;
  readonly firstSegment: Int32Array;
}

/** Sorts segments by tier and then along a Hilbert curve, with copies after their originals, and cuts the list. */
export function layOutTiles(roads: RoadGraph): TileLayout {
  const family = groupBy(roads.original, roads.original.length);
  const keys = sortKeys(roads);
  const originals = roads.original.filter((original, segment) => original === segment);
  originals.sort((a, b) => keys[a] - keys[b] || a - b);

  const segmentAt = new Int32Array(roads.original.length);
  const starts: number[] = [];
  const tierOf = (segment: number): number => Math.floor(keys[segment] / 4 ** HILBERT_BITS);
  let place = 0;
  originals.forEach((original, i) => {
    const isFull = i === 0 || place - starts[starts.length - 1] >= TILE_SEGMENTS;
    if (isFull || tierOf(original) !== tierOf(originals[i - 1])) starts.push(place);
    segmentAt[place++] = original;
    for (let member = family.first[original]; member < family.first[original + 1]; member++) {
      if (family.member[member] !== original) segmentAt[place++] = family.member[member];
    }
  });
  return { segmentAt, placeOf: invert(segmentAt), firstSegment: Int32Array.from([...starts, place]) };
}

/** The snapshot's number for one of the graph's edges. */
export function placedEdge({ placeOf }: TileLayout, edge: number): number {
  return 2 * placeOf[edge >> 1] + (edge & 1);
}

function sortKeys({ lon, lat, firstPoint, roads, road }: RoadGraph): Float64Array {
  const [west, south, east, north] = boxOfPoints(lon, lat);
  const cell = (Math.max(east - west, north - south) + 1) / 2 ** HILBERT_BITS;
  const keys = new Float64Array(firstPoint.length - 1);
  for (let segment = 0; segment < keys.length; segment++) {
    const [first, last] = [firstPoint[segment], firstPoint[segment + 1] - 1];
    const x = ((lon[first] + lon[last]) / 2 - west) / cell;
    const y = ((lat[first] + lat[last]) / 2 - south) / cell;
    const tier = TIERS[roads[road[2 * segment]].kind] ?? LOWEST_TIER;
    keys[segment] = tier * 4 ** HILBERT_BITS + hilbert(Math.floor(x), Math.floor(y));
  }
  return keys;
}

/** A cell's place along the curve: at each scale, the number of its quadrant, which is then turned upright. */
function hilbert(column: number, row: number): number {
  let x = column;
  let y = row;
  let place = 0;
  for (let bit = HILBERT_BITS - 1; bit >= 0; bit--) {
    const right = (x >> bit) & 1;
    const up = (y >> bit) & 1;
    place = 4 * place + ((3 * right) ^ up);
    if (up === 1) continue;
    const turned = y ^ -right;
    y = x ^ -right;
    x = turned;
  }
  return place;
}
