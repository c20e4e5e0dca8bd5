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
import { pack, type SectionDraft } from '../container/assemble.ts';
import { packed } from '../container/write-packed.ts';
import { boxColumns, boxOfSegment, EMPTY_BOX, sizesOf, unionOf } from './directory-columns.ts';
import type { HierarchyLayout } from './hierarchy-layout.ts';
import { addUpShortcuts } from './shortcuts.ts';
import { placedEdge, type TileLayout } from './tile-layout.ts';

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

type HierarchySections = Record<'hierarchy' | 'measures', SectionDraft>;

interface PageDraft {
  readonly hierarchy: Uint8Array;
  readonly measures: Uint8Array;
  readonly parents: number[];
}

/** The `hierarchy` pages, and the `measures` pages that go with them. */
export function writeHierarchy(input: HierarchyInput, onProgress: (fraction: number) => void): HierarchySections {
  const { roads, hierarchy, layout } = input;
  const { firstRank, builtRank, leafPages } = layout;
  const drafts = draftPages(input, onProgress);
  const boxes = drafts.map((_, page) => {
    const nodes = builtRank.subarray(firstRank[page], firstRank[page + 1]);
    return page < leafPages
      ? unionOf(Array.from(nodes, (node) => boxOfSegment(roads, hierarchy.node[node] >> 1)))
      : EMPTY_BOX;
  });
  const columns = {
    nodes: sizesOf(firstRank),
    parents: drafts.map(({ parents }) => parents.length),
    parent: drafts.flatMap(({ parents }) => parents),
    ...boxColumns(boxes),
  };
  return {
    hierarchy: { pages: drafts.map((draft) => draft.hierarchy), columns },
    measures: { pages: drafts.map((draft) => draft.measures) },
  };
}

/** The same for another customization. A page that equals the plain one is left empty, and its measures too. */
export function writeVariant(
  input: HierarchyInput,
  plain: HierarchySections,
  onProgress: (fraction: number) => void,
): HierarchySections {
  const drafts = draftPages(input, onProgress);
  const isShared = drafts.map(({ hierarchy }, page) => areEqual(hierarchy, plain.hierarchy.pages[page]));
  const pagesOf = (name: keyof HierarchySections): SectionDraft => ({
    pages: drafts.map((draft, page) => (isShared[page] ? new Uint8Array(0) : draft[name])),
  });
  return { hierarchy: pagesOf('hierarchy'), measures: pagesOf('measures') };
}

function draftPages(input: HierarchyInput, onProgress: (fraction: number) => void): PageDraft[] {
  const { firstRank } = input.layout;
  const writer = new HierarchyWriter(input);
  return Array.from(sizesOf(firstRank).keys(), (page) => {
    onProgress(page / firstRank.length);
    return writer.draft(page);
  });
}

function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, i) => byte === b[i]);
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

  draft(page: number): PageDraft {
    const { hierarchy, layout } = this.input;
    const { storedRank, firstRank } = layout;
    const { middle, weight, parent } = hierarchy;
    const [start, end] = [firstRank[page], firstRank[page + 1]];
    const own = this.withAllArcs(layout.builtRank.subarray(start, end));
    const isBelow = (node: number): boolean => node !== ORIGINAL && storedRank[node] < start;
    // A reader adds up the times and lengths of the other arcs from their halves.
    const given = own.arcs.filter((arc) => middle[arc] === ORIGINAL || isBelow(middle[arc]));
    const above = own.nodes.map((node) => (parent[node] === NO_PARENT ? -1 : storedRank[parent[node]]));
    return {
      hierarchy: pack({
        ...this.shortcutColumns(own, this.copiesFor(own, isBelow)),
        parent: packed(above.map((rank, node) => (rank < 0 ? 0 : rank - start - node))),
        weight: packed(pick(weight, own.arcs)),
      }),
      measures: pack({
        penalty: packed(given.map((arc) => weight[arc] - this.deciseconds[arc])),
        decimetres: packed(pick(this.decimetres, given)),
      }),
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
  private copiesFor(own: Selection, isBelow: (node: number) => boolean): Selection {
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
        if (isBelow(middle[arc])) addHalves(node, arc < firstArc[2 * node + 1] ? UP : DOWN, arc);
      }
    }
    const listed = arcs.toArray().sort();
    for (const arc of listed) this.isListed[arc] = 0;
    return { nodes: Int32Array.from(nodes).sort(), arcs: listed };
  }

  private shortcutColumns(own: Selection, copied: Selection): Record<string, Uint8Array> {
    const { hierarchy, tiles } = this.input;
    const { firstArc, head, middle, depth } = hierarchy;
    const [nodes, arcs] = [concatenate(own.nodes, copied.nodes), concatenate(own.arcs, copied.arcs)];
    nodes.forEach((node, local) => {
      this.local[node] = local;
    });
    const first = new Int32Array(2 * nodes.length + 1);
    const middles = new Int32Array(arcs.length);
    for (let list = 0, next = 0; list < 2 * nodes.length; list++) {
      const whole = 2 * nodes[list >> 1] + (list & 1);
      for (; next < arcs.length && arcs[next] >= firstArc[whole] && arcs[next] < firstArc[whole + 1]; next++) {
        const via = middle[arcs[next]];
        middles[next] = via === ORIGINAL ? 0 : ((list >> 1) - this.local[via] + nodes.length) % nodes.length;
      }
      first[list + 1] = next;
    }
    return {
      edge: packed(nodes.map((node) => placedEdge(tiles, hierarchy.node[node]))),
      depth: packed(pick(depth, nodes)),
      firstArc: packed(first),
      head: packed(pick(head, arcs)),
      middle: packed(middles),
    };
  }
}

function concatenate(first: Int32Array, second: Int32Array): Int32Array {
  const both = new Int32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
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
