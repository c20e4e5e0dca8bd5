import { openSnapshot, PageCache } from '@starway/formats';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BuildReport } from '../../apps/cli-preprocess/src/output/report.ts';
import { buildSnapshot } from '../../apps/cli-preprocess/src/preprocess/build-snapshot.ts';
import { dataFile, describeWithData } from '../../apps/cli-preprocess/src/testing/cli.ts';
import { buildGothenburg, placesInGothenburg } from '../harness/gothenburg.ts';
import { compareWithTable, containing, faultsOf, polygonsOf } from '../harness/isochrones.ts';
import { drawMap } from '../harness/road-map.ts';

const build = async (file, profile) =>
  Buffer.concat(await buildSnapshot(file, { profile }, { report: new BuildReport(), progress: () => {} }));

/** Those of `labels` that lie in the area around `centre`, which must be without fault. */
async function within(map, centre, seconds, labels, options) {
  const result = await map.router.isochrone(map.waypoints(centre)[0], [seconds], options);
  expect(faultsOf(result)).toEqual([]);
  const contains = containing(result.areas[0]);
  return [...labels].filter((label) => contains(map.drawing.position(label))).join('');
}

async function expectAccuracy(router, centres, seconds, samples = 700) {
  for (const direction of ['outbound', 'inbound']) {
    const counts = {};
    for (const [seed, centre] of centres.entries()) {
      await compareWithTable(router, centre, seconds, { direction, samples, seed: 10 * seed }, counts);
    }
    expect(counts.reached).toBeGreaterThan(200);
    expect(counts.wronglyInside / counts.drawn).toBeLessThan(0.03);
    expect(counts.wronglyOutside / counts.reached).toBeLessThan(0.03);
  }
}

describe('on drawn maps', () => {
  test('ends partway along a road, where time runs out', async () => {
    const map = await drawMap('a------3-4---1---5-6------b', { ways: 'ab' });
    const { seconds } = await map.route('1 5');
    for (const direction of ['outbound', 'inbound']) {
      expect(await within(map, '1', 1.2 * seconds, '3456', { direction })).toBe('45');
    }
  });

  test('goes by the length of the best route, not of the shortest', async () => {
    const picture = `
      a-1-----------b-2-c
      |             |
      d-------------e`;
    const ways = { ab: { maxspeed: '5' }, 'ad de eb bc': { highway: 'primary' } };
    const { router, drawing } = await drawMap(picture, { ways, metres: 50 });
    const within = async (metres) => (await router.isodistance({ position: drawing.position('a') }, [metres])).areas[0];
    const areas = [await within(840), await within(1300)];
    const holds = (area) => [...'1e2'].map((label) => containing(area)(drawing.position(label)));
    expect(areas.map(holds)).toEqual([
      [true, false, false],
      [true, true, true],
    ]);
  });

  test('follows a one-way street forwards, or backwards if inbound', async () => {
    const map = await drawMap('a---2---1---3---b', { ways: { ab: { oneway: 'yes' } } });
    expect(await within(map, '1', 60, '23')).toBe('3');
    expect(await within(map, '1', 60, '23', { direction: 'inbound' })).toBe('2');
  });

  test('fills a city block, and leaves out a lake', async () => {
    const ring = `
      a-------b
      |       |
      |   1   |
      |       |
      c-------d`;
    expect(await within(await drawMap(ring, { ways: 'abdca' }), 'a', 300, '1d')).toBe('1d');
    expect(await within(await drawMap(ring, { ways: 'abdca', metres: 250 }), 'a', 1800, '1d')).toBe('d');
  });

  test('stays on its own bank of a river', async () => {
    const picture = `
      a-1-------------------------------------b
      c-2-------------------------------------d`;
    expect(await within(await drawMap(picture, { ways: 'abdc' }), 'a', 90, '12')).toBe('1');
  });

  test('takes in a motorway, but not the fields or the streets beside it', async () => {
    const picture = `
      .         2
      a---b-----1---------c---d
      .        e3-------------f`;
    const map = await drawMap(picture, { ways: { bc: { highway: 'motorway', oneway: 'no' }, 'ab cdfe': {} } });
    expect(await within(map, 'a', 35, '123')).toBe('1');
  });

  test('crosses by ferry without taking in the sea', async () => {
    const ways = { 'ab cd': {}, bc: { route: 'ferry', motorcar: 'yes', duration: '00:05' } };
    const map = await drawMap('a--b~~~~~~~~1~~~~~~~~c-2-d', { ways, metres: 100 });
    expect(await within(map, 'a', 3600, '12')).toBe('2');
    expect(await within(map, 'a', 3600, '12', { exclude: ['ferry'] })).toBe('');
  });

  test('stops at a closed road', async () => {
    const map = await drawMap('a--1--b--2--c--3--d', { ways: { ab: {}, bc: { name: 'Shut' }, cd: {} } });
    const avoid = [{ position: map.drawing.position('2'), radius: 5 }];
    expect(await within(map, 'a', 600, '123', { avoid })).toBe('1');
  });

  test('passes through a restricted road only where a route would', async () => {
    const picture = `
      a-1-b---c-2-d
          |   |
      ${'\n'.repeat(40)}
          e---f`;
    const gate = { bc: { access: 'destination' } };
    const onlyWay = await drawMap(picture, { ways: { ...gate, 'ab cd': {} } });
    const shortcut = await drawMap(picture, { ways: { ...gate, 'ab cd befc': {} } });
    for (const direction of ['outbound', 'inbound']) {
      expect(await within(onlyWay, '1', 120, '2', { direction })).toBe('2');
      expect(await within(shortcut, '1', 120, '2', { direction })).toBe('');
    }
  });

  const town = `
    a---b---c---d
    |   |   |   |
    e-1-f---g---h
    |   |   |   |
    i---j---k---l`;
  const streets = { 'abcd efgh ijkl aei dhl': {}, 'bfj kgc': { oneway: 'yes' } };

  test('agrees with the table', async () => {
    const map = await drawMap(town, { ways: streets, metres: 40 });
    await expectAccuracy(map.router, [map.drawing.position('1')], [30, 60]);
  });

  test('is cut in two at 180°', async () => {
    const map = await drawMap(town, { ways: streets, origin: [179.9986, -16.8] });
    const result = await map.router.isochrone(map.waypoints('1')[0], [0.1, 30, 600]);
    expect(faultsOf(result)).toEqual([]);
    const sides = polygonsOf(result.areas[2]).map(([shell]) => [...new Set(shell.map(([lon]) => Math.sign(lon)))]);
    expect(sides).toEqual([[1], [-1]]);
    expect(await within(map, 'l', 600, 'adil')).toBe('adil');
  });

  test('is valid and nested for any times, anywhere on the earth', async () => {
    const origin = fc.tuple(fc.constantFrom(-179.9999, 10, 179.997, 180), fc.constantFrom(-85, 0, 50, 85));
    const times = fc.array(fc.constantFrom(0.001, 1, 20, 20.01, 45, 300, 7200), { minLength: 1, maxLength: 6 });
    const centre = fc.constantFrom(...'1agl');
    const property = fc.asyncProperty(origin, times, centre, fc.constantFrom(3, 25, 400), async (...drawn) => {
      const [origin, times, centre, metres] = drawn;
      const map = await drawMap(town, { ways: streets, origin, metres });
      const ascending = times.toSorted((a, b) => a - b);
      expect(faultsOf(await map.router.isochrone(map.waypoints(centre)[0], ascending))).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 15 });
  });

  test('answers in the order asked, and refuses times that make no sense', async () => {
    const map = await drawMap(town, { ways: streets });
    const ask = (seconds, options) => map.router.isochrone(map.waypoints('1')[0], seconds, options);
    expect((await ask([30, 10])).areas).toEqual((await ask([10, 30])).areas.toReversed());
    for (const seconds of [[], [0], [Number.NaN], [Number.POSITIVE_INFINITY], 60]) {
      await expect(ask(seconds)).rejects.toMatchObject({ code: 'InvalidOptions' });
    }
    await expect(ask([60], { direction: 'up' })).rejects.toThrow('direction: "up" is not one of outbound, inbound');
    await expect(ask(Array(21).fill(60))).rejects.toMatchObject({ code: 'TooBig' });
  });
});

