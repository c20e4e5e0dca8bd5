import { UserError } from '../user-error.ts';
import { detectFormat } from './format.ts';
import type { Input, Need, Observers } from './input.ts';
import type { InputOptions } from './input-options.ts';
import { refuseStrayFlags } from './stray-flags.ts';

/** Reads a network in any of the formats that Starway knows. Each reader is loaded only if it is needed. */
export async function readInput(
  file: string,
  options: InputOptions,
  observers: Observers,
  need: Need = 'roads',
): Promise<Input> {
  const format = await detectFormat(file, options);
  if (format === 'dimacs') {
    if (options.nodes) throw new UserError(`${file} is a DIMACS graph. Give its nodes with --coordinates, not --nodes`);
    refuseStrayFlags(file, format, options);
    return (await import('./dimacs.ts')).readDimacs(file, options, observers);
  }
  if (format === 'osm') refuseStrayFlags(file, format, options);
  if (options.coordinates) throw new UserError('--coordinates is for DIMACS graphs. An edge list takes --nodes');
  const profile = await (await import('../preprocess/profiles/load-profile.ts')).loadProfile(options.profile ?? 'car');
  if (format === 'osm') return (await import('./osm/read-osm.ts')).readOsm(file, { ...options, profile }, observers);
  return (await import('./gis/read-layer.ts')).readLayer({ file, format, profile, need }, options, observers);
}
