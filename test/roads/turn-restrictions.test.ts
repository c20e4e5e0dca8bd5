import { describe, expect, test } from 'vitest';
import { drawMap } from '../harness/road-map.ts';

describe('via a node', () => {
  const picture = `
          n---------p
          2         |
    w--1--c--3------e
          4         |
          |         |
          |         |
          s---------q`;
  const WAYS = 'wc cn ce cs npe sqe';
  const draw = (relation, options) =>
    drawMap(picture, {
      ways: WAYS,
      metres: 5,
      relations: [{ from: 'wc', via: 'c', to: 'cn', ...relation }],
      ...options,
    });
  /** The exits that are reached from the west with no detour. */
  async function direct(map) {
    const paths = [await map.path('1 2'), await map.path('1 3'), await map.path('1 4')];
    return paths
      .filter((path) => /^1c\d$/.test(path))
      .map((path) => path[2])
      .join('');
  }

  test('no_* bans one turn, and the route goes round', async () => {
    const map = await draw({ restriction: 'no_left_turn' });
    expect(await direct(map)).toBe('34');
    expect([await map.path('1 2'), await map.path('2 1')]).toEqual(['1cepn2', '2c1']);
  });

  test('only_* bans the others', async () => {
    expect(await direct(await draw({ restriction: 'only_straight_on', to: 'ce' }))).toBe('3');
  });

  test('no_exit has several ways to', async () => {
    expect(await direct(await draw({ restriction: 'no_exit', to: 'cn cs' }))).toBe('3');
  });

  test('no_entry has several ways from', async () => {
    const map = await draw({ restriction: 'no_entry', from: 'wc cs' });
    expect(await direct(map)).toBe('34');
    expect([await map.path('4 2'), await map.path('3 2')]).toEqual([expect.stringMatching(/pn2$/), '3c2']);
  });

  test.each([
    [{ restriction: 'no_left_turn' }, ['34', '34', '234']],
    [{ restriction: 'no_left_turn', except: 'bicycle' }, ['34', '234', '234']],
    [{ 'restriction:motorcar': 'no_left_turn' }, ['34', '234', '234']],
    [{ 'restriction:bicycle': 'no_left_turn' }, ['234', '34', '234']],
    [{ 'restriction:hgv': 'no_left_turn' }, ['234', '234', '234']],
  ])('%j for car, bike and foot', async (tags, expected) => {
    const maps = await Promise.all(['car', 'bike', 'foot'].map((profile) => draw(tags, { profile })));
    expect(await Promise.all(maps.map(direct))).toEqual(expected);
  });

  test.each([
    [{ to: 'zz' }, 'a member is missing'],
    [{ to: undefined }, 'a member is missing'],
    [{ via: 'z' }, 'a member is missing'],
    [{ via: 'zz' }, 'a member is missing'],
    [{ to: 'npe' }, 'members do not meet'],
    [{ via: 'e' }, 'members do not meet'],
    [{ via: 'npe' }, 'members do not meet'],
    [
      { restriction: undefined, 'restriction:conditional': 'no_left_turn @ (Su)' },
      'time-dependent, and not in force in the working day',
    ],
  ])('one with %j bans nothing, and is counted', async (fault, reason) => {
    const map = await draw({ restriction: 'only_left_turn', ...fault });
    expect(await direct(map)).toBe('234');
    expect(map.report).toContain(`1 × turn restrictions dropped: ${reason} (relation 1)`);
  });

  test('one that holds for part of the working day is applied, and counted', async () => {
    const map = await draw({ 'restriction:conditional': 'no_left_turn @ (Mo-Fr 07:00-09:00)' });
    expect(await direct(map)).toBe('34');
    expect(map.report).toContain('1 × time-dependent turn restrictions, applied at all hours (relation 1)');
  });

  test('a member that runs on through the turn counts only if it is one-way', async () => {
    const rule = { restriction: 'no_left_turn', from: 'wce' };
    expect(await direct(await draw(rule, { ways: { 'cn cs npe sqe': {}, wce: { oneway: 'yes' } } }))).toBe('34');
    const unclear = await draw(rule, { ways: 'wce cn cs npe sqe' });
    expect(await direct(unclear)).toBe('234');
    expect(unclear.report.join()).toMatch(/its direction is unclear \(relation 1\)/);
  });
});

