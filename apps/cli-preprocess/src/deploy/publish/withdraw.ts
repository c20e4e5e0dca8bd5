import type { Catalog, Listing } from '@starway/formats/internal';
import { UserError } from '../../user-error.ts';
import { changeCatalog, loadCatalog } from '../stores/change-catalog.ts';
import type { Store } from '../stores/store.ts';
import { listingAt, rollBack, unlist } from './changes.ts';
import { isIntact } from './edition.ts';

/** A region, or one profile of it. */
export interface Selection {
  readonly region: string;
  readonly profile?: string;
}

/** Makes the version before the current one current. Returns the listing as it was. */
export async function rollBackRegion(store: Store, selection: Selection): Promise<Listing> {
  const listings = select(store, await loadCatalog(store), selection);
  const candidates = listings.filter(({ previous }) => previous.length > 0);
  if (candidates.length === 0) throw new UserError(`${selection.region} has no earlier version to roll back to`);
  if (candidates.length > 1) {
    const profiles = candidates.map(({ profile }) => profile).join(', ');
    throw new UserError(`${selection.region} has several profiles (${profiles}); choose one with --profile`);
  }
  const [listing] = candidates;
  const [target] = listing.previous;
  if (!(await isIntact(store, target))) {
    throw new UserError(`version ${target.version} is missing or damaged in ${store.name}; publish a sound snapshot`);
  }
  await changeCatalog(store, (catalog) => {
    if (listingAt(catalog, listing)?.previous[0]?.key === target.key) return rollBack(catalog, listing, new Date());
    throw new UserError(`${listing.region} changed while this command ran; see "starway regions" and try again`);
  });
  return listing;
}

/** Stops serving a region. Its snapshots stay until they are pruned. Returns the listings that went. */
export async function removeRegion(store: Store, selection: Selection): Promise<Listing[]> {
  const remove = (catalog: Catalog): Catalog => unlist(catalog, select(store, catalog, selection), new Date());
  return select(store, (await changeCatalog(store, remove)).before, selection);
}

function select(store: Store, { listings }: Catalog, { region, profile }: Selection): Listing[] {
  const ofRegion = listings.filter((listing) => listing.region === region);
  if (ofRegion.length === 0) {
    const regions = [...new Set(listings.map((listing) => listing.region))].join(', ') || 'none';
    throw new UserError(`${store.name} has no region "${region}"; it has ${regions}`);
  }
  const selected = ofRegion.filter((listing) => profile === undefined || listing.profile === profile);
  if (selected.length > 0) return selected;
  const profiles = ofRegion.map((listing) => listing.profile).join(', ');
  throw new UserError(`${region} has no profile "${profile}"; it has ${profiles}`);
}
