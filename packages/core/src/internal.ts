/** What the other Starway packages share with the core. It changes with them, and is not for other programs. */
export { strongComponents } from './graph/components.ts';
export { DistinctValues } from './graph/distinct-values.ts';
export { type Topology, tails } from './graph/forward-star.ts';
export {
  type Groups,
  groupBy,
  IntList,
  invert,
  lastAtMost,
  offsets,
  pick,
  rootOf,
  sequence,
} from './graph/index-arrays.ts';
export { ListMap } from './graph/list-map.ts';
export { seededRandom } from './graph/random.ts';
export { ArraySearch } from './hierarchy/array-search.ts';
export { NO_PARENT } from './hierarchy/contract.ts';
export type { Customizable } from './hierarchy/customize.ts';
export { componentsOf, type Dissection, type DissectionPart, orderParts } from './hierarchy/order.ts';
export {
  type Direction,
  DOWN,
  findArc,
  type HierarchyPage,
  type HierarchyPages,
  ORIGINAL,
  type Shortcuts,
  UP,
} from './hierarchy/page.ts';
export { HierarchySearch } from './hierarchy/search.ts';
export type { Ancestry, Hop, RankSeed } from './hierarchy/upward-search.ts';
export { CORE_KERNELS } from './kernels/core-kernels.ts';
export { KernelModule, WASM_PAGE_BYTES, type WasmMemory } from './kernels/kernel-module.ts';
export { decimalsOf } from './network/decimals.ts';
export { looseBound, tightBound } from './network/distance-bounds.ts';
export { Departure } from './roads/clock/departure.ts';
export { ISO_8601, readTime, TIME_FORM } from './roads/clock/read-time.ts';
export { TimeZone } from './roads/clock/time-zone.ts';
export * from './roads/clock/weekly-speeds.ts';
export { CLASS_BITS, classesOf, ROAD_CLASSES } from './roads/closures/classes.ts';
export { ANY_SIZE, DIMENSIONS, type Size, toThousandths } from './roads/closures/size.ts';
export { holds } from './roads/edges.ts';
export { type Box, BoxIndex, boxOfPoints } from './roads/geometry/box-index.ts';
export * from './roads/geometry/geodesy.ts';
export { isLink, isMainLine, isPrivate, shareNameOrRef } from './roads/guidance/road-traits.ts';
export { kindBits } from './roads/road.ts';
export { originalEdge, type RoadGraph, type SizeLimits, type Traffic } from './roads/road-graph.ts';
export {
  contractRoads,
  customizeRoads,
  edgesInOrder,
  findConnectivity,
  hasClass,
  orderEdges,
  roadsDuring,
  segmentGraph,
  turnGraph,
} from './roads/road-hierarchy.ts';
export type { CostedSeed, Measured, RoadHierarchy, RoadNetwork, RoadSearch } from './roads/road-network.ts';
export { ARC_WORDS, type Line, type Passage, type RoadTile, type TileIds } from './roads/road-tile.ts';
export {
  NO_SPEED,
  pieceDeciseconds,
  pieceMetres,
  SPEED_SCALE,
  type StoredTraffic,
  sumOf,
  UNIT_PACE,
} from './roads/traffic.ts';
