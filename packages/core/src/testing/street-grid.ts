import { buildForwardStar } from '../graph/forward-star.ts';
import { seededRandom } from '../graph/random.ts';

/** A square of `side` × `side` junctions joined both ways, with seeded lengths from 1 to 1,000. */
export function streetGrid(side) {
  const arcs = { nodeCount: side * side, tail: [], head: [], length: [] };
  const draw = seededRandom();
  const join = (a, b) => {
    const length = 1 + draw(1000);
    arcs.tail.push(a, b);
    arcs.head.push(b, a);
    arcs.length.push(length, length);
  };
  for (let node = 0; node < arcs.nodeCount; node++) {
    if (node % side < side - 1) join(node, node + 1);
    if (node + side < arcs.nodeCount) join(node, node + side);
  }
  return arcs;
}

/** A grid of streets, some missing and some one-way, large enough to be cut many times. */
export function irregularGrid(side, seed) {
  const draw = seededRandom(seed);
  const nodes = Array.from({ length: side * side }, (_, node) => node);
  const arcs = { nodeCount: side * side, tail: [], head: [], length: [] };
  for (const node of nodes) {
    for (const other of [node + 1, node - 1, node + side, node - side]) {
      if (other < 0 || other >= arcs.nodeCount || draw(5) === 0) continue;
      if (Math.abs((other % side) - (node % side)) > 1) continue;
      arcs.tail.push(node);
      arcs.head.push(other);
      arcs.length.push(draw(40));
    }
  }
  const coordinates = { x: nodes.map((node) => node % side), y: nodes.map((node) => node / side) };
  return { graph: buildForwardStar(arcs), coordinates };
}
