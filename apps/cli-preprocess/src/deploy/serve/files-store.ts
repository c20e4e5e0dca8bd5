import { basename } from 'node:path';
import { EMPTY_CATALOG, formatCatalog, type Listing } from '@starway/formats/internal';
import { fileSource, withSnapshotFile } from '../../input/snapshot-file.ts';
import { describeEdition, newKey } from '../publish/edition.ts';
import type { ReadableStore } from '../stores/store.ts';

/** Snapshot files seen as a store, in which each is a region named after its file. */
export async function filesStore(paths: readonly string[]): Promise<ReadableStore> {
  const listings: Listing[] = [];
  const pathOf = new Map<string, string>();
  for (const path of paths) {
    await withSnapshotFile(path, async (file) => {
      const description = await describeEdition(file, path);
      const profile = file.front.info.profile.name;
      const taken = listings.filter((listing) => listing.profile === profile).map(({ region }) => region);
      const current = { key: newKey(description), ...description, published: new Date().toISOString() };
      listings.push({ region: regionName(path, profile, taken), profile, current, previous: [] });
      pathOf.set(current.key, path);
    });
  }
  return {
    name: paths.join(', '),
    readCatalog: async () => ({ text: formatCatalog({ ...EMPTY_CATALOG, listings }), tag: 'only' }),
    list: async () => listings.map(({ current: { key, bytes } }) => ({ key, bytes, stamp: 'only' })),
    source: (key) => fileSource(pathOf.get(key) as string),
  };
}

/** porto.starway and porto-bike.starway are two profiles of the region porto. */
function regionName(path: string, profile: string, taken: readonly string[]): string {
  const words =
    basename(path, '.starway')
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .match(/[a-z0-9]+/gi) ?? [];
  const name =
    words
      .filter((word) => word !== profile)
      .join('-')
      .slice(0, 56) || 'region';
  let unused = name;
  for (let count = 2; taken.includes(unused); count++) unused = `${name}-${count}`;
  return unused;
}