describe('in Gothenburg', async () => {
  const bytes = await buildGothenburg();
  const { router } = await openSnapshot(bytes);
  const centres = await placesInGothenburg(3, 5);

  test('agrees with the table', () => expectAccuracy(router, centres, [240, 600], 3000));

  test('is valid, nested and of modest size', async () => {
    for (const position of centres) {
      const result = await router.isochrone({ position }, [60, 300, 301, 900, 7200]);
      expect(faultsOf(result)).toEqual([]);
      for (const area of result.areas) expect(polygonsOf(area).flat(2).length).toBeLessThan(4000);
    }
  });

  test('keeps its outline when it leaves out the lesser roads', async () => {
    const waypoint = { position: centres[0] };
    const [fine, coarse] = await Promise.all([1, 0.024].map((detail) => router.isochrone(waypoint, [900], { detail })));
    expect(faultsOf(coarse)).toEqual([]);
    expect(coarse.areas).not.toEqual(fine.areas);
    const reached = (await placesInGothenburg(200, 8)).filter(containing(fine.areas[0]));
    expect(reached.filter(containing(coarse.areas[0])).length).toBeGreaterThan(0.7 * reached.length);
  });

  test('is the same from a cold snapshot with too little memory for its tiles', async () => {
    const small = await openSnapshot(bytes, { cache: new PageCache({ maxBytes: 600_000 }) });
    const waypoint = { position: centres[0] };
    const [cold, warm] = await Promise.all([small.router, router].map((each) => each.isochrone(waypoint, [90, 7200])));
    expect(cold).toEqual(warm);
  });
});

describeWithData('isochrones on OpenStreetMap extracts', () => {
  test.each([
    ['helsinki-centre', 'foot', [24.944, 60.171], [240, 480]],
    ['helsinki-centre', 'bike', [24.944, 60.171], [100, 200, 300]],
  ])('agree with the table in %s by %s', async (name, profile, centre, seconds) => {
    const { router } = await openSnapshot(await build(dataFile(`data/osm/${name}.osm.pbf`), profile));
    await expectAccuracy(router, [centre], seconds);
  });

  test('are valid across 180° in Fiji', async () => {
    const { router } = await openSnapshot(await build(dataFile('data/osm/fiji-antimeridian.osm.pbf'), 'car'));
    const result = await router.isochrone({ position: [180, -16.79] }, [60, 600, 7200]);
    expect(faultsOf(result)).toEqual([]);
    expect(new Set(polygonsOf(result.areas[2]).map(([[[lon]]]) => Math.sign(lon))).size).toBe(2);
  });
});
