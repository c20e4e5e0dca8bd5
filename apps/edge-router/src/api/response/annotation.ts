/** A leg's `annotation`: one value for each straight piece of its line, or for `nodes` each point. */
import { metresBetween } from '@starway/core/internal';
import type { Leg, Stretch } from '@starway/core/roads';

/** What `annotations=true` stands for. */
export const OSRM_ANNOTATIONS = ['distance', 'duration', 'weight', 'speed', 'nodes', 'datasources'] as const;
/** Navigation SDKs always ask for these. Snapshots have no such data, so every value is given as unknown. */
export const UNKNOWN_ANNOTATIONS = ['congestion', 'congestion_numeric', 'maxspeed'] as const;

export type AnnotationName = (typeof OSRM_ANNOTATIONS | typeof UNKNOWN_ANNOTATIONS)[number];
export type Annotation = Partial<Record<AnnotationName, readonly unknown[]>>;

export function annotate(leg: Leg, names: readonly AnnotationName[], weightScale: number): Annotation {
  const shares = sharesOf(leg);
  const columns: Record<AnnotationName, () => readonly unknown[]> = {
    distance: () => distribute(leg, shares, (stretch) => stretch.decimetres, 10),
    duration: () => distribute(leg, shares, movingDeciseconds, 10),
    weight: () => distribute(leg, shares, (stretch) => stretch.weight - stretch.turnWeight, weightScale),
    speed: () => repeat(leg, metresPerSecond),
    nodes: () => leg.nodeIds ?? [],
    datasources: () => repeat(leg, () => 0),
    congestion: () => repeat(leg, () => 'unknown'),
    congestion_numeric: () => repeat(leg, () => null),
    maxspeed: () => repeat(leg, () => ({ unknown: true })),
  };
  return Object.fromEntries([...new Set(names)].map((name) => [name, columns[name]()]));
}

/** For each point, the share of its stretch's length that lies before it. */
function sharesOf({ line, stretches }: Leg): Float64Array {
  const shares = new Float64Array(line.length / 2);
  for (const { firstPoint, lastPoint } of stretches) {
    let metres = 0;
    for (let point = firstPoint + 1, i = 2 * point; point <= lastPoint; point++, i += 2) {
      metres += metresBetween(line[i - 2], line[i - 1], line[i], line[i + 1]);
      shares[point] = metres;
    }
    for (let point = firstPoint + 1; point <= lastPoint; point++)
      shares[point] = metres > 0 ? shares[point] / metres : 1;
  }
  return shares;
}

/** Divides each stretch's amount among its pieces. Running totals are rounded, so the pieces add up to it exactly. */
function distribute(leg: Leg, shares: Float64Array, amountOf: (stretch: Stretch) => number, scale: number): number[] {
  const values: number[] = [];
  for (const stretch of leg.stretches) {
    const amount = amountOf(stretch);
    let before = 0;
    for (let point = stretch.firstPoint + 1; point <= stretch.lastPoint; point++) {
      const upTo = Math.round(amount * shares[point]);
      values.push((upTo - before) / scale);
      before = upTo;
    }
  }
  return values;
}

function repeat(leg: Leg, valueFor: (stretch: Stretch) => unknown): unknown[] {
  const values: unknown[] = [];
  for (const stretch of leg.stretches) {
    const value = valueFor(stretch);
    for (let point = stretch.firstPoint; point < stretch.lastPoint; point++) values.push(value);
  }
  return values;
}

function movingDeciseconds(stretch: Stretch): number {
  return stretch.deciseconds - stretch.turnDeciseconds;
}

function metresPerSecond(stretch: Stretch): number {
  const deciseconds = movingDeciseconds(stretch);
  return deciseconds > 0 ? Math.round((10 * stretch.decimetres) / deciseconds) / 10 : 0;
}
