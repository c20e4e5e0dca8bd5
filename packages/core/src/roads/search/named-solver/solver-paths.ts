/** Paths and tables for a request that names one of the paper's solvers. They owe nothing to the hierarchy. */
import { INFINITE, tailOf } from '../../../graph/forward-star.ts';
import { ListMap } from '../../../graph/list-map.ts';
import type { Solver } from '../../../solvers/solver.ts';
import { type EdgePosition, type Snap, staysAt } from '../../snapping/snap.ts';
import type { Cost } from '../../types.ts';
import type { SearchContext } from '../context.ts';
import { plus } from '../cost.ts';
import {
  directCost,
  directPath,
  type Exit,
  type Path,
  type Pathfinder,
  pathThrough,
  type RecordCell,
  reachable,
  readExits,
  type Start,
  startsOf,
  weightTo,
} from '../path.ts';
import { type Exploration, Explorer } from './explorer.ts';
import type { PaperSolver, Window } from './window.ts';

const FIRST_ROWS = 20;

/** The best way that a search found to one of some ends. */
interface Arrival {
  readonly exit: Exit;
  readonly arcs: readonly number[];
  readonly end: EdgePosition;
  readonly weight: number;
}

/** The ends of one destination, and the weight of a way there that is known without a search. */
interface Goal {
  readonly ends: readonly EdgePosition[];
  readonly weight: number | undefined;
}

export class SolverPaths implements Pathfinder {
  private readonly context: SearchContext;
  private readonly explorer: Explorer;
  /** The request's usual search. It knows soon that a place is cut off, where these would cover the whole region. */
  private readonly usual: Pathfinder;

  constructor(context: SearchContext, solver: PaperSolver, usual: Pathfinder) {
    this.context = context;
    this.explorer = new Explorer(context, solver);
    this.usual = usual;
  }

  async find(starts: readonly Start[], allEnds: readonly EdgePosition[]): Promise<Path | undefined> {
    const direct = directPath(starts, allEnds);
    const ends = reachable(allEnds);
    const exits = await this.exits(starts);
    const search = this.explorer.explore({
      ...towards(exits, [{ ends, weight: direct?.weight }]),
      collect(window, solver) {
        const found = bestArrival(window, solver, exits, ends);
        if (!found || (direct && direct.weight <= found.weight)) return direct?.path;
        const edges = [found.exit.edge, ...found.arcs.map((arc) => window.edgeOf(window.graph.head[arc]))];
        return pathThrough(found.exit, edges, found.end, found.weight);
      },
    });
    return search.catch(async (error) => {
      if (error?.code === 'TooBig' && !(await this.usual.find(starts, allEnds))) return undefined;
      throw error;
    });
  }

  async table(sources: readonly Snap[], destinations: readonly Snap[], record: RecordCell): Promise<void> {
    const { work } = this.context;
    const spentBefore = work.spent;
    const all = [...destinations.keys()];
    for (const [row, source] of sources.entries()) {
      const fill = (columns: readonly number[]): Promise<void> =>
        this.fillRow(
          source,
          columns.map((column) => destinations[column]),
          (i, cost) => record(row, columns[i], cost),
        );
      await fill(all).catch(async (error) => {
        if (error?.code !== 'TooBig') throw error;
        const reached: number[] = [];
        await this.usual.table([source], destinations, (_, column) => reached.push(column));
        await fill(reached);
      });
      // The first rows also pay for the window.
      if (row >= FIRST_ROWS) work.project(spentBefore, row + 1, sources.length);
    }
  }

