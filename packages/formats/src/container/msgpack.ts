import { Unpackr } from 'msgpackr/unpack';
import { ensure, SnapshotError } from '../snapshot-error.ts';

const unpackr = new Unpackr({ useRecords: false, mapsAsObjects: true, int64AsType: 'number' });

/** Decodes the maps that fill `bytes`, whose checksum has been verified. `bin` values are views of it. */
export function unpackMaps(bytes: Uint8Array, count: number): Record<string, unknown>[] {
  let values: Record<string, unknown>[];
  try {
    values = unpackr.unpackMultiple(bytes);
  } catch (cause) {
    throw new SnapshotError('Damaged', 'the snapshot is damaged: it is not valid MessagePack', { cause });
  }
  ensure(values.length === count && values.every((value) => value?.constructor === Object), 'a map is missing');
  return values;
}
