import type { Command } from 'commander';
import { printLines } from '../output/print.ts';
import { storeCommand, storeNamed } from './store-options.ts';

export function removeCommand(): Command {
  return storeCommand('remove', 'stop serving a region')
    .argument('<region>', 'its name, as regions lists it')
    .option('--profile <name>', 'only this profile of it')
    .action(async (region: string, { store, profile }: { store: string; profile?: string }) => {
      const { removeRegion } = await import('../deploy/publish/withdraw.ts');
      const removed = await removeRegion(await storeNamed(store), { region, profile });
      const profiles = removed.map((listing) => listing.profile).join(', ');
      printLines([`Removed ${region} (${profiles}); its snapshots stay until "starway prune" deletes them`]);
    });
}
