import { describe, expect, test } from 'vitest';
import { drawApi } from '../harness/api.ts';

const polygon = (west, south, east, north) => `${west},${south},${east},${south},${east},${north},${west},${north}`;

describe.each([
  ['a box', (...sides) => sides.join()],
  ['a polygon', polygon],
])('%s to avoid', (_, spell) => {
  test.each([
    [[-175, 45, -165, 55], 'ab'],
    [[179, 45, -179, 55], 'ab'],
    [[-175, -80, 175, 80], 'NoSegment'],
    [[-180, -90, 180, 90], 'NoSegment'],
  ])('%j, on a map at 10°E', async (sides, outcome) => {
    const map = await drawApi('a----b', { ways: 'ab' });
    expect(await map.via('a b', `avoid=${spell(...sides)}`)).toBe(outcome);
  });

  test.each([
    [[179, -18, -179, -16], 'NoSegment'],
    [[160, -18, -160, -16], 'NoSegment'],
    [[-5, -18, 5, -16], 'ab'],
  ])('%j, on a map across 180°', async (sides, outcome) => {
    const map = await drawApi('a--------b', { ways: 'ab', origin: [179.999, -17] });
    expect(await map.via('a b', `avoid=${spell(...sides)}`)).toBe(outcome);
  });
});
