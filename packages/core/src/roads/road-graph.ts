import type { WeeklySpeeds } from './clock/weekly-speeds.ts';
import type { Size } from './closures/size.ts';
import type { Road } from './road.ts';

/**
 * A whole region's roads and turns in flat arrays: what a build makes and a snapshot stores.
 *
 * A *segment* runs from one junction to the next. Segment `s` has two *edges*: `2s` along its points and
 * `2s + 1` against them. Edges are the nodes of the routed graph, and permitted turns are its arcs. The arc
 * from edge `u` is as long as `weight[u]` plus its `turnWeight`, so a label is the cost to an edge's start.
 */
export interface RoadGraph {
  // Per segment.
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** Has one more entry than there are segments. Every segment has two points or more. */
  readonly firstPoint: Int32Array;
  readonly decimetres: Int32Array;
  /** The OSM way, or the feature's number in its file. */
  readonly wayId: Float64Array;
  /**
   * The segment itself, or the one it copies. A copy stands for "this road, having come that way" in a
   * restriction via ways: it has the same junctions, points and costs, and turns of its own. It may leave
   * one direction closed.
   */
  readonly original: Int32Array;

  // Per point, in microdegrees. Longitudes run on past 180° where a region crosses it.
  readonly lon: Int32Array;
  readonly lat: Int32Array;
  /** The OSM node, or 0 where the source has no such ids. */
  readonly nodeId: Float64Array;

  // Per edge.
  /** What is minimised: deciseconds with penalties, or a bare graph's scaled cost. `INFINITE` closes the edge. */
  readonly weight: Int32Array;
  /** Deciseconds of travel. */
  readonly duration: Int32Array;
  /** A position in `roads`. */
  readonly road: Int32Array;
  /** Has one more entry than there are edges. An edge that the profile closes has no turns to or from it. */
  readonly firstTurn: Int32Array;

  // Per turn.
  /** The edge turned into. It leaves the junction at which the turning edge ends. */
  readonly turnHead: Int32Array;
  readonly turnWeight: Uint16Array;
  readonly turnDuration: Uint16Array;

  readonly junctionCount: number;
  readonly roads: readonly Road[];
  /** Absent if they are not known, as in a snapshot of version 1. */
  readonly sizeLimits?: SizeLimits;
  /** Absent unless a feed has given speeds. */
  readonly traffic?: Traffic;
  /** Absent unless speeds vary over the week. `pattern` is per edge. */
  readonly week?: WeeklySpeeds & { readonly pattern: Uint8Array };
}

export interface Traffic {
  /**
   * The speed on the piece from point `p` to the next is at `2p`, and that in the other direction at `2p + 1`. Each is
   * km/h times `SPEED_SCALE`, or `NO_SPEED`.
   */
  readonly speed: Int32Array;
  /** Per edge: its costs without traffic. */
  readonly usualWeight: Int32Array;
  readonly usualDuration: Int32Array;
}

export interface SizeLimits {
  /** The first is `ANY_SIZE`. */
  readonly sizes: readonly Size[];
  /** Per edge, positions in `sizes`: the limit on the road itself, and that of a barrier at its end. */
  readonly along: Int32Array;
  readonly atEnd: Int32Array;
}

/** The edge that a copy stands for. Any other edge stands for itself. */
export function originalEdge({ original }: RoadGraph, edge: number): number {
  return 2 * original[edge >> 1] + (edge & 1);
}
