import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { bearingBetween, leavingBearing, metresBetween, turnAngle, wrapLongitude } from './geodesy.ts';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 300 });
const radians = (microdegrees) => (microdegrees * Math.PI) / 180e6;
const offset = fc.integer({ min: -10_000, max: 10_000 });

/** Two positions up to about a kilometre apart, some of them on either side of 180°. */
const pieces = fc
  .tuple(fc.integer({ min: -180e6, max: 180e6 }), fc.integer({ min: -80e6, max: 80e6 }), offset, offset)
  .map(([lon, lat, east, north]) => [lon, lat, ((lon + east + 540e6) % 360e6) - 180e6, lat + north]);

/** Earth-centred x, y and z, from the semi-axes of WGS 84. */
function inSpace(lon, lat) {
  const [a, b] = [6_378_137, 6_356_752.314245];
  const reduced = Math.atan((b / a) * Math.tan(radians(lat)));
  const radius = a * Math.cos(reduced);
  return [radius * Math.cos(radians(lon)), radius * Math.sin(radians(lon)), b * Math.sin(reduced)];
}

test('a length is that of the chord through the ellipsoid, to half a millimetre', async () => {
  await check(pieces, ([lon1, lat1, lon2, lat2]) => {
    const [from, to] = [inSpace(lon1, lat1), inSpace(lon2, lat2)];
    const chord = Math.hypot(...from.map((value, axis) => value - to[axis]));
    expect(metresBetween(lon1, lat1, lon2, lat2)).toBeCloseTo(chord, 3);
  });
});

test('a bearing is that of the great circle, to a twentieth of a degree', async () => {
  await check(pieces, (piece) => {
    const [lon1, lat1, lon2, lat2] = piece.map(radians);
    const east = Math.sin(lon2 - lon1) * Math.cos(lat2);
    const north = Math.cos(lat1) * Math.sin(lat2) - Math.sin(lat1) * Math.cos(lat2) * Math.cos(lon2 - lon1);
    fc.pre(Math.hypot(east, north) > 1e-9);
    const bearing = bearingBetween(...piece);
    expect(bearing >= 0 && bearing < 360).toBe(true);
    expect(Math.cos(radians(1e6 * bearing) - Math.atan2(east, north))).toBeGreaterThan(Math.cos(radians(50_000)));
  });
});

test('a turn angle undoes the addition of a turn to a bearing', async () => {
  await check(fc.nat(359), fc.integer({ min: -179, max: 180 }), (before, turn) => {
    expect(turnAngle(before, (before + turn + 360) % 360)).toBe(turn);
  });
});

test.each([
  [181, 0, -179],
  [-181, 0, 179],
  [180, 0, 180],
  [-179, 170, 181],
  [179, 170, 179],
])('longitude %d near %d is %d', (lon, centre, wrapped) => {
  expect(wrapLongitude(lon * 1e6, centre * 1e6)).toBe(wrapped * 1e6);
});

test('a leaving bearing skips points within a few metres, but never goes beyond the last', () => {
  // One metre east, and then a hundred metres north.
  const [lon, lat] = [Int32Array.of(0, 9, 0), Int32Array.of(0, 0, 900)];
  expect(leavingBearing(lon, lat, 0, 2)).toBe(0);
  expect(leavingBearing(lon, lat, 0, 1)).toBe(90);
  expect(leavingBearing(lon, lat, 2, 0)).toBeCloseTo(179.4, 1);
});
