import { Command, Option } from 'commander';
import { SOLVER_CHOICES } from '../analysis/solver-choices.ts';
import { addInputOptions } from './input-options.ts';
import { numberParser } from './numbers.ts';

/** A command that analyses a network. Its shared flags are parsed into `NetworkOptions`. */
export function networkCommand(name: string, addOwnOptions: (command: Command) => Command): Command {
  const command = new Command(name).argument('<network>', 'a snapshot, or any file that build reads');
  const decimals = numberParser('a whole number, such as 2 or -3', (n) => Number.isInteger(n));
  addOwnOptions(command).option(
    '--decimals <places>',
    'the places of a cost that searches heed (default: all that fit)',
    decimals,
  );
  return addInputOptions(command);
}

/** Adds the flags of a command whose result is a table of distances. */
export function addDistanceOptions(command: Command): Command {
  return command
    .addOption(new Option('--solver <solver>', 'the algorithm').choices(SOLVER_CHOICES).default('auto'))
    .option('-o, --output <file>', 'write to a file, as GeoJSON if it is named .geojson or .json')
    .addOption(new Option('--format <format>', 'what to write, whatever the name').choices(['csv', 'geojson']));
}
