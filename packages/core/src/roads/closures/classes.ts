import { type Road, RoadFlag } from '../road.ts';
import type { RoadClass } from '../types.ts';

export const ROAD_CLASSES: readonly RoadClass[] = ['toll', 'motorway', 'ferry'];

/** Snapshots store these. `limited` marks a tile in which some road or barrier has a size limit. */
export const CLASS_BITS: Readonly<Record<RoadClass | 'restricted' | 'tunnel' | 'limited', number>> = {
  toll: 1,
  motorway: 2,
  ferry: 4,
  restricted: 8,
  tunnel: 16,
  limited: 32,
};

export function classesOf(kind: Road['kind'], flags: number): number {
  return (
    (flags & RoadFlag.toll ? CLASS_BITS.toll : 0) |
    (kind === 'motorway' ? CLASS_BITS.motorway : 0) |
    (kind === 'ferry' ? CLASS_BITS.ferry : 0) |
    (flags & RoadFlag.restricted ? CLASS_BITS.restricted : 0) |
    (flags & RoadFlag.tunnel ? CLASS_BITS.tunnel : 0)
  );
}
