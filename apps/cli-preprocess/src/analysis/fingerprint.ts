import type { Solver } from '@starway/core';

/** A digest of which nodes a solver's last search reached, and at what distances. */
export interface Fingerprint {
  readonly reached: number;
  readonly sum: number;
  /** Distinguishes trees whose distances differ but have the same sum. */
  readonly hash: number;
}

const FNV_PRIME = 0x01000193;

export function fingerprint(solver: Solver): Fingerprint {
  let [reached, sum, hash] = [0, 0, 0];
  for (let node = 0; node < solver.graph.nodeCount; node++) {
    const distance = solver.distanceTo(node);
    if (distance === Number.POSITIVE_INFINITY) continue;
    reached++;
    sum += distance;
    hash = Math.imul(Math.imul(hash ^ node, FNV_PRIME) ^ distance, FNV_PRIME);
  }
  return { reached, sum, hash };
}
