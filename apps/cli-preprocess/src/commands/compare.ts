import type { Command } from 'commander';
import type { CompareRequest } from '../analysis/compare.ts';
import { networkCommand } from './network-options.ts';
import { numberParser } from './numbers.ts';

const MOST_TREES = 10_000;

export function compareCommand(): Command {
  const count = numberParser(
    `a whole number from 1 to ${MOST_TREES}`,
    (n) => Number.isInteger(n) && n >= 1 && n <= MOST_TREES,
  );
  const seconds = numberParser('a number of seconds above 0', (value) => value > 0);
  return networkCommand('compare', (command) =>
    command
      .option('--trees <count>', 'how many one-to-all trees each algorithm grows', count, 10)
      .option('--time-limit <seconds>', 'give up on an algorithm after this much processor time', seconds, 10)
      .option('--json', 'print JSON, not tables')
      .option('-o, --output <file>', 'also write the JSON to a file')
      .option('--svg <file>', 'also draw the ranking as a chart'),
  )
    .description("rank the paper's fifteen algorithms on a network")
    .action(async (network: string, request: CompareRequest) => {
      await (await import('../analysis/compare.ts')).writeComparison(network, request);
    });
}
