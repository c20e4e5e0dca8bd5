import type { BareGraph } from '@starway/formats/internal';
import type { GraphGeometry } from './graph-geometry.ts';

export type NodeId = string | number;

/** The nodes and arcs that `tree`, `matrix` and `compare` work on. */
export interface InputGraph extends Omit<BareGraph, 'ids'> {
  /** Without them, nodes are numbered from 1. */
  readonly ids?: ArrayLike<NodeId>;
  /** The unit of the costs, where it is known. */
  readonly unit?: string;
  /** Missing where the nodes have no positions. */
  readonly geometry?: () => GraphGeometry;
}
