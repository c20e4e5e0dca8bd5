import { describe, expect, test } from 'vitest';
import { countCrossings, grid, randomContours, ringContains, signedArea } from '../../testing/contours.ts';
import { simplify } from './simplify.ts';

describe.each([1, 2, 3, 4])('simplified random rings, with seed %d', (seed) => {
  const before = randomContours(seed).flatMap(({ polygons }) => polygons.flat());
  const after = before.map((ring) => [...ring]);
  simplify(grid, after);

  test('have fewer corners, but at least four each, in their old order and direction', () => {
    expect(after.flat().length).toBeLessThan(0.8 * before.flat().length);
    expect(Math.min(...after.map((ring) => ring.length))).toBe(4);
    expect(after).toEqual(before.map((ring, i) => ring.filter((corner) => after[i].includes(corner))));
    expect(after.map(signedArea).map(Math.sign)).toEqual(before.map(signedArea).map(Math.sign));
  });

  test('never cross or touch', () => {
    expect(countCrossings(after)).toBe(0);
  });

  test("still contain the same rings, and the grid's centre if they did", () => {
    const contents = (rings) =>
      rings.map((ring) => rings.map((other) => ringContains(ring, other === ring ? { lon: 0, lat: 0 } : other[0])));
    expect(contents(after)).toEqual(contents(before));
  });
});
