import { type HierarchyPage, NO_PARENT, ORIGINAL, type Shortcuts } from '@starway/core/internal';
import type { Columns } from '../container/deflated-columns.ts';
import { addUpShortcuts } from '../sections/shortcuts.ts';
import { ensure } from '../snapshot-error.ts';

/** In the `middle` column. Higher codes count back from the arc's own node. */
const ORIGINAL_CODE = 0;
const GUEST_CODE = 1;

/** The travel time and length of each arc of a hierarchy page. */
export interface Measures {
  readonly deciseconds: Int32Array;
  readonly decimetres: Int32Array;
}

/** A decoded `middle` below `ORIGINAL` names a node of the `guests` page. This converts either way. */
export function guestMiddle(value: number): number {
  return -2 - value;
}

export function readHierarchyPage(columns: Columns, firstRank: number, nodeCount: number): HierarchyPage {
  const table = readShortcuts(columns, columns.int32('guest'));
  const parent = columns.int32('parent', nodeCount);
  ensure(table.node.length === nodeCount && parent.every((step) => step >= 0), 'a hierarchy page is no tree');
  for (let node = 0; node < nodeCount; node++)
    parent[node] = parent[node] === 0 ? NO_PARENT : firstRank + node + parent[node];
  const weight = spreadGiven(table, columns.int32('weight'));
  addUpShortcuts(table, weight);
  const { node, depth, firstArc, head, middle } = table;
  return { node, depth, firstArc, head, middle, firstRank, parent, weight };
}

export function readGuests(columns: Columns): Shortcuts {
  return readShortcuts(columns, new Int32Array(0));
}

export function readMeasures(columns: Columns, page: HierarchyPage): Measures {
  const deciseconds = spreadGiven(page, columns.int32('penalty'));
  for (let arc = 0; arc < deciseconds.length; arc++) deciseconds[arc] = page.weight[arc] - deciseconds[arc];
  const decimetres = spreadGiven(page, columns.int32('decimetres'));
  addUpShortcuts(page, deciseconds, decimetres);
  return { deciseconds, decimetres };
}

function readShortcuts(columns: Columns, guests: Int32Array): Shortcuts {
  const node = columns.int32('edge');
  const depth = columns.uint16('depth', node.length);
  const firstArc = columns.offsets('arcs', 2 * node.length);
  const head = columns.uint16('head', firstArc.at(-1));
  const middle = columns.int32('middle', head.length);
  let nextGuest = 0;
  for (let list = 0; list < 2 * node.length; list++) {
    let previous = depth[list >> 1];
    for (let arc = firstArc[list], end = firstArc[list + 1]; arc < end; arc++) {
      head[arc] = previous -= head[arc] + 1;
      const code = middle[arc];
      ensure(previous >= 0 && code >= 0 && code - GUEST_CODE <= list >> 1, 'a shortcut leads nowhere');
      if (code === ORIGINAL_CODE) middle[arc] = ORIGINAL;
      else middle[arc] = code === GUEST_CODE ? guestMiddle(guests[nextGuest++]) : (list >> 1) - (code - GUEST_CODE);
    }
  }
  ensure(nextGuest === guests.length, 'a hierarchy page has the wrong number of guests');
  return { node, depth, firstArc, head, middle };
}

/** Places the values that are stored: those of the arcs whose halves are not in the page. */
function spreadGiven({ middle }: Shortcuts, given: Int32Array): Int32Array {
  const values = new Int32Array(middle.length);
  let next = 0;
  for (let arc = 0; arc < middle.length; arc++) if (middle[arc] < 0) values[arc] = given[next++];
  ensure(next === given.length, 'a hierarchy page has the wrong number of costs');
  return values;
}
