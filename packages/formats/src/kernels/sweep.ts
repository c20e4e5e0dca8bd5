/** The distances between every node of a page and the seeds of a finished upward search, from the top down. */
import { countOf, valueAt } from './columns.ts';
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
    for (let arc = valueAt(page, FIRST_ARC, 2 * node + direction); arc < end; arc++) {
      const head = valueAt(page, HEAD, arc);
      if (!isIndex(head, depth)) fail(BAD_ARC);
      best = Math.min(best, (read(search + 4 * head) & INFINITE) + (valueAt(page, WEIGHT, arc) & INFINITE));
    }
    write(search + 4 * depth, best);
    write(search + RANKS * stride + 4 * depth, firstRank + node);
    write(output + 4 * count++, best);
  }
  return count;
}
