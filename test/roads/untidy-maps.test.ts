import { describe, expect, test } from 'vitest';
import { drawMap } from '../harness/road-map.ts';

test('a way that lacks some nodes is split, and the gap is never bridged', async () => {
  const picture = `
    a--b     c--d
    |           |
    e-----------f`;
  const map = await drawMap(picture, { ways: 'abzcd aefd' });
  expect(await map.path('b c')).toBe('baefdc');
  expect(map.report).toContain('1 × ways cut where the file lacks their nodes (way 1)');
});

test('roads that cross with no shared node are not joined', async () => {
  const picture = `
        c
    a---|---b
        d`;
  const map = await drawMap(picture, { ways: 'ab cd' });
  const onRoad = (at) => ({ at, radius: 5 });
  expect(await map.path([onRoad('a'), onRoad('d')])).toBe('NoRoute');
});

describe('two nodes at one position', () => {
  const picture = `
    a---b---d
        |
        e`;
  const nodes = { c: { at: 'b' } };

  test.each(['ab bc cd ce', 'abc cd ce', 'abcd ce'])('keep their connection: %s', async (ways) => {
    const map = await drawMap(picture, { ways, nodes });
    expect([await map.path('a d'), await map.path('e a')]).toEqual(['abd', 'eba']);
  });

  test('the empty piece between them has no bearing, and makes no turn', async () => {
    const [map, tidy] = [
      await drawMap(picture, { ways: 'ab bc cd ce', nodes }),
      await drawMap(picture, { ways: 'abd be' }),
    ];
    expect((await map.route('a d')).seconds).toBe((await tidy.route('a d')).seconds);
    const northwards = { at: 'b', radius: 5, bearing: { value: 0, range: 10 } };
    expect(await (await drawMap(picture, { ways: 'ab bc cd', nodes })).path([northwards, 'd'])).toBe('NoSegment');
  });
});

describe('a way that loops or repeats a node', () => {
  const picture = `
    a---b-1-c
        |   |
        e-2-d`;

  test.each([
    ['abcdeb', { oneway: 'yes' }, '2 1', '2eb1'],
    ['abcdeb', {}, '1 a', '1ba'],
    ['abbccd', {}, 'a d', 'abcd'],
    ['abcba', {}, 'a c', 'abc'],
    ['bcdeb', {}, 'e 1', 'eb1'],
  ])('%s %j', async (name, tags, stops, path) => {
    const map = await drawMap(picture, { ways: { [name]: tags }, metres: 10 });
    expect(await map.path(stops)).toBe(path);
  });
});

describe('roads that cross 180°', () => {
  const picture = `
    a---1---m---2---b
    |               |
    c-------3-------d`;
  // m is drawn on the line itself.
  const origin = [179.998124, -16.8];
  const onLine = { m: { at: [180, -16.8] }, n: { at: [-180, -16.8] } };

  test.each([
    ['in one way', 'ab acdb'],
    ['cut at the line', 'am nb acdb'],
  ])('%s', async (_, ways) => {
    const map = await drawMap(picture, { ways, origin, nodes: onLine });
    expect([map.drawing.position('1')[0] > 0, map.drawing.position('2')[0] < 0]).toEqual([true, true]);
    for (const stops of ['1 2', '2 1']) expect((await map.route(stops)).metres).toBeCloseTo(200, 0);
    expect(await map.path('3 d')).toBe('3d');
    expect((await map.route('1 2')).waypoints.map(({ position }) => position)).toEqual(
      map.waypoints('1 2').map(({ position }) => position),
    );
    const [west, , east] = map.info.roads.bounds;
    expect((east - west + 360) % 360).toBeLessThan(0.01);
  });
});
