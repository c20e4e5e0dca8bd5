import { describe, expect, test } from 'vitest';
import { drawDirections, named, oneway } from '../harness/directions.ts';

describe('at a junction', () => {
  test('a crossroads has a left and a right, and going over it is nothing', async () => {
    const map = await drawDirections(
      `
            n
      w-----c-----e
            s`,
      { ways: { scn: named('Main'), wce: named('Cross') } },
    );
    expect(await map.turns('s w')).toEqual(['c: turn left, Cross']);
    expect(await map.turns('s e')).toEqual(['c: turn right, Cross']);
    expect(await map.turns('s n')).toEqual([]);
  });

  test('a hairpin is sharp', async () => {
    const map = await drawDirections(
      `
      a---------b---------c

      d`,
      { ways: { abc: named('Main'), bd: named('Back') } },
    );
    expect(await map.turns('a d')).toEqual(['b: turn sharp right, Back']);
    expect(await map.turns('d a')).toEqual(['b: turn sharp left, Main']);
  });

  test('a T-junction is the end of the road, and passing it is nothing', async () => {
    const map = await drawDirections(
      `
      a-----b-----c
            |
            d`,
      { ways: { abc: named('Main'), bd: named('Side') } },
    );
    expect(await map.words('d a')).toEqual([
      'Head north on Side',
      'Turn left onto Main',
      'You have arrived at your destination',
    ]);
    expect(await map.turns('d c')).toEqual(['b: end of road right, Main']);
    expect(await map.turns('a d')).toEqual(['b: turn right, Side']);
    expect(await map.turns('a c')).toEqual([]);
  });

  test('a road that turns off is followed with "continue", unless the way ahead is a driveway', async () => {
    const picture = `
      a-----b-----c
            |
            d`;
    const street = await drawDirections(picture, { ways: { abd: named('Main'), bc: named('Other') } });
    expect(await street.turns('a d')).toEqual(['b: continue right, Main']);
    expect(await street.turns('a c')).toEqual(['b: new name straight, Other']);
    const drive = await drawDirections(picture, { ways: { abd: named('Main'), bc: { highway: 'service' } } });
    expect(await drive.turns('a d')).toEqual([]);
    expect(await drive.turns('a c')).toEqual(['b: turn straight']);
  });

  test('a turn that a one-way street forces is still told', async () => {
    const map = await drawDirections(
      `
      a-----b-----c
            |     |
            d-----e`,
      { ways: { ab: named('Main'), cb: oneway('Main'), bd: named('Side'), dec: {} } },
    );
    expect(await map.turns('a d')).toEqual(['b: turn right, Side']);
  });

  test('a fork has a left, a right and a middle', async () => {
    const map = await drawDirections(
      `
                       l
      a------b---------m
                       r`,
      { ways: { ab: named('Stem'), bl: named('Left'), bm: named('Middle'), br: named('Right') } },
    );
    expect(await map.turns('a l')).toEqual(['b: fork slight left, Left']);
    expect(await map.turns('a m')).toEqual(['b: fork straight, Middle']);
    expect(await map.turns('a r')).toEqual(['b: fork slight right, Right']);
  });

  test('a main road is followed past a lesser one that forks off it', async () => {
    const map = await drawDirections(
      `
                       l
      a------b
                       r`,
      { ways: { abl: named('Main', { highway: 'primary' }), br: named('Lane') } },
    );
    expect(await map.turns('a l')).toEqual([]);
    expect(await map.turns('a r')).toEqual(['b: fork slight right, Lane']);
  });
});

