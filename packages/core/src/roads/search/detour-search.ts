/** Searches round closures, for the trips whose path in the hierarchy is blocked. */
import { ListMap } from '../../graph/list-map.ts';
import type { EdgePosition } from '../snapping/snap.ts';
import type { Cost } from '../types.ts';
import type { SearchContext } from './context.ts';
import { compareCosts, plus } from './cost.ts';
import { costAt, EDGE, KEY, PARENT } from './label-queue.ts';
import type { OpenEnding } from './open-ending.ts';
import { type Exit, weightTo } from './path.ts';
import type { Potentials } from './potentials.ts';
import { EXPAND, NO_EDGE, STOP, TileSearch } from './tile-search.ts';

/** Each takes 8 KB. */
const MAX_TILES = 2500;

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

  /** `potentials` and `ending` are for a search with one destination. */
  constructor(
    context: SearchContext,
    destinations: readonly (readonly EdgePosition[])[],
    potentials?: Potentials,
    ending?: OpenEnding,
  ) {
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
        if (this.search.tiles.length >= MAX_TILES) throw context.work.refusal();
        return true;
      },
      judge: (words, label, tile) => {
        const isDone = this.missing === 0 ? words[label + KEY] > this.heaviest : ending?.beginsAt(words, label, tile);
        return isDone ? STOP : EXPAND;
      },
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
    for (const { end, destination } of this.endsOn.get(words[label + EDGE]) ?? []) {
      const known = this.arrivals[destination];
      const cost = plus(costAt(words, label), end.before);
      if (known && compareCosts(known.cost, cost) <= 0) continue;
      this.arrivals[destination] = { end, cost };
      if (known) continue;
      this.missing--;
      this.lastFound = this.search.scans;
      this.heaviest = Math.max(this.heaviest, cost.weight);
    }
  }
}
