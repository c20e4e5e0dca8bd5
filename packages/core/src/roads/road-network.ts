import type { HierarchyPage, HierarchyPages } from '../hierarchy/page.ts';
import type { BoxIndex } from './geometry/box-index.ts';
import type { Road } from './road.ts';

/**
 * The segments of one small area, laid out as in `RoadGraph` and numbered from 0 within the tile.
 * A segment's copies follow it directly. Edges named in `turnHead` and `armEdge` have region-wide numbers.
 */
export interface RoadTile {
  readonly index: number;
  readonly firstSegment: number;
  readonly boxes: BoxIndex;

  // Per segment.
  readonly firstPoint: Int32Array;
  readonly decimetres: Int32Array;
  /** How many places back its original is: 0 unless it is a copy. */
  readonly copy: Uint16Array;

  // Per point.
  readonly lon: Int32Array;
  readonly lat: Int32Array;

  // Per edge.
  /** The junction that the edge leaves. */
  readonly junction: Uint16Array;
  readonly weight: Int32Array;
  readonly duration: Int32Array;
  readonly road: Uint16Array;
  /** Its rank in the hierarchy, or -1 if the profile closes it. */
  readonly rank: Int32Array;
  /** 1 if it is part of a large network in which every edge can reach every other. */
  readonly connected: Uint8Array;
  readonly firstTurn: Int32Array;

  // Per turn.
  readonly turnHead: Int32Array;
  /** Which of the junction's arms it takes, counting from `firstArm`. */
  readonly turnArm: Uint16Array;
  readonly turnWeight: Uint16Array;
  readonly turnDuration: Uint16Array;

  /** Per junction. Every arm is listed, whichever tile holds its segment, so directions need no other tile. */
  readonly firstArm: Int32Array;
  /** Per arm: the edge that leaves the junction along it, open or not. */
  readonly armEdge: Int32Array;
  readonly armBearing: Uint16Array;
  readonly armRoad: Uint16Array;

  roadAt(index: number): Road;
}

/** The travel time and length of each arc of a hierarchy page. */
export interface Measures {
  readonly deciseconds: Int32Array;
  readonly decimetres: Int32Array;
}

/**
 * A region's roads, of which any part may be absent from memory.
 *
 * Tiles and pages are asked for synchronously, inside a function given to `read`. If one is absent the
 * function is abandoned, the page is fetched along with all that were `expect`ed, and the function runs again.
 * So it must be safe to repeat, and its result should not hold on to a page.
 */
export interface RoadNetwork extends HierarchyPages {
  /** West, south, east and north in degrees. East is past 180 where the region crosses that line. */
  readonly bounds: readonly [number, number, number, number];
  /** Whether routes keep their heading at a via point unless told otherwise. */
  readonly continueStraight: boolean;
  readonly tileBoxes: BoxIndex;
  /** The `kindBits` of each tile's roads. */
  readonly tileKinds: Int32Array;
  /** Each tile's first segment, and then the number of segments. */
  readonly firstSegment: Int32Array;
  /** The most segments that one of the paper's solvers may hold at once. */
  readonly maxSearchSegments: number;

  read<Result>(work: () => Result): Promise<Result>;
  /** `read` for many items. Their pages are fetched together, as many as memory allows at a time. */
  readEach<Item, Result>(items: readonly Item[], work: (item: Item, index: number) => Result): Promise<Result[]>;

  tile(index: number): RoadTile;
  /** The OSM node of each point of a tile. */
  nodeIdsOf(tile: number): Float64Array;
  measuresOf(page: HierarchyPage): Measures;

  expectTile(index: number, withNodeIds?: boolean): void;
  /** Expects the pages of a rank and of all its ancestors. */
  expectAncestors(rank: number, withMeasures?: boolean): void;

  /** Leaves something made from pages in their cache, where it may be evicted like them. */
  keep(key: string, value: unknown, bytes: number): void;
  kept(key: string): unknown;
}
