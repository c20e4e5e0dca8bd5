import { checkPages, type SnapshotFile } from '@starway/formats/internal';
import { openForRouting } from '../../input/snapshot-file.ts';
import type { Progress } from '../../output/progress.ts';
import { compareRoutes, type Sample } from './compare-routes.ts';

/** Throws a `SnapshotError` at the first fault. Returns how many pages and routes were checked. */
export async function verifySnapshot(
  file: SnapshotFile,
  sample: Sample,
  progress: Progress,
): Promise<{ pages: number; routes: number }> {
  const pages = await checkPages(file, (fraction) => progress('Checking pages', fraction));
  const { roads } = file.front.info;
  if (!roads) return { pages, routes: 0 };
  const { router } = await openForRouting(file.source);
  const routes = await compareRoutes(router, roads.bounds, sample, (fraction) => progress('Checking routes', fraction));
  return { pages, routes };
}
