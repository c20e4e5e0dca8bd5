/** The paper's solvers take a forward star. A window is one made of just the tiles that a search has reached. */
import { type ForwardStar, INFINITE, withLengths } from '../../graph/forward-star.ts';
import { groupBy, IntList, lastAtMost, offsets, pick } from '../../graph/index-arrays.ts';
import { Dka } from '../../solvers/dka.ts';
import { Dkd } from '../../solvers/dkd.ts';
import type { Solver } from '../../solvers/solver.ts';
import { Tqq } from '../../solvers/tqq.ts';
import { CLASS_BITS, classesOf } from '../closures.ts';
import { holds, localEdge, tileIndexOf } from '../edges.ts';
import type { RoadNetwork } from '../road-network.ts';
import type { RoadTile } from '../road-tile.ts';

const SOLVERS = { tqq: Tqq, dka: Dka, dkd: Dkd } as const;
export type PaperSolver = keyof typeof SOLVERS;

/** Labels and queue links. */
const SOLVER_BYTES_PER_NODE = 21;

interface Arcs {
  readonly tail: IntList;
  readonly head: IntList;
  readonly weight: IntList;
  readonly duration: IntList;
}

/**
 * The nodes are the edges of the window's tiles, and then one *stub* for each tile of the region. An arc that
 * would leave the window leads to a stub, so a search that labels no stub has seen all that it needs.
 */
export class Window {
  readonly tiles: readonly number[];
  /** Whether the arcs are turned round, for a search towards a place. */
  readonly inbound: boolean;
  readonly edgeCount: number;
  readonly graph: ForwardStar;
  /** Per arc. */
  readonly duration: Int32Array;
  /** Per node: its `CLASS_BITS`. */
  readonly classes: Uint8Array;
  /** Per segment. */
  readonly decimetres: Int32Array;
  /** The weight, beyond its time, of a turn into or out of restricted roads. */
  readonly crossingPenalty: number;
  /**
   * The penalty for entering a restricted road, which an outbound window charges on leaving one instead.
   * Paths stay the same, but a search need not cover an hour's drive before it reaches such an address.
   */
  readonly deferred: number;

  private readonly network: RoadNetwork;
  private readonly firstNode: Int32Array;
  /** Each tile's position in `tiles`, or -1. */
  private readonly slot: Int32Array;
  private current: Solver | undefined;

  constructor(network: RoadNetwork, indices: Iterable<number>, inbound: boolean) {
    this.network = network;
    this.inbound = inbound;
    this.tiles = [...indices].sort((a, b) => a - b);
    for (const index of this.tiles) network.expectTile(index);
    const tiles = this.tiles.map((index) => network.tile(index));
    this.firstNode = offsets(tiles.map((tile) => 2 * tile.segmentCount));
    this.edgeCount = this.firstNode[tiles.length];
    this.slot = new Int32Array(network.firstSegment.length - 1).fill(-1);
    const nodeCount = this.edgeCount + this.slot.length;
    this.classes = new Uint8Array(nodeCount);
    this.decimetres = new Int32Array(this.edgeCount / 2);
    tiles.forEach((tile, slot) => {
      this.describe(tile, slot);
    });

    const turns = tiles.reduce((sum, tile) => sum + tile.firstTurn(2 * tile.segmentCount), 0);
    const list = (): IntList => new IntList(inbound ? Math.ceil(turns * 1.3) : turns);
    const arcs: Arcs = { tail: list(), head: list(), weight: list(), duration: list() };
    this.crossingPenalty = leastEntryPenalty(tiles);
    this.deferred = inbound ? 0 : this.crossingPenalty;
    for (const tile of tiles) this.addArcs(tile, arcs);
    const { first: firstOut, member } = groupBy(arcs.tail.values.subarray(0, arcs.tail.length), nodeCount);
    const sorted = ({ values }: IntList): Int32Array => (inbound ? pick(values, member) : values.subarray(0, turns));
    this.graph = withLengths({ nodeCount, firstOut, head: sorted(arcs.head) }, sorted(arcs.weight));
    this.duration = sorted(arcs.duration);
  }

  get bytes(): number {
    return 12 * this.graph.head.length + (7 + SOLVER_BYTES_PER_NODE) * this.graph.nodeCount;
  }

  solver(name: PaperSolver): Solver {
    if (!(this.current instanceof SOLVERS[name])) this.current = new SOLVERS[name](this.graph);
    return this.current;
  }

  has(tile: number): boolean {
    return this.slot[tile] >= 0;
  }

