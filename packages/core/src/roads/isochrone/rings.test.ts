import { describe, expect, test } from 'vitest';
import { countCrossings, nodes, randomContours, ringContains, signedArea } from '../../testing/contours.ts';

describe.each([1, 2, 3, 4])('the rings of random levels, with seed %d', (seed) => {
  const contours = randomContours(seed);

  test('put each node with a positive level in one polygon, and no other node in any', () => {
    for (const { levels, polygons } of contours) {
      const holding = (node) =>
        polygons.filter(([shell, ...holes]) => ringContains(shell, node) && !holes.some((h) => ringContains(h, node)));
      expect(nodes.map((node) => holding(node).length)).toEqual(Array.from(levels, (level) => Number(level > 0)));
    }
  });

  test('run anticlockwise round a shell, and clockwise round a hole', () => {
    const polygons = contours.flatMap((contour) => contour.polygons);
    const directions = (rings) => new Set(rings.map((ring) => Math.sign(signedArea(ring))));
    expect(directions(polygons.map(([shell]) => shell))).toEqual(new Set([1]));
    expect(directions(polygons.flatMap(([, ...holes]) => holes))).toEqual(new Set([-1]));
  });

  test('never cross or touch, not even those of different contours', () => {
    expect(countCrossings(contours.flatMap(({ polygons }) => polygons.flat()))).toBe(0);
  });
});
