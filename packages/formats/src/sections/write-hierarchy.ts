import {
  DOWN,
  findArc,
  type HierarchyPage,
  IntList,
  lastAtMost,
  NO_PARENT,
  ORIGINAL,
  pick,
  type RoadGraph,
  UP,
} from '@starway/core/internal';
import type { SectionDraft } from '../container/front.ts';
import { type ColumnMap, differences, numbers } from '../container/write-column.ts';
import type { HierarchyLayout } from './hierarchy-layout.ts';
import { addUpShortcuts, GUEST_CODE, ORIGINAL_CODE } from './shortcuts.ts';
import { placedEdge, type TileLayout } from './tile-layout.ts';
import { sizesOf } from './write-tiles.ts';

export interface HierarchyInput {
  readonly roads: RoadGraph;
  readonly hierarchy: HierarchyPage;
  readonly layout: HierarchyLayout;
  readonly tiles: TileLayout;
}

/** Some nodes of the hierarchy, and some of their arcs in the same order. */
interface Selection {
  readonly nodes: Int32Array;
  readonly arcs: Int32Array;
}

/** The `hierarchy` pages, and the `guests` and `measures` pages that go with them. */
export function writeHierarchy(
  input: HierarchyInput,
  onProgress: (fraction: number) => void,
): Record<'hierarchy' | 'guests' | 'measures', SectionDraft> {
  const { firstRank } = input.layout;
  const writer = new HierarchyWriter(input);
  const [hierarchy, guests, measures]: ColumnMap[][] = [[], [], []];
  const parents: number[][] = [];
  for (let page = 0; page + 1 < firstRank.length; page++) {
    const draft = writer.draft(page);
    hierarchy.push(draft.hierarchy);
    guests.push(draft.guests);
    measures.push(draft.measures);
    parents.push(draft.parents);
    onProgress(page / firstRank.length);
  }
  const columns = {
    nodes: numbers(sizesOf(firstRank)),
    parents: numbers(parents.map((pages) => pages.length)),
    parent: differences(parents.flat()),
  };
  return { hierarchy: { pages: hierarchy, columns }, guests: { pages: guests }, measures: { pages: measures } };
}

class HierarchyWriter {
  private readonly input: HierarchyInput;
  private readonly deciseconds: Int32Array;
  private readonly decimetres: Int32Array;
  /** Each node's number in the table being written. */
  private readonly local: Int32Array;
  private readonly isListed: Uint8Array;

  constructor(input: HierarchyInput) {
    this.input = input;
    [this.deciseconds, this.decimetres] = measureArcs(input);
    this.local = new Int32Array(input.hierarchy.node.length);
    this.isListed = new Uint8Array(input.hierarchy.head.length);
  }

  draft(page: number): { hierarchy: ColumnMap; guests: ColumnMap; measures: ColumnMap; parents: number[] } {
    const { hierarchy, layout } = this.input;
    const { storedRank, firstRank } = layout;
    const { middle, weight, parent } = hierarchy;
    const [start, end] = [firstRank[page], firstRank[page + 1]];
    const own = this.withAllArcs(layout.builtRank.subarray(start, end));
    const isGuest = (node: number): boolean => node !== ORIGINAL && storedRank[node] < start;
    const guests = this.guestsOf(own, isGuest);
    const guestColumns = this.shortcutColumns(guests, () => false);
    const guest = differences(own.arcs.filter((arc) => isGuest(middle[arc])).map((arc) => this.local[middle[arc]]));
    // A reader adds up the other arcs from their halves.
    const given = own.arcs.filter((arc) => middle[arc] === ORIGINAL || isGuest(middle[arc]));
    const above = own.nodes.map((node) => (parent[node] === NO_PARENT ? -1 : storedRank[parent[node]]));
    return {
      hierarchy: {
        ...this.shortcutColumns(own, isGuest),
        parent: numbers(above.map((rank, node) => (rank < 0 ? 0 : rank - start - node))),
        guest,
        weight: differences(pick(weight, given)),
      },
      guests: guestColumns,
      measures: {
        penalty: numbers(given.map((arc) => weight[arc] - this.deciseconds[arc])),
        decimetres: differences(pick(this.decimetres, given)),
      },
      parents: [...new Set(above.filter((rank) => rank >= end).map((rank) => lastAtMost(firstRank, rank)))],
    };
  }

