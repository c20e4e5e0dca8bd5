import { MAX_DISTANCE } from '@starway/core';
import { decimalsOf, groupBy, looseBound, pick, tightBound } from '@starway/core/internal';
import type { BareGraph } from '@starway/formats/internal';

/**
 * The factor from the graph's costs to whole weights: the power of ten that makes every cost whole, or else the
 * greatest at which every shortest path still fits in a label.
 */
export function weightScale({ nodeCount, tail, head, cost }: BareGraph, decimals = decimalsOf(cost)): number {
  const { first: firstOut, member } = groupBy(tail, nodeCount);
  const graph = {
    nodeCount,
    firstOut,
    head: pick(head, member),
    length: Float64Array.from(member, (arc) => cost[arc]),
  };
  // A route between points on roads may be longer than any between nodes, so decimals use only a quarter of the range.
  const fits = (bound: number, places: number): boolean => bound * 10 ** places <= MAX_DISTANCE / (places > 0 ? 4 : 1);
  const loose = looseBound(graph);
  const bound = fits(loose, decimals) ? loose : tightBound(graph, loose);
  let places = decimals;
  while (!fits(bound, places)) places--;
  return 10 ** places;
}
