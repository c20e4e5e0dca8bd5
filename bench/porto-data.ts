import { readFileSync } from 'node:fs';
import type { Position } from '../packages/core/src/roads/index.ts';
import { dataFile } from './data-file.ts';
import { workFile } from './peers/install.ts';
import { runStarway } from './processes.ts';
import { seeded } from './race.ts';
import { type Build, currentBuild } from './release.ts';

export const PORTO: string = dataFile('data/osm/porto.osm.pbf');

const { pairs }: { pairs: [string, string][] } = JSON.parse(readFileSync(dataFile('answers/porto.car.json'), 'utf8'));
const PLACES: Position[] = pairs.flatMap((pair) => pair.slice(0, 2)).map((place) => JSON.parse(`[${place}]`));

/** Groups of places on Porto's roads. Every round draws other groups. */
export function portoTrips(round: number, count: number, size = 2): Position[][] {
  const draws = seeded(round, count * size, PLACES.length);
  return Array.from({ length: count }, (_, trip) =>
    draws.slice(trip * size, (trip + 1) * size).map((place) => PLACES[place]),
  );
}

export function buildPorto(
  { name, cli }: Build = currentBuild(),
): ReturnType<typeof runStarway> & { snapshot: string } {
  const snapshot = workFile(`porto-${name}.starway`);
  return { ...runStarway(['build', PORTO, '--output', snapshot], cli), snapshot };
}
