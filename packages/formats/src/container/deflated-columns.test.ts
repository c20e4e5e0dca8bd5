import { deflateRawSync } from 'node:zlib';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Columns } from './deflated-columns.ts';
import { bytes, compress, differences, numbers } from './write-deflated.ts';

describe('a deflated column', () => {
  it('does not get the memory that a column claims, even under a valid checksum', () => {
    const gigantic = [0xff, 0xff, 0xff, 0xff, 0x07];
    const columns = new Columns({
      count: Uint8Array.of(0, ...gigantic, 1, 3, 0),
      size: Uint8Array.of(0, 1, ...gigantic, 3, 0),
    });
    expect(() => columns.int32('count')).toThrow(/wrong size/);
    expect(() => columns.int32('size')).toThrow(/wrong size/);
  });

  it('decodes or is refused, whatever its bytes', () => {
    const values = Array.from({ length: 200 }, (_, i) => (i * i) % 997);
    const tile = compress(
      { a: numbers(values), b: differences(values), c: bytes(Uint8Array.from(values)) },
      deflateRawSync,
    );
    return fc.assert(
      fc.property(fc.constantFrom(...Object.keys(tile)), fc.nat(), fc.nat(255), (name, at, byte) => {
        const column = Uint8Array.from(tile[name]).with(at % tile[name].length, byte);
        try {
          expect(new Columns({ column }).float64('column').length).toBeLessThan(1032 * column.length);
        } catch (error) {
          expect(error.name).toBe('SnapshotError');
        }
      }),
      { seed: 7, numRuns: 2000 },
    );
  });
});
