/** Finds the pieces of a map's ways that a route drives, from the route's geometry alone. */
import type { Point, TaggedWay } from './tagged-map.ts';

/** A snapped end is rounded to microdegrees, so it lies a little off its piece. */
const TOLERANCE_MICRODEGREES = 1.5;

/** The straight line between two neighbouring points of a way, in one direction of travel. */
export interface Piece {
  readonly way: TaggedWay;
  readonly start: Point;
  readonly end: Point;
  /** Whether it runs in the order of the way's points. */
  readonly isForward: boolean;
}

export const isSamePoint = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1];
const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];

/** Each point with the next one, leaving out repeated points. */
function hopsOf(points: readonly Point[]): [Point, Point][] {
  return points.slice(1).flatMap((end, i) => (isSamePoint(points[i], end) ? [] : [[points[i], end]]));
}

/** A way's pieces in the order in which they are driven, forwards or backwards. */
export function piecesOf(way: TaggedWay, isForward: boolean): Piece[] {
  return hopsOf(isForward ? way.points : way.points.toReversed()).map(([start, end]) => ({
    way,
    start,
    end,
    isForward,
  }));
}

function isOnPiece({ start, end }: Piece, point: Point): boolean {
  const [along, offset] = [minus(end, start), minus(point, start)];
  const share = Math.min(1, Math.max(0, dot(offset, along) / dot(along, along)));
  return Math.hypot(offset[0] - share * along[0], offset[1] - share * along[1]) <= TOLERANCE_MICRODEGREES;
}

function covers(piece: Piece, from: Point, to: Point): boolean {
  return isOnPiece(piece, from) && isOnPiece(piece, to) && dot(minus(to, from), minus(piece.end, piece.start)) > 0;
}

export class PieceIndex {
  private readonly all: readonly Piece[];
  private readonly byStart: ReadonlyMap<string, Piece[]>;

  constructor(ways: readonly TaggedWay[]) {
    this.all = ways.flatMap((way) => [...piecesOf(way, true), ...piecesOf(way, false)]);
    this.byStart = Map.groupBy(this.all, ({ start }) => start.join());
  }

  /**
   * For each hop of a leg's `line`, the pieces that it lies on: several where ways overlap, and none off the roads.
   * The first and last hops may cover only part of a piece.
   */
  match(line: readonly number[]): Piece[][] {
    const points = Array.from({ length: line.length / 2 }, (_, i): Point => [line[2 * i], line[2 * i + 1]]);
    return hopsOf(points).map(([from, to], i, hops) => {
      const whole = this.leaving(from).filter(({ end }) => isSamePoint(end, to));
      return whole.length > 0 || (i > 0 && i < hops.length - 1) ? whole : this.covering(from, to);
    });
  }

  private leaving(point: Point): Piece[] {
    return this.byStart.get(point.join()) ?? [];
  }

  /** The pieces at either end of the hop are tried first, because that is far quicker than trying all. */
  private covering(from: Point, to: Point): Piece[] {
    const arriving = this.leaving(to).flatMap(({ end }) => this.leaving(end));
    const near = [...this.leaving(from), ...arriving].filter((piece) => covers(piece, from, to));
    return near.length > 0 ? near : this.all.filter((piece) => covers(piece, from, to));
  }
}
