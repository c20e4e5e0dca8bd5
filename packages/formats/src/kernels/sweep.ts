/** The distances between every node of a page and the seeds of a finished upward search, from the top down. */
import { bitsAt, bitsOf, blockOf, countOf, maskOf, valueAt, widthOf } from './columns.ts';
import { fail, isIndex, read, write } from './env.ts';
import { BAD_ARC, BAD_TREE } from './faults.ts';
import { DEPTH, FIRST_ARC, HEAD, INFINITE, PARENT, WEIGHT } from './hierarchy-page.ts';
import { LENGTHS, RANKS, TIMES } from './upward-search.ts';

/** A sweep adds up no measures, so it keeps the finished search's labels and ranks in their arrays. */
export const OTHER_LABELS = TIMES;
export const OTHER_RANKS = LENGTHS;
const SWEPT_NODES = 1024;

/**
 * Writes the distance of `first` to `output`, and then those of the nodes below it, while their parents lie in the
 * page. Returns how many. The labels of the ancestors of `first` must be set.
 */
export function sweep(
  page: number,
  firstRank: number,
  direction: number,
  first: number,
  search: number,
  stride: number,
  output: number,
): number {
  let count = 0;
  for (let node = first; node >= 0 && count < SWEPT_NODES; node--) {
    const step = valueAt(page, PARENT, node);
    if (count > 0 && (step === 0 || node + step >= countOf(page, PARENT))) break;
    const depth = valueAt(page, DEPTH, node);
    if (!isIndex(depth, stride >> 2)) fail(BAD_TREE);
    const isShared = read(search + OTHER_RANKS * stride + 4 * depth) === firstRank + node;
    let best = isShared ? read(search + OTHER_LABELS * stride + 4 * depth) : INFINITE;
    const end = valueAt(page, FIRST_ARC, 2 * node + direction + 1);
    best = Math.min(best, leastThrough(page, valueAt(page, FIRST_ARC, 2 * node + direction), end, depth, search));
    write(search + 4 * depth, best);
    write(search + RANKS * stride + 4 * depth, firstRank + node);
    write(output + 4 * count++, best);
  }
  return count;
}

/** @inline The least sum of an arc's weight and its head's label. Like `relax`, it reads block by block. */
function leastThrough(page: number, first: number, end: number, depth: number, labels: number): number {
  let least = INFINITE;
  for (let arc = first; arc < end; ) {
    const heads = blockOf(page, HEAD, arc);
    const weights = blockOf(page, WEIGHT, arc);
    const headBits = bitsOf(page, heads);
    const weightBits = bitsOf(page, weights);
    const headWidth = widthOf(heads);
    const weightWidth = widthOf(weights);
    const headMask = maskOf(headWidth);
    const weightMask = maskOf(weightWidth);
    for (const stop = Math.min((arc | 31) + 1, end); arc < stop; arc++) {
      const head = (read(heads + 4) + bitsAt(headBits, (arc & 31) * headWidth, headMask)) | 0;
      const weight = (read(weights + 4) + bitsAt(weightBits, (arc & 31) * weightWidth, weightMask)) & INFINITE;
      if (!isIndex(head, depth)) fail(BAD_ARC);
      least = Math.min(least, (read(labels + 4 * head) & INFINITE) + weight);
    }
  }
  return least;
}
