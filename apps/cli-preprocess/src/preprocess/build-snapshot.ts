import { orderEdges, ROAD_CLASSES, type RoadGraph } from '@starway/core/internal';
import type { RoadClass } from '@starway/core/roads';
import { type SnapshotDescription, writeSnapshot } from '@starway/formats/internal';
import type { Input, Observers } from '../input/input.ts';
import type { InputOptions } from '../input/input-options.ts';
import { readInput } from '../input/read-input.ts';
import { buildRoadGraph } from './graph/build-road-graph.ts';
import { prepareRoads } from './prepare-roads.ts';
import { loadProfile } from './profiles/load-profile.ts';
import type { Profile } from './profiles/profile.ts';
import { writeOptions } from './write-options.ts';

const DECISECONDS = { name: 'routability', scale: 10 } as const;

export interface BuildOptions extends InputOptions {
  /** Replaces the credit that the input's format implies. */
  readonly attribution?: string;
  /** The classes that get a hierarchy without them. The default is all. */
  readonly excludable?: readonly RoadClass[];
}

/** From a file of roads to the parts of a snapshot. */
export async function buildSnapshot(file: string, options: BuildOptions, observers: Observers): Promise<Uint8Array[]> {
  const { description, graph, bare } = await readNetwork(file, options, observers);
  const order = graph && orderEdges(graph, (fraction) => observers.progress('Ordering', fraction));
  const roads = graph && order && prepareRoads(graph, order, options.excludable ?? ROAD_CLASSES, observers);
  return writeSnapshot({ description, roads, bare }, writeOptions(observers.progress));
}

/** A step of its own, so that the reader's larger arrays can be freed before the hierarchy is built. */
async function readNetwork(
  file: string,
  options: BuildOptions,
  observers: Observers,
): Promise<{ description: SnapshotDescription; graph?: RoadGraph; bare: Input['bare'] }> {
  const profile = await loadProfile(options.profile ?? 'car');
  const input = await readInput(file, options, observers);
  const graph = input.roads && buildRoadGraph(input.roads, { profile, drivingSide: options.drivingSide }, observers);
  return { description: describe(input, profile, options), graph, bare: input.bare };
}

function describe(input: Input, profile: Profile, options: BuildOptions): SnapshotDescription {
  return {
    profile,
    weight: input.weight ?? (input.roads ? DECISECONDS : { name: 'cost', scale: 1 }),
    attribution: options.attribution ?? input.attribution ?? '',
  };
}
