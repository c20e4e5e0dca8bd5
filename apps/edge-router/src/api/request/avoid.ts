/** The `avoid` option: closed areas, as lists of numbers or as GeoJSON. */
import type { ClosedArea, Position } from '@starway/core/roads';
import * as z from 'zod/mini';
import { ApiError } from '../api-error.ts';
import { checkLimit, LIMITS, tooBig } from '../limits.ts';
import { type Option, toNumbers } from './option.ts';

const POINT_RADIUS_METRES = 10;
/** A vertex is at most four values of JSON. The rest is room for GeoJSON's other members. */
const MOST_VALUES = 10 * LIMITS.avoidVertices.most;

const position = z.array(z.number()).check(z.minLength(2));
const rings = z.array(z.array(position));
const geometry = z.union([
  z.object({ type: z.literal('Point'), coordinates: position }),
  z.object({ type: z.literal('MultiPoint'), coordinates: z.array(position) }),
  z.object({ type: z.literal('Polygon'), coordinates: rings }),
  z.object({ type: z.literal('MultiPolygon'), coordinates: z.array(rings) }),
]);
const feature = z.object({
  type: z.literal('Feature'),
  geometry,
  properties: z.nullish(z.object({ radius: z.nullish(z.number()) })),
});
const geoJson = z.union([
  geometry,
  feature,
  z.object({ type: z.literal('FeatureCollection'), features: z.array(feature) }),
]);
const schema = z.union([z.array(z.union([z.array(z.number()), geoJson])), geoJson]);

type GeoJson = z.infer<typeof geoJson>;
type Avoid = z.infer<typeof schema>;

export const AVOID: Option<Avoid> = {
  schema,
  fromText,
  checkSize,
  additive: true,
  expected: 'areas such as lon,lat or lon,lat,radius separated by ";", or GeoJSON points and polygons',
  description:
    `Closes the roads that touch these areas, separated by ";": a point \`lon,lat\` (${POINT_RADIUS_METRES} m ` +
    'round), a circle `lon,lat,metres`, a box `west,south,east,north`, or a polygon `lon,lat,lon,lat,lon,lat…`. ' +
    'GeoJSON points and polygons serve too; a feature may have a `radius` property.',
};

export function toClosedAreas(avoid: Avoid): ClosedArea[] {
  const items = Array.isArray(avoid) ? avoid : [avoid];
  const areas = items.flatMap((item, index) => (Array.isArray(item) ? fromNumbers(item, index) : fromGeoJson(item)));
  const vertices = areas.reduce((sum, area) => sum + ('polygon' in area ? area.polygon.flat().length : 1), 0);
  checkLimit('avoid', areas.length, LIMITS.avoidAreas);
  checkLimit('avoid', vertices, LIMITS.avoidVertices);
  return areas;
}

function fromText(text: string): unknown {
  if (!/^\s*[[{]/.test(text)) return text.split(';').map(toNumbers);
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function checkSize(name: string, avoid: unknown): void {
  if (Array.isArray(avoid)) checkLimit(name, avoid.length, LIMITS.avoidAreas);
  const values = [avoid];
  for (const value of values) {
    if (typeof value !== 'object' || value === null) continue;
    for (const member of Object.values(value)) {
      if (values.push(member) > MOST_VALUES) throw tooBig(name, LIMITS.avoidVertices);
    }
  }
}

function fromNumbers(numbers: readonly number[], index: number): ClosedArea {
  const { length } = numbers;
  if (length === 2 || length === 3) return circle(numbers, numbers[2]);
  if (length === 0 || length % 2 === 1) {
    const rule = 'Give 2 for a point, 3 for a circle, 4 for a box, or 2 for each corner of a polygon';
    throw new ApiError(400, 'InvalidOptions', `avoid: element ${index} has ${length} numbers. ${rule}`);
  }
  if (length === 4) return box(numbers);
  return { polygon: [Array.from({ length: length / 2 }, (_, i): Position => [numbers[2 * i], numbers[2 * i + 1]])] };
}

/**
 * A box crosses 180° if its west is more than half a turn beyond its east. A wide one gets extra corners, so that
 * no side is long enough to be taken the other way round the globe.
 */
function box([west, south, east, north]: readonly number[]): ClosedArea {
  const width = west - east > 180 ? east + 360 - west : east - west;
  const sides = Math.min(4, Math.max(1, Math.ceil(width / 90)));
  const between = Array.from({ length: sides - 1 }, (_, i) => ((west + ((i + 1) * width) / sides + 180) % 360) - 180);
  const lons = [west, ...between, east];
  const along = (lat: number): Position[] => lons.map((lon) => [lon, lat]);
  return { polygon: [[...along(south), ...along(north).reverse()]] };
}

function fromGeoJson(item: GeoJson, radius?: number): ClosedArea[] {
  switch (item.type) {
    case 'FeatureCollection':
      return item.features.flatMap((each) => fromGeoJson(each));
    case 'Feature':
      return fromGeoJson(item.geometry, item.properties?.radius ?? undefined);
    case 'Point':
      return [circle(item.coordinates, radius)];
    case 'MultiPoint':
      return item.coordinates.map((each) => circle(each, radius));
    case 'Polygon':
      return [polygon(item.coordinates)];
    case 'MultiPolygon':
      return item.coordinates.map(polygon);
  }
}

function circle([lon, lat]: readonly number[], radius: number = POINT_RADIUS_METRES): ClosedArea {
  return { position: [lon, lat], radius };
}

function polygon(coordinates: readonly (readonly number[])[][]): ClosedArea {
  return { polygon: coordinates.map((ring) => ring.map(([lon, lat]): Position => [lon, lat])) };
}
