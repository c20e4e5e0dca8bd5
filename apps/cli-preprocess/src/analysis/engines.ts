/** What `--solver` can name, and how each name is put to work on a network. */
import type { NetworkHierarchy, SearchOptions } from '@starway/core';
import { type AlgorithmName, algorithms } from '@starway/core/survey';
import { withProgress } from '../output/progress.ts';
import type { NodeId } from './input-graph.ts';
import type { OpenNetwork } from './open-network.ts';

export type EngineName = 'auto' | 'cch' | AlgorithmName;

export const ENGINE_NAMES: readonly string[] = ['auto', 'cch', ...Object.keys(algorithms)];

export function solverNamed(name: Exclude<EngineName, 'cch'>): SearchOptions['solver'] {
  return name === 'auto' ? name : algorithms[name].create;
}

export function buildHierarchy({ network }: OpenNetwork): Promise<NetworkHierarchy<NodeId>> {
  return withProgress(async (progress) =>
    network.hierarchy({ onProgress: (done) => progress('Ordering nodes', done) }),
  );
}
