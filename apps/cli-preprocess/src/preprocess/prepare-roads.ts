import { findConnectivity, RoadContraction, type RoadGraph, turnGraph } from '@starway/core/internal';
import type { RoadClass } from '@starway/core/roads';
import type { RoadContents } from '@starway/formats/internal';
import type { Observers } from '../input/input.ts';
import type { BuildReport } from '../output/report.ts';

/** The steps that depend on speeds, and so the only ones that new traffic repeats. */
export function prepareRoads(
  graph: RoadGraph,
  order: Int32Array,
  excludable: readonly RoadClass[],
  { report, progress }: Observers,
): RoadContents {
  progress('Contracting', 0);
  const turns = turnGraph(graph);
  const { connected, sizes } = findConnectivity(graph, turns);
  reportComponents(sizes, order.length, report);
  return { graph, contraction: new RoadContraction(graph, turns, order), excludable, connected };
}

function reportComponents(sizes: readonly number[], edges: number, report: BuildReport): void {
  const share = ((100 * (sizes[0] ?? 0)) / edges).toFixed(1);
  const count = `${sizes.length.toLocaleString('en')} connected ${sizes.length === 1 ? 'component' : 'components'}`;
  report.note(`${count}; the largest has ${share}% of the edges`);
}
