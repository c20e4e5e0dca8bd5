/** The columns of a hierarchy page, and the look-ups in them. A page's own nodes come before its copied ones. */
import { countOf, valueAt } from './columns.ts';
import { fail } from './env.ts';
import { BAD_ARC, BAD_SHORTCUT } from './faults.ts';

// Per node.
export const EDGE = 0;
export const DEPTH = 1;
// Per node, two each.
export const FIRST_ARC = 2;
// Per arc.
export const HEAD = 3;
export const MIDDLE = 4;
// Per node of the page's own, and per arc of those.
export const PARENT = 5;
export const WEIGHT = 6;

export const UP = 0;
export const DOWN = 1;
export const INFINITE = 0x3fffffff;
/** The middle of an arc that is no shortcut. */
export const ORIGINAL = -1;

/** @inline The arc from `first` up to `end` that leads to a depth, or -1. */
export function findArc(page: number, first: number, end: number, depth: number): number {
  let low = first;
  let high = end;
  while (low < high) {
    const arc = (low + high) >> 1;
    const head = valueAt(page, HEAD, arc);
    if (head === depth) return arc;
    if (head > depth) low = arc + 1;
    else high = arc;
  }
  return -1;
}

/** @inline The arc of a shortcut's middle node to or from one of the shortcut's ends. */
export function halfOf(page: number, middle: number, direction: number, depth: number): number {
  const list = 2 * middle + direction;
  const arc = findArc(page, valueAt(page, FIRST_ARC, list), valueAt(page, FIRST_ARC, list + 1), depth);
  if (arc < 0) fail(BAD_SHORTCUT);
  return arc;
}

/** @inline The node that one of `node`'s arcs passes, or `ORIGINAL`. */
export function middleOf(page: number, node: number, arc: number): number {
  const back = valueAt(page, MIDDLE, arc);
  if (back === 0) return ORIGINAL;
  const nodes = countOf(page, EDGE);
  if (back < 0 || back >= nodes) fail(BAD_SHORTCUT);
  return back <= node ? node - back : node - back + nodes;
}

/** Checks every arc. A search checks only those that it uses. */
export function checkArcs(page: number): void {
  const ownNodes = countOf(page, PARENT);
  for (let list = 0; list < 2 * countOf(page, EDGE); list++) {
    const node = list >> 1;
    const depth = valueAt(page, DEPTH, node);
    let previous = depth;
    for (let arc = valueAt(page, FIRST_ARC, list), end = valueAt(page, FIRST_ARC, list + 1); arc < end; arc++) {
      const head = valueAt(page, HEAD, arc);
      const weight = node < ownNodes ? valueAt(page, WEIGHT, arc) : 0;
      if (head < 0 || head >= previous || weight < 0 || weight >= INFINITE) fail(BAD_ARC);
      previous = head;
      const middle = middleOf(page, node, arc);
      if (middle === ORIGINAL) continue;
      const near = halfOf(page, middle, 1 - (list & 1), depth);
      const far = halfOf(page, middle, list & 1, head);
      if (middle < ownNodes && valueAt(page, WEIGHT, near) + valueAt(page, WEIGHT, far) !== weight) fail(BAD_SHORTCUT);
    }
  }
}
