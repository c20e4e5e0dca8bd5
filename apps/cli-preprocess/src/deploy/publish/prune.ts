import { type Catalog, type Hold, isSnapshotKey } from '@starway/formats/internal';
import { UserError } from '../../user-error.ts';
import { changeCatalog, loadCatalog } from '../stores/change-catalog.ts';
import type { Store, StoredObject } from '../stores/store.ts';
import { forget, keysIn } from './changes.ts';

export interface PruneOptions {
  /** How many earlier versions of each region and profile stay for `rollback`. */
  readonly keep: number;
  /** For how many minutes a snapshot stays after it ceased to be current. */
  readonly grace: number;
  readonly dryRun?: boolean;
}

/** Deletes the snapshots that nothing needs. Other files in the store are not Starway's, and stay. */
export async function prune(
  store: Store,
  { keep, grace, dryRun }: PruneOptions,
): Promise<{ deleted: StoredObject[]; holds: readonly Hold[] }> {
  // Listed first: an upload that begins after the catalog is read must not be taken for an orphan.
  const objects = (await store.list()).filter((object) => isSnapshotKey(finalKey(object)));
  if (objects.length > 0 && !(await store.readCatalog())) {
    throw new UserError(`${store.name} has snapshots but no catalog, so a Worker may still be using any of them`);
  }
  const change = (catalog: Catalog): Catalog => forget(catalog, keep, grace, new Date());
  const catalog = dryRun ? change(await loadCatalog(store)) : (await changeCatalog(store, change)).after;
  const needed = keysIn(catalog);
  const deleted = objects.filter((object) => !needed.has(finalKey(object)));
  if (!dryRun) for (const { key } of deleted) await store.delete(key);
  return { deleted, holds: catalog.holds };
}

/** In a folder, an upload has a draft's name until it is whole. */
function finalKey({ key }: StoredObject): string {
  return key.replace(/\.\w+\.part$/, '');
}
