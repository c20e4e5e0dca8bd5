/**
 * An upward search over the ancestors that lie in one page, from the depth `bottom` up to the depth `top`.
 *
 * `search` is the address of six arrays that are indexed by depth and `stride` bytes long: the labels, the ancestors'
 * ranks, where their arcs start and end, and the time and the length that go with each label.
 */
import { bitsAt, bitsOf, blockOf, countOf, maskOf, valueAt, widthOf } from './columns.ts';
import { fail, read, write } from './env.ts';
import { BAD_ARC, BAD_TREE } from './faults.ts';
import { DEPTH, FIRST_ARC, findArc, HEAD, INFINITE, PARENT, WEIGHT } from './hierarchy-page.ts';

export const LABELS = 0;
export const RANKS = 1;
export const FIRST_ARCS = 2;
export const END_ARCS = 3;
export const TIMES = 4;
export const LENGTHS = 5;
export const SEARCH_ARRAYS = 6;

/** Follows parents from the rank noted at `bottom`. Returns the depth at which they leave the page, or -1. */
export function listAncestors(
  page: number,
  firstRank: number,
  direction: number,
  bottom: number,
  search: number,
  stride: number,
): number {
  const ranks = search + RANKS * stride;
  let node = (read(ranks + 4 * bottom) - firstRank) | 0;
  let depth = bottom;
  do {
    const step = valueAt(page, PARENT, node);
    if (valueAt(page, DEPTH, node) !== depth || step < 0 || step > INFINITE) fail(BAD_TREE);
    write(search + FIRST_ARCS * stride + 4 * depth, valueAt(page, FIRST_ARC, 2 * node + direction));
    write(search + END_ARCS * stride + 4 * depth, valueAt(page, FIRST_ARC, 2 * node + direction + 1));
    if (depth === 0) return -1;
    node += step;
    depth--;
    write(ranks + 4 * depth, firstRank + node);
  } while (node < countOf(page, PARENT));
  return depth;
}

/**
 * Relaxes the arcs of each ancestor whose label is below `limit`. Heads and weights are read block by block.
 *
 * `measures` is 0, or the address of a time and a length for each arc, which are then added up along with the labels.
 * Of equal arcs into a node the last is kept, which is the one that `nextHop` takes, so a table's cells equal routes.
 */
export function relax(
  page: number,
  measures: number,
  bottom: number,
  top: number,
  limit: number,
  search: number,
  stride: number,
): void {
  const times = search + TIMES * stride;
  const lengths = search + LENGTHS * stride;
  for (let depth = bottom; depth >= top; depth--) {
    const here = read(search + 4 * depth);
    if (here >= limit) continue;
    const end = read(search + END_ARCS * stride + 4 * depth);
    for (let arc = read(search + FIRST_ARCS * stride + 4 * depth); arc < end; ) {
      const heads = blockOf(page, HEAD, arc);
      const headBits = bitsOf(page, heads);
      const headWidth = widthOf(heads);
      const headMask = maskOf(headWidth);
      const headBase = read(heads + 4);
      const weights = blockOf(page, WEIGHT, arc);
      const weightBits = bitsOf(page, weights);
      const weightWidth = widthOf(weights);
      const weightMask = maskOf(weightWidth);
      const weightBase = read(weights + 4);
      for (const stop = Math.min((arc | 31) + 1, end); arc < stop; arc++) {
        const head = (headBase + bitsAt(headBits, (arc & 31) * headWidth, headMask)) | 0;
        const weight = (weightBase + bitsAt(weightBits, (arc & 31) * weightWidth, weightMask)) | 0;
        // One test for a head that is no ancestor, and for a weight that is negative or too large.
        if ((head | (depth - 1 - head) | weight | (INFINITE - weight)) < 0) fail(BAD_ARC);
        const before = read(search + 4 * head);
        const through = here + weight;
        write(search + 4 * head, Math.min(through, before));
        if (measures === 0 || through > before) continue;
        write(times + 4 * head, read(times + 4 * depth) + read(measures + 8 * arc));
        write(lengths + 4 * head, read(lengths + 4 * depth) + read(measures + 8 * arc + 4));
      }
    }
  }
}

/** The highest ancestor from `top` down to `bottom` whose arc gave the depth `upper` its label, or -1. */
export function nextHop(
  page: number,
  top: number,
  bottom: number,
  upper: number,
  search: number,
  stride: number,
): number {
  const label = read(search + 4 * upper);
  for (let lower = top; lower <= bottom; lower++) {
    const here = read(search + 4 * lower);
    if (here > label) continue;
    const arc = arcBetween(page, lower, upper, search, stride);
    if (arc >= 0 && here + valueAt(page, WEIGHT, arc) === label) return lower;
  }
  return -1;
}

export function arcBetween(page: number, lower: number, upper: number, search: number, stride: number): number {
  const first = read(search + FIRST_ARCS * stride + 4 * lower);
  return findArc(page, first, read(search + END_ARCS * stride + 4 * lower), upper);
}
