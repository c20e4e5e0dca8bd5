import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinLegs } from './join-legs.ts';

/** The leg from point `first` to point `last` of one long road, with a stretch for each piece. */
function legBetween(first, last) {
  const points = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const pieces = last - first;
  return {
    weight: 3 * pieces,
    deciseconds: 2 * pieces,
    decimetres: pieces,
    line: points.flatMap((point) => [point, 1000 + point]),
    stretches: points.slice(1).map((point, i) => ({ road: { name: `${point}` }, firstPoint: i, lastPoint: i + 1 })),
    nodeIds: points.map((point) => 5000 + point),
  };
}

test('joining the parts of a leg gives the leg back', async () => {
  const property = fc.property(fc.uniqueArray(fc.integer({ min: 1, max: 19 })), (vias) => {
    const ends = [0, ...vias.toSorted((a, b) => a - b), 20];
    expect(joinLegs(ends.slice(1).map((last, i) => legBetween(ends[i], last)))).toEqual(legBetween(0, 20));
  });
  await fc.assert(property, { seed: 1 });
});
