import type { Edition, Listing } from '@starway/formats/internal';
import type { Command } from 'commander';
import { printLines } from '../output/print.ts';
import { formatBytes, tabulate } from '../output/wording.ts';
import { storeCommand, storeNamed } from './store-options.ts';

const HEADINGS = ['Region', 'Profile', 'Version', 'State', 'Size', 'Published', 'Bounds'];

export function regionsCommand(): Command {
  return storeCommand('regions', "list a store's regions and their versions")
    .option('--json', 'print JSON')
    .action(async ({ store, json }: { store: string; json?: boolean }) => {
      const { loadCatalog } = await import('../deploy/stores/change-catalog.ts');
      const { listings } = await loadCatalog(await storeNamed(store));
      if (json) console.log(JSON.stringify(listings, null, 2));
      else printLines(listings.length > 0 ? describeListings(listings) : [`${store} has no regions`]);
    });
}

function describeListings(listings: readonly Listing[]): string[] {
  const rows = [
    HEADINGS,
    ...listings.flatMap(({ region, profile, current, previous }) => [
      [region, profile, ...cellsOf(current, 'current')],
      ...previous.map((edition) => ['', '', ...cellsOf(edition, 'earlier')]),
    ]),
  ];
  return tabulate(rows, () => true);
}

function cellsOf({ version, bytes, published, bounds }: Edition, state: string): string[] {
  return [
    version,
    state,
    formatBytes(bytes),
    published.replace(/\.\d+/, ''),
    bounds.map((side) => side.toFixed(2)).join(),
  ];
}
