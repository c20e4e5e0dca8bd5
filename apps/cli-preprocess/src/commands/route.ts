import { existsSync } from 'node:fs';
import { Command, Option, type ParseOptionsResult } from 'commander';
import type { RouteFlags } from '../analysis/ask-route.ts';
import { UserError } from '../user-error.ts';

const COORDINATE = /^\s*[+-]?[\d.]+\s*[,;]/;

/** Keeps Commander from taking `-8.6,41.1` for an option, or a coordinate after `--alternatives` for its count. */
class CommandWithCoordinates extends Command {
  override parseOptions(args: string[]): ParseOptionsResult {
    const isBare = (arg: string, next = ''): boolean => arg === '--alternatives' && !/^(\d+|true|false)$/.test(next);
    const plain = args.map((arg, at) => (isBare(arg, args[at + 1]) ? `${arg}=true` : arg));
    return super.parseOptions(plain.map((arg) => (arg.startsWith('-') && COORDINATE.test(arg) ? ` ${arg}` : arg)));
  }
}

export function routeCommand(): Command {
  const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];
  return new CommandWithCoordinates('route')
    .description('print directions from one place to another')
    .argument('<snapshot>', 'a file that build wrote')
    .argument('<coordinates...>', 'LON,LAT of the start, any via points, and the end')
    .option('--solver <name>', 'auto, cch, tqq, dka or dkd')
    .option('--exclude <classes>', 'keep off toll, motorway or ferry, separated by commas', collect)
    .option('--avoid <area>', 'close the roads at LON,LAT[,METRES] or in a polygon LON,LAT,LON,LAT,LON,LAT…', collect)
    .option('--max-height <metres>', "the vehicle's height, which keeps it off roads with a lower limit")
    .option('--max-width <metres>', 'its width')
    .option('--max-length <metres>', 'its length')
    .option('--max-weight <tonnes>', 'its weight')
    .option('--alternatives [count]', 'also print other routes, up to this many')
    .option('--language <tag>', 'the language of the directions, such as de or pt-BR')
    .addOption(new Option('--units <system>', 'for distances').choices(['metric', 'imperial']).default('metric'))
    .option('--query <options>', 'any other options of the HTTP API, as in "geometries=geojson&overview=full"')
    .option('--json', "print the Worker's response")
    .action(async (path: string, coordinates: string[], flags: RouteFlags) => {
      const { printRoute } = await import('../analysis/ask-route.ts');
      await printRoute(path, coordinatesIn(path, coordinates), flags);
    });
}

/** The coordinates in the arguments. A pasted "7.42, 43.73" arrives as two arguments, which are joined again. */
function coordinatesIn(snapshot: string, args: readonly string[]): string[] {
  const usage = 'as in: starway route city.starway 7.42,43.73 7.43,43.74';
  if (COORDINATE.test(snapshot) && !existsSync(snapshot)) throw new UserError(`name the snapshot first, ${usage}`);
  const places = args
    .join(' ')
    .replace(/\s*,\s*/g, ',')
    .split(/[\s;]+/)
    .filter(Boolean);
  const isPolyline = places[0]?.startsWith('polyline');
  if (isPolyline || (places.length > 1 && places.every((place) => place.includes(',')))) return places;
  throw new UserError(`give two or more places, each as LON,LAT, ${usage}`);
}
