import { endOfLine, fractionOf, type LinePosition } from '../geometry/line.ts';
import type { RoadNetwork } from '../road-network.ts';
import type { Line, RoadTile } from '../road-tile.ts';
import { RoutingError } from '../routing-error.ts';
import type { Work } from '../search/work.ts';
import type { Conditions, RoadClass } from '../types.ts';
import { type PlacedArea, placeAreas } from './areas.ts';
import { CLASS_BITS } from './classes.ts';
import { exceeds, type Size, vehicleOf } from './size.ts';

/** Of several excluded classes, the first of these that has a hierarchy is left to it. Motorways change most routes. */
const PREFERRED: readonly RoadClass[] = ['motorway', 'toll', 'ferry'];
const SIDES_PER_SCAN = 40;
/** Enough to place the start of a closure to a few centimetres on the longest piece. */
const HALVINGS = 22;
const [OPEN, UNTESTED, TOUCHED] = [0, 1, 2];

/** The areas that meet a tile, and what is known of each of its segments. */
interface TileAreas {
  readonly areas: readonly PlacedArea[];
  readonly segments: Uint8Array;
}

/**
 * What one request closes. A class or a road's size limit *closes* an edge, so that no trip uses any of it. An area or
 * a barrier only *blocks* it: a trip may start or end on its open parts, and cannot pass through.
 */
export class Closures {
  /** The excluded class whose own hierarchy serves this request. */
  readonly without: RoadClass | undefined;
  /** Whether anything is closed, and whether anything is that this hierarchy has open. */
  readonly any: boolean;
  readonly needDetours: boolean;

  private readonly network: RoadNetwork;
  private readonly work: Work;
  /** The `CLASS_BITS` that are closed, with `limited` if there is a vehicle. */
  private readonly classes: number;
  private readonly vehicle: Size | undefined;
  private readonly areas: readonly PlacedArea[];
  private readonly areasByTile: Map<number, TileAreas | undefined> = new Map();

  constructor(network: RoadNetwork, conditions: Conditions, work: Work) {
    const { exclude = [], avoid = [] } = conditions;
    this.network = network;
    this.work = work;
    this.vehicle = vehicleOf(conditions);
    if (this.vehicle && !network.hasSizeLimits) {
      const fault = 'the snapshot has no size limits, because it was first built as format version 1';
      throw new RoutingError('InvalidOptions', `A vehicle's size cannot be honoured: ${fault}. Build it again`);
    }
    const limited = this.vehicle ? CLASS_BITS.limited : 0;
    this.classes = exclude.reduce((bits, name) => bits | CLASS_BITS[name], limited) & network.classes;
    this.areas = placeAreas(network, avoid);
    for (const { box } of this.areas) {
      for (const tile of network.tileBoxes.meeting(box)) this.areasByTile.set(tile, undefined);
    }
    this.without = PREFERRED.find((name) => this.classes & CLASS_BITS[name] && network.excludable.includes(name));
    this.any = this.classes !== 0 || this.areasByTile.size > 0;
    this.needDetours = this.classes !== this.bitOfHierarchy || this.areasByTile.size > 0;
  }

  /** Whether a tile may hold a blocked edge. It need not be read to tell. */
  mayBlockIn(tile: number): boolean {
    return (this.network.tileClasses[tile] & this.classes) !== 0 || this.hasAreasIn(tile);
  }

  /** The same for an edge that the request's hierarchy has open. */
  mayBlockHierarchyIn(tile: number): boolean {
    return (this.network.tileClasses[tile] & this.classes & ~this.bitOfHierarchy) !== 0 || this.hasAreasIn(tile);
  }

  closes(tile: RoadTile, edge: number): boolean {
    const classes = this.network.tileClasses[tile.index] & this.classes;
    if (classes & ~CLASS_BITS.limited && tile.classes(edge) & classes) return true;
    return (classes & CLASS_BITS.limited) !== 0 && exceeds(this.vehicle as Size, tile.limitAlong(edge));
  }

  /** Whether a trip cannot travel all of an edge and go on from its end. */
  blocks(tile: RoadTile, edge: number): boolean {
    return this.closes(tile, edge) || this.hasBarrier(tile, edge) || this.isTouched(tile, edge >> 1);
  }

  /** Whether a closed area meets a segment. It may overwrite the result of `RoadTile.line`. */
  isTouched(tile: RoadTile, segment: number): boolean {
    if (!this.hasAreasIn(tile.index)) return false;
    const { areas, segments } = this.areasIn(tile);
    if (segments[segment] === UNTESTED) {
      const line = tile.line(segment);
      segments[segment] = this.firstTouched(areas, line, endOfLine(line, false), false) < 0 ? OPEN : TOUCHED;
    }
    return segments[segment] === TOUCHED;
  }

