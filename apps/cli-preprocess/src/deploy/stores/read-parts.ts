import { type ByteSource, SnapshotError } from '@starway/formats';

/** R2 wants the parts of an upload to be equal but for the last, and at least 5 MiB. */
export const PART_BYTES: number = 8 * 2 ** 20;

/** The first `bytes` of a source, a part at a time. */
export async function* readParts(
  source: ByteSource,
  bytes: number,
  onProgress?: (fraction: number) => void,
): AsyncGenerator<Uint8Array> {
  for (let offset = 0; offset < bytes; offset += PART_BYTES) {
    onProgress?.(offset / bytes);
    const length = Math.min(PART_BYTES, bytes - offset);
    const part = await source.read(offset, length);
    if (part.length < length) throw new SnapshotError('Damaged', 'the snapshot shrank while it was being read');
    yield part;
  }
}
