import { beforeAll, expect, test } from 'vitest';
import { drawDirections, named } from '../harness/directions.ts';

let map;
beforeAll(async () => {
  map = await drawDirections(
    `
         3          n
    a--1----2-------b-------c  5
         4          |
                    6
                    d`,
    { metres: 10, ways: { abc: named('Main'), nbd: named('Side') } },
  );
});

test('arrival and departure tell the side that the waypoint is on', async () => {
  const last = async (stops) => (await map.steps(stops)).at(-1).maneuver;
  expect(await last('a 3')).toMatchObject({
    modifier: 'left',
    instruction: 'You have arrived at your destination, on the left',
  });
  expect((await last('a 4')).modifier).toBe('right');
  expect((await last('c 4')).modifier).toBe('left');
  expect((await last('a 5')).modifier).toBe('straight');
  expect(await last('a 2')).not.toHaveProperty('modifier');
  expect((await map.steps('4 c'))[0].maneuver).toMatchObject({ modifier: 'right', bearing_after: 90 });
});

test('a leg of no length departs and arrives', async () => {
  const steps = await map.steps('1 1', 'voice_instructions=true&banner_instructions=true');
  expect(steps).toMatchObject([
    { distance: 0, name: 'Main', maneuver: { type: 'depart' }, voiceInstructions: [{ distanceAlongGeometry: 0 }] },
    { distance: 0, maneuver: { type: 'arrive' } },
  ]);
});

test('a route from or to a junction has no turn there', async () => {
  for (const end of 'acnd') {
    const name = 'ac'.includes(end) ? 'Main' : 'Side';
    expect(await map.steps(`b ${end}`)).toMatchObject([{ name }, { name }]);
    expect(await map.steps(`${end} b`)).toMatchObject([{ name }, { name }]);
  }
});

test('nor has one that starts or ends a pace from it', async () => {
  const [lon, lat] = map.at('b');
  const near = `${lon - 1e-5},${lat}`;
  for (const stops of [`${near};${map.at('d')}`, `${map.at('d')};${near}`]) {
    const { routes } = await map.request(`/route/v1/car/${stops}?steps=true`);
    expect(routes[0].legs[0].steps.map(({ maneuver }) => maneuver.instruction)).toEqual([
      expect.stringMatching(/^Head (south|north) on Side$/),
      'You have arrived at your destination',
    ]);
  }
});

test('a leg that starts by turning round says so', async () => {
  const [, back] = await map.legs('a 2 1', 'continue_straight=false');
  expect(back.steps).toMatchObject([
    { distance: 0, maneuver: { type: 'depart', bearing_after: 90 } },
    { distance: back.distance, maneuver: { modifier: 'uturn', bearing_before: 90, bearing_after: 270 } },
    { maneuver: { type: 'arrive' } },
  ]);
  expect((await map.legs('a 1 2', 'continue_straight=false'))[1].steps).toHaveLength(2);
});

test('turning round at a dead end is a step', async () => {
  expect(await map.turns('a 6 c', 'continue_straight=true&waypoints=0;2')).toContain('d: continue uturn, Side');
});

test('a silent via point leaves no trace, unless the route turns there', async () => {
  const silent = 'waypoints=0;2&continue_straight=false';
  expect(await map.turns('a 2 d', silent)).toEqual(['b: turn right, Side']);
  expect(await map.turns('a 2 1', silent)).toEqual(['2: continue uturn, Main']);
  expect(await map.turns('a 6 c', silent)).toEqual([
    'b: turn right, Side',
    '6: continue uturn, Side',
    'b: turn right, Main',
  ]);
});

test.each(['true', 'false'])('a silent via point on a junction, with continue_straight=%s', async (straight) => {
  for (const from of 'acnd') {
    for (const to of 'acnd'.replace(from, '')) {
      const turns = await map.turns(`${from} b ${to}`, `waypoints=0;2&continue_straight=${straight}`);
      expect(turns, `${from} to ${to}`).toEqual(await map.turns(`${from} ${to}`));
    }
  }
});

test('intersections list each junction with its arms in order', async () => {
  const [depart, turn, arrive] = await map.steps('a d');
  expect(depart.intersections).toEqual([{ location: map.at('a'), bearings: [90], entry: [true], out: 0 }]);
  expect(turn.intersections).toEqual([
    { location: map.at('b'), bearings: [0, 90, 180, 270], entry: [true, true, true, true], in: 3, out: 2 },
  ]);
  expect(arrive.intersections).toEqual([{ location: map.at('d'), bearings: [0], entry: [true], in: 0 }]);
  expect((await map.steps('c a'))[0].intersections[1]).toMatchObject({ location: map.at('b'), in: 1, out: 3 });
});

test('the summary names the main roads in the order that they are met', async () => {
  expect((await map.legs('d a'))[0].summary).toBe('Side, Main');
});
