import { expect, test } from 'vitest';
import { drawDirections, named, oneway } from '../harness/directions.ts';

const PICTURE = `
                n


                c
             j     i
    w------d         b---y--e
             k     h
                a
                        x

                s`;

function draw({ ring = {}, ways = {}, metres = 5, ...options } = {}) {
  return drawDirections(PICTURE, {
    metres,
    ways: {
      [options.drivingSide === 'left' ? 'akdjcibha' : 'ahbicjdka']: { junction: 'roundabout', ...ring },
      sa: named('South'),
      be: named('East'),
      cn: named('North'),
      dw: named('West'),
      ...ways,
    },
    ...options,
  });
}

async function exitsTo(map, ends) {
  const exits = [];
  for (const end of ends) exits.push((await map.steps(`s ${end}`))[1].maneuver.exit);
  return exits;
}

test('a roundabout is entered and left, and both steps name the exit', async () => {
  const map = await draw();
  expect(await map.turns('s n')).toEqual(['a: roundabout 2, North', 'c: exit roundabout 2, North']);
  expect((await map.words('s w')).slice(1, -1)).toEqual([
    'Enter the roundabout and take the 3rd exit onto West',
    'Exit the roundabout onto West',
  ]);
});

test.each([
  ['right', [1, 2, 3], [90, 180, 270]],
  ['left', [3, 2, 1], [270, 180, 90]],
])('keeping %s, exits and degrees are counted the way traffic goes', async (drivingSide, exits, degrees) => {
  const map = await draw({ drivingSide });
  expect(await exitsTo(map, 'enw')).toEqual(exits);
  const banners = [];
  for (const end of 'enw') {
    banners.push((await map.steps(`s ${end}`, 'banner_instructions=true'))[0].bannerInstructions[0].primary);
  }
  expect(banners).toMatchObject(
    ['right', 'straight', 'left'].map((modifier, i) => ({
      type: 'roundabout',
      modifier,
      degrees: degrees[i],
      driving_side: drivingSide,
    })),
  );
});

test.each([
  ['a one-way road in', { xh: oneway('In') }, 2],
  ['a driveway', { hx: { highway: 'service', service: 'driveway' } }, 2],
  ['a service road', { hx: { highway: 'service' } }, 3],
  ['a one-way road out', { hx: oneway('Out') }, 3],
  ['a second road at one node', { bx: named('Other') }, 3],
])('only real exits are counted: %s', async (_, ways, exit) => {
  expect(await exitsTo(await draw({ ways }), 'n')).toEqual([exit]);
});

test('two roads at one node are counted in the order that they are met', async () => {
  expect(await exitsTo(await draw({ ways: { bx: named('Other') } }), 'xe')).toEqual([1, 2]);
});

test('a cyclist does not count footpaths, nor one-way roads that could be walked', async () => {
  const map = await draw({ profile: 'bike', ways: { hx: { highway: 'footway' }, be: oneway('In', { oneway: '-1' }) } });
  expect(await exitsTo(map, 'n')).toEqual([1]);
});

test('a walker is given turns', async () => {
  const map = await draw({ profile: 'foot' });
  expect(await map.turns('s w')).toEqual(['a: end of road left', 'd: turn slight left, West']);
});

test('a large one with its own name is a rotary', async () => {
  const [, enter, leave] = await (await draw({ ring: named('Star Square') })).steps('s n');
  expect(enter).toMatchObject({
    rotary_name: 'Star Square',
    maneuver: { type: 'rotary', instruction: 'Enter Star Square and take the 2nd exit onto North' },
  });
  expect(leave.maneuver.type).toBe('exit rotary');
  for (const plain of [{ ring: named('Star Square'), metres: 1.5 }, { ring: named('North') }]) {
    expect((await (await draw(plain)).steps('s n'))[1].maneuver.type).toBe('roundabout');
  }
});

test('a route that starts or ends on one has no exit number', async () => {
  const map = await draw();
  expect(await map.turns('i w')).toEqual(['d: exit roundabout slight right, West']);
  expect((await map.words('s j'))[1]).toBe('Enter the roundabout');
});

test('a road that is split round an island is one exit', async () => {
  const map = await draw({ ways: { be: { access: 'no' }, 'hy iy ye': named('East') } });
  expect(await exitsTo(map, 'n')).toEqual([2]);
});

test('a road that leaves from the node of entry is the first exit', async () => {
  const map = await draw({ ways: { ax: named('Near') } });
  expect(await map.turns('s x')).toEqual(['a: roundabout 1, Near']);
});

test('a road through the island is just a road', async () => {
  const map = await draw({ ways: { sa: named('Main'), ac: named('Main'), cn: named('Main') } });
  expect(await map.turns('s n')).toEqual([]);
});
