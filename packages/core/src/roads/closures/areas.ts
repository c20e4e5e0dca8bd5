import { type Box, boxOfPoints } from '../geometry/box-index.ts';
import { Plane } from '../geometry/plane.ts';
import { Polygon, placeRings } from '../geometry/polygon.ts';
import type { RoadNetwork } from '../road-network.ts';
import type { ClosedArea, Position } from '../types.ts';

/** A closed area, in microdegrees. */
export interface PlacedArea {
  readonly box: Box;
  /** About how many sides one call of `touches` looks at. */
  readonly sides: number;
  /** Whether a straight line meets the area. */
  touches(lon1: number, lat1: number, lon2: number, lat2: number): boolean;
  /** An area that is the same between two latitudes, and may be quicker to test there. */
  between(south: number, north: number): PlacedArea;
}

export function placeAreas(network: RoadNetwork, areas: readonly ClosedArea[]): PlacedArea[] {
  return areas.flatMap((area) => ('position' in area ? circle(network, area) : polygons(network, area.polygon)));
}

function circle(network: RoadNetwork, { position, radius }: { position: Position; radius: number }): PlacedArea {
  const plane = new Plane(network, position);
  const area: PlacedArea = {
    box: plane.boxWithin(radius),
    sides: 1,
    touches: (lon1, lat1, lon2, lat2) => plane.metresToLine(lon1, lat1, lon2, lat2) <= radius,
    between: () => area,
  };
  return area;
}

function polygons(network: RoadNetwork, given: readonly (readonly Position[])[]): PlacedArea[] {
  return placeRings(given, network.bounds).map((rings) => {
    const corners = rings.flat();
    const box = boxOfPoints(
      corners.map(([lon]) => lon),
      corners.map(([, lat]) => lat),
    );
    const areaOf = (polygon: Polygon): PlacedArea => ({
      box,
      sides: polygon.sideCount,
      touches: (lon1, lat1, lon2, lat2) => polygon.touches(lon1, lat1, lon2, lat2),
      between: (south, north) => areaOf(polygon.between(south, north)),
    });
    return areaOf(Polygon.of(rings));
  });
}
