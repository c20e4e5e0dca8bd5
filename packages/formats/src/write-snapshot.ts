import {
  boxOfPoints,
  type HierarchyPage,
  MICRODEGREES,
  type RoadContraction,
  type RoadGraph,
} from '@starway/core/internal';
import type { RoadClass } from '@starway/core/roads';
import { assemble, type SectionDraft } from './container/assemble.ts';
import type { Deflate } from './container/write-deflated.ts';
import type { SnapshotDescription, SnapshotInfo } from './info.ts';
import { type BareGraph, writeBareGraph } from './sections/bare-graph.ts';
import { layOutHierarchy } from './sections/hierarchy-layout.ts';
import { layOutTiles } from './sections/tile-layout.ts';
import { writeHierarchy, writeVariant } from './sections/write-hierarchy.ts';
import { writeTiles } from './sections/write-tiles.ts';

export interface RoadContents {
  readonly graph: RoadGraph;
  readonly contraction: RoadContraction;
  /** Each of these that the region has gets a hierarchy without it. */
  readonly excludable: readonly RoadClass[];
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
  const written = roads && writeRoads(roads, onProgress);
  return assemble(headerOf(contents, written?.summary), {
    ...written?.sections,
    ...(bare && writeBareGraph(bare, deflate)),
  });
}

function headerOf(
  { description, bare }: SnapshotContents,
  roads: SnapshotInfo['roads'],
): Omit<SnapshotInfo, 'version'> {
  const { name, mode, continueStraight } = description.profile;
  return {
    profile: { name, mode, continueStraight },
    weight: { name: description.weight.name, scale: description.weight.scale },
    attribution: description.attribution,
    ...(roads && { roads }),
    ...(bare && { graph: { nodes: bare.nodeCount, arcs: bare.tail.length } }),
  };
}

function writeRoads(
  contents: RoadContents,
  onProgress: WriteOptions['onProgress'],
): { summary: SnapshotInfo['roads']; sections: Record<string, SectionDraft> } {
  const { graph: roads, contraction, connected } = contents;
  const classes = contents.excludable.filter((name) => contraction.hasClass(name));
  const progressOf = (step: number) => (fraction: number) => onProgress((step + fraction) / (2 + classes.length));
  const tiles = layOutTiles(roads);
  let hierarchy = contraction.customize();
  const summary = summarise(contents, hierarchy);
  const layout = layOutHierarchy(hierarchy);
  const rank = new Int32Array(roads.weight.length).fill(-1);
  hierarchy.node.forEach((edge, built) => {
    rank[edge] = layout.storedRank[built];
  });
  const plain = writeHierarchy({ roads, hierarchy, layout, tiles }, progressOf(0));
  const sections: Record<string, SectionDraft> = {
    ...writeTiles({ roads, layout: tiles, rank, connected }, progressOf(1)),
    ...plain,
  };
  for (const [i, name] of classes.entries()) {
    hierarchy = contraction.customize(name);
    const variant = writeVariant({ roads, hierarchy, layout, tiles }, plain, progressOf(2 + i));
    sections[`hierarchy:${name}`] = variant.hierarchy;
    sections[`measures:${name}`] = variant.measures;
  }
  return { summary, sections };
}

function summarise({ graph, excludable }: RoadContents, hierarchy: HierarchyPage): NonNullable<SnapshotInfo['roads']> {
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
    excludable,
    sizeLimits: graph.sizeLimits !== undefined,
  };
}
