import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { areaOf, metresOutside } from './bounds.ts';

const RADIANS = Math.PI / 180;
/** The least radius of curvature of WGS 84. No distance on the ellipsoid is shorter than on a sphere of this size. */
const LEAST_RADIUS = 6_335_439;

function haversine([lon1, lat1], [lon2, lat2]) {
  const squaredSine = (degrees) => Math.sin((degrees * RADIANS) / 2) ** 2;
  const across = Math.cos(lat1 * RADIANS) * Math.cos(lat2 * RADIANS) * squaredSine(lon2 - lon1);
  return 2 * LEAST_RADIUS * Math.asin(Math.sqrt(Math.min(1, squaredSine(lat2 - lat1) + across)));
}

test('no point within bounds is nearer than `metresOutside` says, and each is 0 outside itself', async () => {
  const degrees = (min, max) => fc.integer({ min, max });
  const boxes = fc
    .tuple(degrees(-180, 180), degrees(-85, 65), fc.nat(60), fc.nat(20))
    .map(([west, south, width, height]) => [west, south, west + width, south + height]);
  const property = fc.property(boxes, fc.tuple(degrees(-180, 180), degrees(-90, 90)), (bounds, position) => {
    const [west, south, east, north] = bounds;
    const inside = [];
    for (let lon = west; lon <= east; lon++) {
      for (let lat = south; lat <= north; lat++) inside.push([lon > 180 ? lon - 360 : lon, lat]);
    }
    const nearest = Math.min(...inside.map((point) => haversine(position, point)));
    expect(metresOutside(bounds, position)).toBeLessThanOrEqual(nearest + 1e-6);
    expect(inside.filter((point) => metresOutside(bounds, point) !== 0)).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ['north', [175, 62], [175, 61]],
  ['south', [175, 58], [175, 59]],
  ['west', [169, 60], [170, 60]],
  ['east, beyond 180°', [-174, 60], [-175, 60]],
])('a position just to the %s is outside by nearly its true distance', (_, position, nearest) => {
  expect(metresOutside([170, 59, 185, 61], position) / haversine(position, nearest)).toBeCloseTo(1, 2);
});

test('half of a hemisphere lies within 30° of the equator', () => {
  expect(areaOf([-180, 0, 180, 30]) / areaOf([-180, 0, 180, 90])).toBeCloseTo(1 / 2);
  expect(areaOf([170, -90, 206, 90]) / areaOf([-180, -90, 180, 90])).toBeCloseTo(1 / 10);
});
