import type { Command } from 'commander';
import type { MatrixRequest } from '../analysis/matrix.ts';
import type { PointMatrixRequest } from '../analysis/point-matrix.ts';
import { addDistanceOptions, networkCommand } from './network-options.ts';
import { addPointOptions } from './point-options.ts';

export function matrixCommand(): Command {
  const matrix = networkCommand('matrix', (command) =>
    addDistanceOptions(
      command
        .option('--sources <ids>', 'ids with commas between them, or a file of ids (default: all nodes)')
        .option('--targets <ids>', 'the same for the targets (default: all nodes)')
        .option('--wide', 'a line for each source and a column for each target, not a line for each pair'),
    ),
  );
  return addPointOptions(matrix)
    .description('write the distances between sources and targets')
    .action(async (network: string, request: MatrixRequest | PointMatrixRequest) => {
      if ('points' in request) await (await import('../analysis/point-matrix.ts')).writePointMatrix(network, request);
      else await (await import('../analysis/matrix.ts')).writeMatrix(network, request);
    });
}
