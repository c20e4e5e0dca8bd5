/** The options and results of a network's searches. All numbers are in the caller's unit. */
import type { NodeId } from '../errors.ts';
import type { SolverFactory, SolverName } from '../solvers/choose.ts';

/** A node to start from, perhaps with a distance already spent on getting there. */
export type Source<Id extends NodeId> = Id | { readonly node: Id; readonly offset?: number };

/** One source or several. With several, each path starts at the source that makes it shortest. */
export type Origin<Id extends NodeId> = Source<Id> | (Iterable<Source<Id>> & object);

export interface SearchOptions {
  /** Nodes farther than this count as unreachable, and the search does not go on to them. */
  readonly maxDistance?: number;
  /** Throw a `WorkLimit` error rather than scan more nodes than this in one search. */
  readonly maxScans?: number;
  /** `auto` by default. A function makes any other solver, or one with its own bucket sizes. */
  readonly solver?: SolverName | SolverFactory;
}

export interface TreeOptions<Id extends NodeId> extends SearchOptions {
  /** Stop once these have their distances. Farther nodes may be left out of the tree. */
  readonly targets?: Iterable<Id>;
  /** Search against the edges, to find the ways from other nodes to the origin. */
  readonly reverse?: boolean;
}

export interface Path<Id extends NodeId> {
  /** The sum of its edges' lengths, and of its source's offset. */
  readonly distance: number;
  /** In the order of travel, with both ends. */
  readonly nodes: Id[];
  /** In the order of travel, as positions in the list that the network was made from. */
  readonly edges: number[];
}

export interface TreeNode<Id extends NodeId> {
  readonly node: Id;
  readonly distance: number;
  /** The next node towards the origin, and the edge between the two. A source has neither. */
  readonly parent: Id | undefined;
  readonly edge: number | undefined;
}

export interface MatrixRow<Id extends NodeId> {
  readonly source: Id;
  /** One for each target, in their order: `Infinity` where there is no path. */
  readonly distances: Float64Array;
}
