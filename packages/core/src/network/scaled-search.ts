import { GraphError, type NodeId } from '../errors.ts';
import { MAX_DISTANCE } from '../graph/forward-star.ts';
import type { Seed } from '../solvers/labels.ts';
import type { Solver } from '../solvers/solver.ts';
import { addDecimals, fromUnits, isExact, toUnits } from './decimals.ts';
import { type Metric, outOfRangeText } from './metric.ts';
import { show } from './node-ids.ts';
import { offsetsOf } from './sources.ts';
import type { Origin, Path, SearchOptions } from './types.ts';

export interface SearchRequest extends SearchOptions {
  readonly targets?: readonly number[];
  readonly nearest?: number;
  readonly reverse?: boolean;
}

/** One search in whole units, with its results in the caller's unit. It is valid until that solver's next search. */
export class ScaledSearch<Id extends NodeId> {
  readonly solver: Solver;
  /** Whether labels are true distances. If not, a distance is summed along its path. */
  readonly exact: boolean;
  readonly maxDistance: number;
  /** The caller's offset for each source. */
  readonly offsets: ReadonlyMap<number, number>;
  /** Turns an arc of the solver's into one of the network's. */
  readonly arcOf: (arc: number) => number;
  readonly metric: Metric<Id>;
  readonly isReverse: boolean;
  private readonly decimals: number;
  /** The smallest offset. It is subtracted from all offsets, so that a large common offset cannot overflow a label. */
  private readonly base: number;

  constructor(metric: Metric<Id>, origin: Origin<Id>, request: SearchRequest) {
    const { targets, nearest, maxScans, maxDistance = Number.POSITIVE_INFINITY } = request;
    if (typeof maxDistance !== 'number' || !(maxDistance >= 0)) {
      throw new GraphError('InvalidArgument', `maxDistance must be a number of 0 or more, not ${show(maxDistance)}`);
    }
    this.metric = metric;
    this.maxDistance = maxDistance;
    this.isReverse = Boolean(request.reverse);
    this.offsets = offsetsOf(metric.layout.ids, origin);
    this.base = [...this.offsets.values()].reduce((a, b) => Math.min(a, b), Number.MAX_VALUE);

    const starts = Array.from(this.offsets.values(), (offset) => addDecimals(offset, -this.base));
    const scaled = metric.scaledFor(starts);
    this.decimals = scaled.decimals;
    this.exact = scaled.exact && starts.every((start) => isExact(start, this.decimals));
    const { solvers, arcOf } = scaled.direction(this.isReverse);
    this.arcOf = arcOf;
    this.solver = solvers.get(request.solver ?? 'auto');
    const sources = Array.from(this.offsets.keys(), (node, i) => this.seed(node, starts[i]));
    const search = { sources, targets, nearest, maxScans, maxDistance: this.labelBound() };
    metric.restatingOverflow(this.decimals, () => this.solver.search(search));
  }

  /** A node's label in the caller's unit, or `Infinity`. It is the distance if the search is `exact`. */
  labelOf(node: number): number {
    const distance = addDecimals(this.base, fromUnits(this.solver.distanceTo(node), this.decimals));
    return distance <= this.maxDistance ? distance : Number.POSITIVE_INFINITY;
  }

  pathTo(node: number): Path<Id> | undefined {
    const arcs = this.solver.arcsTo(node)?.map(this.arcOf);
    if (!arcs) return undefined;
    const { tail, head } = this.metric.layout;
    const source = arcs.length === 0 ? node : (this.isReverse ? head : tail)[arcs[0]];
    const offset = this.offsets.get(source) as number;
    const path = this.isReverse
      ? this.metric.pathAlong(node, arcs.reverse(), offset)
      : this.metric.pathAlong(source, arcs, offset);
    return path.distance <= this.maxDistance ? path : undefined;
  }

  private seed(node: number, start: number): Seed {
    const offset = toUnits(start, this.decimals);
    if (offset <= MAX_DISTANCE) return { node, offset };
    const id = this.metric.layout.ids.list[node];
    const fault = `its offset exceeds the smallest by ${outOfRangeText(this.decimals)}`;
    throw new GraphError('InvalidLength', `node ${show(id)}: ${fault}`, { id });
  }

  /** The largest label to search to. It allows for rounding, and the true distance is checked afterwards. */
  private labelBound(): number {
    const slack = this.exact ? 0 : this.metric.layout.nodeCount;
    return toUnits(Math.max(0, this.maxDistance - this.base), this.decimals) + slack;
  }
}
