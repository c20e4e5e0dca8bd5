/** Refuses a flag that does not apply to the input, because the user would otherwise assume that it took effect. */
import { UserError } from '../user-error.ts';
import { flagOf, type InputOptions } from './input-options.ts';

const FOR_LAYERS = /Column$|Unit$|^(nodes|layer|directionCodes|twoWay|tolerance)$/;

type Kind = 'osm' | 'dimacs' | 'snapshot';

const KINDS: Readonly<Record<Kind, { name: string; alsoStray: readonly string[]; advice: string }>> = {
  osm: { name: 'OpenStreetMap data', alsoStray: ['coordinates', 'crs'], advice: 'Leave it out' },
  dimacs: { name: 'a DIMACS graph', alsoStray: [], advice: 'Leave it out' },
  snapshot: {
    name: 'a snapshot',
    alsoStray: ['coordinates', 'crs', 'profile', 'drivingSide'],
    advice: 'That was settled when it was built',
  },
};

export function refuseStrayFlags(file: string, kind: Kind, options: InputOptions): void {
  const { name, alsoStray, advice } = KINDS[kind];
  const given = Object.entries(options).flatMap(([key, value]) => (value === undefined ? [] : [key]));
  const stray = given.find((key) => FOR_LAYERS.test(key) || alsoStray.includes(key));
  if (stray === undefined) return;
  throw new UserError(`${file} is ${name}, to which ${flagOf(stray)} does not apply. ${advice}`);
}