  private withAllArcs(nodes: Int32Array): Selection {
    const { firstArc } = this.input.hierarchy;
    const arcs = new IntList();
    for (const node of nodes) for (let arc = firstArc[2 * node]; arc < firstArc[2 * node + 2]; arc++) arcs.push(arc);
    return { nodes, arcs: arcs.toArray() };
  }

  /** The nodes of lower pages that the page's shortcuts pass, with just the arcs that they use. */
  private guestsOf(own: Selection, isGuest: (node: number) => boolean): Selection {
    const { hierarchy } = this.input;
    const { firstArc, head, middle, depth } = hierarchy;
    const arcs = new IntList();
    const nodes = new Set<number>();
    const addHalf = (node: number, direction: number, far: number): void => {
      const arc = findArc(hierarchy, 2 * node + direction, far);
      if (this.isListed[arc] === 1) return;
      this.isListed[arc] = 1;
      arcs.push(arc);
      nodes.add(node);
      if (middle[arc] !== ORIGINAL) addHalves(node, direction, arc);
    };
    const addHalves = (node: number, direction: number, arc: number): void => {
      addHalf(middle[arc], direction, head[arc]);
      addHalf(middle[arc], UP + DOWN - direction, depth[node]);
    };
    for (const node of own.nodes) {
      for (let arc = firstArc[2 * node]; arc < firstArc[2 * node + 2]; arc++) {
        if (isGuest(middle[arc])) addHalves(node, arc < firstArc[2 * node + 1] ? UP : DOWN, arc);
      }
    }
    const listed = arcs.toArray().sort();
    for (const arc of listed) this.isListed[arc] = 0;
    return { nodes: Int32Array.from(nodes).sort(), arcs: listed };
  }

  private shortcutColumns({ nodes, arcs }: Selection, isGuest: (node: number) => boolean): ColumnMap {
    const { hierarchy, tiles } = this.input;
    const { firstArc, head, middle, depth } = hierarchy;
    const counts = new Int32Array(2 * nodes.length);
    const gaps = new Int32Array(arcs.length);
    const middles = new Int32Array(arcs.length);
    let next = 0;
    for (let list = 0; list < counts.length; list++) {
      const node = nodes[list >> 1];
      const end = firstArc[2 * node + (list & 1) + 1];
      this.local[node] = list >> 1;
      for (let previous = depth[node]; next < arcs.length && arcs[next] < end; next++) {
        const via = middle[arcs[next]];
        counts[list]++;
        gaps[next] = previous - head[arcs[next]] - 1;
        previous = head[arcs[next]];
        middles[next] =
          via === ORIGINAL ? ORIGINAL_CODE : isGuest(via) ? GUEST_CODE : GUEST_CODE + (list >> 1) - this.local[via];
      }
    }
    return {
      edge: differences(nodes.map((node) => placedEdge(tiles, hierarchy.node[node]))),
      depth: differences(pick(depth, nodes)),
      arcs: numbers(counts),
      head: numbers(gaps),
      middle: numbers(middles),
    };
  }
}

/** The time and the length of every arc. An original arc is an edge and the turn at its end. */
function measureArcs({ roads, hierarchy }: HierarchyInput): [Int32Array, Int32Array] {
  const { node, depth, firstArc, head, middle } = hierarchy;
  const deciseconds = new Int32Array(head.length);
  const decimetres = new Int32Array(head.length);
  // Ranks are in postorder, so going down from the top, the last edge seen at each depth is an ancestor's.
  const edgeAt = new Int32Array(0x10000);
  for (let rank = node.length - 1; rank >= 0; rank--) {
    edgeAt[depth[rank]] = node[rank];
    for (let arc = firstArc[2 * rank]; arc < firstArc[2 * rank + 2]; arc++) {
      if (middle[arc] !== ORIGINAL) continue;
      const isUp = arc < firstArc[2 * rank + 1];
      const from = isUp ? node[rank] : edgeAt[head[arc]];
      const turn = roads.turnHead.indexOf(isUp ? edgeAt[head[arc]] : node[rank], roads.firstTurn[from]);
      deciseconds[arc] = roads.duration[from] + roads.turnDuration[turn];
      decimetres[arc] = roads.decimetres[from >> 1];
    }
  }
  addUpShortcuts(hierarchy, deciseconds, decimetres);
  return [deciseconds, decimetres];
}
