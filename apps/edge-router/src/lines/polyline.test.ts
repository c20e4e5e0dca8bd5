import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { PolylineWriter, readPolyline } from './polyline.ts';

function write(points) {
  const writer = new PolylineWriter();
  for (const [lon, lat] of points) writer.add(lon, lat);
  return writer.finish();
}

test("writes and reads the example in Google's description of the format", () => {
  const text = '_p~iF~ps|U_ulLnnqC_mqNvxq`@';
  const positions = [
    [-120.2, 38.5],
    [-120.95, 40.7],
    [-126.453, 43.252],
  ];
  expect(write(positions.map((each) => each.map((degrees) => Math.round(degrees * 1e5))))).toBe(text);
  expect(readPolyline(text, 5)).toEqual(positions);
});

test('the library reads back what is written, for any positions and for lines of several chunks', async () => {
  const point = fc.tuple(fc.integer({ min: -180e6, max: 180e6 }), fc.integer({ min: -90e6, max: 90e6 }));
  const property = fc.property(fc.array(point, { maxLength: 1500, size: 'max' }), (points) => {
    expect(readPolyline(write(points), 6)).toEqual(points.map(([lon, lat]) => [lon / 1e6, lat / 1e6]));
  });
  // Shrinking a line this long would take minutes.
  await fc.assert(property, { seed: 1, numRuns: 20, endOnFailure: true });
});

test.each([
  ['a latitude alone', '_p~iF'],
  ['a number that is cut short', '_p~iF~ps|'],
  ['a number of seven characters', '______A?'],
  ['a character below the alphabet', '>?'],
  ['a character above the alphabet', '\x7f??'],
  ['a line end after a point', '??\n'],
])('refuses %s', (_, text) => {
  expect(readPolyline(text, 5)).toBeUndefined();
});
