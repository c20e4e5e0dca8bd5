import { describe, expect, test } from 'vitest';
import { drawApi } from '../harness/api.ts';

const draw = () =>
  drawApi(
    `
    a--1-2--b-------c---3---d
    |   6   |       |
    e-------f---4---g                   7

                        x---5---y`,
    { ways: { abcd: { name: 'High Street' }, efg: { oneway: 'yes' }, 'ae bf cg xy': {} } },
  );
const town = await draw();

describe('/table', () => {
  test.each(['', 'solver=tqq', 'solver=dka', `avoid=${town.at('4')}`, 'radiuses=9;9;9;99;9;9'])(
    'equals /route cell for cell, given "%s"',
    async (query) => {
      const stops = [...'1234e5'];
      const { durations, distances } = await town.get('table', stops, `annotations=duration,distance&${query}`);
      const radiuses = query.startsWith('radiuses') && [9, 9, 9, 99, 9, 9];
      for (const [i, from] of stops.entries()) {
        for (const [j, to] of stops.entries()) {
          const same = radiuses ? `radiuses=${radiuses[i]};${radiuses[j]}` : query;
          const { routes: [route] = [{ duration: null, distance: null }] } = await town.get('route', [from, to], same);
          expect([durations[i][j], distances[i][j]], `${from} to ${to}`).toEqual([route.duration, route.distance]);
        }
      }
    },
  );

  test('takes rows and columns in any order, and gives only the tables asked for', async () => {
    const all = await town.get('table', '1 2 3', 'sources=all&annotations=distance');
    const some = await town.get('table', '1 2 3', 'sources=2;0&destinations=1;1;0&annotations=distance');
    expect(some.distances).toEqual([2, 0].map((row) => [1, 1, 0].map((column) => all.distances[row][column])));
    expect(some.sources.map(({ location }) => location)).toEqual([town.at('3'), town.at('1')]);
    expect(some.destinations).toHaveLength(3);
    expect(some).not.toHaveProperty('durations');
    const bare = await town.get('table', '1', 'skip_waypoints=true');
    expect(bare).toEqual({ status: 200, code: 'Ok', durations: [[0]], data_version: 'v-test' });
  });

  test('has null where there is no route, unless given a fallback speed', async () => {
    const query = 'annotations=duration,distance&radiuses=60;60&sources=0';
    expect(await town.get('table', '6 5', query)).toMatchObject({ durations: [[0, null]], distances: [[0, null]] });
    for (const [from, metres] of Object.entries({ input: Math.hypot(500, 150), snapped: Math.hypot(500, 200) })) {
      const near = `${query}&fallback_speed=2&fallback_coordinate=${from}&bearings=270,5;`;
      expect(await town.get('table', '6 5', near)).toMatchObject({
        distances: [[0, expect.closeTo(metres, 0)]],
        durations: [[0, expect.closeTo(metres / 2, 0)]],
        fallback_speed_cells: [[0, 1]],
      });
    }
  });

  test('scales durations, and nothing else', async () => {
    const query = 'annotations=duration,distance&radiuses=9;9;9&sources=0';
    const { durations, distances } = await town.get('table', '1 3 5', query);
    expect(await town.get('table', '1 3 5', `${query}&scale_factor=3`)).toMatchObject({
      durations: [[0, expect.closeTo(3 * durations[0][1], 6), null]],
      distances,
    });
  });
});

test('/nearest lists roads by distance, with their nodes', async () => {
  const { waypoints } = await town.get('nearest', '3', 'number=3');
  expect(waypoints[0]).toEqual({
    hint: '',
    location: town.at('3'),
    name: 'High Street',
    distance: 0,
    nodes: [99, 100],
  });
  expect(waypoints.map(({ distance }) => Math.round(distance))).toEqual([0, 100, 100]);
  expect((await town.get('nearest', '3')).waypoints).toHaveLength(1);
  expect((await town.get('nearest', '3', 'bearings=0,10')).waypoints[0].location).toEqual(town.at('c'));
  expect((await town.get('nearest', '7', 'radiuses=100')).code).toBe('NoSegment');
});

describe('/closest', () => {
  test('ranks vehicles by the time to the incident, each with the route that /route gives', async () => {
    const query = 'steps=true&annotations=nodes&geometries=geojson';
    const { incident, vehicles } = await town.get('closest', 'f 4 3 e 2', `number=3&${query}`);
    expect(incident.location).toEqual(town.at('f'));
    // The vehicle at 4 is the nearest, but it is pointing away down a one-way street.
    const labels = vehicles.map(({ index }) => 'f43e2'[index]);
    expect(labels.toSorted()).toEqual(['2', '3', 'e']);
    expect(vehicles.map(({ duration }) => duration)).toEqual(
      vehicles.map(({ duration }) => duration).sort((a, b) => a - b),
    );
    for (const [i, label] of labels.entries()) {
      const { routes, waypoints } = await town.get('route', [label, 'f'], query);
      const { duration, distance } = routes[0];
      expect(vehicles[i]).toMatchObject({ duration, distance, waypoint: waypoints[0], route: routes[0] });
    }
  });

  test('returns one vehicle unless told, by `number` or `k`', async () => {
    expect((await town.get('closest', 'f 4 3 e')).vehicles.map(({ index }) => index)).toEqual([3]);
    expect((await town.get('closest', 'f 4 3 e', 'k=50')).vehicles).toHaveLength(3);
    expect((await town.get('closest', 'f 4 3 e', 'k=2&number=3')).code).toBe('InvalidOptions');
  });

  test('leaves out vehicles that cannot come, and fails only if none can', async () => {
    const { vehicles } = await town.get('closest', 'f 7 5 3', 'k=3&radiuses=9;9;9;9');
    expect(vehicles.map(({ index }) => index)).toEqual([3]);
    expect((await town.get('closest', 'f 7 5', 'radiuses=9;9;9')).code).toBe('NoRoute');
  });
});

describe('/isochrone', () => {
  const east = ({ geometry }) => Math.max(...geometry.coordinates.flat(Number.POSITIVE_INFINITY).filter((x) => x < 20));

  test('has a feature for each contour, in the order asked', async () => {
    const { type, features, waypoints } = await town.get('isochrone', 'a', 'contours_minutes=1,0.25&polygons=true');
    expect(type).toBe('FeatureCollection');
    expect(features.map(({ properties }) => properties)).toEqual([{ contour: 1 }, { contour: 0.25 }]);
    const { areas } = await town.router.isochrone({ position: town.at('a') }, [60, 15]);
    expect(features.map(({ geometry }) => geometry)).toEqual(areas);
    expect(waypoints[0].location).toEqual(town.at('a'));
  });

  test('follows a one-way street outbound, and not inbound', async () => {
    const ask = async (direction) =>
      (await town.get('isochrone', '4', `contours_minutes=0.25&direction=${direction}`)).features[0];
    expect(east(await ask('outbound'))).toBeGreaterThan(east(await ask('inbound')));
  });
});
