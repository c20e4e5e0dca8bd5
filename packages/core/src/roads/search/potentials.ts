import { INFINITE } from '../../graph/forward-star.ts';
import { lastAtMost } from '../../graph/index-arrays.ts';
import { type Ancestry, complete } from '../../hierarchy/upward-search.ts';
import type { EdgePosition } from '../snapping/snap.ts';
import type { Buffers } from './buffers.ts';
import type { SearchContext } from './context.ts';
import { targetsOf } from './path.ts';

/** Past this, what has been worked out is dropped, and worked out again where it is needed. */
const MAX_BYTES = 6 * 2 ** 20;
const NODES_PER_SCAN = 2;

/**
 * The hierarchy's weight from any edge to a destination. Closures only lengthen paths, so that is a lower bound, and one
 * that leads a search straight on wherever nothing is in the way (Strasser and Zeitz, "CH-Potentials"). It is worked out
 * for a whole page when one of its edges is first asked about, by a sweep down from the ancestors.
 */
export class Potentials {
  private readonly context: SearchContext;
  private readonly descent: Ancestry;
  private readonly buffers: Buffers;
  private readonly pages: Map<number, Int32Array> = new Map();
  /** The page that was asked about last. */
  private firstRank = 0;
  private weights: Int32Array = new Int32Array(0);

  /** Call it inside `RoadNetwork.read`, and `of` too. */
  constructor(context: SearchContext, ends: readonly EdgePosition[]) {
    const { hierarchy } = context;
    for (const { rank } of ends) hierarchy.expectAncestors(rank);
    this.descent = complete(hierarchy.search.backward, targetsOf(ends));
    this.context = context;
    this.buffers = context.newBuffers();
  }

  /** `INFINITE` if the destination cannot be reached, and for the rank of a closed edge. */
  of(rank: number): number {
    if (rank < 0) return INFINITE;
    if (rank < this.firstRank || rank >= this.firstRank + this.weights.length) this.turnTo(rank);
    return this.weights[rank - this.firstRank];
  }

  release(): void {
    this.context.release(this.buffers);
  }

  private turnTo(rank: number): void {
    const { hierarchy, network } = this.context;
    const { firstRank } = hierarchy;
    if (rank >= firstRank[firstRank.length - 1]) throw network.damaged('an edge has a rank that the hierarchy lacks');
    const page = lastAtMost(firstRank, rank);
    if (!this.pages.has(page)) {
      hierarchy.expectAncestors(rank);
      if (this.buffers.bytes > MAX_BYTES) this.forget();
    }
    this.weights = this.pages.get(page) ?? this.sweep(page);
    this.firstRank = firstRank[page];
  }

  private forget(): void {
    this.buffers.release();
    this.pages.clear();
    this.weights = new Int32Array(0);
  }

  private sweep(page: number): Int32Array {
    const { hierarchy, work } = this.context;
    const { forward } = hierarchy.search;
    const [first, end] = [hierarchy.firstRank[page], hierarchy.firstRank[page + 1]];
    for (const parent of hierarchy.parentPages(page)) if (!this.pages.has(parent)) this.sweep(parent);

    const weights = this.buffers.take(Int32Array, end - first);
    forward.beginSweep(this.descent);
    for (let rank = end - 1; rank >= first; rank -= forward.sweep(rank, weights)) this.labelAncestors(rank);
    this.pages.set(page, weights);
    work.spend((end - first) / NODES_PER_SCAN);
    return weights;
  }

  /** Gives the search the weights of a node's ancestors, up to the first that it has already. */
  private labelAncestors(node: number): void {
    const { hierarchy, network } = this.context;
    const { forward } = hierarchy.search;
    const { label, chain, bottom } = forward;
    for (let depth = forward.depthOf(node) - 1, rank = node; depth >= 0; depth--) {
      rank = forward.parentOf(rank);
      if (depth <= bottom && chain[depth] === rank) return;
      const page = lastAtMost(hierarchy.firstRank, rank);
      const weight = this.pages.get(page)?.[rank - hierarchy.firstRank[page]];
      if (weight === undefined) throw network.damaged("its directory lacks one of a page's parents");
      chain[depth] = rank;
      label[depth] = weight;
    }
  }
}
