import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Buffers } from './buffers.ts';
import { DECIMETRES, DECISECONDS, KEY, LabelQueue } from './label-queue.ts';

const byParts = (a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
const step = fc.oneof(fc.nat(3), fc.nat(600), fc.nat(2 ** 19));

test('gives labels by key, time and length, while more are added at any distance', async () => {
  const moves = fc.array(fc.array(fc.tuple(step, fc.nat(2), fc.nat(2)), { maxLength: 6 }), { size: 'large' });
  await fc.assert(
    fc.property(moves, (batches) => {
      const queue = new LabelQueue(new Buffers(), true);
      const expected = [];
      let key = 2 ** 24 - 1000;
      for (const batch of [...batches, ...batches.flat().map(() => [])]) {
        for (const [more, deciseconds, decimetres] of batch) {
          const label = queue.allocate();
          queue.words.set([key + more, deciseconds, decimetres], label + KEY);
          queue.push(label);
          expected.push([key + more, deciseconds, decimetres]);
        }
        const label = queue.peek();
        const first = label < 0 ? undefined : [KEY, DECISECONDS, DECIMETRES].map((word) => queue.words[label + word]);
        expect(first).toEqual(expected.sort(byParts).shift());
        if (first) queue.pop();
        key = first?.[0] ?? key;
      }
    }),
    { seed: 3, numRuns: 40 },
  );
});
