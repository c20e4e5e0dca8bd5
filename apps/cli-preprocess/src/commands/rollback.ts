import type { Command } from 'commander';
import { printLines } from '../output/print.ts';
import { storeCommand, storeNamed } from './store-options.ts';

export function rollbackCommand(): Command {
  return storeCommand('rollback', 'switch a region back to its previous version')
    .argument('<region>', 'its name, as regions lists it')
    .option('--profile <name>', 'which profile, if several have an earlier version')
    .action(async (region: string, options: { store: string; profile?: string }) => {
      const { rollBackRegion } = await import('../deploy/publish/withdraw.ts');
      const store = await storeNamed(options.store);
      const { profile, current, previous } = await rollBackRegion(store, { region, profile: options.profile });
      printLines([`Rolled ${region} (${profile}) back from version ${current.version} to ${previous[0].version}`]);
    });
}
