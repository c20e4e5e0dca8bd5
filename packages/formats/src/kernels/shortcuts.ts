/** Follows shortcuts down to their halves: to unpack a path, and to add up times and lengths. */
import { countOf, valueAt } from './columns.ts';
import { fail, read, write } from './env.ts';
import { BAD_ARC, BAD_SHORTCUT } from './faults.ts';
import {
  DEPTH,
  DOWN,
  EDGE,
  FIRST_ARC,
  HEAD,
  halfOf,
  middleOf,
  ORIGINAL,
  PARENT,
  UP,
  WEIGHT,
} from './hierarchy-page.ts';

/** The columns of a measures page. */
export const ARC_PENALTY = 0;
export const ARC_DECIMETRES = 1;

/** The most edges that one call of `unpackNext` writes. */
export const UNPACKED_EDGES = 1024;
/** A stack is its size, and then items of three words: a middle node, and the depths of the shortcut's ends. */
export const STACK_ITEM_BYTES = 12;
/** In place of a depth: the item holds an edge, whose halves are on the stack already. */
const SPLIT = -1;

/** Starts on one of a node's arcs, which leads from one depth to another. */
export function beginUnpacking(page: number, node: number, arc: number, from: number, to: number, stack: number): void {
  write(stack, 0);
  push(stack, middleOf(page, node, arc), from, to);
}

/** Writes the next edges that the arc passes to `output`, and returns how many. The stack needs `2 * height` items. */
export function unpackNext(page: number, height: number, stack: number, output: number): number {
  let count = 0;
  while (read(stack) > 0 && count < UNPACKED_EDGES) {
    write(stack, read(stack) - STACK_ITEM_BYTES);
    const item = stack + 4 + read(stack);
    const node = read(item);
    const from = read(item + 4);
    const to = read(item + 8);
    if (from === SPLIT) {
      write(output + 4 * count++, node);
      continue;
    }
    // Each middle is deeper than the one before, which bounds the stack.
    const depth = valueAt(page, DEPTH, node);
    if (depth <= from || depth <= to || depth >= height) fail(BAD_SHORTCUT);
    // All of the node is read now, so that its cache misses overlap.
    const edge = valueAt(page, EDGE, node);
    const second = halfOf(page, node, UP, to);
    const first = halfOf(page, node, DOWN, from);
    push(stack, middleOf(page, node, second), depth, to);
    write(stack + 4 + read(stack), edge);
    write(stack + 8 + read(stack), SPLIT);
    write(stack, read(stack) + STACK_ITEM_BYTES);
    push(stack, middleOf(page, node, first), from, depth);
  }
  return count;
}

/** @inline */
function push(stack: number, middle: number, from: number, to: number): void {
  if (middle === ORIGINAL) return;
  const item = stack + 4 + read(stack);
  write(item, middle);
  write(item + 4, from);
  write(item + 8, to);
  write(stack, read(stack) + STACK_ITEM_BYTES);
}

/** Writes the time and length of each of a page's own arcs to `output`: from the page `stored`, or from its halves. */
export function expandMeasures(page: number, stored: number, output: number): void {
  const ownNodes = countOf(page, PARENT);
  let given = 0;
  for (let list = 0; list < 2 * ownNodes; list++) {
    const node = list >> 1;
    for (let arc = valueAt(page, FIRST_ARC, list), end = valueAt(page, FIRST_ARC, list + 1); arc < end; arc++) {
      const middle = middleOf(page, node, arc);
      let time = 0;
      let length = 0;
      if (middle === ORIGINAL || middle >= ownNodes) {
        time = (valueAt(page, WEIGHT, arc) - valueAt(stored, ARC_PENALTY, given)) | 0;
        length = valueAt(stored, ARC_DECIMETRES, given++);
      } else {
        if (middle > node) fail(BAD_SHORTCUT);
        const near = output + 8 * halfOf(page, middle, 1 - (list & 1), valueAt(page, DEPTH, node));
        const far = output + 8 * halfOf(page, middle, list & 1, valueAt(page, HEAD, arc));
        time = (read(near) + read(far)) | 0;
        length = (read(near + 4) + read(far + 4)) | 0;
      }
      if (time < 0 || length < 0) fail(BAD_ARC);
      write(output + 8 * arc, time);
      write(output + 8 * arc + 4, length);
    }
  }
  if (given !== countOf(stored, ARC_PENALTY)) fail(BAD_ARC);
}
