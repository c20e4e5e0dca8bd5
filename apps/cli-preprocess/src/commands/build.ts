import { Command } from 'commander';
import { inputFiles } from '../input/input-files.ts';
import type { BuildOptions } from '../preprocess/build-snapshot.ts';
import { addInputOptions } from './input-options.ts';

export function buildCommand(): Command {
  const command = new Command('build')
    .description('build a snapshot from a file of roads')
    .argument('<input>', 'OpenStreetMap (PBF or XML), GeoJSON, Shapefile, CSV edge list or DIMACS graph')
    .requiredOption('-o, --output <file>', 'the snapshot to write')
    .option('--attribution <text>', "the credit that the data's licence asks for");
  return addInputOptions(command).action(async (input: string, options: BuildOptions & { output: string }) => {
    const [{ buildSnapshot }, { saveSnapshot }] = await Promise.all([
      import('../preprocess/build-snapshot.ts'),
      import('../preprocess/save-snapshot.ts'),
    ]);
    await saveSnapshot(options.output, inputFiles(input, options), (observers) =>
      buildSnapshot(input, options, observers),
    );
  });
}
