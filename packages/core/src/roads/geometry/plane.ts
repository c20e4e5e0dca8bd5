import type { RoadNetwork } from '../road-network.ts';
import type { Position } from '../types.ts';
import type { Box, BoxIndex } from './box-index.ts';
import { MICRODEGREES, metresEast, metresNorth, wrapLongitude } from './geodesy.ts';

/** The flat map around one point, on which distances to nearby roads are measured. */
export class Plane {
  /** Its centre, in microdegrees. */
  readonly lon: number;
  readonly lat: number;
  /** Metres per microdegree. */
  readonly east: number;
  readonly north: number;

  constructor(network: RoadNetwork, position: Position) {
    [this.lon, this.lat] = toMicrodegrees(network, position);
    this.east = Math.max(metresEast(this.lat), 1e-6);
    this.north = metresNorth(this.lat);
  }

  boxWithin(metres: number): Box {
    const [across, up] = [metres / this.east, metres / this.north];
    return [this.lon - across, this.lat - up, this.lon + across, this.lat + up];
  }

  metresTo(lon: number, lat: number): number {
    const x = (lon - this.lon) * this.east;
    const y = (lat - this.lat) * this.north;
    return Math.sqrt(x * x + y * y);
  }

  metresToBox({ boxes }: BoxIndex, index: number): number {
    const at = 4 * index;
    return this.metresTo(clamp(this.lon, boxes[at], boxes[at + 2]), clamp(this.lat, boxes[at + 1], boxes[at + 3]));
  }

  /** How far along a straight line its nearest position lies, from 0 to 1. */
  project(lon1: number, lat1: number, lon2: number, lat2: number): number {
    const dx = (lon2 - lon1) * this.east;
    const dy = (lat2 - lat1) * this.north;
    const along = (this.lon - lon1) * this.east * dx + (this.lat - lat1) * this.north * dy;
    return along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
  }

  metresToLine(lon1: number, lat1: number, lon2: number, lat2: number): number {
    const along = this.project(lon1, lat1, lon2, lat2);
    return this.metresTo(lon1 + along * (lon2 - lon1), lat1 + along * (lat2 - lat1));
  }
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export function between(values: Int32Array, point: number, along: number): number {
  return values[point] + along * (values[point + 1] - values[point]);
}

/** A position in the network's own range of longitudes. */
export function toMicrodegrees({ bounds }: RoadNetwork, [lon, lat]: Position): [number, number] {
  const centre = ((bounds[0] + bounds[2]) / 2) * MICRODEGREES;
  return [wrapLongitude(Math.round(lon * MICRODEGREES), centre), Math.round(lat * MICRODEGREES)];
}

export function toPosition(lon: number, lat: number): Position {
  return [wrapLongitude(lon) / MICRODEGREES, lat / MICRODEGREES];
}
