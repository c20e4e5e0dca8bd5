/** Searches round closures, for the trips whose path in the hierarchy is blocked. */
import { ListMap } from '../../graph/list-map.ts';
import { localEdge } from '../edges.ts';
import type { EdgePosition } from '../snapping/snap.ts';
import type { Cost } from '../types.ts';
import type { SearchContext } from './context.ts';
import { compareCosts, plus } from './cost.ts';
import { DECIMETRES, DECISECONDS, EDGE, KEY, PARENT, WEIGHT } from './label-queue.ts';
import { type Exit, weightTo } from './path.ts';
import { Potentials } from './potentials.ts';
import { EXPAND, NO_EDGE, STOP, TileSearch } from './tile-search.ts';
import { tooMuch } from './work.ts';

/** A search that is longer than this takes turns with one that tests whether its destination is sealed off. */
const USUAL_SCANS = 20_000;
const SCANS_PER_SEALING_SCAN = 8;
/** Each takes 8 KB. */
const MAX_TILES = 2500;
const [BLOCKED, LEADS_THERE] = [1, 2];

/** The best way to one destination. Its cost includes what the start had spent. */
export interface Arrival {
  readonly end: EdgePosition;
  readonly cost: Cost;
}

/**
 * One search from some exits to some destinations. Of equal weights it takes the quickest path and then the shortest,
 * so a trip costs the same whichever search finds it.
 */
export class DetourSearch {
  /** For each destination. One is final once the search is over, or `isFinal` says so. */
  readonly arrivals: (Arrival | undefined)[];
  readonly search: TileSearch;
  /** The number of scans after which the last destination was first reached. */
  lastFound = 0;
  missing: number;

  private readonly endsOn: ListMap<number, { end: EdgePosition; destination: number }> = new ListMap();
  /** A bit for each value of the low bits of those edges, which spares most scans a look-up. */
  private readonly mayEndOn: Uint8Array = new Uint8Array(1024);
  private heaviest = 0;
  private key = 0;

  /** `potentials` are for a search with one destination. */
  constructor(context: SearchContext, destinations: readonly (readonly EdgePosition[])[], potentials?: Potentials) {
    this.arrivals = destinations.map(() => undefined);
    this.missing = destinations.length;
    destinations.forEach((ends, destination) => {
      for (const end of ends) {
        this.endsOn.add(end.edge, { end, destination });
        this.mayEndOn[end.edge & 1023] = 1;
      }
    });
    this.search = new TileSearch(context, {
      Marks: Int32Array,
      breaksTies: true,
      potentials,
      opens: () => {
        if (this.search.tiles.length >= MAX_TILES) throw tooMuch();
        return true;
      },
      judge: (words, label) => (this.missing === 0 && words[label + KEY] > this.heaviest ? STOP : EXPAND),
      settle: (words, label) => {
        this.key = words[label + KEY];
        if (this.mayEndOn[words[label + EDGE] & 1023] === 1) this.arrive(words, label);
        return words[label + PARENT] - NO_EDGE + 1;
      },
    });
  }

  seed(exits: readonly Exit[]): Promise<void> {
    return this.search.seed(exits.map((exit) => ({ edge: exit.edge, cost: { ...exit.cost, weight: weightTo(exit) } })));
  }

  isFinal(destination: number): boolean {
    return this.search.isOver || (this.arrivals[destination]?.cost.weight ?? this.key) < this.key;
  }

  /** From an exit to a settled edge. */
  edgesTo(last: number): number[] {
    const edges: number[] = [];
    for (let edge = last; edge !== NO_EDGE; edge = this.search.markOf(edge) + NO_EDGE - 1) edges.push(edge);
    return edges.reverse();
  }

  private arrive(words: Int32Array, label: number): void {
    const toEdge = {
      weight: words[label + WEIGHT],
      deciseconds: words[label + DECISECONDS],
      decimetres: words[label + DECIMETRES],
    };
    for (const { end, destination } of this.endsOn.get(words[label + EDGE]) ?? []) {
      const known = this.arrivals[destination];
      const cost = plus(toEdge, end.before);
      if (known && compareCosts(known.cost, cost) <= 0) continue;
      this.arrivals[destination] = { end, cost };
      if (known) continue;
      this.missing--;
      this.lastFound = this.search.scans;
      this.heaviest = Math.max(this.heaviest, cost.weight);
    }
  }
}

/** What the searches from any number of sources to one destination share. */
export class Destination {
  private readonly context: SearchContext;
  private readonly ends: readonly EdgePosition[];
  private potentials: Potentials | undefined;
  /** A search backwards from the ends. If it runs out, it has marked every edge from which they can be reached. */
  private surroundings: TileSearch | undefined;

  constructor(context: SearchContext, ends: readonly EdgePosition[]) {
    this.context = context;
    this.ends = ends;
  }

  /** The best way from some exits, with its edges. */
  async reachFrom(exits: readonly Exit[]): Promise<(Arrival & { edges: number[] }) | undefined> {
    const { context, ends } = this;
    if (this.isSealedOffFrom(exits)) return undefined;
    this.potentials ??= await context.network.read(() => new Potentials(context, ends));
    const detour = new DetourSearch(context, [ends], this.potentials);
    await detour.seed(exits);
    for (let scans = USUAL_SCANS; ; scans *= 2) {
      await detour.search.run(scans);
      if (detour.search.isOver) break;
      await this.surround(scans / SCANS_PER_SEALING_SCAN);
      if (this.isSealedOffFrom(exits)) break;
    }
    const [arrival] = detour.arrivals;
    const found = arrival && { ...arrival, edges: detour.edgesTo(arrival.end.edge) };
    detour.search.release();
    return found;
  }

  release(): void {
    this.potentials?.release();
    this.surroundings?.release();
  }

  private async surround(scans: number): Promise<void> {
    if (!this.surroundings) {
      const { closures } = this.context;
      this.surroundings = new TileSearch(this.context, {
        inbound: true,
        Marks: Uint16Array,
        judge: () => EXPAND,
        settle: (words, label, tile) =>
          closures.blocks(tile, localEdge(tile, words[label + EDGE])) ? BLOCKED : LEADS_THERE,
      });
      await this.surroundings.seedBefore(this.ends.map(({ edge, before }) => ({ edge, cost: before })));
    }
    await this.surroundings.run(scans);
  }

  private isSealedOffFrom(exits: readonly Exit[]): boolean {
    const { surroundings, ends } = this;
    const leadsThere = ({ edge }: Exit): boolean =>
      surroundings?.markOf(edge) === LEADS_THERE || ends.some((end) => end.edge === edge);
    return surroundings?.isOver === true && !exits.some(leadsThere);
  }
}
