import { describe, expect, test } from 'vitest';
import { drawMap } from '../harness/road-map.ts';

const SOLVERS = ['cch', 'tqq', 'dka', 'dkd'];
const oneway = { oneway: 'yes' };
const heading = (value) => ({ value, range: 20 });

test('a point between vertices snaps to the nearest spot, and only the part driven is charged', async () => {
  const map = await drawMap(
    `
        1
    a---2-----------3---b`,
    { ways: 'ab' },
  );
  const [part, whole] = [await map.route('1 3'), await map.route('a b')];
  expect(part.path).toBe('23');
  expect(part.waypoints[0].metres).toBeCloseTo(50, 0);
  expect(part.metres).toBeCloseTo(300, 0);
  expect(part.seconds).toBeCloseTo(0.6 * whole.seconds, 0);
});

describe('small networks', () => {
  const picture = `
    a----3------4----b--5----c
    |                |       |
    |  p-1------2-q  s       |
    |                6       |
    |                t       |
    d----------------e-------f`;
  const town = () => drawMap(picture, { ways: { 'ab bc ad de ef cf pq': {}, bst: oneway } });

  test('the nearest roads are used if a route joins them, however small their network', async () => {
    expect(await (await town()).path('1 2')).toBe('12');
  });

  test('otherwise an isolated car park gives way to the nearest well-connected road', async () => {
    expect(await (await town()).path('2 5')).toBe('4b5');
  });

  test('but only within the radius', async () => {
    expect(await (await town()).path([{ at: '2', radius: 60 }, '5'])).toBe('NoRoute');
  });

  test('a one-way stub can be driven into, and is passed over for a start', async () => {
    const map = await town();
    expect(await map.path('5 6')).toBe('5bs6');
    expect(await map.path('6 f')).toBe('ef');
  });
});

describe.each([
  ['tunnel', { highway: 'primary', tunnel: 'yes' }],
  ['motorway', { highway: 'motorway', oneway: 'no' }],
  ['ferry', { route: 'ferry' }],
])('an address beside a %s', (_, tags) => {
  const picture = `
    a-------2-------b
    |               |
    |       1       |
    c=======3=======d`;
  const draw = () => drawMap(picture, { metres: 5, ways: { 'ab ac bd': {}, cd: tags } });
  const start = async (stop, options) => (await (await draw()).path([stop, 'b'], options))[0];

  test('snaps to the ordinary street close by', async () => expect(await start('1')).toBe('2'));
  test('snapping=any takes the nearest', async () => expect(await start('1', { snapping: 'any' })).toBe('3'));
  test('so does a bearing', async () => expect(await start({ at: '1', bearing: heading(90) })).toBe('3'));
  test('a radius that leaves only it takes it', async () => expect(await start({ at: '1', radius: 15 })).toBe('3'));
});

test('a bearing picks the direction of travel, and the road that has it', async () => {
  const map = await drawMap(
    `
    a---1-2-b
    |       |
    c-------d`,
    { ways: 'abdca' },
  );
  expect(await map.path([{ at: '1', bearing: heading(90) }, '2'])).toBe('12');
  expect(await map.path([{ at: '2', bearing: heading(90) }, '1'])).toBe('2bdca1');
  expect(await map.path([{ at: '2', bearing: heading(180) }, 'd'])).toBe('bd');
  expect(await map.path([{ at: '2', bearing: heading(45) }, 'd'])).toBe('NoSegment');
});

describe('a point with no road near it', () => {
  const draw = () => drawMap('a----b', { ways: 'ab', nodes: { z: { at: [10, 50.2] } } });

  test('is NoSegment, unless its radius is widened', async () => {
    const map = await draw();
    expect(await map.path('z b')).toBe('NoSegment');
    expect(await map.path('z z')).toBe('NoSegment');
    expect(await map.path([{ at: 'z', radius: 30_000 }, 'b'])).toBe('ab');
  });

  test('is told if latitude and longitude look swapped', async () => {
    const map = await draw();
    const swapped = map.waypoints('a b').map(({ position }) => ({ position: position.toReversed() }));
    await expect(map.router.route(swapped)).rejects.toThrow(/swapped/);
    await expect(map.route('z b')).rejects.not.toThrow(/swapped/);
  });
});

describe('a one-way block', () => {
  const picture = `
    a>--1--2->b
    |         |
    d<---3---<c`;

  test.each(SOLVERS)('%s goes round it to a target behind the source', async (solver) => {
    for (const ways of [{ 'ab bc cd da': oneway }, { abcda: oneway }]) {
      const map = await drawMap(picture, { ways });
      expect(await map.path('1 2', { solver })).toBe('12');
      expect(await map.path('2 1', { solver })).toBe('2bcda1');
    }
  });

  test.each(SOLVERS)('%s gives a leg of no length for a repeated waypoint', async (solver) => {
    const map = await drawMap(picture, { ways: { 'ab bc cd da': oneway } });
    expect(await map.route('1 1', { solver })).toMatchObject({ metres: 0, seconds: 0, weight: 0 });
    expect(await map.path('a a 2 2 3', { solver })).toBe('a a2 2 2bc3');
  });
});

describe('a via point that is best left by turning round', () => {
  const picture = `
    a--1--b--2--c--d
                |  |
                e--f`;
  const ways = { 'ab bc': {}, cdfec: oneway };

  test('continue_straight decides', async () => {
    const map = await drawMap(picture, { ways, metres: 5 });
    expect(await map.path('1 2 a', { continueStraight: false })).toBe('1b2 2ba');
    expect(await map.path('1 2 a', { continueStraight: true })).toBe('1b2 2cdfecba');
  });

  test('by default a car goes on, and a bike turns', async () => {
    expect(await (await drawMap(picture, { ways, metres: 5 })).path('1 2 a')).toBe('1b2 2cdfecba');
    expect(await (await drawMap(picture, { ways, profile: 'bike' })).path('1 2 a')).toBe('1b2 2ba');
  });
});

test.each(SOLVERS)('with %s, each table cell equals the route for its pair', async (solver) => {
  const map = await drawMap(
    `
    a>-12--b--34-c---5-g
    |      |     |
    6      7     |  p-8-q
    d------e--9--f`,
    {
      ways: { 'ab be': oneway, 'bc cg cf ef de ad pq': {} },
      relations: [{ restriction: 'no_u_turn', from: 'ab', via: 'be', to: 'de' }],
    },
  );
  const stops = [...'123456789ae'];
  const { deciseconds, decimetres } = await map.router.table(map.waypoints(stops), { solver });
  const routes = [];
  for (const from of stops) for (const to of stops) routes.push(await map.route([from, to], { solver }));
  expect([...deciseconds]).toEqual(routes.map((route) => route.deciseconds));
  expect([...decimetres]).toEqual(routes.map((route) => route.decimetres));
  expect(Math.min(...deciseconds)).toBe(0);
});

test("the library's `approach` passes a stop on the side that is asked for", async () => {
  const map = await drawMap('a---b---c\n      1', { ways: 'abc' });
  const pathBy = (approach) => map.path(['a', { at: '1', approach }]);
  expect([await pathBy('curb'), await pathBy('opposite')]).toEqual(['ab*', 'abc*']);
  await expect(map.route(['a', { at: '1', approach: 'left' }])).rejects.toThrow('approach: "left" is not one of');
});
