import { ensure, SnapshotError } from './snapshot-error.ts';

/** Where a snapshot's bytes are kept: a file, a bucket, a static host. */
export interface ByteSource {
  /** Returns `length` bytes from `offset` on, or fewer where the snapshot ends. */
  read(offset: number, length: number): Promise<Uint8Array>;
  /** Hears of a range that came back short or failed its checksum, so that a cache can drop its copy. */
  distrust?(offset: number, length: number): void;
}

/** Copies of a snapshot's ranges that are nearer than its source. What it gives is checked like any other read. */
export interface RangeCache {
  /** Resolves with `undefined` if it has no copy, or cannot tell. */
  get(offset: number, length: number): Promise<Uint8Array | undefined>;
  /** Takes bytes that have passed their checksum. It must copy them before it returns. */
  put(offset: number, bytes: Uint8Array): void;
}

export interface Storage {
  readonly source: ByteSource;
  readonly rangeCache?: RangeCache;
  /** Takes back what the source or the range cache gave, once it has been copied. */
  readonly discard?: (bytes: Uint8Array) => void;
  readonly keepAlive?: (wait: Promise<void>) => void;
}

export function bytesSource(bytes: Uint8Array): ByteSource {
  return { read: async (offset, length) => bytes.subarray(offset, offset + length) };
}

/** Reads with HTTP range requests. A host that ignores them sends the file once, and it is then kept. */
export function httpSource(url: string | URL, init: RequestInit = {}): ByteSource {
  let whole: Uint8Array | undefined;
  return {
    async read(offset, length) {
      if (!whole) {
        const headers = new Headers(init.headers);
        headers.set('range', `bytes=${offset}-${offset + length - 1}`);
        const response = await fetch(url, { ...init, headers });
        if (!response.ok) throw new Error(`${url} answered ${response.status}`);
        const bytes = new Uint8Array(await response.arrayBuffer());
        if (response.status === 206) return bytes;
        whole = bytes;
      }
      return whole.subarray(offset, offset + length);
    },
  };
}

/** Reads a range and hands it to `accept`, which throws if the bytes are not right. */
export async function readChecked<T>(
  source: ByteSource,
  offset: number,
  length: number,
  accept: (bytes: Uint8Array) => T,
): Promise<T> {
  let bytes: Uint8Array;
  try {
    bytes = await source.read(offset, length);
  } catch (cause) {
    if (cause instanceof SnapshotError) throw cause;
    throw new SnapshotError('Unavailable', `the snapshot could not be read: ${(cause as Error)?.message ?? cause}`, {
      cause,
    });
  }
  try {
    return accept(bytes);
  } catch (error) {
    source.distrust?.(offset, length);
    throw error;
  }
}

export function ensureWhole(bytes: Uint8Array, offset: number, length: number): void {
  ensure(bytes.length >= length, `it ends at byte ${offset + bytes.length}, short of byte ${offset + length}`);
}
