import { open } from 'node:fs/promises';
import { type ByteSource, openSnapshot, PageCache, type Snapshot, SnapshotError } from '@starway/formats';
import { looksLikeSnapshot, openFile, type SnapshotFile } from '@starway/formats/internal';
import { fileFault, UserError } from '../user-error.ts';

const CACHE_BYTES = 2 ** 31;
const ADVICE: Partial<Record<SnapshotError['code'], string>> = {
  NotASnapshot: '; make one with "starway build"',
  NoRoads: '; build it with its --coordinates or --nodes',
};

/** Opens the file for each read, so there is nothing to close. */
export function fileSource(path: string): ByteSource {
  return {
    async read(offset, length) {
      const handle = await open(path);
      try {
        const { buffer, bytesRead } = await handle.read(new Uint8Array(length), 0, length, offset);
        return buffer.subarray(0, bytesRead);
      } finally {
        await handle.close();
      }
    },
  };
}

export async function isSnapshotFile(path: string): Promise<boolean> {
  return fileSource(path)
    .read(0, 32)
    .then(looksLikeSnapshot, () => false);
}

/** Opens a snapshot for routing, with far more room for pages than a Worker has. */
export function openForRouting(source: ByteSource | Uint8Array): Promise<Snapshot> {
  return openSnapshot(source, { cache: new PageCache({ maxBytes: CACHE_BYTES }) });
}

/** Runs `work` on a snapshot file. Whatever is wrong with the file is reported with its name. */
export async function withSnapshotFile<T>(path: string, work: (file: SnapshotFile) => Promise<T>): Promise<T> {
  try {
    return await work(await openFile(fileSource(path)));
  } catch (error) {
    if (!(error instanceof SnapshotError)) throw error;
    throw new UserError(`${path}: ${fileFault(error.cause) ?? error.message}${ADVICE[error.code] ?? ''}`);
  }
}
