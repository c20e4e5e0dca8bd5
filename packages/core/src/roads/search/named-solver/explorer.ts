import { INFINITE } from '../../../graph/forward-star.ts';
import type { Search } from '../../../solvers/labels.ts';
import type { Solver } from '../../../solvers/solver.ts';
import { tileIndexOf } from '../../edges.ts';
import type { RoadNetwork } from '../../road-network.ts';
import { RoutingError } from '../../routing-error.ts';
import type { SearchContext } from '../context.ts';
import { type PaperSolver, Window } from './window.ts';

const LEAST_GROWTH_TILES = 8;
/** The name under which the last window is kept. */
const WINDOW = 'window';

export interface Exploration<Result> {
  /** The edges that the window must hold from the start. */
  readonly edges: readonly number[];
  plan(window: Window): Search;
  /** Reads the answer, once a search has stayed inside its window. */
  collect(window: Window, solver: Solver): Result;
}

/**
 * Runs one request's searches with one of the paper's solvers, loading tiles as they are reached. A search
 * that leaves its window runs again in one up to twice as large, so the repeats cost less than the last run.
 * The window is kept for later requests, and on a small region it soon holds every tile.
 */
export class Explorer {
  private readonly context: SearchContext;
  private readonly network: RoadNetwork;
  private readonly solver: PaperSolver;
  private readonly openLengths: WeakMap<Window, Int32Array> = new WeakMap();

  constructor(context: SearchContext, solver: PaperSolver) {
    this.context = context;
    this.network = context.network;
    this.solver = solver;
  }

  async explore<Result>({ edges, plan, collect }: Exploration<Result>): Promise<Result> {
    const needed = new Set(edges.map((edge) => tileIndexOf(this.network, edge)));
    await this.context.makeRoom(Number.POSITIVE_INFINITY);
    return this.network.read(() => {
      for (;;) {
        const window = this.windowOver(needed);
        const lengths = this.context.closures.any ? this.withoutBlocked(window) : undefined;
        const solver = window.solver(this.solver).search({ ...plan(window), lengths });
        this.context.work.spend(solver.scans);
        const reached = tilesReachedOutside(window, solver);
        if (reached.length === 0) return collect(window, solver);
        this.widen(needed, window, solver, reached);
      }
    });
  }

  private windowOver(needed: ReadonlySet<number>): Window {
    const last = this.network.kept(WINDOW) as Window | undefined;
    if (last && [...needed].every((tile) => last.has(tile))) return last;
    if (!this.fits(needed)) throw this.tooBig();
    // Only a small region is worth gathering whole. In a large one the next request is likely elsewhere.
    const isSmall = (this.network.firstSegment.at(-1) as number) <= this.network.maxSearchSegments;
    const window = new Window(this.network, new Set([...needed, ...(isSmall && last ? last.tiles : [])]));
    this.network.keep(WINDOW, window, window.bytes);
    this.context.work.spend(window.graph.head.length);
    return window;
  }

  /** Closes every arc out of a blocked edge. A trip may still end on one. */
  private withoutBlocked(window: Window): Int32Array {
    const known = this.openLengths.get(window);
    if (known) return known;
    const { network, closures } = this.context;
    const tiles = window.tiles.filter((index) => closures.mayBlockIn(index));
    for (const index of tiles) network.expectTile(index);
    const { firstOut, length } = window.graph;
    const lengths = length.slice();
    for (const tile of tiles.map((index) => network.tile(index))) {
      const first = window.nodeOf(2 * tile.firstSegment);
      for (let edge = 0; edge < 2 * tile.segmentCount; edge++) {
        if (closures.blocks(tile, edge)) lengths.fill(INFINITE, firstOut[first + edge], firstOut[first + edge + 1]);
      }
    }
    this.openLengths.set(window, lengths);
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
    const advice = 'Leave out solver, or ask about a smaller area';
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
