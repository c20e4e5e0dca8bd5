import type { BareGraph } from '@starway/formats/internal';
import type { Progress } from '../output/progress.ts';
import type { BuildReport } from '../output/report.ts';
import type { RoadLines } from '../preprocess/graph/road-lines.ts';

/** What a file holds: roads on the earth, a bare graph with its own ids and costs, or both. */
export interface Input {
  readonly roads?: RoadLines;
  readonly bare?: BareGraph;
  /** The credit that the data's licence asks for, where the format tells. */
  readonly attribution?: string;
  /** Set when the roads carry a bare graph's costs: their name, and the whole units of weight in one of them. */
  readonly weight?: { readonly name: string; readonly scale: number };
}

/** Where a reader tells of its work. */
export interface Observers {
  readonly report: BuildReport;
  readonly progress: Progress;
}

/** What a command wants of a file. An edge list gives a `graph` even if its coordinates cannot be placed. */
export type Need = 'roads' | 'graph';
