import type { EdgePosition, Snap } from '../snapping/snap.ts';
import { isOpenPath } from './blocked-paths.ts';
import type { SearchContext } from './context.ts';
import { compareCosts } from './cost.ts';
import { Destination } from './destination.ts';
import { tabulateWithDetours } from './detour-table.ts';
import { HierarchyPaths } from './hierarchy-paths.ts';
import {
  directPath,
  type Path,
  type Pathfinder,
  pathThrough,
  type RecordCell,
  reachable,
  readExits,
  type Start,
  weightTo,
} from './path.ts';

/**
 * Paths and tables under closures that the hierarchy does not know. Its path is the best if it is open, and only
 * otherwise is there a search.
 */
export class DetourPaths implements Pathfinder {
  private readonly context: SearchContext;
  private readonly unaware: HierarchyPaths;

  constructor(context: SearchContext) {
    this.context = context;
    this.unaware = new HierarchyPaths(context);
  }

  async find(starts: readonly Start[], ends: readonly EdgePosition[]): Promise<Path | undefined> {
    const { context } = this;
    const { network } = context;
    const path = await this.unaware.find(starts, ends);
    if (!path || (await network.read(() => isOpenPath(context, path.edges)))) return path;

    const exits = await readExits(network, starts);
    const destination = new Destination(context, reachable(ends));
    const found = await destination.reachFrom(exits);
    destination.release();
    const direct = directPath(starts, ends);
    if (!found || (direct && direct.weight <= found.cost.weight)) return direct?.path;
    const [exit] = exits
      .filter(({ edge }) => edge === found.edges[0])
      .sort((a, b) => weightTo(a) - weightTo(b) || compareCosts(a.cost, b.cost));
    return pathThrough(exit, found.edges, found.end, found.cost.weight);
  }

  table(sources: readonly Snap[], destinations: readonly Snap[], record: RecordCell): Promise<void> {
    return tabulateWithDetours(this.context, sources, destinations, record);
  }
}