describe('along a road', () => {
  test('bends are no steps, even where ways are joined', async () => {
    const map = await drawDirections(
      `
      a----b    e----f
           |    |
           c----d`,
      { ways: { 'ab bc cde': named('Winding'), ef: named('Winding', { maxspeed: '20' }) } },
    );
    expect(await map.turns('a f')).toEqual([]);
  });

  const line = (...tags) =>
    drawDirections('a-----------b-----------c--d-----------e', {
      ways: Object.fromEntries(['ab', 'bc', 'cd', 'de'].map((way, i) => [way, tags[i]])),
    });

  test('a new name is told if it lasts', async () => {
    const map = await line(named('First'), named('Second'), named('Square'), named('Third'));
    expect(await map.turns('a e')).toEqual(['b: new name straight, Second', 'd: new name straight, Third']);
  });

  test.each([
    ['a named bridge', named('Old Bridge', { bridge: 'yes' })],
    ['a gap in the name', {}],
    ['another spelling', named('CAFE ROAD')],
  ])('%s is no new name', async (_, tags) => {
    const road = named('Café Road');
    expect(await (await line(road, tags, road, road)).turns('a e')).toEqual([]);
  });

  test('a motorway goes by its number', async () => {
    const part = (name) => named(name, { highway: 'motorway', ref: 'A1' });
    const map = await line(part('North'), part('Middle'), part('Middle'), part('South'));
    expect(await map.words('a e')).toEqual(['Head east on A1', 'You have arrived at your destination']);
  });
});

describe('junctions that are drawn in pieces', () => {
  const DUAL = `
                     n
    a----------------b----------------c

    f----------------e----------------d
                     s`;
  const dual = () => drawDirections(DUAL, { metres: 4, ways: { 'cba fed': oneway('Avenue'), nbes: named('Cross') } });

  test('a U-turn across a divided road is one step', async () => {
    expect(await (await dual()).turns('f a')).toEqual(['e: continue uturn, Avenue']);
  });

  test('so is a turn across it', async () => {
    const map = await dual();
    expect(await map.turns('f n')).toEqual(['e: turn left, Cross']);
    expect(await map.turns('s a')).toEqual(['b: turn left, Avenue']);
    expect(await map.turns('s n')).toEqual([]);
  });

  test('going round a block is two turns', async () => {
    const map = await drawDirections(DUAL, {
      metres: 8,
      ways: { cba: oneway('Upper'), fed: oneway('Lower'), nbes: named('Cross') },
    });
    expect(await map.turns('f a')).toEqual(['e: turn left, Cross', 'b: turn left, Upper']);
  });

  const STAGGERED = `
                 n



    a----------b-c----------d



               s`;

  test.each([
    [2, []],
    [5, ['b: continue straight, Cross']],
    [20, ['b: end of road right, Main', 'c: turn left, Cross']],
  ])('a crossing that is staggered by twice %i m', async (metres, turns) => {
    const map = await drawDirections(STAGGERED, { metres, ways: { abcd: named('Main'), 'sb cn': named('Cross') } });
    expect(await map.turns('s n')).toEqual(turns);
  });

  test('a slip road is part of the turn', async () => {
    const map = await drawDirections(
      `
                          n
      a--------b----------c------d
                      x
                        y
                          e


                          s`,
      {
        metres: 5,
        ways: {
          abcd: named('Main', { highway: 'primary' }),
          nces: named('Cross', { highway: 'primary' }),
          bxye: { highway: 'primary_link', oneway: 'yes' },
        },
      },
    );
    expect(await map.turns('a s')).toEqual(['b: turn right, Cross']);
  });

  test('twin nodes are one junction', async () => {
    const map = await drawDirections(
      `
      a-----b-----c
            |
            d`,
      { ways: { 'ab bx xc': named('Main'), xd: named('Side') }, nodes: { x: { at: 'b' } } },
    );
    expect(await map.turns('a c')).toEqual([]);
    expect(await map.turns('a d')).toEqual(['b: turn right, Side']);
  });
});