test('only_* into a closed road makes the other turns a last resort', async () => {
  const picture = `
    a--1--b==x
    |     |
    |     2
    c-----d`;
  const relations = [{ restriction: 'only_straight_on', from: 'ab', via: 'b', to: 'bx' }];
  const draw = (ways) => drawMap(picture, { ways: { [ways]: {}, bx: { access: 'private' } }, relations });
  expect(await (await draw('ab bd acd')).path('1 2')).toBe('1acd2');
  const noOtherWay = await draw('ab bd');
  expect(await noOtherWay.path('1 2')).toBe('1b2');
  expect(noOtherWay.report.join()).toMatch(/allow only a closed road.*\(relation 1\)/);
});

describe('via ways', () => {
  const picture = `
    a-1-b-2-c-3-d-4-------------e
        |   |   |               |
        5   6   7               |
        |   |   |               |
        f   g---h---------------i`;
  const ways = 'ab bc cd de bf cg dh eih gh';
  const draw = (...relations) => drawMap(picture, { ways, metres: 5, relations });
  const ban = (from, via, to) => ({ restriction: 'no_right_turn', from, via, to });

  test.each(['cch', 'tqq', 'dka', 'dkd'])('only the whole sequence is banned: %s', async (solver) => {
    const map = await draw(ban('ab', 'bc cd', 'dh'));
    const paths = await Promise.all(['1 7', '5 7', '1 4', '1 6', '7 1'].map((stops) => map.path(stops, { solver })));
    expect(paths).toEqual(['1bcgh7', '5bcd7', '1bcd4', '1bc6', '7dcb1']);
  });

  test('a trip may start or end inside it', async () => {
    const map = await draw(ban('ab', 'bc cd', 'dh'));
    const paths = await Promise.all(['2 7', '1 2', '1 3', '1 d'].map((stops) => map.path(stops)));
    expect(paths).toEqual(['2cd7', '1b2', '1bc3', '1bcd']);
  });

  test('a via point inside it does not lift it', async () => {
    expect(await (await draw(ban('ab', 'bc cd', 'dh'))).path('1 3 7')).toBe('1bc3 3deih7');
  });

  test('its via ways may be listed in any order', async () => {
    expect(await (await draw(ban('ab', 'cd bc', 'dh'))).path('1 7')).toBe('1bcgh7');
  });

  test('several that overlap all hold', async () => {
    const map = await draw(ban('ab', 'bc', 'cg'), ban('bc', 'cd', 'dh'), ban('bf', 'bc cd', 'de'));
    const paths = await Promise.all(['1 7', '5 6', '5 4'].map((stops) => map.path(stops)));
    expect(paths).toEqual(['1bcdeih7', '5bc6', expect.stringMatching(/^5bcgh/)]);
  });

  test('only_* holds the driver to the whole sequence', async () => {
    const map = await draw({ restriction: 'only_right_turn', from: 'ab', via: 'bc cd', to: 'dh' });
    expect([await map.path('1 6'), await map.path('5 6')]).toEqual(['1bcdhg6', '5bc6']);
  });
});

describe('U-turns', () => {
  const picture = `
          n
          2
    w--1--c--m-----j-----e
                   |
                   k`;
  const relations = [{ restriction: 'no_left_turn', from: 'wc', via: 'c', to: 'cn' }];

  test('a banned turn is not dodged mid-street, even where two ways join', async () => {
    expect(await (await drawMap(picture, { ways: 'wc cn cm mj je', relations })).path('1 2')).toBe('1cmjejmc2');
  });

  test('one at a junction is allowed, and takes time', async () => {
    const map = await drawMap(picture, { ways: 'wc cn cm mj je jk', relations, metres: 100 });
    const { path, legs } = await map.route('1 2');
    expect(path).toBe('1cmjmc2');
    expect(Math.max(...legs[0].stretches.map((stretch) => stretch.turnDeciseconds))).toBe(200);
  });

  test('no_u_turn bans that too', async () => {
    const noUTurn = { restriction: 'no_u_turn', from: 'mj', via: 'j', to: 'mj' };
    const map = await drawMap(picture, { ways: 'wc cn cm mj je jk', relations: [...relations, noUTurn], metres: 100 });
    expect(await map.path('1 2')).toBe('1cmjkjmc2');
  });
});
