/** Large arrays that are used again. V8 lets tens of megabytes of dead ones gather, which count against a Worker. */
import { ListMap } from '../../graph/list-map.ts';

const MAX_SPARE_BYTES = 16 * 2 ** 20;
const LEAST_BYTES = 1024;

/** Spare buffers, by size. */
const spare = new ListMap<number, ArrayBuffer>();
let spareBytes = 0;

interface ArrayType<Values> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, offset: number, length: number): Values;
}

/** The arrays of one search. None may be used after `release`. */
export class Buffers {
  bytes = 0;
  private readonly taken: ArrayBuffer[] = [];

  /** Its values are left from an earlier use. */
  take<Values>(Type: ArrayType<Values>, length: number): Values {
    const size = roundUp(Type.BYTES_PER_ELEMENT * length);
    const used = spare.get(size)?.pop();
    if (used) spareBytes -= size;
    const buffer = used ?? new ArrayBuffer(size);
    this.taken.push(buffer);
    this.bytes += size;
    return new Type(buffer, 0, length);
  }

  release(): void {
    // What was used last is likelier to be wanted again than what has been lying spare.
    for (const [size, buffers] of spare) {
      for (; buffers.length > 0 && spareBytes + this.bytes > MAX_SPARE_BYTES; buffers.pop()) spareBytes -= size;
    }
    for (const buffer of this.taken) {
      if (spareBytes + buffer.byteLength > MAX_SPARE_BYTES) continue;
      spare.add(buffer.byteLength, buffer);
      spareBytes += buffer.byteLength;
    }
    this.taken.length = this.bytes = 0;
  }
}

/** To one of four sizes in each power of two. */
function roundUp(bytes: number): number {
  const step = Math.max(LEAST_BYTES, 2 ** (29 - Math.clz32(bytes)));
  return step * Math.max(1, Math.ceil(bytes / step));
}
