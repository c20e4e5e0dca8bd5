import { describe, expect, test } from 'vitest';
import { drawApi } from '../harness/api.ts';
import { containing } from '../harness/isochrones.ts';

describe.each([
  ['one straight piece', 'bc'],
  ['several pieces', 'bmnc'],
])('a closed area on a road of %s', async (_, road) => {
  const map = await drawApi(
    `
    a---b-1-2-m-3-n-4-c---d
        |             |
        e-------------f`,
    { ways: `ab cd befc ${road}` },
  );
  const avoid = `avoid=${map.at('3')},20`;

  test.each(['auto', 'tqq'])('leaves the rest of that road open, with the solver %s', async (solver) => {
    const via = (stops) => map.via(stops, `${avoid}&solver=${solver}`);
    const paths = await Promise.all(['a 2', '2 a', '1 2', '2 1', 'a 4', '2 4', '4 2', 'b c'].map(via));
    expect(paths).toEqual(['ab2', '2ba', '12', '21', 'abefc4', '2befc4', '4cfeb2', 'befc']);
  });

  test('gives a table the same trips', async () => {
    const stops = [...'a1242d'];
    const { distances } = await map.get('table', stops.join(' '), `${avoid}&annotations=distance`);
    const route = async (from, to) => (await map.get('route', `${from} ${to}`, avoid)).routes[0].distance;
    expect(distances).toEqual(await Promise.all(stops.map((from) => Promise.all(stops.map((to) => route(from, to))))));
  });

  test('moves a waypoint out of the area', async () => {
    const { waypoints } = await map.get('route', 'a 3', avoid);
    expect(waypoints[1].distance).toBeGreaterThan(20);
  });

  test.each(['outbound', 'inbound'])('ends an %s isochrone there', async (direction) => {
    const { features } = await map.get('isochrone', 'a', `${avoid}&contours_meters=450&direction=${direction}`);
    expect([...'124'].map(map.at).map(containing(features[0].geometry))).toEqual([true, true, false]);
  });
});

test('a far vehicle is sent when a closure delays all the near ones', async () => {
  const map = await drawApi(
    `
    a-1-g-h-i-j-k-l-m-n-o-p-q-r-s-b
    |                             |
    c-2---------------------------d`,
    { ways: 'ag gh hi ij jk kl lm mn no op pq qr rs sb bd dc ca' },
  );
  const closure = map.at('a').map((value, axis) => (value + map.at('c')[axis]) / 2);
  const { vehicles } = await map.get('closest', `1 ${'2 '.repeat(30)}d`, `avoid=${closure}`);
  expect(vehicles.map(({ index }) => index)).toEqual([31]);
});
