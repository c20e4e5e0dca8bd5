import { createHash, randomBytes } from 'node:crypto';
import type { ByteSource } from '@starway/formats';
import { checkLength, type Edition, SNAPSHOT_PREFIX, type SnapshotFile } from '@starway/formats/internal';
import { UserError } from '../../user-error.ts';
import { readParts } from '../stores/read-parts.ts';
import type { ReadableStore } from '../stores/store.ts';

const VERSION_DIGITS = 16;

/** What a catalog says of a snapshot, wherever and whenever it is published. */
export type Description = Omit<Edition, 'key' | 'published' | 'retired'>;

export async function describeEdition(file: SnapshotFile, path: string): Promise<Description> {
  const { profile, roads, attribution, version: snapshotFormat } = file.front.info;
  if (!roads) {
    throw new UserError(`${path} is a graph with no place on the earth; to serve it, build it with its coordinates`);
  }
  const bytes = await checkLength(file);
  const version = await versionOf(file.source, bytes);
  const frontBytes = file.front.bytes;
  return { version, mode: profile.mode, bounds: roads.bounds, attribution, bytes, frontBytes, snapshotFormat };
}

async function versionOf(source: ByteSource, bytes: number, onProgress?: (fraction: number) => void): Promise<string> {
  const hash = createHash('sha256');
  for await (const part of readParts(source, bytes, onProgress)) hash.update(part);
  return hash.digest('hex').slice(0, VERSION_DIGITS);
}

/** No key is ever used twice, so `prune` cannot delete an old copy just as `publish` comes to rely on it. */
export function newKey({ version }: Description): string {
  return `${SNAPSHOT_PREFIX}${version}-${randomBytes(6).toString('hex')}.starway`;
}

/** Whether a store has a snapshot, byte for byte. */
export async function isIntact(
  store: ReadableStore,
  { key, bytes, version }: Pick<Edition, 'key' | 'bytes' | 'version'>,
  onProgress?: (fraction: number) => void,
): Promise<boolean> {
  const isThere = (await store.list()).some((object) => object.key === key && object.bytes === bytes);
  return isThere && (await versionOf(store.source(key), bytes, onProgress)) === version;
}
