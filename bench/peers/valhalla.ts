import { existsSync, writeFileSync } from 'node:fs';
import type { Position } from '../../packages/core/src/roads/index.ts';
import { run } from '../processes.ts';
import { npmPeer, workFile } from './install.ts';

interface Valhalla {
  Actor: { fromConfigFile(path: string): Promise<Actor> };
}
interface Actor {
  route(request: object): Promise<Trip>;
  isochrone(request: object): Promise<unknown>;
}
interface Trip {
  readonly trip: { summary: { length: number } };
}

export interface ValhallaPeer {
  /** Finds a route's shape without directions, and gives its metres. */
  route(trip: readonly Position[]): Promise<number>;
  isochrone(centre: Position, minutes: number): Promise<unknown>;
}

/** Builds Valhalla's tiles once. */
export async function valhallaOn(extract: string): Promise<ValhallaPeer> {
  const { Actor } = npmPeer<Valhalla>('@valhallajs/valhallajs');
  const [cli, config, tiles] = ['node_modules/.bin/valhalla', 'valhalla.json', 'valhalla-tiles'].map(workFile);
  if (!existsSync(tiles)) {
    const settings = JSON.parse(run(cli, ['build_config', '--mjolnir-tile-dir', tiles, '--mjolnir-tile-extract', '']));
    writeFileSync(config, JSON.stringify({ ...settings, logging: { type: '' } }));
    run(cli, ['build_tiles', '-c', config, extract], workFile(''));
  }
  const actor = await Actor.fromConfigFile(config);
  return {
    isochrone: ([lon, lat], time) =>
      actor.isochrone({ locations: [{ lon, lat }], costing: 'auto', contours: [{ time }], polygons: true }),
    async route(trip) {
      const locations = trip.map(([lon, lat]) => ({ lon, lat }));
      const answer = await actor.route({ locations, costing: 'auto', directions_type: 'none' }).catch(() => undefined);
      return 1000 * (answer?.trip.summary.length ?? 0);
    },
  };
}
