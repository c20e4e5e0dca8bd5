import { expect, test } from 'vitest';
import { isSameRoad } from './road-traits.ts';

const road = (name, ref = '', kind = 'primary') => ({ name, ref, kind, flags: 0 });

test.each([
  ['one name', road('High Street', 'A1'), road('High Street', 'A2'), true],
  ['no name and no number', road(''), road(''), false],
  ['two names and one number', road('High Street', 'A1'), road('Mill Lane', 'A1'), false],
  ['one number, where a name is missing', road('High Street', 'A1'), road('', 'A1'), true],
  ['two names and one motorway number', road('North', 'A1', 'motorway'), road('South', 'A1', 'trunk'), true],
  ['one number among several', road('', 'E 1; A1'), road('', 'A1; IC2'), true],
  ['a number that starts like another', road('', 'E 1; A1'), road('', 'A10'), false],
])('whether roads with %s are one road', (_, a, b, expected) => {
  expect([isSameRoad(a, b), isSameRoad(b, a)]).toEqual([expected, expected]);
});
