import { INFINITE } from '@starway/core';
import { ListMap, metresBetween, type RoadGraph } from '@starway/core/internal';
import type { BuildReport } from '../../output/report.ts';
import { counted } from '../../output/wording.ts';
import type { PieceSpeed, Speeds, WaySpeed } from './read-speeds.ts';

/** However slow the traffic, a day: paths must stay within the range of a label. */
const MAX_DECISECONDS = 864_000;
const DECISECONDS_PER_METRE_AT_1_KMH = 36;
const LOW_BITS = 2 ** 22 - 1;

type Speed = PieceSpeed | WaySpeed;

/**
 * The same roads with new times. A row for two nodes beats one for their way, and a later row an earlier one.
 * The parts of an edge that no row names keep their share of its time, and an edge keeps its ratio of weight
 * to time. Only `edges` can change: a speed does not open what the profile has closed.
 */
export function applySpeeds(roads: RoadGraph, edges: Int32Array, speeds: Speeds, report: BuildReport): RoadGraph {
  const index = new SpeedIndex(speeds);
  const weight = roads.weight.slice();
  const duration = roads.duration.slice();
  let [changed, closed] = [0, 0];
  for (const edge of edges) {
    const deciseconds = retime(roads, edge, index);
    if (deciseconds === undefined) continue;
    if (deciseconds === Number.POSITIVE_INFINITY) {
      weight[edge] = INFINITE;
      closed++;
      continue;
    }
    const penalty = weight[edge] < INFINITE && duration[edge] > 0 ? weight[edge] / duration[edge] : 1;
    duration[edge] = Math.min(MAX_DECISECONDS, Math.round(deciseconds));
    weight[edge] = Math.round(duration[edge] * penalty);
    changed++;
  }

  const rows: Speed[] = [...speeds.pieces, ...speeds.ways].sort((a, b) => a.line - b.line);
  const outcome = `${counted(changed, 'edge')} with a new speed, ${counted(closed, 'edge')} closed`;
  report.note(`${index.matched.size.toLocaleString('en')} of ${counted(rows.length, 'row')} matched: ${outcome}`);
  for (const row of rows) {
    if (index.matched.has(row)) continue;
    const fault =
      'way' in row
        ? 'no such way is open in that direction'
        : 'no open road leads from the one node straight to the other';
    report.count(`rows unmatched: ${fault}`, `line ${row.line}`);
  }
  return { ...roads, weight, duration };
}

/** An edge's new time, which is `Infinity` if any part of it is closed, or `undefined` if no row names it. */
function retime(roads: RoadGraph, edge: number, index: SpeedIndex): number | undefined {
  const { firstPoint, lon, lat, nodeId } = roads;
  const first = firstPoint[edge >> 1];
  const last = firstPoint[(edge >> 1) + 1] - 1;
  const reversed = edge & 1;
  const ofWay = index.ofWay(roads.wayId[edge >> 1], reversed ? 'backward' : 'forward');
  if (ofWay === undefined && !index.mayStartAtAny(nodeId, first + reversed, last + reversed)) return undefined;

  let [metres, unnamedMetres, deciseconds] = [0, 0, 0];
  let isClosed = false;
  let isNamed = false;
  for (let point = first; point < last; point++) {
    const length = metresBetween(lon[point], lat[point], lon[point + 1], lat[point + 1]);
    const kmh = index.ofPiece(nodeId[point + reversed], nodeId[point + 1 - reversed]) ?? ofWay;
    isNamed ||= kmh !== undefined;
    metres += length;
    if (kmh === undefined) unnamedMetres += length;
    else if (kmh === 0) isClosed = true;
    else deciseconds += (DECISECONDS_PER_METRE_AT_1_KMH * length) / kmh;
  }
  if (!isNamed) return undefined;
  return isClosed ? Number.POSITIVE_INFINITY : deciseconds + (roads.duration[edge] * unnamedMetres) / (metres || 1);
}

/** Looks up speeds, and remembers which rows were of use. */
class SpeedIndex {
  readonly matched: Set<Speed> = new Set();
  private readonly lowBits: Uint8Array = new Uint8Array(LOW_BITS + 1);
  private readonly byFrom: ListMap<number, PieceSpeed> = new ListMap();
  private readonly byWay: ListMap<number, WaySpeed> = new ListMap();

  constructor({ pieces, ways }: Speeds) {
    for (const row of pieces) this.byFrom.add(row.from, row);
    for (const { from } of pieces) this.lowBits[from & LOW_BITS] = 1;
    for (const row of ways) this.byWay.add(row.way, row);
    // Roads that come from no OSM file have 0 for every node.
    this.byFrom.delete(0);
  }

  /** A quick test that spares most edges the look-ups. */
  mayStartAtAny(ids: Float64Array, start: number, end: number): boolean {
    for (let point = start; point < end; point++) if (this.lowBits[ids[point] & LOW_BITS] === 1) return true;
    return false;
  }

  ofPiece(from: number, to: number): number | undefined {
    return this.lastOf(this.byFrom.get(from)?.filter((row) => row.to === to));
  }

  ofWay(way: number, direction: WaySpeed['direction']): number | undefined {
    return this.lastOf(this.byWay.get(way)?.filter((row) => row.direction === 'both' || row.direction === direction));
  }

  private lastOf(rows: readonly Speed[] = []): number | undefined {
    for (const row of rows) this.matched.add(row);
    return rows.at(-1)?.kmh;
  }
}
