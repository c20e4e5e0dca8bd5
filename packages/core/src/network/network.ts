import { GraphError, type NodeId } from '../errors.ts';
import type { ForwardStar } from '../graph/forward-star.ts';
import { checkTwoWay, type Edge, type EdgeArrays, layOutArrays, layOutEdges } from './edges.ts';
import { Metric } from './metric.ts';
import { type HierarchyOptions, NetworkHierarchy } from './network-hierarchy.ts';
import { show } from './node-ids.ts';
import { ScaledSearch } from './scaled-search.ts';
import { Tree } from './tree.ts';
import type { MatrixRow, Origin, Path, SearchOptions, TreeOptions } from './types.ts';

export interface NetworkOptions {
  /** Whether edges can be travelled both ways. They are one-way by default. */
  readonly twoWay?: boolean;
  /** The decimal places of a length that searches use: -3 for thousands. By default, as many as fit. */
  readonly decimals?: number;
}

/** Widens literal id types, so that a network built from `'a'` and `'b'` accepts any string. */
type Widened<Id> = Id extends string ? string : Id extends number ? number : bigint;

/** Nodes and edges in the caller's own ids and unit of length. A network never changes. */
export class Network<Id extends NodeId = NodeId> {
  private readonly metric: Metric<Id>;

  /** Makes a network from a list of edges. `nodes` may add nodes that have no edge, and sets their order. */
  static fromEdges<Id extends NodeId>(
    edges: Iterable<Edge<Id>>,
    options?: NetworkOptions & { readonly nodes?: Iterable<Id> },
  ): Network<Widened<Id>>;
  static fromEdges(edges: Iterable<Edge>, options: NetworkOptions & { nodes?: Iterable<NodeId> } = {}): Network {
    const { layout, length } = layOutEdges(edges, options.nodes ?? [], checkTwoWay(options.twoWay ?? false));
    return new Network(Metric.of(layout, length, options.decimals));
  }

  /** Makes a network from columns, with no object per edge. Nodes go by their numbers, or by `ids[number]`. */
  static fromArrays<Id extends NodeId = number>(
    arrays: EdgeArrays & { readonly ids?: ArrayLike<Id> },
    options?: NetworkOptions,
  ): Network<Widened<Id>>;
  static fromArrays(arrays: EdgeArrays, options: NetworkOptions = {}): Network {
    return new Network(
      Metric.of(layOutArrays(arrays, checkTwoWay(options.twoWay ?? false)), arrays.length, options.decimals),
    );
  }

  private constructor(metric: Metric<Id>) {
    this.metric = metric;
  }

  /** Every node's id, in the order they were first named. */
  get nodes(): readonly Id[] {
    return this.metric.layout.ids.list;
  }

  get edgeCount(): number {
    return this.metric.layout.edgeCount;
  }

  /** The decimal places of a length that searches use. */
  get decimals(): number {
    return this.metric.scaled.decimals;
  }

  /**
   * False if some length has more places than `decimals`. Searches then compare rounded lengths, and may take
   * the longer of two paths that differ by no more than the rounding. Its distance is still its true length.
   */
  get exact(): boolean {
    return this.metric.scaled.exact;
  }

  /** The forward star that solvers search. Its node `i` is `nodes[i]`, and its unit of length is `10 ** -decimals`. */
  get graph(): ForwardStar {
    return this.metric.scaled.graph;
  }

  has(node: Id): boolean {
    return this.metric.layout.ids.find(node) !== undefined;
  }

  /** A shortest path, or `undefined` if there is none. */
  path(from: Origin<Id>, to: Id, options: SearchOptions = {}): Path<Id> | undefined {
    const target = this.metric.layout.ids.numberOf(to);
    return new ScaledSearch(this.metric, from, { ...options, targets: [target] }).pathTo(target);
  }

  /** The length of a shortest path, or `Infinity` if there is none. */
  distance(from: Origin<Id>, to: Id, options: SearchOptions = {}): number {
    return this.path(from, to, options)?.distance ?? Number.POSITIVE_INFINITY;
  }

  /** The shortest paths to all nodes, or to some. */
  tree(from: Origin<Id>, options: TreeOptions<Id> = {}): Tree<Id> {
    const targets = options.targets === undefined ? undefined : this.metric.layout.ids.numbersOf(options.targets);
    return new Tree(new ScaledSearch(this.metric, from, { ...options, targets }));
  }

  /** The paths to the `count` nearest of some targets (one by default), the shortest first. */
  nearest(
    from: Origin<Id>,
    targets: Iterable<Id>,
    options: Omit<TreeOptions<Id>, 'targets'> & { readonly count?: number } = {},
  ): Path<Id>[] {
    const { count = 1 } = options;
    if (!(count >= 0) || Math.floor(count) !== count) {
      throw new GraphError('InvalidArgument', `count must be a whole number of 0 or more, not ${show(count)}`);
    }
    const nodes = [...new Set(this.metric.layout.ids.numbersOf(targets))];
    const search = new ScaledSearch(this.metric, from, { ...options, targets: nodes, nearest: count });
    const { solver } = search;
    return nodes
      .filter((node) => Number.isFinite(solver.distanceTo(node)))
      .sort((a, b) => solver.distanceTo(a) - solver.distanceTo(b))
      .slice(0, count)
      .flatMap((node) => search.pathTo(node) ?? [])
      .sort((a, b) => a.distance - b.distance);
  }

  /** Distances from each source to each target; both default to all nodes. A row is worked out when it is read. */
  matrix(
    sources: Iterable<Id> = this.nodes,
    targets: Iterable<Id> = this.nodes,
    options: SearchOptions = {},
  ): IterableIterator<MatrixRow<Id>> {
    const { ids } = this.metric.layout;
    return this.rows(ids.numbersOf(sources), ids.numbersOf(targets), options);
  }

  /** The same nodes and edges with other lengths, one for each edge. Closed edges stay closed. */
  withLengths(lengths: ArrayLike<number>): Network<Id> {
    return new Network(this.metric.withLengths(lengths));
  }

  /** The same network with some edges closed. Edges are given by position in the edge list, and no position changes. */
  without(edges: Iterable<number>): Network<Id> {
    return new Network(this.metric.without(edges));
  }

  /** Prepares a customizable contraction hierarchy: seconds of work once, and then microseconds for a path. */
  hierarchy(options: HierarchyOptions<Id> = {}): NetworkHierarchy<Id> {
    return NetworkHierarchy.build(this.metric, options);
  }

  private *rows(sources: number[], targets: number[], options: SearchOptions): Generator<MatrixRow<Id>> {
    const { nodes } = this;
    // With as many targets as nodes, a full search is faster than checking whether each target is settled.
    const request = { ...options, targets: targets.length < nodes.length ? targets : undefined };
    for (const node of sources) {
      const search = new ScaledSearch(this.metric, nodes[node], request);
      const tree = search.exact ? undefined : new Tree(search);
      const distances = new Float64Array(targets.length);
      for (let column = 0; column < targets.length; column++) {
        distances[column] = tree ? tree.distanceTo(nodes[targets[column]]) : search.labelOf(targets[column]);
      }
      yield { source: nodes[node], distances };
    }
  }
}
