/**
 * The changes that commands make to a catalog, as pure functions.
 *
 * One rule makes `prune` safe: a key enters the catalog before its object exists, and once it has left it never
 * comes back. So an object that the catalog does not name is needed by nobody, now or later.
 */
import type { Catalog, Edition, Hold, Listing } from '@starway/formats/internal';
import { UserError } from '../../user-error.ts';

/** No upload takes this long, and no Worker reads a retired snapshot for this long. */
export const LONGEST_HOLD_MINUTES: number = 24 * 60;
const MOST_PREVIOUS = 10;

export type Place = Pick<Listing, 'region' | 'profile'>;

export function listingAt({ listings }: Catalog, { region, profile }: Place): Listing | undefined {
  return listings.find((listing) => listing.region === region && listing.profile === profile);
}

export function keysIn({ listings, holds }: Catalog): Set<string> {
  return new Set([...listings.flatMap(editionsOf), ...holds].map(({ key }) => key));
}

export function newestFormatIn({ listings }: Catalog): number {
  return Math.max(1, ...listings.flatMap(editionsOf).map(({ snapshotFormat = 1 }) => snapshotFormat));
}

export function announceUpload(catalog: Catalog, key: string, now: Date): Catalog {
  const holds = catalog.holds.filter((hold) => minutesSince(hold, now) < LONGEST_HOLD_MINUTES);
  return { ...catalog, holds: [...holds, { key, reason: 'uploading', since: now.toISOString() }] };
}

export function makeCurrent(catalog: Catalog, place: Place, upload: Omit<Edition, 'published'>, now: Date): Catalog {
  const holds = catalog.holds.filter(({ key }) => key !== upload.key);
  if (holds.length === catalog.holds.length) {
    throw new UserError('the upload took so long that it may have been pruned; publish again');
  }
  const old = listingAt(catalog, place);
  const earlier = old ? [{ ...old.current, retired: now.toISOString() }, ...old.previous] : [];
  const previous = earlier.filter(({ version }) => version !== upload.version).slice(0, MOST_PREVIOUS);
  const listing = { ...old, ...place, current: { ...upload, published: now.toISOString() }, previous };
  const listings = [...catalog.listings.filter((each) => each !== old), listing].sort(byPlace);
  return relist({ ...catalog, holds }, listings, now);
}

/** The version that is left is dropped, so rolling back again goes further back. */
export function rollBack(catalog: Catalog, place: Place, now: Date): Catalog {
  const old = listingAt(catalog, place) as Listing;
  const [restored, ...previous] = old.previous;
  const listing = { ...old, current: { ...restored, published: now.toISOString(), retired: undefined }, previous };
  return relist(catalog, catalog.listings.with(catalog.listings.indexOf(old), listing), now);
}

export function unlist(catalog: Catalog, removed: readonly Listing[], now: Date): Catalog {
  const listings = catalog.listings.filter((listing) => !removed.includes(listing));
  return relist(catalog, listings, now);
}

/** Keeps `keep` earlier versions of each listing, and lets go of what has been retired for `graceMinutes`. */
export function forget(catalog: Catalog, keep: number, graceMinutes: number, now: Date): Catalog {
  const listings = catalog.listings.map((listing) => ({ ...listing, previous: listing.previous.slice(0, keep) }));
  const trimmed = relist(catalog, listings, now);
  const lasts = (hold: Hold): boolean =>
    minutesSince(hold, now) < (hold.reason === 'retired' ? graceMinutes : LONGEST_HOLD_MINUTES);
  return { ...trimmed, holds: trimmed.holds.filter(lasts) };
}

/** Replaces the listings, and puts a hold on each snapshot that they no longer name. */
function relist(catalog: Catalog, listings: readonly Listing[], now: Date): Catalog {
  const kept = keysIn({ ...catalog, listings });
  const dropped = catalog.listings.flatMap(editionsOf).filter(({ key }) => !kept.has(key));
  const holds = dropped.map(
    ({ key, retired }): Hold => ({ key, reason: 'retired', since: retired ?? now.toISOString() }),
  );
  return { ...catalog, listings, holds: [...catalog.holds, ...holds] };
}

function editionsOf({ current, previous }: Listing): Edition[] {
  return [current, ...previous];
}

function minutesSince({ since }: Hold, now: Date): number {
  return Math.max(0, now.getTime() - Date.parse(since)) / 60_000;
}

function byPlace(a: Place, b: Place): number {
  return a.region.localeCompare(b.region, 'en') || a.profile.localeCompare(b.profile, 'en');
}
