import type { Command } from 'commander';
import { LONGEST_HOLD_MINUTES } from '../deploy/publish/changes.ts';
import type { PruneOptions } from '../deploy/publish/prune.ts';
import { printLines } from '../output/print.ts';
import { formatBytes } from '../output/wording.ts';
import { numberParser, parseCount } from './numbers.ts';
import { storeCommand, storeNamed } from './store-options.ts';

export function pruneCommand(): Command {
  const minutes = numberParser(`minutes from 0 to ${LONGEST_HOLD_MINUTES}`, (n) => n >= 0 && n <= LONGEST_HOLD_MINUTES);
  return storeCommand('prune', 'delete the snapshots that nothing needs')
    .option('--keep <count>', 'earlier versions of each region and profile to keep for rollback', parseCount, 2)
    .option('--grace <minutes>', 'keep a replaced snapshot this long, for the Workers still reading it', minutes, 60)
    .option('--dry-run', 'say what would go, and change nothing')
    .action(pruneAction);
}

async function pruneAction(options: PruneOptions & { store: string }): Promise<void> {
  const { prune } = await import('../deploy/publish/prune.ts');
  const { deleted, holds } = await prune(await storeNamed(options.store), options);
  const verb = options.dryRun ? 'Would delete' : 'Deleted';
  printLines([
    ...deleted.map(({ key, bytes }) => `${verb} ${key}, ${formatBytes(bytes)}`),
    ...(deleted.length === 0 ? ['Nothing to delete'] : []),
    ...holds.map(({ key, reason }) => {
      const why = reason === 'retired' ? 'a Worker may still be reading it' : 'a publish may still be uploading it';
      return `Kept ${key} for now: ${why}`;
    }),
  ]);
}
