/**
 * The columns of a bare graph, which is read whole, and all those of version 1.
 *
 * A column is a list of whole numbers, or a run of bytes, compressed on its own so that it gets its own
 * Huffman code. Layout: a flags byte, the count and the raw size as varints, then the deflated varints.
 */
import { inflateSync } from 'fflate';
import { ensure, SnapshotError } from '../snapshot-error.ts';
import { unpackMaps } from './msgpack.ts';

export const SIGNED = 1;
export const DIFFERENCES = 2;
export const BYTES = 4;
/** Deflate cannot shrink data by more than this, so a larger claim is false. */
const MAX_RATIO = 1032;
export const MAX_RAW_BYTES = 2 ** 24;

type NumberArray = Int32Array | Uint16Array | Uint8Array | Float64Array;

/** Raw bytes pass through here, and never across an `await`. */
let scratch = new Uint8Array(1 << 16);

function scratchOf(size: number): Uint8Array {
  if (scratch.length < size) scratch = new Uint8Array(size);
  return scratch;
}

/** The columns of one page, decoded on request. Those that are not asked for are skipped. */
export class Columns {
  private readonly map: Record<string, unknown>;

  constructor(map: Record<string, unknown>) {
    this.map = map;
  }

  static ofPage(bytes: Uint8Array): Columns {
    return new Columns(unpackMaps(bytes, 1)[0]);
  }

  has(name: string): boolean {
    return this.map[name] !== undefined;
  }

  int32(name: string, count?: number): Int32Array {
    return this.decode(name, Int32Array, count);
  }

  uint16(name: string, count?: number): Uint16Array {
    return this.decode(name, Uint16Array, count);
  }

  uint8(name: string, count?: number): Uint8Array {
    return this.decode(name, Uint8Array, count);
  }

  float64(name: string, count?: number): Float64Array {
    return this.decode(name, Float64Array, count);
  }

  /** Reads `count` sizes, and returns where each run starts and the last one ends. */
  offsets(name: string, count?: number): Int32Array {
    const first = this.decode(name, Int32Array, count, 1);
    for (let i = 1; i < first.length; i++) {
      first[i] += first[i - 1];
      ensure(first[i] >= first[i - 1], 'a size is negative');
    }
    return first;
  }

  private decode<T extends NumberArray>(
    name: string,
    Type: new (length: number) => T,
    expected?: number,
    start = 0,
  ): T {
    const column = this.map[name];
    ensure(column instanceof Uint8Array, `column ${name} is missing`);
    const sizes = new Float64Array(2);
    const deflated = column.subarray(readVarints(column, 1, 0, sizes, 0));
    const [count, size] = sizes;
    const plausible = count <= size && size <= Math.min(MAX_RAW_BYTES, MAX_RATIO * deflated.length);
    ensure(plausible && count === (expected ?? count), `column ${name} has the wrong size`);
    const raw = inflate(deflated, size);
    const values = new Type(start + count);
    if (column[0] & BYTES) values.set(raw.subarray(0, count), start);
    else ensure(readVarints(raw, 0, column[0], values, start) === size, `column ${name} does not fill its size`);
    return values;
  }
}

function inflate(deflated: Uint8Array, size: number): Uint8Array {
  if (size === 0) return new Uint8Array(0);
  try {
    return inflateSync(deflated, { out: scratchOf(size).subarray(0, size) });
  } catch (cause) {
    throw new SnapshotError('Damaged', 'the snapshot is damaged: a column does not inflate', { cause });
  }
}

/** Fills `values` from `start` on, and returns where its bytes end. */
function readVarints(raw: Uint8Array, offset: number, flags: number, values: NumberArray, start: number): number {
  let at = offset;
  let previous = 0;
  for (let i = start; i < values.length; i++) {
    const low = raw[at++];
    let value = low & 127;
    for (let byte = low, scale = 128; byte >= 128; scale *= 128) {
      byte = raw[at++];
      value += (byte & 127) * scale;
    }
    if (flags & SIGNED) value = low & 1 ? (value + 1) / -2 : value / 2;
    if (flags & DIFFERENCES) previous = value += previous;
    values[i] = value;
  }
  return at;
}
