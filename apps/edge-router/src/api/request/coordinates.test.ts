import { encode } from '@placemarkio/polyline';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCoordinates } from './coordinates.ts';

const TWO_OR_THREE = { least: 2, limit: { most: 3, of: 'coordinates' } };

test('pairs, JSON and both kinds of polyline give the same positions', async () => {
  const degrees = (most) => fc.integer({ min: -most * 1e5, max: most * 1e5 }).map((units) => units / 1e5);
  const lists = fc.array(fc.tuple(degrees(180), degrees(90)), { minLength: 2, maxLength: 3 });
  const property = fc.property(lists, (positions) => {
    const polylines = [`polyline(${encode(positions, 5)})`, `polyline6(${encode(positions, 6)})`];
    const withSlashes = polylines.map((text) => text.replaceAll('\\', '/'));
    for (const given of [positions, positions.join(';'), ...polylines, ...withSlashes]) {
      expect(readCoordinates(given, TWO_OR_THREE)).toEqual(positions);
    }
  });
  await fc.assert(property, { seed: 1 });
});

test.each([
  [undefined, 'InvalidOptions'],
  ['1,2;1,2;1,2;1,2', 'TooBig'],
  ['polyline(????????)', 'TooBig'],
  ['polyline(????', 'InvalidQuery'],
  ['1,2;180.1,0', 'InvalidValue'],
  ['1,2;0,-90.1', 'InvalidValue'],
])('refuses %s with %s', (given, code) => {
  expect(() => readCoordinates(given, TWO_OR_THREE)).toThrow(expect.objectContaining({ code }));
});

test('uncounted coordinates are allowed on top of the limit', () => {
  expect(readCoordinates('1,2;1,2;1,2;1,2', { ...TWO_OR_THREE, uncounted: 1 })).toHaveLength(4);
});
