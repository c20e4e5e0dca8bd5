import { INFINITE } from '@starway/core';
import { isPrivate, ListMap } from '@starway/core/internal';
import type { BuildReport } from '../../output/report.ts';
import type { Edges } from './edge-costs.ts';
import type { Restriction, RoadLines } from './road-lines.ts';
import { endOf, reverseOf, type Segments, startOf } from './segments.ts';

/** A restriction in terms of edges: having driven all of `prefix`, one must not, or must, take one of `exits`. */
export interface RestrictedPath {
  readonly only: boolean;
  readonly prefix: readonly number[];
  /** Empty for an `only` restriction whose one allowed road is closed to the profile, or private. */
  readonly exits: readonly number[];
}

const MISSING = 'a member is missing';
const APART = 'members do not meet';
const AMBIGUOUS = 'a member runs on through the turn, so its direction is unclear';
const UNUSABLE = 'a member cannot be travelled in that direction';

/** The edges along an unbroken line, in order. A clipped way has several. */
type Run = readonly number[];
const backwards = (run: Run): Run => run.map(reverseOf).reverse();

class RestrictionTracer {
  private readonly segments: Segments;
  private readonly edges: Edges;
  /** Each member way's runs, in both directions. */
  private readonly runs = new ListMap<number, Run>();

  constructor({ lines, restrictions = [] }: RoadLines, segments: Segments, edges: Edges) {
    this.segments = segments;
    this.edges = edges;
    const members = new Set(
      restrictions.flatMap(({ from, via, to }) => [from, Array.isArray(via) ? via : [], to].flat()),
    );
    lines.forEach(({ id, part = id }, line) => {
      if (!members.has(part)) return;
      const [first, end] = segments.firstSegment.subarray(line, line + 2);
      const run = Array.from({ length: end - first }, (_, i) => 2 * (first + i));
      this.runs.add(part, run, backwards(run));
    });
  }

  /** The restricted paths of a restriction, or the reason why it has none. */
  trace({ only, from, via, to }: Restriction): RestrictedPath[] | string {
    const present = (way: number): boolean => this.runs.has(way);
    const viaPresent = typeof via === 'number' ? this.segments.junctionAt[via] >= 0 : via.every(present);
    if (!viaPresent || !from.some(present) || (to.length > 0 && !to.some(present))) return MISSING;

    const restrictedPaths: RestrictedPath[] = [];
    let fault = APART;
    for (const path of typeof via === 'number' ? [[]] : this.chains(via)) {
      const start = typeof via === 'number' ? this.segments.junctionAt[via] : startOf(this.segments, path[0]);
      const end = path.length === 0 ? start : endOf(this.segments, path[path.length - 1]);
      const entries = from.map((way) => this.arms(way, start, reverseOf));
      const exits = to.map((way) => this.arms(way, end, (edge) => edge));
      if (entries.flat().length === 0 || (to.length > 0 && exits.flat().length === 0)) continue;

      const openEntries = entries.flat().filter(this.isOpen);
      const openExits = exits.flat().filter(this.isOpen);
      // If the `to` way of an `only` restriction passes through the junction, both of its arms are allowed.
      if (from.some((way) => this.isAmbiguous(way, start, reverseOf))) fault = AMBIGUOUS;
      else if (!only && to.some((way) => this.isAmbiguous(way, end, (edge) => edge))) fault = AMBIGUOUS;
      else if (openEntries.length === 0 || !path.every(this.isOpen)) fault = UNUSABLE;
      else if (openExits.length === 0 && (!only || path.length > 0)) fault = UNUSABLE;
      else {
        const leadsToPrivate = only && path.length === 0 && openExits.every(this.isPrivate);
        for (const entry of openEntries) {
          restrictedPaths.push({
            only,
            prefix: [entry, ...path],
            exits: leadsToPrivate && !this.isPrivate(entry) ? [] : openExits,
          });
        }
      }
    }
    return restrictedPaths.length > 0 ? restrictedPaths : fault;
  }

  private readonly isOpen = (edge: number): boolean => this.edges.weight[edge] !== INFINITE;

  private readonly isPrivate = (edge: number): boolean => isPrivate(this.edges.roads[this.edges.road[edge]]);

  /** A way's edges that leave a junction, each passed through `orient`. */
  private arms(way: number, junction: number, orient: (edge: number) => number): number[] {
    const edges = this.runs.get(way)?.flat() ?? [];
    return edges.filter((edge) => startOf(this.segments, edge) === junction).map(orient);
  }

  /** Whether a member's direction is unknown: it passes through the junction, and more than one of its arms is open. */
  private isAmbiguous(way: number, junction: number, orient: (edge: number) => number): boolean {
    const endsHere = this.runs.get(way)?.some((run) => startOf(this.segments, run[0]) === junction);
    return !endsHere && this.arms(way, junction, orient).filter(this.isOpen).length > 1;
  }

  /** The paths along all these ways, end to end. Map editors do not keep members in order, so any order is accepted. */
  private chains(ways: readonly number[]): Run[] {
    const chains: Run[] = [];
    for (const first of new Set(ways)) {
      for (const run of this.runs.get(first) ?? []) {
        const chain = [...run];
        const left = ways.toSpliced(ways.indexOf(first), 1);
        while (left.length > 0) {
          const end = endOf(this.segments, chain[chain.length - 1]);
          const onward = (way: number): Run | undefined =>
            this.runs.get(way)?.find((next) => startOf(this.segments, next[0]) === end);
          const next = left.findIndex(onward);
          if (next < 0) break;
          chain.push(...(onward(left.splice(next, 1)[0]) ?? []));
        }
        if (left.length === 0) chains.push(chain);
      }
    }
    return chains;
  }
}

/** Finds the edges of every restriction. One that cannot be followed on the map is counted and dropped. */
export function traceRestrictions(
  roads: RoadLines,
  segments: Segments,
  edges: Edges,
  report: BuildReport,
): RestrictedPath[] {
  const tracer = new RestrictionTracer(roads, segments, edges);
  return (roads.restrictions ?? []).flatMap((restriction) => {
    const traced = tracer.trace(restriction);
    const example = restriction.name ?? `relation ${restriction.id}`;
    if (typeof traced === 'string') {
      report.count(`turn restrictions dropped: ${traced}`, example);
      return [];
    }
    if (traced.some(({ exits }) => exits.length === 0)) {
      report.count('turn restrictions that allow only a closed road, so other turns are a last resort', example);
    }
    return traced;
  });
}
