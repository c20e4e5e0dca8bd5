import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { COUNT, FLAG, INDICES, listOf, oneOf, orWhole, POSITIVE, perCoordinate, readOptions } from './option.ts';

const TABLE = {
  flag: FLAG,
  count: COUNT,
  speed: POSITIVE,
  sources: orWhole(INDICES, z.literal('all')),
  sides: perCoordinate(oneOf(['left', 'right'])),
  classes: { ...listOf(oneOf(['toll', 'ferry']), ','), additive: true },
};
const read = (query) => readOptions(TABLE, [...new URLSearchParams(query)]);

test.each([
  ['flag', 'false', false],
  ['count', '3', 3],
  ['speed', '.5e1', 5],
  ['sources', '0;2', [0, 2]],
  ['sources', 'all', 'all'],
  ['sides', ';left;', [null, 'left', null]],
])('%s=%s means the same as its JSON', (name, text, json) => {
  expect(readOptions(TABLE, [[name, text]])).toEqual({ [name]: json });
  expect(readOptions(TABLE, [[name, json]])).toEqual({ [name]: json });
});

test('an empty value is absent, and a repeated option keeps its last value unless it is additive', () => {
  expect(read('flag=&count=1&count=2&classes=toll&classes=ferry')).toEqual({ count: 2, classes: ['toll', 'ferry'] });
});

test.each([
  ['toString=1', 'InvalidQuery', '"toString" is not an option'],
  ['count=0x10', 'InvalidQuery', 'count: "0x10" is not a whole number'],
  ['count=0', 'InvalidOptions', 'count: "0" is not a whole number'],
  ['sources=0;-1', 'InvalidOptions', 'sources: "-1" (element 1)'],
  ['sides=left;up', 'InvalidQuery', 'sides: "up" (element 1) is not one of left, right'],
])('refuses %s', (query, code, words) => {
  expect(() => read(query)).toThrow(expect.objectContaining({ code, message: expect.stringContaining(words) }));
});

test('the limit on a list also holds for the sum of an additive option', () => {
  const classes = (count) => `classes=${Array(count).fill('toll')}`;
  expect(read(`${classes(1000)}&${classes(1000)}`).classes).toHaveLength(2000);
  expect(() => read(`${classes(1000)}&${classes(1001)}`)).toThrow(expect.objectContaining({ code: 'TooBig' }));
});
