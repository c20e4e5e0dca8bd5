import type { Command } from 'commander';
import type { TreeRequest } from '../analysis/tree.ts';
import { addDistanceOptions, networkCommand } from './network-options.ts';
import { numberParser } from './numbers.ts';

export function treeCommand(): Command {
  const distance = numberParser('a number of 0 or more', (value) => value >= 0);
  return networkCommand('tree', (command) =>
    addDistanceOptions(
      command
        .requiredOption('--source <id>', 'the root; or several, with commas between them or in a file')
        .option('--reverse', 'distances to the source, not from it')
        .option('--max-distance <distance>', 'leave out nodes farther than this', distance),
    ),
  )
    .description('write the distance and parent of every node that a source reaches')
    .action(async (network: string, request: TreeRequest) => {
      await (await import('../analysis/tree.ts')).writeTree(network, request);
    });
}
