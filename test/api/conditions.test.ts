import { describe, expect, test } from 'vitest';
import { drawApi } from '../harness/api.ts';

describe('exclude', async () => {
  const motorway = { highway: 'motorway', oneway: 'no' };
  const map = await drawApi(
    `
    1---a-----------------------b---2
        c-----------------------d
        e~~~~~~~~~~~~~~~~~~~~~~~f
        g-----------------------h`,
    {
      ways: {
        ab: motorway,
        cd: { highway: 'primary', toll: 'yes' },
        ef: { route: 'ferry', motorcar: 'yes', duration: '00:10' },
        gh: { maxspeed: '10' },
        'aceg bdfh': { highway: 'primary' },
      },
      metres: 500,
    },
  );

  test.each([
    ['', 'ab'],
    ['exclude=none', 'ab'],
    ['exclude=toll,ferry', 'ab'],
    ['exclude=motorway', 'acdb'],
    ['exclude=toll,motorway', 'acefdb'],
    ['exclude=motorway&exclude=toll', 'acefdb'],
    ['exclude=ferry,toll,motorway', 'aceghfdb'],
  ])('"%s" goes by %s', async (query, path) => {
    expect(await map.via('a b', query)).toBe(path);
    const { routes } = await map.get('route', 'a b', query);
    expect((await map.get('table', 'a b', query)).durations[0][1]).toBe(routes[0].duration);
    expect((await map.get('closest', 'b a', query)).vehicles[0].duration).toBe(routes[0].duration);
  });

  test('is answered by the hierarchy or by a named solver, and holds for that request alone', async () => {
    expect((await map.get('route', 'a b', 'exclude=motorway')).solver).toBe('cch');
    expect(await map.via('a b', 'solver=dkd')).toBe('ab');
    for (const solver of ['cch', 'tqq']) expect(await map.via('a b', `exclude=motorway&solver=${solver}`)).toBe('acdb');
  });
});

describe('avoid', async () => {
  const map = await drawApi(
    `
            5   6
    a---------1---------b
    |       8   7       |
    c---------2---------d
    |         3         |
    e-------------------f`,
    { ways: 'ab cd ef ace bdf' },
  );
  const ring = [...'56785'].map(map.at);
  const polygon = { type: 'Polygon', coordinates: [ring] };
  const point = (label) => ({ type: 'Point', coordinates: map.at(label) });
  const feature = (geometry, properties = null) => ({ type: 'Feature', geometry, properties });

  test.each([
    ['a point', `${map.at('1')}`, 'acdb'],
    ['a point off the road', `${map.at('5')}`, 'ab'],
    ['a circle', `${map.at('5')},60`, 'acdb'],
    ['a box', `${map.at('8')},${map.at('6')}`, 'acdb'],
    ['a polygon', `${ring.slice(0, 4)}`, 'acdb'],
    ['two areas', `${ring};${map.at('2')}`, 'acefdb'],
    ['a repeated option', `${ring}&avoid=${map.at('2')}`, 'acefdb'],
    ['GeoJSON', encodeURIComponent(JSON.stringify(polygon)), 'acdb'],
    ['every way across', `${ring};${map.at('3')},60`, 'NoRoute'],
  ])('in a URL takes %s', async (_, avoid, path) => {
    expect(await map.via('a b', `avoid=${avoid}`)).toBe(path);
  });

  test.each([
    ['numbers', [map.at('1'), [...map.at('2'), 5]], 'acefdb'],
    ['a multipolygon', { type: 'MultiPolygon', coordinates: [[ring]] }, 'acdb'],
    ['several points', { type: 'MultiPoint', coordinates: [map.at('1'), map.at('2')] }, 'acefdb'],
    ['a feature with a radius', feature(point('5'), { radius: 60, name: 'Fair' }), 'acdb'],
    ['a collection', { type: 'FeatureCollection', features: [feature(polygon), feature(point('2'))] }, 'acefdb'],
    ['a list of geometries', [polygon, point('2')], 'acefdb'],
  ])('in JSON takes %s', async (_, avoid, path) => {
    const coordinates = [map.at('a'), map.at('b')];
    const { routes } = await map.post('route', { coordinates, avoid, geometries: 'geojson', overview: 'full' });
    expect(map.spell(routes[0].geometry)).toBe(path);
  });

  test('moves a waypoint off a closed road', async () => {
    const { waypoints } = await map.get('nearest', '1', `avoid=${map.at('1')}`);
    expect(waypoints[0].location).toEqual(map.at('2'));
  });
});
