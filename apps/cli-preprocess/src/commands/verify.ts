import { Command } from 'commander';
import type { Sample } from '../deploy/verify/compare-routes.ts';
import { printLines } from '../output/print.ts';
import { withProgress } from '../output/progress.ts';
import { counted } from '../output/wording.ts';
import { parseCount } from './numbers.ts';

export function verifyCommand(): Command {
  return new Command('verify')
    .description('check every page of a snapshot, and sample routes against DKD')
    .argument('<snapshot>', 'a file that build wrote')
    .option('--routes <count>', 'how many routes to compare', parseCount, 50)
    .option('--seed <number>', 'another seed draws other routes', parseCount, 1)
    .action(verify);
}

async function verify(path: string, sample: Sample): Promise<void> {
  const [{ withSnapshotFile }, { verifySnapshot }] = await Promise.all([
    import('../input/snapshot-file.ts'),
    import('../deploy/verify/verify-snapshot.ts'),
  ]);
  const { pages, routes } = await withSnapshotFile(path, (file) =>
    withProgress((progress) => verifySnapshot(file, sample, progress)),
  );
  const compared = routes > 0 ? `${counted(routes, 'sample route')} found equal to DKD's` : 'no routes were compared';
  printLines([`${path} is sound: ${counted(pages, 'page')} checked, and ${compared}`]);
}
