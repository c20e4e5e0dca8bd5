/** Converts lines, which hold longitude and latitude in turn in microdegrees, to the geometry formats of responses. */
import type { Position } from '@starway/core/roads';
import { PolylineWriter } from './polyline.ts';

export const GEOMETRY_FORMATS = ['polyline', 'polyline6', 'geojson'] as const;
export type GeometryFormat = (typeof GEOMETRY_FORMATS)[number];
export type Geometry = string | { readonly type: 'LineString'; readonly coordinates: Position[] };

const HALF_CIRCLE = 180e6;

/** The points from `firstPoint` to `lastPoint`. One point alone is written twice, as a line needs two. */
export function encodeLine(
  line: readonly number[],
  format: GeometryFormat,
  firstPoint = 0,
  lastPoint: number = line.length / 2 - 1,
): Geometry {
  if (firstPoint === lastPoint) {
    const point = line.slice(2 * firstPoint, 2 * firstPoint + 2);
    return encodeLine(point.concat(point), format);
  }
  if (format === 'geojson') {
    const coordinates: Position[] = [];
    for (let point = firstPoint; point <= lastPoint; point++) coordinates.push(positionAt(line, point));
    return { type: 'LineString', coordinates };
  }
  const unit = format === 'polyline' ? 10 : 1;
  const writer = new PolylineWriter();
  for (let point = firstPoint; point <= lastPoint; point++) {
    writer.add(Math.round(wrapped(line[2 * point]) / unit), Math.round(line[2 * point + 1] / unit));
  }
  return writer.finish();
}

/** One point of a line, in degrees. */
export function positionAt(line: readonly number[], point: number): Position {
  return [wrapped(line[2 * point]) / 1e6, line[2 * point + 1] / 1e6];
}

function wrapped(lon: number): number {
  if (lon > HALF_CIRCLE) return lon - 2 * HALF_CIRCLE;
  return lon < -HALF_CIRCLE ? lon + 2 * HALF_CIRCLE : lon;
}
