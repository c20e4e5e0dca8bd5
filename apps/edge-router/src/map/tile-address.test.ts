import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundsOf, parseTile } from './tile-address.ts';

/** The web Mercator projection, in tiles from the north-west corner of the map. */
function project(lon, lat, z) {
  const northing = Math.log(Math.tan(Math.PI / 4 + (lat * Math.PI) / 360));
  return [(lon / 360 + 0.5) * 2 ** z, (0.5 - northing / (2 * Math.PI)) * 2 ** z];
}

test("a tile's bounds project onto its corners, moved out by the margin", async () => {
  const tiles = fc.nat(20).chain((z) => fc.tuple(fc.constant(z), fc.nat(2 ** z - 1), fc.nat(2 ** z - 1)));
  const property = fc.property(tiles, fc.constantFrom(0, 0.125), ([z, x, y], margin) => {
    const [west, south, east, north] = boundsOf(parseTile(`${z}/${x}/${y}.mvt`), margin);
    const corners = [x - margin, y - margin, x + 1 + margin, y + 1 + margin];
    expect([...project(west, north, z), ...project(east, south, z)]).toEqual(
      corners.map((at) => expect.closeTo(at, 5)),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  '21/0/0.mvt',
  '2/4/0.mvt',
  '2/0/4.mvt',
  '2/-1/0.mvt',
  '2/0.5/0.mvt',
  '2/0/0.png',
  '2/0/0.mvt/',
  '1/2/0/0.mvt',
])('%s is no tile', (path) => {
  expect(parseTile(path)).toBeUndefined();
});
