import { INFINITE } from '@starway/core';
import {
  type Ancestry,
  type CostedSeed,
  type Direction,
  type Hop,
  type Measured,
  type RankSeed,
  type RoadSearch,
  UP,
} from '@starway/core/internal';
import { type Arena, OUTPUT, OUTPUT_BYTES } from '../cache/arena.ts';
import { DEPTH, EDGE, PARENT } from '../kernels/hierarchy-page.ts';
import type { KernelMemory } from '../kernels/kernel-memory.ts';
import { STACK_ITEM_BYTES, UNPACKED_EDGES } from '../kernels/shortcuts.ts';
import { OTHER_LABELS, OTHER_RANKS } from '../kernels/sweep.ts';
import { LABELS, LENGTHS, PARENT_ARCS, RANKS, SEARCH_ARRAYS, TIMES } from '../kernels/upward-search.ts';
import { ensure } from '../snapshot-error.ts';
import type { PackedHierarchyPage, PackedMeasures } from './packed-hierarchy.ts';

/** The hierarchy's pages, each by a rank that it holds. */
export interface PackedHierarchy {
  readonly height: number;
  pageOf(rank: number): PackedHierarchyPage;
  measuresOf(page: PackedHierarchyPage): PackedMeasures;
}

/** The ancestors that lie in one page, from the depth `bottom` up to the depth `top`. */
interface PageRun {
  readonly held: PackedHierarchyPage;
  readonly bottom: number;
  readonly top: number;
}

/** An upward search that the kernels run on the pages where they lie. */
export class PackedSearch implements RoadSearch, Measured {
  readonly height: number;
  /** Views of the workspace, which are made again when the memory has grown. */
  label: Int32Array = new Int32Array(0);
  chain: Int32Array = new Int32Array(0);
  deciseconds: Int32Array = new Int32Array(0);
  decimetres: Int32Array = new Int32Array(0);
  bottom = 0;

  private readonly hierarchy: PackedHierarchy;
  private readonly memory: KernelMemory;
  private readonly direction: Direction;
  private readonly stride: number;
  private readonly address: number;
  private readonly stack: number;
  /** The whole workspace, and the memory's bytes when that view was made. */
  private words: Int32Array = new Int32Array(0);
  private viewed: Uint8Array | undefined;
  private runs: PageRun[] = [];

  constructor(hierarchy: PackedHierarchy, arena: Arena, direction: Direction) {
    this.height = hierarchy.height;
    this.hierarchy = hierarchy;
    this.memory = arena.memory;
    this.direction = direction;
    this.stride = 4 * hierarchy.height;
    // After the output, the workspace holds the arrays of the two directions, and then the stack.
    this.address = OUTPUT_BYTES + direction * SEARCH_ARRAYS * this.stride;
    this.stack = OUTPUT_BYTES + 2 * SEARCH_ARRAYS * this.stride;
    arena.reserveWorkspace(this.stack + STACK_ITEM_BYTES * (2 * hierarchy.height + 2));
  }

  begin(seeds: readonly RankSeed[]): void {
    if (this.viewed !== this.memory.bytes) this.makeViews();
    const { label, chain, hierarchy } = this;
    let lowest = seeds[0].rank;
    for (const { rank } of seeds) lowest = Math.min(lowest, rank);
    this.bottom = this.depthOf(lowest);
    this.runs = [];
    chain[this.bottom] = lowest;
    for (let bottom = this.bottom; bottom >= 0; ) {
      const held = hierarchy.pageOf(chain[bottom]);
      const { page, firstRank } = held;
      const next = this.memory.kernels.listAncestors(
        page.address,
        firstRank,
        this.direction,
        bottom,
        this.address,
        this.stride,
      );
      this.runs.push({ held, bottom, top: next + 1 });
      bottom = next;
    }

    label.fill(INFINITE, 0, this.bottom + 1);
    for (const { rank, offset } of seeds) {
      const depth = this.depthOf(rank);
      ensure(depth <= this.bottom && chain[depth] === rank, 'the edges at a junction are not ancestors of one another');
      label[depth] = Math.min(label[depth], offset);
    }
  }

  scan(from: number, to: number, limit: number): void {
    for (const { held, bottom, top } of this.runs) {
      if (from < top || to > bottom) continue;
      this.memory.kernels.relax(
        held.page.address,
        0,
        Math.min(from, bottom),
        Math.max(to, top),
        limit,
        this.address,
        this.stride,
      );
    }
  }

