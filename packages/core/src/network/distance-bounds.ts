/** Upper bounds on every shortest distance in a graph. They decide how many decimal places fit in a label. */
import { type Components, strongComponents } from '../graph/components.ts';
import {
  type ForwardStar,
  INFINITE,
  MAX_DISTANCE,
  reverse,
  type Topology,
  withLengths,
} from '../graph/forward-star.ts';
import { groupBy } from '../graph/index-arrays.ts';
import { createSolver } from '../solvers/choose.ts';

/** A graph in the caller's units. `Infinity` closes an arc. */
export interface DecimalGraph extends Topology {
  readonly length: Float64Array;
}

/**
 * The sum of each node's longest arc, as a path leaves a node at most once. Cheap, but far too high on large graphs.
 */
export function looseBound({ nodeCount, firstOut, length }: DecimalGraph): number {
  let bound = 0;
  for (let node = 0; node < nodeCount; node++) {
    let longest = 0;
    for (let arc = firstOut[node]; arc < firstOut[node + 1]; arc++) {
      if (length[arc] > longest && length[arc] !== Number.POSITIVE_INFINITY) longest = length[arc];
    }
    bound += longest;
  }
  return bound;
}

/** Lowers a known bound by searching. In a strongly connected graph it is at most twice the longest distance. */
export function tightBound(graph: DecimalGraph, known: number): number {
  const unit = known / (MAX_DISTANCE / 2);
  if (unit === 0 || !Number.isFinite(unit)) return known;
  // Rounding up keeps the result a bound. An arc longer than the known bound is on no shortest path.
  const units = new Int32Array(graph.length.map((length) => (length > known ? INFINITE : Math.ceil(length / unit))));
  const bound = Math.min(known, boundOverComponents(withLengths(graph, units)) * unit);
  // If the bound fell a lot, the unit was too coarse, as when huge lengths mean "no entry". Repeat with a finer one.
  return bound < known / 1000 ? tightBound(graph, bound) : bound;
}

/** A shortest path crosses each strong component at most once, in no more than that component's diameter. */
function boundOverComponents(graph: ForwardStar): number {
  const { firstOut, head, length } = graph;
  const components = strongComponents(graph);
  const { component, size } = components;
  const diameter = diameters(graph, components);
  const onward = new Float64Array(size.length);
  let longest = 0;
  // Arcs lead to components with lower numbers, so these are done first.
  for (const node of groupBy(component, size.length).member) {
    const here = component[node];
    for (let arc = firstOut[node]; arc < firstOut[node + 1]; arc++) {
      const there = component[head[arc]];
      if (there === here || length[arc] === INFINITE) continue;
      onward[here] = Math.max(onward[here], length[arc] + diameter[there] + onward[there]);
    }
    longest = Math.max(longest, diameter[here] + onward[here]);
  }
  return longest;
}

/** For each component, a bound on its diameter: the longest distance to one chosen node plus the longest from it. */
function diameters(graph: ForwardStar, { component, size }: Components): Float64Array {
  const { nodeCount, firstOut, head } = graph;
  const inner = graph.length.slice();
  const roots = new Int32Array(size.length);
  for (let node = 0; node < nodeCount; node++) {
    roots[component[node]] = node;
    for (let arc = firstOut[node]; arc < firstOut[node + 1]; arc++) {
      if (component[head[arc]] !== component[node]) inner[arc] = INFINITE;
    }
  }
  const apart = withLengths(graph, inner);
  const [outward, inward] = [apart, reverse(apart)].map((direction) => {
    const solver = createSolver(direction).search({ sources: Array.from(roots) });
    const farthest = new Float64Array(size.length);
    for (let node = 0; node < nodeCount; node++) {
      farthest[component[node]] = Math.max(farthest[component[node]], solver.distanceTo(node));
    }
    return farthest;
  });
  return outward.map((distance, index) => distance + inward[index]);
}
