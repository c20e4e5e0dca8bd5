import { openSnapshot, PageCache } from '@starway/formats';
import { describe, expect, test } from 'vitest';
import { snapshotOf, town } from '../../packages/formats/src/testing/town.ts';
import { drawMap } from '../harness/road-map.ts';

const LOOP = `
    a-1-b-2-c-3-d
    |           |
    |           |
    e-----------f`;
const east = (at) => ({ at, bearing: { value: 90, range: 20 } });

describe('a road that one request closes', () => {
  test('turns a driver round who is heading for it, in routes and tables', async () => {
    const map = await drawMap(LOOP, { ways: { 'ab cd aefd': {}, bc: { toll: 'yes' } } });
    const route = await map.route([east('1'), '3'], { exclude: ['toll'] });
    expect(route.path).toBe('1aefd3');
    const table = await map.router.table(map.waypoints([east('1'), '3']), { exclude: ['toll'] });
    expect(table.deciseconds[1]).toBe(route.deciseconds);
  });

  test('moves a waypoint off a ramp that only it leads to', async () => {
    const ramp = { highway: 'primary_link', oneway: 'yes' };
    const map = await drawMap(LOOP, { ways: { 'ab aefd': {}, bc: { ...ramp, toll: 'yes' }, cd: ramp } });
    expect([await map.path('1 3'), await map.path('1 3', { exclude: ['toll'] })]).toEqual(['1bc3', '1aefd']);

    const [vehicle, incident] = map.waypoints('1 3');
    const { deciseconds } = await map.route('1 3', { exclude: ['toll'] });
    const table = await map.router.table([vehicle, incident], { exclude: ['toll'] });
    const { arrivals } = await map.router.closest(incident, [vehicle], { exclude: ['toll'] });
    expect([table.deciseconds[1], arrivals[0]?.route.deciseconds]).toEqual([deciseconds, deciseconds]);
  });

  test('does not make a short trip search a region that is too large to search', async () => {
    const { router } = await openSnapshot(snapshotOf(town(90, 3)), { cache: new PageCache({ maxBytes: 3_000_000 }) });
    const trip = [{ position: [8.0412, 45.04] }, { position: [8.045, 45.044] }];
    const ring = (reach) => [-1, 1].flatMap((x) => [-x, x].map((y) => [8.045 + x * reach, 45.044 + y * reach]));
    const moat = { avoid: [{ polygon: [ring(0.0017), ring(0.0013)] }] };
    await expect(router.route(trip, moat)).rejects.toMatchObject({ code: 'NoRoute' });

    const oneSide = { avoid: [{ position: [8.046, 45.044], radius: 1 }] };
    const { routes } = await router.route(trip, oneSide);
    expect((await router.table(trip, { ...oneSide, sources: [0] })).deciseconds[1]).toBe(routes[0].deciseconds);
  });
});

describe('a destination-only road', async () => {
  const map = await drawMap(LOOP, { ways: { 'ab cd aefd': {}, bc: { access: 'destination' } } });
  const closest = async (incident, vehicles) => {
    const { arrivals } = await map.router.closest(map.waypoints(incident)[0], map.waypoints(vehicles));
    return [vehicles.split(' ')[arrivals[0].vehicle], arrivals[0].route.deciseconds];
  };

  test('is no short cut for the closest vehicle', async () => {
    for (const start of '1b')
      expect(await closest('3', start)).toEqual([start, (await map.route(`${start} 3`)).deciseconds]);
  });

  test('hides neither a vehicle nor an incident on it', async () => {
    expect((await closest('3', 'f 2'))[0]).toBe('2');
    expect((await closest('2', 'e 1'))[0]).toBe('1');
  });

  test('loses to a quicker public road between its own ends, with every solver', async () => {
    const quick = await drawMap('a-------b\nc-------d', {
      ways: { ab: { access: 'destination', maxspeed: '5' }, 'ac cd db': { highway: 'primary' } },
    });
    for (const solver of ['cch', 'tqq', 'dka', 'dkd']) expect(await quick.path('a b', { solver })).toBe('acdb');
  });
});

test('a trip that ends on the junction where it starts has no length, whatever its heading', async () => {
  const map = await drawMap(LOOP, { ways: { 'ab bcdfea': { oneway: 'yes' } } });
  expect((await map.route([east('b'), 'b'])).metres).toBe(0);
});

test('a via point on a bollard does not lead through it', async () => {
  const map = await drawMap('a--b--c', { ways: 'abc', nodes: { b: { barrier: 'bollard' } } });
  expect(await map.path('a b c')).toBe('NoRoute');
});
