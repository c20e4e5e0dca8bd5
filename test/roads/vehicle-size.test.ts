import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratchFolder, starway } from '../../apps/cli-preprocess/src/testing/cli.ts';
import { drawApi } from '../harness/api.ts';
import { containing } from '../harness/isochrones.ts';

const scratch = scratchFolder();
const PICTURE = `
  a---b-1-m-2-c---d
      |       |
      e-------f`;
const draw = (way, node) => drawApi(PICTURE, { ways: { 'ab cd befc': {}, bmc: way }, nodes: { m: node ?? {} } });
const [STRAIGHT, ROUND] = ['abmcd', 'abefcd'];

describe('a limit on a way', () => {
  test.each([
    [{ maxheight: '3.5' }, 'max_height=3.5', 'max_height=3.51'],
    [{ maxheight: `12'6"` }, 'max_height=3.81', 'max_height=3.82'],
    [{ maxheight: '4', 'maxheight:physical': '3 m' }, 'max_height=3', 'max_height=3.5'],
    [{ maxwidth: '2,2' }, 'max_width=2.2&max_height=4', 'max_width=2.5'],
    [{ maxlength: '10' }, 'max_length=10&max_weight=0', 'max_length=12'],
    [{ maxweight: '7500 kg' }, 'max_weight=7.5', 'max_weight=12'],
    [{ 'maxweightrating:hgv': '3.5' }, 'max_weight=3.5', 'max_weight=7.5'],
    [{ 'maxweight:conditional': '5 @ (Mo-Fr 08:00-10:00); 2 @ (22:00-05:00)' }, 'max_weight=5', 'max_weight=6'],
  ])('%j lets %s pass, and not %s', async (tags, small, large) => {
    const map = await draw(tags);
    expect([await map.via('a d'), await map.via('a d', small), await map.via('a d', large)]).toEqual([
      STRAIGHT,
      STRAIGHT,
      ROUND,
    ]);
  });

  test('may hold in one direction, and is none without a number', async () => {
    const map = await draw({ maxweight: '5', 'maxweight:backward': 'none', maxheight: 'default' });
    expect(await map.via('a d', 'max_weight=10')).toBe(ROUND);
    expect(await map.via('d a', 'max_weight=10&max_height=5')).toBe('dcmba');
  });

  test('moves a waypoint off the road', async () => {
    const map = await draw({ maxwidth: '2' });
    expect(await map.via('a 1', 'max_width=2.5')).toBe('ab');
  });
});

describe('a limit on a barrier', async () => {
  const map = await draw({}, { barrier: 'height_restrictor', maxheight: '2.1' });
  const van = 'max_height=2.6';

  test('stops a vehicle that is too large, in every service', async () => {
    expect([await map.via('a d'), await map.via('a d', van), await map.via('d a', van)]).toEqual([
      STRAIGHT,
      ROUND,
      'dcfeba',
    ]);
    const { duration } = (await map.get('route', '1 2', van)).routes[0];
    expect(duration).toBeGreaterThan(4 * (await map.get('route', '1 2')).routes[0].duration);
    expect((await map.get('table', '1 2', van)).durations[0][1]).toBe(duration);
    expect((await map.get('closest', '2 1', van)).vehicles[0].duration).toBe(duration);
    for (const direction of ['outbound', 'inbound']) {
      const reaches = async (query) => {
        const { features } = await map.get('isochrone', '1', `contours_minutes=0.5&direction=${direction}&${query}`);
        return containing(features[0].geometry)(map.at('2'));
      };
      expect([await reaches(''), await reaches(van)]).toEqual([true, false]);
    }
  });

  test.each(['auto', 'dkd'])('leaves the road open up to it, with the solver %s', async (solver) => {
    const via = (stops) => map.via(stops, `${van}&solver=${solver}`);
    expect([await via('a 1'), await via('a m'), await via('a 2'), await via('1 d')]).toEqual([
      'ab1',
      'abm',
      'abefc2',
      '1befcd',
    ]);
  });

  test('is honoured by starway route, and kept by traffic', async () => {
    writeFileSync(scratch('map.starway'), map.bytes);
    writeFileSync(scratch('speeds.csv'), '1,20\n');
    await starway(['traffic', scratch('map.starway'), scratch('speeds.csv'), '-o', scratch('slow.starway')]);
    const { stdout } = await starway([
      'route',
      scratch('slow.starway'),
      map.coordinates('a d'),
      '--max-height',
      '2.6',
      '--json',
    ]);
    expect(JSON.parse(stdout).routes[0].distance).toBe((await map.get('route', 'a d', van)).routes[0].distance);
  });

  test('is asked for with a number', async () => {
    expect(await map.get('route', 'a d', 'max_height=tall')).toMatchObject({
      status: 400,
      message: 'max_height: "tall" is not a number of 0 or more',
    });
    expect(await map.get('route', 'a d', 'max_weight=-1')).toMatchObject({ code: 'InvalidOptions' });
  });
});
