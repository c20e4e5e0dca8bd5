/**
 * An upward search over the ancestors that lie in one page, from the depth `bottom` up to the depth `top`.
 *
 * `search` is the address of the arrays below, which are indexed by depth and `stride` bytes long.
 */
import { bitsAt, bitsOf, blockOf, countOf, maskOf, valueAt, widthOf } from './columns.ts';
import { fail, isIndex, read, write } from './env.ts';
import { BAD_ARC, BAD_TREE } from './faults.ts';
import { DEPTH, FIRST_ARC, findArc, HEAD, INFINITE, PARENT, WEIGHT } from './hierarchy-page.ts';

export const LABELS = 0;
export const RANKS = 1;
/** The number of each ancestor's list of arcs in its page. */
const LISTS = 2;
/** These are filled only by a search that adds up measures: the time and the length that go with each label, */
export const TIMES = 3;
export const LENGTHS = 4;
/** the arc that gave the label, as its tail's depth times 65536 plus its place in that tail's list, or 0 for a seed, */
export const PARENT_ARCS = 5;
/** and the address of the measures of each ancestor's list. */
const MEASURES = 6;
export const SEARCH_ARRAYS = 7;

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
  const ownNodes = countOf(page, PARENT);
  let depth = bottom;
  let step = 0;
  if (valueAt(page, DEPTH, node) !== bottom) fail(BAD_TREE);
  do {
    node += step;
    write(search + LISTS * stride + 4 * depth, 2 * node + direction);
    step = valueAt(page, PARENT, node);
    if (step < 0 || step > INFINITE) fail(BAD_TREE);
    if (--depth >= 0) write(ranks + 4 * depth, firstRank + node + step);
  } while (depth >= 0 && node + step < ownNodes);
  if (valueAt(page, DEPTH, node) !== depth + 1) fail(BAD_TREE);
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
  const parentArcs = search + PARENT_ARCS * stride;
  for (let depth = bottom; depth >= top; depth--) {
    const here = read(search + 4 * depth);
    if (here >= limit) continue;
    const list = read(search + LISTS * stride + 4 * depth);
    const first = valueAt(page, FIRST_ARC, list);
    if (measures !== 0) addUpMeasures(measures + 8 * first, depth, search, stride);
    for (let arc = first, end = valueAt(page, FIRST_ARC, list + 1); arc < end; ) {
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
      let headBit = (arc & 31) * headWidth;
      let weightBit = (arc & 31) * weightWidth;
      for (const stop = Math.min((arc | 31) + 1, end); arc < stop; arc++) {
        const head = (headBase + bitsAt(headBits, headBit, headMask)) | 0;
        // The mask keeps a damaged weight from overflowing a label.
        const weight = (weightBase + bitsAt(weightBits, weightBit, weightMask)) & INFINITE;
        headBit += headWidth;
        weightBit += weightWidth;
        if (!isIndex(head, depth)) fail(BAD_ARC);
        const before = read(search + 4 * head);
        const through = here + weight;
        write(search + 4 * head, Math.min(through, before));
        if (measures === 0) continue;
        // A mask in place of a branch, which the processor would often guess wrong.
        const ifLonger = (before - through) >> 31;
        const parentArc = (depth << 16) | ((arc - first) & 0xffff);
        write(parentArcs + 4 * head, parentArc ^ ((parentArc ^ read(parentArcs + 4 * head)) & ifLonger));
      }
    }
  }
}

/** @inline Sets the time and length of an ancestor whose label is final, and notes where its arcs' measures are. */
function addUpMeasures(measures: number, depth: number, search: number, stride: number): void {
  write(search + MEASURES * stride + 4 * depth, measures);
  const parentArc = read(search + PARENT_ARCS * stride + 4 * depth);
  if (parentArc === 0) return;
  const lower = parentArc >>> 16;
  const arc = read(search + MEASURES * stride + 4 * lower) + 8 * (parentArc & 0xffff);
  write(search + TIMES * stride + 4 * depth, read(search + TIMES * stride + 4 * lower) + read(arc));
  write(search + LENGTHS * stride + 4 * depth, read(search + LENGTHS * stride + 4 * lower) + read(arc + 4));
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
  const list = read(search + LISTS * stride + 4 * lower);
  return findArc(page, valueAt(page, FIRST_ARC, list), valueAt(page, FIRST_ARC, list + 1), upper);
}
