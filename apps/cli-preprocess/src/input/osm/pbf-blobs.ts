/** The outer layer of a PBF file: a run of blobs, each behind a header that gives its type and size. */
import type { FileHandle } from 'node:fs/promises';
import { promisify } from 'node:util';
import { inflate } from 'node:zlib';
import { PbfReader } from 'pbf';

/** The format's own limits. */
const MAX_HEADER_BYTES = 64 * 2 ** 10;
const MAX_BLOB_BYTES = 32 * 2 ** 20;
/** Blobs being inflated on Node's thread pool while one is decoded. */
const READ_AHEAD = 3;
const OTHER_COMPRESSION: Readonly<Record<number, string>> = { 4: 'LZMA', 5: 'bzip2', 6: 'LZ4', 7: 'Zstandard' };

/** What is wrong with a PBF file, as the rest of a sentence that starts with its name. */
export class PbfFault extends Error {}

export interface BlobLocation {
  readonly type: string;
  readonly offset: number;
  readonly size: number;
}

const damaged = (detail: string): PbfFault => new PbfFault(`is damaged: ${detail}. Fetch it again`);

async function readAt(file: FileHandle, offset: number, size: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(size), 0, size, offset);
  return buffer.subarray(0, bytesRead);
}

function parseBlobHeader(bytes: Buffer): { type: string; size: number } {
  const header = { type: '', size: -1 };
  try {
    const pbf = new PbfReader(bytes);
    for (let field = pbf.nextField(); field; field = pbf.nextField()) {
      if (field === 1) header.type = pbf.readString();
      else if (field === 3) header.size = pbf.readVarint();
    }
  } catch {
    return { type: '', size: -1 };
  }
  return header;
}

/** Walks the headers alone, so that a file that was cut short is refused before any work is done. */
export async function listBlobs(file: FileHandle, fileBytes: number): Promise<BlobLocation[]> {
  const blobs: BlobLocation[] = [];
  const cutShort = (): PbfFault =>
    new PbfFault(`is truncated: it ends at byte ${fileBytes}, inside a block. Fetch it again`);
  for (let offset = 0; offset < fileBytes; ) {
    if (offset + 4 > fileBytes) throw cutShort();
    const headerBytes = (await readAt(file, offset, 4)).readUInt32BE();
    const noBlock = (): PbfFault =>
      offset === 0 ? new PbfFault('is not an OSM PBF file') : damaged(`no block starts at byte ${offset}`);
    if (headerBytes > MAX_HEADER_BYTES) throw noBlock();
    if (offset + 4 + headerBytes > fileBytes) throw cutShort();
    const { type, size } = parseBlobHeader(await readAt(file, offset + 4, headerBytes));
    if (size < 0 || size > MAX_BLOB_BYTES) throw noBlock();
    blobs.push({ type, offset: offset + 4 + headerBytes, size });
    offset += 4 + headerBytes + size;
    if (offset > fileBytes) throw cutShort();
  }
  // Blocks of other types may stand anywhere, and are passed over.
  const first = blobs.find(({ type }) => type === 'OSMHeader' || type === 'OSMData');
  if (first?.type !== 'OSMHeader') throw new PbfFault('is not an OSM PBF file');
  return blobs;
}

async function readBlob(file: FileHandle, { offset, size }: BlobLocation): Promise<Uint8Array> {
  const pbf = new PbfReader(await readAt(file, offset, size));
  let rawSize = 0;
  let packed: Uint8Array | undefined;
  for (let field = pbf.nextField(); field; field = pbf.nextField()) {
    if (field === 1) return pbf.readBytes();
    if (field === 2) rawSize = pbf.readVarint();
    else if (field === 3) packed = pbf.readBytes();
    else if (field in OTHER_COMPRESSION) {
      const advice = 'Rewrite it with zlib: osmium cat FILE -o NEW.osm.pbf';
      throw new PbfFault(`is compressed with ${OTHER_COMPRESSION[field]}, which is not supported. ${advice}`);
    }
  }
  if (!packed) throw damaged(`the block at byte ${offset} has no data`);
  const chunkSize = Math.min(MAX_BLOB_BYTES, rawSize) + 1024;
  return promisify(inflate)(packed, { chunkSize, maxOutputLength: MAX_BLOB_BYTES });
}

/** Hands each blob's content to `decode`, in order. */
export async function decodeBlobs(
  file: FileHandle,
  blobs: readonly BlobLocation[],
  decode: (bytes: Uint8Array, blob: BlobLocation) => void,
): Promise<void> {
  const reading: Promise<Uint8Array>[] = [];
  let next = 0;
  for (const blob of blobs) {
    while (next < blobs.length && reading.length <= READ_AHEAD) {
      const content = readBlob(file, blobs[next++]);
      // A failure is thrown when the blob is awaited below. Until then it must not count as unhandled.
      content.catch(() => {});
      reading.push(content);
    }
    try {
      decode(await (reading.shift() as Promise<Uint8Array>), blob);
    } catch (error) {
      if (error instanceof PbfFault || (error as NodeJS.ErrnoException).syscall) throw error;
      throw damaged(`the block at byte ${blob.offset} cannot be decoded (${(error as Error).message})`);
    }
  }
}
