/** Finds where lines almost meet. Lines meet only on the same level. A loose end is one that no other line shares. */
import { type Groups, groupBy, metresEast, metresNorth } from '@starway/core/internal';
import Flatbush from 'flatbush';
import type { RoadLines } from '../../preprocess/graph/road-lines.ts';

/** A piece of a line, from its vertex `vertex` to the next, that passes near a node. */
export interface NearbyPiece {
  readonly line: number;
  /** A position in `RoadLines.node`. */
  readonly vertex: number;
  readonly metres: number;
  /** How far along the piece its nearest point is, from 0 to 1. */
  readonly fraction: number;
}

export class Gaps {
  private readonly roads: RoadLines;
  private readonly levels: readonly number[];
  private readonly lineOf: Int32Array;
  /** Where each node occurs in `RoadLines.node`. */
  private readonly occurrences: Groups;
  private readonly pieces: Flatbush;

  /** `levels` has each line's level: 0 on the ground, above for a bridge and below for a tunnel. */
  constructor(roads: RoadLines, levels: readonly number[]) {
    const { lon, lat, node, firstNode, lines } = roads;
    this.roads = roads;
    this.levels = levels;
    this.occurrences = groupBy(node, lon.length);
    this.lineOf = new Int32Array(node.length);
    this.pieces = new Flatbush(node.length, 16, Int32Array);
    for (let line = 0; line < lines.length; line++) {
      const end = firstNode[line + 1];
      this.lineOf.fill(line, firstNode[line], end);
      for (let vertex = firstNode[line]; vertex < end; vertex++) {
        const [a, b] = [node[vertex], node[Math.min(vertex + 1, end - 1)]];
        const [west, east] = [Math.min(lon[a], lon[b]), Math.max(lon[a], lon[b])];
        this.pieces.add(west, Math.min(lat[a], lat[b]), east, Math.max(lat[a], lat[b]));
      }
    }
    this.pieces.finish();
  }

  linesAt(node: number): number[] {
    return [...this.occurrencesOf(node)].map((vertex) => this.lineOf[vertex]);
  }

  isEnd(node: number): boolean {
    const { firstNode } = this.roads;
    return this.occurrencesOf(node).some(
      (at) => at === firstNode[this.lineOf[at]] || at + 1 === firstNode[this.lineOf[at] + 1],
    );
  }

  isLooseEnd(node: number): boolean {
    return this.occurrencesOf(node).length === 1 && this.isEnd(node);
  }

  /** The other lines' nodes within `metres` that `node` may be joined to. */
  nodesNear(node: number, metres: number): { readonly node: number; readonly metres: number }[] {
    const others = new Set(this.search(node, metres).map((vertex) => this.roads.node[vertex]));
    return [...others]
      .map((other) => ({ node: other, metres: Math.hypot(...this.offset(node, other)) }))
      .filter((other) => other.node !== node && other.metres <= metres)
      .filter((other) => this.levelsAt(other.node).some((level) => this.levelsAt(node).includes(level)));
  }

  /** The nearest piece of each other line within `metres` that `node` may be joined to. */
  linesNear(node: number, metres: number): NearbyPiece[] {
    const [own, levels] = [this.linesAt(node), this.levelsAt(node)];
    const nearest = new Map<number, NearbyPiece>();
    for (const vertex of this.search(node, metres)) {
      const line = this.lineOf[vertex];
      if (vertex + 1 === this.roads.firstNode[line + 1]) continue;
      if (own.includes(line) || !levels.includes(this.levels[line])) continue;
      const nearby = this.nearestOnPiece(node, line, vertex);
      if (nearby.metres <= (nearest.get(line)?.metres ?? metres)) nearest.set(line, nearby);
    }
    return [...nearest.values()];
  }

  /** The levels of a node's lines. The loose end of a bridge or tunnel may also join a line on the ground. */
  private levelsAt(node: number): number[] {
    const levels = this.linesAt(node).map((line) => this.levels[line]);
    return this.isLooseEnd(node) ? [...levels, 0] : levels;
  }

  private occurrencesOf(node: number): Int32Array {
    const { first, member } = this.occurrences;
    return member.subarray(first[node], first[node + 1]);
  }

  private search(node: number, metres: number): number[] {
    const [lon, lat] = [this.roads.lon[node], this.roads.lat[node]];
    const [east, north] = [metres / metresEast(lat), metres / metresNorth(lat)];
    return this.pieces.search(lon - east, lat - north, lon + east, lat + north);
  }

  /** Metres east and north from one node to another. */
  private offset(from: number, to: number): [east: number, north: number] {
    const { lon, lat } = this.roads;
    return [(lon[to] - lon[from]) * metresEast(lat[from]), (lat[to] - lat[from]) * metresNorth(lat[from])];
  }

  private nearestOnPiece(node: number, line: number, vertex: number): NearbyPiece {
    const [ax, ay] = this.offset(node, this.roads.node[vertex]);
    const [bx, by] = this.offset(node, this.roads.node[vertex + 1]);
    const [dx, dy] = [bx - ax, by - ay];
    const fraction = Math.max(0, Math.min(1, -(ax * dx + ay * dy) / (dx * dx + dy * dy)));
    return { line, vertex, fraction, metres: Math.hypot(ax + fraction * dx, ay + fraction * dy) };
  }
}
