import { findArc, type Shortcuts } from '@starway/core/internal';

/** Gives each shortcut whose middle is in the table the sum of its halves, in one or two lists of values. */
export function addUpShortcuts(table: Shortcuts, values: Int32Array, more?: Int32Array): void {
  const { firstArc, head, middle, depth } = table;
  for (let list = 0; list + 1 < firstArc.length; list++) {
    const direction = list & 1;
    for (let arc = firstArc[list], end = firstArc[list + 1]; arc < end; arc++) {
      if (middle[arc] < 0) continue;
      const near = findArc(table, 2 * middle[arc] + 1 - direction, depth[list >> 1]);
      const far = findArc(table, 2 * middle[arc] + direction, head[arc]);
      values[arc] = values[near] + values[far];
      if (more) more[arc] = more[near] + more[far];
    }
  }
}
