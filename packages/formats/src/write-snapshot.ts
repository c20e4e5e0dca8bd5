import { boxOfPoints, type HierarchyPage, MICRODEGREES, type RoadGraph } from '@starway/core/internal';
import { assemble, type SectionDraft } from './container/assemble.ts';
import type { Deflate } from './container/write-deflated.ts';
import type { SnapshotDescription, SnapshotInfo } from './info.ts';
import { type BareGraph, writeBareGraph } from './sections/bare-graph.ts';
import { layOutHierarchy } from './sections/hierarchy-layout.ts';
import { layOutTiles } from './sections/tile-layout.ts';
import { writeHierarchy } from './sections/write-hierarchy.ts';
import { writeTiles } from './sections/write-tiles.ts';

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
  /** For a bare graph. The platform's own compressor is several times faster than a portable one. */
  readonly deflate: Deflate;
  readonly onProgress: (fraction: number) => void;
}

/** The bytes of a snapshot, in parts to be written end to end. The same contents always give the same bytes. */
export function writeSnapshot(contents: SnapshotContents, { deflate, onProgress }: WriteOptions): Uint8Array[] {
  const { roads, bare } = contents;
  return assemble(headerOf(contents), {
    ...(roads && writeRoads(roads, onProgress)),
    ...(bare && writeBareGraph(bare, deflate)),
  });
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
  onProgress: WriteOptions['onProgress'],
): Record<string, SectionDraft> {
  const tiles = layOutTiles(roads);
  const layout = layOutHierarchy(hierarchy);
  const rank = new Int32Array(roads.weight.length).fill(-1);
  hierarchy.node.forEach((edge, built) => {
    rank[edge] = layout.storedRank[built];
  });
  return {
    ...writeTiles({ roads, layout: tiles, rank, connected }, (fraction) => onProgress(fraction / 2)),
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
