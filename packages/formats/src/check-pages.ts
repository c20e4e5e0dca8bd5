import { type Page, pagesOf } from './cache/page.ts';
import { coalesce, readAll, readRange } from './cache/ranges.ts';
import { readBareGraph } from './read-whole.ts';
import { roadPagesOf } from './road-pages.ts';
import { checkLength, type SnapshotFile } from './snapshot-file.ts';

const BATCH_PAGES = 32;

/** Checks every byte of a snapshot and decodes every page that this version knows, a few at a time. Returns their count. */
export async function checkPages(
  file: SnapshotFile,
  onProgress: (fraction: number) => void = () => {},
): Promise<number> {
  const { source, front } = file;
  const all = [...front.sections.keys()].flatMap((name) =>
    pagesOf(front.sections, { name, expansionFactor: 1, decode: () => ({}) }),
  );
  for (const range of coalesce(all.sort((a, b) => a.offset - b.offset))) await readRange(source, range);
  await checkLength(file);

  const decode = async (pages: readonly Page[], additions: readonly Page[], from: number): Promise<void> => {
    for (let start = 0; start < pages.length; start += BATCH_PAGES) {
      const bases = await readAll(source, pages.slice(start, start + BATCH_PAGES));
      await readAll(source, additions.slice(start, start + BATCH_PAGES), bases);
      onProgress((from + start / pages.length) / 3);
    }
  };
  if (front.info.roads) {
    const { tiles, ids, hierarchy, measures, guests } = roadPagesOf(front);
    await decode(tiles, ids, 0);
    await decode(hierarchy, measures, 1);
    await decode(guests, [], 2);
  }
  await readBareGraph(file);
  return all.length;
}
