import { setTimeout as sleep } from 'node:timers/promises';
import type { Catalog } from '@starway/formats/internal';
import { printable, printLines } from '../../output/print.ts';
import { formatBytes } from '../../output/wording.ts';
import { UserError } from '../../user-error.ts';
import type { ReadableStore } from '../stores/store.ts';
import type { Address } from './address.ts';
import { findExampleRequest } from './example-request.ts';
import { LocalWorker } from './local-worker.ts';
import { Mirror } from './mirror.ts';

export interface ServeOptions extends Address {
  readonly variables: Readonly<Record<string, string>>;
  /** How often to look for a new catalog. Without it the store is taken never to change. */
  readonly pollMilliseconds?: number;
}

/** Serves a store until the process is told to stop. */
export async function serve(store: ReadableStore, options: ServeOptions): Promise<void> {
  const { host, port, pollMilliseconds } = options;
  // The bucket is as near as any cache could be.
  const defaults = { EDGE_CACHE: 'false', CATALOG_SECONDS: pollMilliseconds ? '0.25' : '300' };
  const variables: Record<string, string> = { ...defaults, ...options.variables };
  const worker = await LocalWorker.start();
  try {
    const mirror = new Mirror(store, worker);
    const catalog = await mirror.update();
    const url = await worker.listen({ host, port }, variables);
    await checkHealth(url);
    await announce(url, catalog, variables.API_KEYS?.match(/[^\s,]+/)?.[0]);
    if (pollMilliseconds) await follow(mirror, pollMilliseconds, catalog);
  } catch (error) {
    await worker.stop().catch(() => {});
    throw error;
  }
}

async function checkHealth(url: string): Promise<void> {
  const response = await fetch(`${url}/health`);
  const { message } = (await response.json()) as { message: string };
  if (!response.ok) throw new UserError(message);
}

async function announce(url: string, catalog: Catalog, key: string | undefined): Promise<void> {
  const [first] = catalog.listings;
  const example = first && (await findExampleRequest(url, first, key));
  const header = key ? "-H 'X-API-Key: KEY' " : '';
  printLines([
    ...describeListings(catalog),
    `Listening on ${url} (open it for a map; Ctrl+C stops)`,
    ...(example ? [`Try: curl ${header}'${example.replaceAll("'", '%27')}'`] : []),
  ]);
}

/** A store that cannot be read leaves the last catalog serving. */
async function follow(mirror: Mirror, pollMilliseconds: number, first: Catalog): Promise<never> {
  let said = describeListings(first).join();
  const sayOnce = (lines: string[], say: (line: string) => void): void => {
    if (lines.join() !== said) for (const line of lines) say(printable(line));
    said = lines.join();
  };
  for (;;) {
    await sleep(pollMilliseconds);
    await mirror.update().then(
      (catalog) => sayOnce(describeListings(catalog), console.log),
      (error: Error) => sayOnce([`starway: ${error.message}; serving on as before`], console.error),
    );
  }
}

function describeListings({ listings }: Catalog): string[] {
  if (listings.length === 0) return ['No regions yet; add one with "starway publish"'];
  return listings.map(
    ({ region, profile, current }) =>
      `Serving ${region} (${profile}), version ${current.version}, ${formatBytes(current.bytes)}`,
  );
}
