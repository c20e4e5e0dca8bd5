import { type ForwardStar, reverse, type SortedArcs } from '../graph/forward-star.ts';
import { createSolver, type SolverFactory, type SolverName } from '../solvers/choose.ts';
import type { Solver } from '../solvers/solver.ts';

/** The solvers of one graph, each made when it is first asked for. */
class Solvers {
  private readonly graph: ForwardStar;
  private readonly named: Map<SolverName, Solver> = new Map();
  /** Weak, because a caller may write a new arrow function for every search. */
  private readonly made: WeakMap<SolverFactory, Solver> = new WeakMap();

  constructor(graph: ForwardStar) {
    this.graph = graph;
  }

  get(choice: SolverName | SolverFactory): Solver {
    if (typeof choice === 'function') {
      if (!this.made.has(choice)) this.made.set(choice, choice(this.graph));
      return this.made.get(choice) as Solver;
    }
    if (!this.named.has(choice)) this.named.set(choice, createSolver(this.graph, choice));
    return this.named.get(choice) as Solver;
  }
}

/** One way of searching a graph: along its arcs or against them. */
export interface SearchDirection {
  readonly solvers: Solvers;
  /** Turns an arc of the searched graph into one of the network's. */
  readonly arcOf: (arc: number) => number;
}

/** A network's lengths as whole units of one decimal place. */
export class ScaledGraph {
  readonly graph: ForwardStar;
  readonly decimals: number;
  /** Whether no length was rounded. */
  readonly exact: boolean;
  private readonly forward: SearchDirection;
  private backward: SearchDirection | undefined;

  constructor(graph: ForwardStar, decimals: number, exact: boolean) {
    this.graph = graph;
    this.decimals = decimals;
    this.exact = exact;
    this.forward = { solvers: new Solvers(graph), arcOf: (arc) => arc };
  }

  direction(isReverse: boolean): SearchDirection {
    if (!isReverse) return this.forward;
    this.backward ??= backwardDirection(reverse(this.graph));
    return this.backward;
  }
}

function backwardDirection(reversed: SortedArcs): SearchDirection {
  return { solvers: new Solvers(reversed), arcOf: (arc) => reversed.inputArc[arc] };
}
