/**
 * Turn restrictions as an Aho–Corasick automaton over edges. Its state is the longest suffix of the route so far that
 * is a prefix of some restriction. Suffix links apply the shorter ones too, so restrictions may overlap in any way. A
 * state of one edge is that edge itself. A longer state gets a copy of its last edge, with turns of its own.
 */
import type { RestrictedPath } from './restriction-paths.ts';

/** A sequence of edges with which some restriction begins: one state of the automaton. */
export class RestrictionPrefix {
  /** Its last edge, as an original edge and not a copy. */
  readonly last: number;
  /** The edge that stands for it in the graph. */
  readonly edge: number;
  readonly children: Map<number, RestrictionPrefix> = new Map();
  /** The longest other prefix that is a suffix of this one. */
  suffixLink: RestrictionPrefix | undefined;
  readonly banned: Set<number> = new Set();
  /** The exits that `only` restrictions allow. With several on one prefix, the exit of any of them may be taken. */
  allowed: Set<number> | undefined;

  constructor(last: number, edge: number) {
    this.last = last;
    this.edge = edge;
  }

  bans(exit: number): boolean {
    if (this.banned.has(exit) || (this.allowed?.size && !this.allowed.has(exit))) return true;
    return this.suffixLink?.bans(exit) ?? false;
  }

  /** Whether the only lawful way on is a road that the profile cannot use. */
  get leadsNowhere(): boolean {
    return this.allowed?.size === 0 || (this.suffixLink?.leadsNowhere ?? false);
  }

  /** The state after taking `exit`, or undefined if no restriction continues along it. */
  after(exit: number): RestrictionPrefix | undefined {
    return this.children.get(exit) ?? this.suffixLink?.after(exit);
  }

  allow(exits: readonly number[]): void {
    this.allowed = new Set([...(this.allowed ?? []), ...exits]);
  }
}

export interface RestrictionAutomaton {
  /** The prefixes, by the edge that stands for each in the graph. */
  readonly byEdge: ReadonlyMap<number, RestrictionPrefix>;
  /** For each new segment in turn, the original of its one open edge. */
  readonly copied: readonly number[];
}

export function buildRestrictionAutomaton(
  restrictedPaths: readonly RestrictedPath[],
  segmentCount: number,
): RestrictionAutomaton {
  const byEdge = new Map<number, RestrictionPrefix>();
  const copied: number[] = [];
  const create = (last: number, edge: number): RestrictionPrefix => {
    const prefix = new RestrictionPrefix(last, edge);
    byEdge.set(edge, prefix);
    return prefix;
  };

  for (const { only, prefix, exits } of restrictedPaths) {
    let state = byEdge.get(prefix[0]) ?? create(prefix[0], prefix[0]);
    for (const edge of prefix.slice(1)) {
      if (only) state.allow([edge]);
      const next = state.children.get(edge) ?? create(edge, 2 * (segmentCount + copied.push(edge) - 1) + (edge & 1));
      state.children.set(edge, next);
      state = next;
    }
    if (only) state.allow(exits);
    else for (const exit of exits) state.banned.add(exit);
  }

  // Breadth first, because a suffix link is found through the suffix links of shorter prefixes.
  const queue = [...byEdge.values()].filter((state) => state.edge === state.last);
  for (const state of queue) {
    for (const [edge, next] of state.children) {
      next.suffixLink = state.suffixLink?.after(edge) ?? byEdge.get(edge);
      queue.push(next);
    }
  }
  return { byEdge, copied };
}
