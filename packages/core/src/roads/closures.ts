/** The roads that one request closes, by class or by area. */
import { type Box, boxOfPoints } from './geometry/box-index.ts';
import { Plane } from './geometry/plane.ts';
import { Polygon, placeRings } from './geometry/polygon.ts';
import { type Road, RoadFlag } from './road.ts';
import type { RoadNetwork } from './road-network.ts';
import type { RoadTile } from './road-tile.ts';
import type { Conditions, Position, RoadClass } from './types.ts';

export const CLASS_BITS: Readonly<Record<RoadClass | 'restricted', number>> = {
  toll: 1,
  motorway: 2,
  ferry: 4,
  restricted: 8,
};

export function classesOf({ kind, flags }: Road): number {
  return (
    (flags & RoadFlag.toll ? CLASS_BITS.toll : 0) |
    (kind === 'motorway' ? CLASS_BITS.motorway : 0) |
    (kind === 'ferry' ? CLASS_BITS.ferry : 0) |
    (flags & RoadFlag.restricted ? CLASS_BITS.restricted : 0)
  );
}

interface Area {
  readonly box: Box;
  /** Whether the piece from `point` to the next touches the area. */
  touches(lon: Int32Array, lat: Int32Array, point: number): boolean;
}

export class Closures {
  /** The `CLASS_BITS` that are closed. */
  readonly classes: number;
  private readonly areas: readonly Area[];
  private readonly closedByTile: Map<number, ReadonlySet<number>> = new Map();

  constructor(network: RoadNetwork, { exclude = [], avoid = [] }: Conditions) {
    this.classes = exclude.reduce((bits, name) => bits | CLASS_BITS[name], 0);
    this.areas = avoid.flatMap((area) =>
      'position' in area ? circle(network, area) : polygons(network, area.polygon),
    );
  }

  get any(): boolean {
    return this.classes !== 0 || this.areas.length > 0;
  }

  closes(tile: RoadTile, localEdge: number): boolean {
    if (this.classes !== 0 && (classesOf(tile.road(localEdge)) & this.classes) !== 0) return true;
    return this.areas.length > 0 && this.segmentsClosedIn(tile).has(localEdge >> 1);
  }

  /** The tiles that a closed area may touch. */
  tiles(network: RoadNetwork): Set<number> {
    return new Set(this.areas.flatMap(({ box }) => network.tileBoxes.meeting(box)));
  }

  /** An area closes a segment whole, from junction to junction. */
  segmentsClosedIn(tile: RoadTile): ReadonlySet<number> {
    const known = this.closedByTile.get(tile.index);
    if (known) return known;
    const closed = new Set<number>();
    for (const area of this.areas) {
      for (const segment of tile.segmentsMeeting(area.box)) {
        const { lon, lat, first, last } = tile.line(segment);
        for (let point = first; point < last && !closed.has(segment); point++) {
          if (area.touches(lon, lat, point)) closed.add(segment);
        }
      }
    }
    this.closedByTile.set(tile.index, closed);
    return closed;
  }
}

function circle(network: RoadNetwork, { position, radius }: { position: Position; radius: number }): Area {
  const plane = new Plane(network, position);
  return {
    box: plane.boxWithin(radius),
    touches: (lon, lat, point) => plane.metresToPiece(lon, lat, point, plane.project(lon, lat, point)) <= radius,
  };
}

function polygons(network: RoadNetwork, given: readonly (readonly Position[])[]): Area[] {
  return placeRings(given, network.bounds).map((rings) => {
    const polygon = new Polygon(rings);
    const corners = rings.flat();
    return {
      box: boxOfPoints(
        corners.map(([lon]) => lon),
        corners.map(([, lat]) => lat),
      ),
      touches: (lon, lat, point) => polygon.touches(lon[point], lat[point], lon[point + 1], lat[point + 1]),
    };
  });
}
