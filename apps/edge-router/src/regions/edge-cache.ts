import type { ByteSource } from '@starway/formats';
import { within } from './deadline.ts';

const LOOK_UP_MILLISECONDS = 1000;
const MOST_DAMAGED = 256;
/** A key names its contents, so a copy never goes stale. */
const KEPT = { 'Cache-Control': 'public, max-age=2592000, immutable' };

/**
 * Keeps the ranges read from `source` in the data centre's cache, for other isolates and later ones.
 *
 * The cache is only ever a help. Where it is missing, slow, or refuses because the request has used up its
 * calls, the read goes to `source`. `address` names the snapshot under the Worker's own host.
 */
export function withEdgeCache(source: ByteSource, address: string): ByteSource {
  const damagedUrls = new Set<string>();
  let failedChecks = 0;
  const urlOf = (offset: number, length: number): string => `${address}/${offset}-${length}`;
  /** The reader verifies checksums as soon as it gets the bytes, so a range is valid if `distrust` is not called at once. */
  const storeIfValid = async (url: string, bytes: Uint8Array): Promise<void> => {
    const before = failedChecks;
    await new Promise((resolve) => setTimeout(resolve, 0));
    if (failedChecks === before) await (await openCache()).put(url, new Response(bytes, { headers: KEPT }));
  };
  return {
    async read(offset, length) {
      const url = urlOf(offset, length);
      const wasDamaged = damagedUrls.delete(url);
      const copy = wasDamaged ? undefined : await within(LOOK_UP_MILLISECONDS, lookUp(url)).catch(() => undefined);
      if (copy?.length === length) return copy;
      const bytes = await source.read(offset, length);
      if (bytes.length === length) await inBackground(() => storeIfValid(url, bytes));
      return bytes;
    },
    /** The next read of the range passes the copy by, and replaces it. */
    distrust(offset, length) {
      failedChecks++;
      if (damagedUrls.size >= MOST_DAMAGED) damagedUrls.clear();
      damagedUrls.add(urlOf(offset, length));
    },
  };
}

/** A cache with a name is apart from the one that answers the host's visitors, who so cannot fetch the copies. */
function openCache(): Promise<Cache> {
  return caches.open('starway');
}

async function lookUp(url: string): Promise<Uint8Array | undefined> {
  const response = await (await openCache()).match(url);
  return response && new Uint8Array(await response.arrayBuffer());
}

/** A source serves many requests and so holds the context of none. This `waitUntil` finds the running one. */
async function inBackground(work: () => Promise<void>): Promise<void> {
  // Imported late, so that the package can be loaded outside a Worker.
  await import('cloudflare:workers').then(({ waitUntil }) => waitUntil(work().catch(() => {}))).catch(() => {});
}
