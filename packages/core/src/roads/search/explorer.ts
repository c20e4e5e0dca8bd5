import { GraphError } from '../../errors.ts';
import { INFINITE } from '../../graph/forward-star.ts';
import type { Search } from '../../solvers/labels.ts';
import type { Solver } from '../../solvers/solver.ts';
import type { Closures } from '../closures.ts';
import { tileIndexOf } from '../edges.ts';
import type { RoadNetwork } from '../road-network.ts';
import { RoutingError } from '../routing-error.ts';
import { type PaperSolver, Window } from './window.ts';

/** The most scans for one request, over all its searches: a few seconds of work. */
const MAX_SCANS = 100_000_000;
const LEAST_GROWTH_TILES = 8;

export interface Exploration<Result> {
  /** The edges that the window must hold from the start. */
  readonly edges: readonly number[];
  readonly inbound: boolean;
  /** The search to run. Its `lengths` default to the window's weights; closed roads are then taken out. */
  plan(window: Window): Search & { readonly lengths?: Int32Array };
  /** Reads the answer, once a search has stayed inside its window. */
  collect(window: Window, solver: Solver): Result;
}

/**
 * Runs one request's searches with one of the paper's solvers, loading tiles as they are reached. A search
 * that leaves its window runs again in one up to twice as large, so the repeats cost less than the last run.
 * The window is kept for later requests, and on a small region it soon holds every tile.
 */
export class Explorer {
  private readonly network: RoadNetwork;
  readonly solver: PaperSolver;
  private readonly closures: Closures;
  private readonly openLengths: WeakMap<Int32Array, Int32Array> = new WeakMap();
  private scansLeft: number = MAX_SCANS;

  constructor(network: RoadNetwork, solver: PaperSolver, closures: Closures) {
    this.network = network;
    this.solver = solver;
    this.closures = closures;
  }

  explore<Result>({ edges, inbound, plan, collect }: Exploration<Result>): Promise<Result> {
    const needed = new Set(edges.map((edge) => tileIndexOf(this.network, edge)));
    return this.network.read(() => {
      for (;;) {
        const window = this.windowOver(needed, inbound);
        const solver = this.run(window, plan(window));
        const reached = tilesReachedOutside(window, solver);
        if (reached.length === 0) return collect(window, solver);
        this.widen(needed, window, solver, reached);
      }
    });
  }

  private windowOver(needed: ReadonlySet<number>, inbound: boolean): Window {
    const key = inbound ? 'inbound window' : 'outbound window';
    const last = this.network.kept(key) as Window | undefined;
    if (last && [...needed].every((tile) => last.has(tile))) return last;
    if (!this.fits(needed)) throw this.tooBig();
    // Only a small region is worth gathering whole. In a large one the next request is likely elsewhere.
    const isSmall = (this.network.firstSegment.at(-1) as number) <= this.network.maxSearchSegments;
    const window = new Window(this.network, new Set([...needed, ...(isSmall && last ? last.tiles : [])]), inbound);
    this.network.keep(key, window, window.bytes);
    return window;
  }

  private run(window: Window, search: ReturnType<Exploration<unknown>['plan']>): Solver {
    const given = search.lengths ?? window.graph.length;
    const lengths = this.closures.any ? this.withoutClosed(window, given) : search.lengths;
    try {
      const solver = window.solver(this.solver).search({ ...search, lengths, maxScans: this.scansLeft });
      this.scansLeft -= solver.scans;
      return solver;
    } catch (error) {
      if (!(error instanceof GraphError) || error.code !== 'WorkLimit') throw error;
      throw new RoutingError('TooBig', `The searches for this request need more than the limit of ${MAX_SCANS} scans`);
    }
  }

  /** Closes every arc into a closed edge. Trips neither start nor end on one. */
  private withoutClosed(window: Window, given: Int32Array): Int32Array {
    const known = this.openLengths.get(given);
    if (known) return known;
    const { network, closures } = this;
    const closed = window.classes.map((classes) => classes & closures.classes);
    const tiles = [...closures.tiles(network)].filter((index) => window.has(index));
    for (const index of tiles) network.expectTile(index);
    for (const index of tiles) {
      const first = window.nodeOf(2 * network.firstSegment[index]);
      for (const segment of closures.segmentsClosedIn(network.tile(index))) {
        closed.fill(1, first + 2 * segment, first + 2 * segment + 2);
      }
    }
    const { nodeCount, firstOut, head } = window.graph;
    const lengths = given.slice();
    for (let node = 0; node < nodeCount; node++) {
      for (let arc = firstOut[node]; arc < firstOut[node + 1]; arc++) {
        if (closed[node] !== 0 || closed[head[arc]] !== 0) lengths[arc] = INFINITE;
      }
    }
    this.openLengths.set(given, lengths);
    return lengths;
  }

  /** Adds the tiles that the search surely needs, then the nearest of those it reached outside. */
  private widen(needed: Set<number>, window: Window, solver: Solver, reached: readonly number[]): void {
    const certain = solver.distanceTo(window.edgeCount + reached[0]);
    const { firstSegment } = this.network;
    for (const tile of window.tiles) {
      const first = window.nodeOf(2 * firstSegment[tile]);
      const end = first + 2 * (firstSegment[tile + 1] - firstSegment[tile]);
      for (let node = first; node < end && !needed.has(tile); node++) {
        if (solver.distanceTo(node) <= certain) needed.add(tile);
      }
    }
    for (const tile of reached.slice(0, Math.max(LEAST_GROWTH_TILES, needed.size))) {
      needed.add(tile);
      if (this.fits(needed)) continue;
      if (tile === reached[0]) throw this.tooBig();
      needed.delete(tile);
    }
  }

  private fits(tiles: ReadonlySet<number>): boolean {
    const { firstSegment, maxSearchSegments } = this.network;
    let segments = 0;
    for (const tile of tiles) segments += firstSegment[tile + 1] - firstSegment[tile];
    return segments <= maxSearchSegments;
  }

  private tooBig(): RoutingError {
    const limit = `the limit of ${this.network.maxSearchSegments} road segments`;
    const advice = 'Ask about a smaller area, or for a route without exclude, avoid or solver';
    return new RoutingError('TooBig', `This search covers more than ${limit}. ${advice}`);
  }
}

/** The tiles whose stubs have a label, nearest first. */
function tilesReachedOutside({ edgeCount, graph }: Window, solver: Solver): number[] {
  const distanceTo = (tile: number): number => solver.distanceTo(edgeCount + tile);
  const tiles: number[] = [];
  for (let tile = 0; edgeCount + tile < graph.nodeCount; tile++)
    if (Number.isFinite(distanceTo(tile))) tiles.push(tile);
  return tiles.sort((a, b) => distanceTo(a) - distanceTo(b));
}
