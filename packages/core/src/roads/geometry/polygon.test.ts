import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Polygon, placeRings } from './polygon.ts';

const rectangle = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];

describe('a piece touches a polygon', () => {
  const ordinate = fc.integer({ min: -6, max: 6 });
  const point = fc.tuple(ordinate, ordinate);
  const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 1000 });

  test('if no axis separates it from a triangle', async () => {
    await check(point, point, point, point, point, (a, b, c, from, to) => {
      fc.pre((b[0] - a[0]) * (c[1] - a[1]) !== (b[1] - a[1]) * (c[0] - a[0]));
      const separates = (p, q) => {
        const project = ([x, y]) => x * (q[1] - p[1]) - y * (q[0] - p[0]);
        const [triangle, piece] = [[a, b, c].map(project), [from, to].map(project)];
        return Math.max(...triangle) < Math.min(...piece) || Math.max(...piece) < Math.min(...triangle);
      };
      const isApart = separates(a, b) || separates(b, c) || separates(c, a) || separates(from, to);
      expect(Polygon.of([[a, b, c]]).touches(...from, ...to)).toBe(!isApart);
    });
  });

  test('unless it lies wholly in a hole', async () => {
    const frame = Polygon.of([rectangle(-7, -7, 7, 7), rectangle(-5, -5, 5, 5)]);
    await check(point, point, (from, to) => {
      expect(frame.touches(...from, ...to)).toBe([...from, ...to].some((value) => Math.abs(value) >= 5));
    });
  });
});

describe('placeRings', () => {
  /** The west and east of each ring of each copy, in degrees. */
  const spans = (rings, bounds) =>
    placeRings(rings, bounds).map((copy) => copy.flatMap((ring) => [ring[0][0] / 1e6, ring[1][0] / 1e6]));

  test.each([
    ['in the region', [8, 9], [7, 10], [[8, 9]]],
    ['far from the region', [8, 9], [20, 30], []],
    ['across 180°, for a region west of it', [179, -179], [170, 180], [[179, 181]]],
    ['across 180°, for a region east of it', [179, -179], [-180, -170], [[-181, -179]]],
    ['beyond 180°, for a region that crosses it', [-179, -178], [175, 185], [[181, 182]]],
    ['round the whole world', [-180, 180], [7, 10], [[-180, 180]]],
    ['wider than half the world', [-100, 100], [7, 10], [[-100, 100]]],
  ])('a rectangle %s', (_, [west, east], region, expected) => {
    expect(spans([rectangle(west, 0, east, 1)], [region[0], 0, region[1], 1])).toEqual(expected);
  });

  test('keeps a hole inside a shell that crosses 180°', () => {
    const rings = [rectangle(177, 0, -177, 3), rectangle(-179, 1, -178, 2)];
    expect(spans(rings, [170, 0, 180, 3])).toEqual([[177, 183, 181, 182]]);
  });
});
