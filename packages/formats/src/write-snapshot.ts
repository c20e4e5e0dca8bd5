import { boxOfPoints, type HierarchyPage, MICRODEGREES, type RoadGraph, sequence } from '@starway/core/internal';
import { pagesOf } from './cache/page.ts';
import { readAll } from './cache/ranges.ts';
import { assemble, type SectionDraft } from './container/front.ts';
import type { ColumnMap, Deflate } from './container/write-column.ts';
import type { SnapshotDescription, SnapshotInfo } from './info.ts';
import { roadPagesOf } from './road-pages.ts';
import { type BareGraph, writeBareGraph } from './sections/bare-graph.ts';
import { layOutHierarchy } from './sections/hierarchy-layout.ts';
import { layOutTiles, type TileLayout } from './sections/tile-layout.ts';
import { writeHierarchy } from './sections/write-hierarchy.ts';
import { costColumns, writeTiles } from './sections/write-tiles.ts';
import type { SnapshotFile } from './snapshot-file.ts';

export interface RoadContents {
  readonly graph: RoadGraph;
  readonly hierarchy: HierarchyPage;
  /** Per edge: 1 if it is well connected. */
  readonly connected: Uint8Array;
}

export interface SnapshotContents {
  readonly description: SnapshotDescription;
  readonly roads?: RoadContents;
  readonly bare?: BareGraph;
}

export interface WriteOptions {
  /** The platform's own compressor is several times faster than a portable one. */
  readonly deflate: Deflate;
  readonly onProgress: (fraction: number) => void;
}

/** The bytes of a snapshot, in parts to be written end to end. The same contents always give the same bytes. */
export function writeSnapshot(contents: SnapshotContents, { deflate, onProgress }: WriteOptions): Uint8Array[] {
  const { roads, bare } = contents;
  const drafts = roads && writeRoads(roads, layOutTiles(roads.graph), writeTiles, onProgress);
  return assemble(headerOf(contents), { ...drafts, ...(bare && writeBareGraph(bare)) }, deflate);
}

/** A snapshot like `file`, for the graph that `readRoads` gave with other weights and durations. The rest is copied. */
export async function rewriteSnapshot(
  file: SnapshotFile,
  roads: RoadContents,
  { deflate, onProgress }: WriteOptions,
): Promise<Uint8Array[]> {
  const { source, front } = file;
  const stored = (name: string): Promise<ColumnMap[]> =>
    readAll(source, pagesOf(front.sections, { name, expansionFactor: 1, decode: (columns) => columns.stored() }));
  const [tiles, ids] = [await stored('tiles'), await stored('ids')];
  const { firstSegment } = roadPagesOf(front);
  const [segments, edges] = [roads.graph.from, roads.graph.weight].map(({ length }) => sequence(length));
  const withNewCosts: typeof writeTiles = (input) => ({
    tiles: {
      pages: tiles.map((columns, tile) => ({
        ...columns,
        ...costColumns(input, edges.subarray(2 * firstSegment[tile], 2 * firstSegment[tile + 1])),
      })),
      columns: front.sections.get('tiles')?.columns.stored(),
    },
    ids: { pages: ids },
  });
  const drafts = writeRoads(roads, { segmentAt: segments, placeOf: segments, firstSegment }, withNewCosts, onProgress);
  return assemble(headerOf({ description: front.info, roads }), drafts, deflate);
}

function headerOf({ description, roads, bare }: SnapshotContents): Omit<SnapshotInfo, 'version'> {
  const { name, mode, continueStraight } = description.profile;
  return {
    profile: { name, mode, continueStraight },
    weight: { name: description.weight.name, scale: description.weight.scale },
    attribution: description.attribution,
    ...(roads && { roads: summarise(roads) }),
    ...(bare && { graph: { nodes: bare.nodeCount, arcs: bare.tail.length } }),
  };
}

function writeRoads(
  { graph: roads, hierarchy, connected }: RoadContents,
  tiles: TileLayout,
  draftTiles: typeof writeTiles,
  onProgress: WriteOptions['onProgress'],
): Record<string, SectionDraft> {
  const layout = layOutHierarchy(hierarchy);
  const rank = new Int32Array(roads.weight.length).fill(-1);
  hierarchy.node.forEach((edge, built) => {
    rank[edge] = layout.storedRank[built];
  });
  return {
    ...draftTiles({ roads, layout: tiles, rank, connected }, (fraction) => onProgress(fraction / 2)),
    ...writeHierarchy({ roads, hierarchy, layout, tiles }, (fraction) => onProgress((1 + fraction) / 2)),
  };
}

function summarise({ graph, hierarchy }: RoadContents): NonNullable<SnapshotInfo['roads']> {
  const [west, south, east, north] = boxOfPoints(graph.lon, graph.lat).map((value) => value / MICRODEGREES);
  return {
    bounds: [west, south, east, north],
    junctions: graph.junctionCount,
    segments: graph.from.length,
    points: graph.lon.length,
    edges: hierarchy.node.length,
    turns: graph.turnHead.length,
    hierarchyArcs: hierarchy.head.length,
    hierarchyHeight: hierarchy.depth.reduce((height, depth) => Math.max(height, depth + 1), 0),
  };
}
