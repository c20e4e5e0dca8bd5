import { ensure } from '../snapshot-error.ts';

/** The directory's columns in version 2: 32-bit integers, little-endian. */
export class PlainColumns {
  private readonly map: Record<string, unknown>;

  constructor(map: Record<string, unknown>) {
    this.map = map;
  }

  has(name: string): boolean {
    return this.map[name] !== undefined;
  }

  int32(name: string, count?: number): Int32Array {
    const column = this.map[name];
    ensure(column instanceof Uint8Array, `column ${name} is missing`);
    ensure(column.length === 4 * (count ?? column.length >> 2), `column ${name} has the wrong size`);
    return new Int32Array(new Uint8Array(column).buffer);
  }

  offsets(name: string, count?: number): Int32Array {
    const sizes = this.int32(name, count);
    const first = new Int32Array(sizes.length + 1);
    for (let i = 0; i < sizes.length; i++) {
      first[i + 1] = first[i] + sizes[i];
      ensure(first[i + 1] >= first[i], 'a size is negative');
    }
    return first;
  }
}