  /** Whether a position on one of a tile's touched segments lies in a closed area. */
  contains(tile: RoadTile, lon: number, lat: number): boolean {
    return this.touches(this.areasIn(tile).areas, lon, lat, lon, lat);
  }

  /** The fraction of an edge at which a trip from a position on it must stop, or `Infinity` if it may go on. */
  closedAt(tile: RoadTile, edge: number, from: LinePosition): number {
    const atEnd = this.hasBarrier(tile, edge) ? 1 : Number.POSITIVE_INFINITY;
    return Math.min(atEnd, this.areaAhead(tile, edge, from));
  }

  /** The fraction of an edge at which it first meets a closed area after a position, or `Infinity`. */
  areaAhead(tile: RoadTile, edge: number, from: LinePosition): number {
    if (!this.isTouched(tile, edge >> 1)) return Number.POSITIVE_INFINITY;
    const { areas } = this.areasIn(tile);
    const line = tile.line(edge >> 1);
    const reversed = edge & 1;
    const piece = this.firstTouched(areas, line, from, reversed === 1);
    if (piece < 0) return Number.POSITIVE_INFINITY;

    const [near, far] = [line.first + piece + reversed, line.first + piece + 1 - reversed];
    let [lon, lat] = piece === from.piece ? [from.lon, from.lat] : [line.lon[near], line.lat[near]];
    let [closedLon, closedLat] = [line.lon[far], line.lat[far]];
    for (let i = 0; i < HALVINGS; i++) {
      const [middleLon, middleLat] = [(lon + closedLon) / 2, (lat + closedLat) / 2];
      if (this.touches(areas, lon, lat, middleLon, middleLat)) [closedLon, closedLat] = [middleLon, middleLat];
      else [lon, lat] = [middleLon, middleLat];
    }
    const fraction = fractionOf(line, { piece, lon, lat });
    return reversed ? 1 - fraction : fraction;
  }

  hasBarrier(tile: RoadTile, edge: number): boolean {
    const isLimited = (this.network.tileClasses[tile.index] & this.classes & CLASS_BITS.limited) !== 0;
    return isLimited && exceeds(this.vehicle as Size, tile.limitAtEnd(edge));
  }

  private get bitOfHierarchy(): number {
    return this.without ? CLASS_BITS[this.without] : 0;
  }

  private hasAreasIn(tile: number): boolean {
    return this.areas.length > 0 && this.areasByTile.has(tile);
  }

  private areasIn(tile: RoadTile): TileAreas {
    const known = this.areasByTile.get(tile.index);
    if (known) return known;
    const [, south, , north] = this.network.tileBoxes.at(tile.index);
    const segments = new Uint8Array(tile.segmentCount);
    const areas = this.areas.flatMap((area) => {
      const near = this.network.tileBoxes.meets(tile.index, area.box) ? tile.segmentsMeeting(area.box) : [];
      for (const segment of near) segments[segment] = UNTESTED;
      this.work.spend(near.length);
      return near.length > 0 ? area.between(south, north) : [];
    });
    const found = { areas, segments };
    this.areasByTile.set(tile.index, found);
    return found;
  }

  /** The first piece that meets an area on the way from a position to one end of its line, or -1. */
  private firstTouched(areas: readonly PlacedArea[], line: Line, from: LinePosition, backwards: boolean): number {
    let { lon, lat } = from;
    for (let piece = from.piece; piece >= 0 && line.first + piece < line.last; piece += backwards ? -1 : 1) {
      const point = line.first + piece + (backwards ? 0 : 1);
      if (this.touches(areas, lon, lat, line.lon[point], line.lat[point])) return piece;
      lon = line.lon[point];
      lat = line.lat[point];
    }
    return -1;
  }

  private touches(areas: readonly PlacedArea[], lon1: number, lat1: number, lon2: number, lat2: number): boolean {
    for (const area of areas) {
      const { box } = area;
      if (Math.max(lon1, lon2) < box[0] || Math.min(lon1, lon2) > box[2]) continue;
      if (Math.max(lat1, lat2) < box[1] || Math.min(lat1, lat2) > box[3]) continue;
      this.work.spend(area.sides / SIDES_PER_SCAN);
      if (area.touches(lon1, lat1, lon2, lat2)) return true;
    }
    return false;
  }
}
