import type { Edition, SnapshotFile } from '@starway/formats/internal';
import type { Progress } from '../../output/progress.ts';
import { UserError } from '../../user-error.ts';
import { changeCatalog, loadCatalog } from '../stores/change-catalog.ts';
import type { Store } from '../stores/store.ts';
import { verifySnapshot } from '../verify/verify-snapshot.ts';
import { announceUpload, listingAt, makeCurrent, newestFormatIn, type Place } from './changes.ts';
import { describeEdition, isIntact, newKey } from './edition.ts';

const SAMPLE = { routes: 10, seed: 1 };

export interface Published extends Place {
  readonly version: string;
  readonly bytes: number;
  /** The version that was current before. It is the same one if there was nothing to do, or a copy to repair. */
  readonly replaced?: string;
  readonly uploaded: boolean;
  /** The snapshot's format, if it is newer than any that the store had. */
  readonly newFormat?: number;
}

/** Nothing that a Worker reads changes until the last step, which is one conditional write. */
export async function publish(
  { file, path }: { file: SnapshotFile; path: string },
  region: string,
  store: Store,
  progress: Progress,
): Promise<Published> {
  const place = { region, profile: file.front.info.profile.name };
  const current = listingAt(await loadCatalog(store), place)?.current;
  const description = await describeEdition(file, path);
  const { version, bytes } = description;
  await verifySnapshot(file, SAMPLE, progress);
  const readsBack = (edition: Omit<Edition, 'published'>): Promise<boolean> =>
    isIntact(store, edition, (fraction) => progress('Reading back', fraction));
  if (current?.version === version && (await readsBack(current))) {
    return { ...place, version, bytes, replaced: version, uploaded: false };
  }

  const upload = { key: newKey(description), ...description };
  await changeCatalog(store, (catalog) => announceUpload(catalog, upload.key, new Date()));
  progress('Uploading', 0);
  await store.upload(upload.key, file.source, bytes, (fraction) => progress('Uploading', fraction));
  if (!(await readsBack(upload))) {
    throw new UserError(`the copy in ${store.name} differs from ${path}, so nothing was switched; publish again`);
  }
  const { before } = await changeCatalog(store, (catalog) => makeCurrent(catalog, place, upload, new Date()));
  const format = file.front.info.version;
  const newFormat = format > newestFormatIn(before) ? format : undefined;
  return { ...place, version, bytes, replaced: listingAt(before, place)?.current.version, uploaded: true, newFormat };
}