  private async fillRow(
    source: Snap,
    destinations: readonly Snap[],
    record: (i: number, cost: Cost) => void,
  ): Promise<void> {
    const starts = startsOf(source);
    const exits = await this.exits(starts);
    const directs = destinations.map(({ arrivals }) => directCost(starts, arrivals));
    const goals = destinations.map((snap, i) => ({
      ends: reachable(snap.arrivals),
      weight: staysAt(source, snap) ? 0 : directs[i]?.weight,
    }));
    await this.explorer.explore({
      ...towards(exits, goals),
      collect: (window, solver) => {
        directs.forEach((direct, i) => {
          const found = bestArrival(window, solver, exits, goals[i].ends);
          const best = found && !(direct && direct.weight <= found.weight) ? costOf(window, found) : direct;
          this.context.work.spend(found?.arcs.length ?? 0);
          if (best) record(i, best);
        });
      },
    });
  }

  private async exits(starts: readonly Start[]): Promise<Exit[]> {
    const exits = await readExits(this.context.network, starts);
    return exits.filter((exit) => weightTo(exit) < INFINITE / 2);
  }
}

/** A search that goes on until no end of any goal can still be better than the best one found for that goal. */
function towards(exits: readonly Exit[], goals: readonly Goal[]): Omit<Exploration<unknown>, 'collect'> {
  return {
    edges: [...exits, ...goals.flatMap((goal) => goal.ends)].map(({ edge }) => edge),
    plan(window) {
      const endsAt = new ListMap<number, { goal: number; rest: number }>();
      const shifts = goals.map(
        ({ ends }) => window.deferred - Math.min(...ends.map(({ edge }) => window.owedAt(window.nodeOf(edge)))),
      );
      goals.forEach(({ ends }, goal) => {
        for (const { edge, before } of ends) {
          const node = window.nodeOf(edge);
          const rest = before.weight + window.owedAt(node) - window.deferred + shifts[goal];
          endsAt.add(node, { goal, rest });
        }
      });
      // For each goal, the label past which none of its ends is of use.
      const horizons = goals.map(({ ends, weight = Number.POSITIVE_INFINITY }, goal) =>
        ends.length > 0 ? weight + shifts[goal] + 1 : 0,
      );
      return {
        sources: exits.map((exit) => seedOf(window, exit)),
        targets: [...endsAt.keys()],
        maxDistance: Math.max(0, ...horizons),
        until(node, distance) {
          for (const { goal, rest } of endsAt.get(node) ?? [])
            horizons[goal] = Math.min(horizons[goal], distance + rest + 1);
          return Math.max(...horizons);
        },
      };
    },
  };
}

/** Every label is `window.deferred` more than its weight, less what is owed at its node. None is then negative. */
function seedOf(window: Window, exit: Exit): { node: number; offset: number } {
  const node = window.nodeOf(exit.edge);
  return { node, offset: weightTo(exit) + window.deferred - window.owedAt(node) };
}

function bestArrival(
  window: Window,
  solver: Solver,
  exits: readonly Exit[],
  ends: readonly EdgePosition[],
): Arrival | undefined {
  let best: EdgePosition | undefined;
  let bestWeight = Number.POSITIVE_INFINITY;
  for (const end of ends) {
    const node = window.nodeOf(end.edge);
    const weight = solver.distanceTo(node) - window.deferred + window.owedAt(node) + end.before.weight;
    if (weight >= bestWeight) continue;
    best = end;
    bestWeight = weight;
  }
  if (!best) return undefined;
  const arcs = solver.arcsTo(window.nodeOf(best.edge)) as number[];
  const first = arcs.length > 0 ? window.edgeOf(tailOf(window.graph, arcs[0])) : best.edge;
  const exit = exits.filter(({ edge }) => edge === first).reduce((a, b) => (weightTo(b) < weightTo(a) ? b : a));
  return { exit, arcs, end: best, weight: bestWeight };
}

function costOf(window: Window, { exit, arcs, end, weight }: Arrival): Cost {
  let { deciseconds, decimetres } = plus(exit.cost, end.before);
  let node = window.nodeOf(exit.edge);
  for (const arc of arcs) {
    deciseconds += window.duration[arc];
    decimetres += window.decimetres[node >> 1];
    node = window.graph.head[arc];
  }
  return { weight, deciseconds, decimetres };
}
