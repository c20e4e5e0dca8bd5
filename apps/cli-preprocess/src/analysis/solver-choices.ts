/** The values of `--solver`, and the solver or hierarchy that each stands for. */
import type { NetworkHierarchy, SearchOptions } from '@starway/core';
import { type AlgorithmName, algorithms } from '@starway/core/survey';
import { withProgress } from '../output/progress.ts';
import type { NodeId } from './input-graph.ts';
import type { OpenNetwork } from './open-network.ts';

export type SolverChoice = 'auto' | 'cch' | AlgorithmName;

export const SOLVER_CHOICES: readonly string[] = ['auto', 'cch', ...Object.keys(algorithms)];

export function solverNamed(name: Exclude<SolverChoice, 'cch'>): SearchOptions['solver'] {
  return name === 'auto' ? name : algorithms[name].create;
}

export function buildHierarchy({ network }: OpenNetwork): Promise<NetworkHierarchy<NodeId>> {
  return withProgress(async (progress) =>
    network.hierarchy({ onProgress: (done) => progress('Ordering nodes', done) }),
  );
}
