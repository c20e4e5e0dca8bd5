/**
 * Restrictions as an Aho–Corasick automaton over edges. Its state is the longest end of the route so far that
 * begins some restriction, and it answers for all the shorter ones too, so restrictions may overlap in any way.
 * A state of one edge is that edge itself. A longer one gets a copy of its last edge, with turns of its own.
 */
import type { RestrictedPath } from './restriction-paths.ts';

/** A run of edges with which some restriction begins. */
export class RestrictionPrefix {
  /** The original of its last edge. */
  readonly last: number;
  /** The edge that stands for it in the graph. */
  readonly edge: number;
  readonly longer: Map<number, RestrictionPrefix> = new Map();
  /** The longest prefix that is a proper end of this one. */
  shorter: RestrictionPrefix | undefined;
  readonly banned: Set<number> = new Set();
  /** Set by `only` restrictions. Several of them on one prefix offer a choice. */
  allowed: Set<number> | undefined;

  constructor(last: number, edge: number) {
    this.last = last;
    this.edge = edge;
  }

  bans(exit: number): boolean {
    if (this.banned.has(exit) || (this.allowed?.size && !this.allowed.has(exit))) return true;
    return this.shorter?.bans(exit) ?? false;
  }

  /** Whether the only lawful way on is a road that the profile cannot use. */
  get leadsNowhere(): boolean {
    return this.allowed?.size === 0 || (this.shorter?.leadsNowhere ?? false);
  }

  /** The state after `exit`, if that is more than the edge alone. */
  after(exit: number): RestrictionPrefix | undefined {
    return this.longer.get(exit) ?? this.shorter?.after(exit);
  }

  allow(exits: readonly number[]): void {
    this.allowed = new Set([...(this.allowed ?? []), ...exits]);
  }
}

export interface RestrictionAutomaton {
  /** By the edge that stands for each. */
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
      const next = state.longer.get(edge) ?? create(edge, 2 * (segmentCount + copied.push(edge) - 1) + (edge & 1));
      state.longer.set(edge, next);
      state = next;
    }
    if (only) state.allow(exits);
    else for (const exit of exits) state.banned.add(exit);
  }

  // Breadth first, because a prefix's shorter one is found through those that are shorter still.
  const queue = [...byEdge.values()].filter((state) => state.edge === state.last);
  for (const state of queue) {
    for (const [edge, next] of state.longer) {
      next.shorter = state.shorter?.after(edge) ?? byEdge.get(edge);
      queue.push(next);
    }
  }
  return { byEdge, copied };
}
