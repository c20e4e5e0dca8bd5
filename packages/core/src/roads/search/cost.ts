import type { Cost } from '../types.ts';

export const FREE: Cost = { weight: 0, deciseconds: 0, decimetres: 0 };

export function plus(a: Cost, b: Cost): Cost {
  return {
    weight: a.weight + b.weight,
    deciseconds: a.deciseconds + b.deciseconds,
    decimetres: a.decimetres + b.decimetres,
  };
}

export function minus(a: Cost, b: Cost): Cost {
  return {
    weight: a.weight - b.weight,
    deciseconds: a.deciseconds - b.deciseconds,
    decimetres: a.decimetres - b.decimetres,
  };
}

export function total(costs: readonly Cost[]): Cost {
  const sum = { weight: 0, deciseconds: 0, decimetres: 0 };
  for (const cost of costs) {
    sum.weight += cost.weight;
    sum.deciseconds += cost.deciseconds;
    sum.decimetres += cost.decimetres;
  }
  return sum;
}

/** By weight, then time, then length. */
export function compareCosts(a: Cost, b: Cost): number {
  return a.weight - b.weight || a.deciseconds - b.deciseconds || a.decimetres - b.decimetres;
}
