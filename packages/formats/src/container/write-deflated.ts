import { deflateSync } from 'fflate';
import { BYTES, DIFFERENCES, MAX_RAW_BYTES, SIGNED } from './deflated-columns.ts';
import { MAX_VARINT_BYTES, writeVarint } from './varint.ts';

/** Compresses to a raw deflate stream. */
export type Deflate = (raw: Uint8Array) => Uint8Array;

/** A column that has yet to be compressed. */
export interface ColumnDraft {
  readonly flags: number;
  readonly count: number;
  readonly raw: Uint8Array;
}

export type ColumnMap = Record<string, ColumnDraft>;

let scratch = new Uint8Array(0);

export function numbers(values: ArrayLike<number>): ColumnDraft {
  return encode(new Float64Array(values), 0);
}

/** For values that are near their predecessors. */
export function differences(values: ArrayLike<number>): ColumnDraft {
  const steps = new Float64Array(values);
  for (let i = steps.length - 1; i > 0; i--) steps[i] -= steps[i - 1];
  return encode(steps, DIFFERENCES);
}

export function bytes(raw: Uint8Array): ColumnDraft {
  return { flags: BYTES, count: raw.length, raw };
}

/** The `bin` value of each column. `deflateNumbers` need only find runs; bytes, being text, get a full search. */
export function compress(columns: ColumnMap, deflateNumbers: Deflate): Record<string, Uint8Array> {
  const toBin = ({ flags, count, raw }: ColumnDraft): Uint8Array => {
    if (raw.length > MAX_RAW_BYTES) throw new RangeError(`a column of ${raw.length} bytes is past the format's limit`);
    const deflated = flags & BYTES ? deflateSync(raw, { level: 6, mem: 4 }) : deflateNumbers(raw);
    const column = new Uint8Array(1 + 2 * MAX_VARINT_BYTES + deflated.length);
    column[0] = flags;
    const start = writeVarint(column, writeVarint(column, 1, count), raw.length);
    column.set(deflated, start);
    return column.subarray(0, start + deflated.length);
  };
  return Object.fromEntries(Object.entries(columns).map(([name, draft]) => [name, toBin(draft)]));
}

function encode(values: Float64Array, flags: number): ColumnDraft {
  let signed = false;
  for (let i = 0; i < values.length && !signed; i++) signed = values[i] < 0;
  if (scratch.length < MAX_VARINT_BYTES * values.length) scratch = new Uint8Array(MAX_VARINT_BYTES * values.length);
  const raw = scratch;
  let end = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    end = writeVarint(raw, end, signed ? (value < 0 ? -2 * value - 1 : 2 * value) : value);
  }
  return { flags: flags | (signed ? SIGNED : 0), count: values.length, raw: raw.slice(0, end) };
}
