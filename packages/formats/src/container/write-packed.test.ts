import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { PageCache, Slot } from '../cache/page-cache.ts';
import { readPacked } from '../testing/by-the-spec.ts';
import { pack } from './assemble.ts';
import { PageSchema, placePage } from './packed-page.ts';
import { packed } from './write-packed.ts';

test('a packed column gives back any 32-bit integers, by the specification and by the kernel', () => {
  const cache = new PageCache();
  const slot = new Slot(0);
  const columns = fc
    .tuple(fc.integer(), fc.nat(31), fc.array(fc.integer(), { maxLength: 150, size: 'max' }))
    .map(([base, shift, values]) => values.map((value) => (base + (value >> shift)) | 0));
  return fc.assert(
    fc.property(columns, (values) => {
      expect(readPacked(packed(values))).toEqual(values);
      placePage(slot, pack({ only: packed(values) }), new PageSchema({ only: 0 }), cache);
      const valueAt = (index) => cache.arena.memory.kernels.valueAt(slot.address, 0, index);
      expect(values.map((_, index) => valueAt(index))).toEqual(values);
      for (const index of [-1, values.length]) expect(() => valueAt(index)).toThrow(/does not have/);
    }),
    { seed: 1, numRuns: 500 },
  );
});