  trace(start: number): Hop[] {
    const { kernels } = this.memory;
    const { address, stride } = this;
    const hops: Hop[] = [];
    let upper = start;
    for (let run = this.runs.length - 1; run >= 0; run--) {
      const { held, bottom, top } = this.runs[run];
      const page = held.page.address;
      for (;;) {
        const lower = kernels.nextHop(page, Math.max(top, upper + 1), bottom, upper, address, stride);
        if (lower < 0) break;
        hops.push({ arc: kernels.arcBetween(page, lower, upper, address, stride), lower, upper });
        upper = lower;
      }
    }
    return hops;
  }

  nodeAt(depth: number): number {
    const { page, firstRank } = this.pageAt(depth);
    return this.memory.kernels.valueAt(page.address, EDGE, this.chain[depth] - firstRank);
  }

  unpack({ arc, lower, upper }: Hop, path: number[]): void {
    const { kernels } = this.memory;
    const { page, firstRank, nodeCount } = this.pageAt(lower);
    const isUp = this.direction === UP;
    kernels.beginUnpacking(
      page.address,
      this.chain[lower] - firstRank,
      arc,
      isUp ? lower : upper,
      isUp ? upper : lower,
      this.stack,
    );
    // A path passes a node of the page once, or a few times where arcs weigh nothing.
    const longest = path.length + 4 * nodeCount;
    for (let count = UNPACKED_EDGES; count === UNPACKED_EDGES; ) {
      count = kernels.unpackNext(page.address, this.hierarchy.height, this.stack, OUTPUT);
      for (let i = 0; i < count; i++) path.push(this.words[OUTPUT / 4 + i]);
      ensure(path.length <= longest, 'a shortcut passes the same roads again and again');
    }
  }

  measure(seeds: readonly CostedSeed[]): Measured {
    this.begin(seeds.map(({ rank, cost }) => ({ rank, offset: cost.weight })));
    const { words, bottom, address, stride } = this;
    words.fill(0, this.wordOf(PARENT_ARCS), this.wordOf(PARENT_ARCS) + bottom + 1);
    for (const { rank, cost } of seeds) {
      const depth = this.depthOf(rank);
      this.deciseconds[depth] = cost.deciseconds;
      this.decimetres[depth] = cost.decimetres;
    }
    for (const run of this.runs) {
      const { page, offset } = this.hierarchy.measuresOf(run.held);
      this.memory.kernels.relax(
        run.held.page.address,
        page.address + offset,
        run.bottom,
        run.top,
        INFINITE,
        address,
        stride,
      );
    }
    return this;
  }

  beginSweep({ label, chain, bottom }: Ancestry): void {
    if (this.viewed !== this.memory.bytes) this.makeViews();
    const { words } = this;
    words.fill(-1, this.wordOf(OTHER_RANKS), this.wordOf(OTHER_RANKS) + this.height);
    words.set(label.subarray(0, bottom + 1), this.wordOf(OTHER_LABELS));
    words.set(chain.subarray(0, bottom + 1), this.wordOf(OTHER_RANKS));
    this.bottom = -1;
  }

  sweep(rank: number, distances: Int32Array): number {
    const { page, firstRank } = this.hierarchy.pageOf(rank);
    const { direction, address, stride, words } = this;
    const node = rank - firstRank;
    const count = this.memory.kernels.sweep(page.address, firstRank, direction, node, address, stride, OUTPUT);
    for (let i = 0; i < count; i++) distances[node - i] = words[OUTPUT / 4 + i];
    this.bottom = this.depthOf(rank - count + 1);
    return count;
  }

  parentOf(rank: number): number {
    const { page, firstRank } = this.hierarchy.pageOf(rank);
    return rank + this.memory.valueAt(page.address, PARENT, rank - firstRank);
  }

  depthOf(rank: number): number {
    const { page, firstRank } = this.hierarchy.pageOf(rank);
    const depth = this.memory.valueAt(page.address, DEPTH, rank - firstRank);
    ensure(depth >= 0 && depth < this.hierarchy.height, 'a node is deeper than its header allows');
    return depth;
  }

  private pageAt(depth: number): PackedHierarchyPage {
    let run = 0;
    while (this.runs[run].top > depth) run++;
    return this.runs[run].held;
  }

  private wordOf(array: number): number {
    return (this.address + array * this.stride) / 4;
  }

  private makeViews(): void {
    const { height } = this.hierarchy;
    this.viewed = this.memory.bytes;
    this.words = new Int32Array(this.viewed.buffer, 0, this.stack / 4);
    const viewOf = (array: number): Int32Array => this.words.subarray(this.wordOf(array), this.wordOf(array) + height);
    [this.label, this.chain, this.deciseconds, this.decimetres] = [LABELS, RANKS, TIMES, LENGTHS].map(viewOf);
  }
}