  /** An edge's node, or its tile's stub. */
  nodeOf(edge: number): number {
    const tile = tileIndexOf(this.network, edge);
    if (!this.has(tile)) return this.edgeCount + tile;
    return this.firstNode[this.slot[tile]] + edge - 2 * this.network.firstSegment[tile];
  }

  edgeOf(node: number): number {
    const slot = lastAtMost(this.firstNode, node);
    return 2 * this.network.firstSegment[this.tiles[slot]] + node - this.firstNode[slot];
  }

  isRestricted(node: number): boolean {
    return (this.classes[node] & CLASS_BITS.restricted) !== 0;
  }

  /** The restricted nodes that a search from some nodes reaches without using any other road. */
  zoneAround(nodes: readonly number[]): Set<number> {
    const { firstOut, head } = this.graph;
    const zone = new Set(nodes.filter((node) => this.isRestricted(node)));
    for (const node of zone) {
      for (let arc = firstOut[node]; arc < firstOut[node + 1]; arc++)
        if (this.isRestricted(head[arc])) zone.add(head[arc]);
    }
    return zone;
  }

  /** What must be added to a node's label to make it a true weight. */
  owedAt(node: number): number {
    return this.isRestricted(node) ? this.deferred : 0;
  }

  private describe(tile: RoadTile, slot: number): void {
    const first = this.firstNode[slot];
    this.slot[tile.index] = slot;
    for (let segment = 0; segment < tile.segmentCount; segment++)
      this.decimetres[first / 2 + segment] = tile.decimetres(segment);
    for (let edge = 0; edge < 2 * tile.segmentCount; edge++) this.classes[first + edge] = classesOf(tile.road(edge));
  }

  private addArcs(tile: RoadTile, arcs: Arcs): void {
    const first = this.firstNode[this.slot[tile.index]];
    const add = (tail: number, head: number, weight: number, duration: number): void => {
      arcs.tail.push(tail);
      arcs.head.push(head);
      arcs.weight.push(Math.min(weight, INFINITE));
      arcs.duration.push(weight < INFINITE ? duration : INFINITE);
    };
    for (let edge = 0; edge < 2 * tile.segmentCount; edge++) {
      const from = first + edge;
      for (let turn = tile.firstTurn(edge); turn < tile.firstTurn(edge + 1); turn++) {
        const head = tile.turnHead(edge, turn);
        const into = holds(tile, head) ? first + localEdge(tile, head) : this.nodeOf(head);
        const weight = tile.weight(edge) + tile.turnWeight(turn);
        const duration = tile.duration(edge) + tile.turnDuration(turn);
        if (this.inbound) {
          if (into < this.edgeCount) add(into, from, weight, duration);
          continue;
        }
        const owed = into < this.edgeCount ? this.owedAt(into) : entersRestricted(tile, edge, turn) ? this.deferred : 0;
        if (owed > weight + this.owedAt(from))
          throw this.network.damaged('a turn into a restricted road has no penalty');
        add(from, into, tile.weight(edge) === INFINITE ? INFINITE : weight + this.owedAt(from) - owed, duration);
      }
      if (!this.inbound || tile.rank(edge) < 0) continue;
      // Turns are stored with the edge they leave, so any arm outside the window may have one into this edge.
      for (let arm = tile.firstArm(tile.junction(edge)); arm < tile.firstArm(tile.junction(edge) + 1); arm++) {
        const other = holds(tile, tile.armEdge(arm)) ? from : this.nodeOf(tile.armEdge(arm));
        if (other >= this.edgeCount) add(from, other, 0, 0);
      }
    }
  }
}

function entersRestricted(tile: RoadTile, edge: number, turn: number): boolean {
  const arm = tile.firstArm(tile.junction(edge ^ 1)) + tile.turnArm(turn);
  return (classesOf(tile.armRoad(arm)) & CLASS_BITS.restricted) !== 0;
}

function leastEntryPenalty(tiles: readonly RoadTile[]): number {
  let least = INFINITE;
  for (const tile of tiles) {
    for (let edge = 0; edge < 2 * tile.segmentCount; edge++) {
      if (classesOf(tile.road(edge)) & CLASS_BITS.restricted) continue;
      for (let turn = tile.firstTurn(edge); turn < tile.firstTurn(edge + 1); turn++) {
        const penalty = tile.turnWeight(turn) - tile.turnDuration(turn);
        if (penalty < least && entersRestricted(tile, edge, turn)) least = penalty;
      }
    }
  }
  return least === INFINITE ? 0 : least;
}