describe('motorways', () => {
  const motorway = { highway: 'motorway', ref: 'A1' };
  const ramp = { highway: 'motorway_link' };
  const PICTURE = `
    a--------b------------------------------c--------d
                        x         y
                          e-----f----g
                          |
                          h`;
  const draw = (options) =>
    drawDirections(PICTURE, {
      ways: {
        abcd: motorway,
        bxe: { ...ramp, destination: 'Porto;Braga', 'destination:ref': 'N2' },
        fyc: ramp,
        'he efg': named('Local'),
      },
      nodes: { b: { highway: 'motorway_junction', ref: '12' } },
      ...options,
    });

  test('an exit has its number and signs, and passing it is nothing', async () => {
    const map = await draw();
    expect((await map.steps('a h'))[1]).toMatchObject({
      exits: '12',
      destinations: 'N2: Porto, Braga',
      maneuver: { type: 'off ramp', modifier: 'slight right', instruction: 'Take exit 12 towards N2: Porto' },
    });
    expect(await map.turns('a d')).toEqual([]);
    const [{ bannerInstructions }] = await map.steps('a h', 'banner_instructions=true');
    expect(bannerInstructions[0].primary).toMatchObject({ type: 'off ramp', text: '12 / N2: Porto, Braga' });
  });

  test('an exit on the far side says so', async () => {
    const map = await draw({ drivingSide: 'left' });
    expect((await map.words('a h'))[1]).toBe('Take exit 12 on the right towards N2: Porto');
  });

  test('a ramp with no signs is known by where it leads, and ends in a merge', async () => {
    const map = await draw();
    expect((await map.words('e d')).slice(1, -1)).toEqual([
      'Take the ramp on the left towards A1',
      'Merge left onto A1',
    ]);
  });

  test('where two motorways part, it is a fork', async () => {
    const map = await drawDirections(
      `
                           l
      a--------b
                           r`,
      { ways: { abl: motorway, br: { ...motorway, ref: 'A2' } } },
    );
    expect((await map.words('a l'))[1]).toBe('Keep left onto A1');
    expect((await map.words('a r'))[1]).toBe('Keep right onto A2');
  });
});

describe('changes of mode', () => {
  test('a ferry is boarded and left', async () => {
    const map = await drawDirections('a----b~~~~~~~~~~c----d', {
      ways: { ab: named('Quay'), bc: named('Island Line', { route: 'ferry' }), cd: named('Pier') },
    });
    const steps = await map.steps('a d');
    expect(steps.map(({ mode, maneuver }) => [mode, maneuver.type, maneuver.instruction]).slice(1, -1)).toEqual([
      ['ferry', 'notification', 'Take the ferry Island Line'],
      ['driving', 'notification', 'Continue straight onto Pier'],
    ]);
    expect(steps[1].intersections[0].classes).toEqual(['ferry']);
  });

  test('a bike is got off and on again', async () => {
    const map = await drawDirections('a----b----c----d', {
      profile: 'bike',
      ways: { 'ab cd': named('Lane'), bc: named('Arcade', { highway: 'footway' }) },
    });
    expect((await map.steps('a d')).map(({ mode }) => mode)).toEqual(['cycling', 'pushing bike', 'cycling', 'cycling']);
    expect((await map.words('a d')).slice(1, -1)).toEqual([
      'Get off and push your bike, then continue straight onto Arcade',
      'Get back on your bike, then continue straight onto Lane',
    ]);
  });
});

describe('on unnamed footways', () => {
  const park = () =>
    drawDirections(
      `
             p        q              l

      a------b--------c----d
                            e-------f

             r        s                   m`,
      { profile: 'foot', metres: 5, ways: { 'ab bc cd de ef pbr qcs fl fm': { highway: 'footway' } } },
    );

  test('crossings and kinks pass in silence, and each real choice is told', async () => {
    const map = await park();
    expect(await map.turns('a m')).toEqual(['f: turn slight right']);
    expect(await map.turns('a l')).toEqual(['f: turn left']);
    expect(await map.turns('p s')).toEqual(['b: turn left', 'c: turn right']);
  });
});
