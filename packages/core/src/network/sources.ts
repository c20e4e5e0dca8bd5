import { GraphError, type NodeId } from '../errors.ts';
import { isList, type NodeIds, show } from './node-ids.ts';
import type { Origin, Source } from './types.ts';

/** The numbered nodes of an origin, each with the smallest offset that was given for it. */
export function offsetsOf<Id extends NodeId>(ids: NodeIds<Id>, origin: Origin<Id>): Map<number, number> {
  const offsets = new Map<number, number>();
  for (const source of (isList(origin) ? origin : [origin]) as Iterable<Source<Id>>) {
    const { node: id, offset = 0 } = typeof source === 'object' && source !== null ? source : { node: source as Id };
    const node = ids.numberOf(id);
    if (!Number.isFinite(offset) || offset < 0) {
      const fault = `offset ${show(offset)} is not a finite number of 0 or more`;
      throw new GraphError('InvalidLength', `node ${show(id)}: ${fault}`, { id });
    }
    offsets.set(node, Math.min(offset, offsets.get(node) ?? offset));
  }
  return offsets;
}
