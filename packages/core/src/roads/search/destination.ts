import { localEdge } from '../edges.ts';
import { metresBetween } from '../geometry/geodesy.ts';
import type { EdgePosition } from '../snapping/snap.ts';
import type { SearchContext } from './context.ts';
import { type Arrival, DetourSearch } from './detour-search.ts';
import { EDGE } from './label-queue.ts';
import { OpenEnding } from './open-ending.ts';
import type { Exit } from './path.ts';
import { Potentials } from './potentials.ts';
import { EXPAND, TileSearch } from './tile-search.ts';

/** A search that is longer than this takes turns with one that tests whether its destination is sealed off. */
const USUAL_SCANS = 20_000;
const SCANS_PER_SEALING_SCAN = 8;
const [BLOCKED, LEADS_THERE] = [1, 2];
const FAR_METRES = 50_000;

/**
 * Whether a trip is long enough for an `OpenEnding`. That may take another of two equal paths than a search to the end,
 * so a table must not leave such a trip to any other search than `Destination.reachFrom`.
 */
export function isFar(from: EdgePosition, to: EdgePosition): boolean {
  return metresBetween(from.lon, from.lat, to.lon, to.lat) > FAR_METRES;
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
    if (exits.length === 0 || this.isSealedOffFrom(exits)) return undefined;
    this.potentials ??= await context.network.read(() => new Potentials(context, ends));
    const ending = isFar(exits[0].start.at, ends[0]) ? new OpenEnding(context, ends, this.potentials) : undefined;
    const detour = new DetourSearch(context, [ends], this.potentials, ending);
    await detour.seed(exits);
    for (let scans = USUAL_SCANS; ; scans *= 2) {
      await detour.search.run(scans);
      if (detour.search.isOver) break;
      await this.surround(scans / SCANS_PER_SEALING_SCAN);
      if (this.isSealedOffFrom(exits)) break;
    }
    const [arrival] = detour.arrivals;
    const found = arrival
      ? { ...arrival, edges: detour.edgesTo(arrival.end.edge) }
      : await ending?.complete((last) => detour.edgesTo(last));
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
