/**
 * Inertial flow (Schild and Sommer, 2015): sort the nodes along a direction, and let a maximum flow find the
 * fewest nodes that part the two ends. Ends of several sizes are tried, since a small cut that is less even,
 * such as the bridges over a river, usually beats a large one through the middle.
 */
import { axesOf, type Coordinates } from './cut-axes.ts';
import type { Subgraph } from './subgraph.ts';
import { VertexFlow } from './vertex-flow.ts';

const DIRECTIONS: readonly (readonly [number, number])[] = [
  [1, 0],
  [0, -1],
  [-1, 1],
  [1, 1],
];
/** The share of the nodes at each end. */
const END_SHARES: readonly number[] = [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45];
const SAMPLE_SIZE = 128;

export class SeparatorFinder {
  private readonly flow: VertexFlow;
  private readonly key: Float64Array;
  private readonly sample: Float64Array = new Float64Array(SAMPLE_SIZE);
  private readonly coordinates: Coordinates | undefined;

  constructor(nodeCount: number, coordinates: Coordinates | undefined) {
    this.flow = new VertexFlow(nodeCount);
    this.key = new Float64Array(nodeCount);
    this.coordinates = coordinates;
  }

  /** Never empty. A subgraph too dense to cut is its own separator. */
  find(subgraph: Subgraph): readonly number[] {
    const onMap = this.coordinates && this.bestCut(subgraph, axesOf(subgraph, this.coordinates));
    return onMap ?? this.bestCut(subgraph, axesOf(subgraph, undefined)) ?? Array.from(subgraph.whole.keys());
  }

  /** The cut with the fewest nodes for each pair of nodes that it parts. */
  private bestCut(subgraph: Subgraph, axes: Coordinates): number[] | undefined {
    const { flow, key } = this;
    const { nodeCount } = subgraph;
    let best: number[] | undefined;
    let bestRatio = Number.POSITIVE_INFINITY;
    for (const direction of DIRECTIONS) {
      const sample = this.project(nodeCount, axes, direction);
      flow.reset(nodeCount);
      for (const share of END_SHARES) {
        const end = Math.floor(share * sample.length);
        const [low, high] = [sample[end], sample[sample.length - 1 - end]];
        if (low >= high || !flow.saturate(subgraph, key, low, high, (bestRatio * nodeCount * nodeCount) / 4)) break;
        const ratio = flow.paths / (flow.lowSide * (nodeCount - flow.lowSide - flow.paths));
        if (ratio >= bestRatio) continue;
        bestRatio = ratio;
        best = flow.separator(nodeCount);
      }
    }
    return best;
  }

  /** Fills `key` with each node's place along a direction, and returns a sorted sample of those. */
  private project(nodeCount: number, { x, y }: Coordinates, [dx, dy]: readonly [number, number]): Float64Array {
    const { key } = this;
    for (let node = 0; node < nodeCount; node++) key[node] = dx * x[node] + dy * y[node];
    const sample = this.sample.subarray(0, Math.min(nodeCount, SAMPLE_SIZE));
    for (let i = 0; i < sample.length; i++) sample[i] = key[Math.floor((i * nodeCount) / sample.length)];
    return sample.sort();
  }
}
