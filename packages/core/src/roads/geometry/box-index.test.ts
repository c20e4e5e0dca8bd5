import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { BoxIndex } from './box-index.ts';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 200 });
const ordinate = fc.integer({ min: -30, max: 30 });
const box = fc.tuple(ordinate, ordinate, fc.nat(8), fc.nat(8)).map(([x, y, w, h]) => [x, y, x + w, y + h]);

test('finds the boxes that a look at every one finds, also those that only touch', async () => {
  await check(fc.array(box, { maxLength: 150, size: 'max' }), box, (unsorted, query) => {
    const boxes = unsorted.toSorted((a, b) => a[0] - b[0]);
    const overlaps = (each, axis) => Math.max(each[axis], query[axis]) <= Math.min(each[axis + 2], query[axis + 2]);
    const expected = [...boxes.keys()].filter((i) => overlaps(boxes[i], 0) && overlaps(boxes[i], 1));
    expect(new BoxIndex(Int32Array.from(boxes.flat())).meeting(query)).toEqual(expected);
  });
});

test('the box of a line is that of its own points', async () => {
  await check(fc.array(fc.array(fc.tuple(ordinate, ordinate), { minLength: 1 })), (lines) => {
    const firstPoint = Int32Array.from({ length: lines.length + 1 }, (_, i) => lines.slice(0, i).flat().length);
    const [lon, lat] = [0, 1].map((axis) => Int32Array.from(lines.flat(), (point) => point[axis]));
    const expected = lines.flatMap((line) =>
      [Math.min, Math.max].flatMap((extreme) => [0, 1].map((axis) => extreme(...line.map((point) => point[axis])))),
    );
    expect([...BoxIndex.ofLines(firstPoint, lon, lat).boxes]).toEqual(expected);
  });
});
