import { decode } from '@placemarkio/polyline';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeLine } from './geometry.ts';

test('each format holds the chosen points of a line, to its own precision', async () => {
  const point = fc.tuple(fc.integer({ min: -180e6, max: 180e6 }), fc.integer({ min: -90e6, max: 90e6 }));
  const points = (minLength) => fc.array(point, { minLength });
  const property = fc.property(points(0), points(2), points(0), (before, chosen, after) => {
    const line = [before, chosen, after].flat(2);
    const encode = (format) => encodeLine(line, format, before.length, before.length + chosen.length - 1);
    const coordinates = chosen.map(([lon, lat]) => [lon / 1e6, lat / 1e6]);
    expect(encode('geojson')).toEqual({ type: 'LineString', coordinates });
    expect(decode(encode('polyline6'), 6)).toEqual(coordinates);
    const withinRounding = (microdegrees) => expect.toSatisfy((read) => Math.abs(read * 1e6 - microdegrees) < 5.01);
    expect(decode(encode('polyline'), 5).flat()).toEqual(chosen.flat().map(withinRounding));
  });
  await fc.assert(property, { seed: 1 });
});

test('longitudes beyond 180° are brought into range', () => {
  const line = [181e6, 0, 180e6, 0, -181e6, 0];
  expect(encodeLine(line, 'geojson').coordinates.map(([lon]) => lon)).toEqual([-179, 180, 179]);
  expect(decode(encodeLine(line, 'polyline')).map(([lon]) => lon)).toEqual([-179, 180, 179]);
});

test('one point is written twice', () => {
  expect(encodeLine([1e6, 2e6, 3e6, 4e6], 'geojson', 1, 1).coordinates.flat()).toEqual([3, 4, 3, 4]);
});
