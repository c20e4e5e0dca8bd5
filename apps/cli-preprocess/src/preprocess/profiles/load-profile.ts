import { bike } from './bike.ts';
import { car } from './car.ts';
import { foot } from './foot.ts';
import { entry, type Profile, type Table } from './profile.ts';

const BUILT_IN: Table<Profile> = { car, driving: car, bike, bicycle: bike, cycling: bike, foot, walking: foot };

/** A built-in profile by its name, or else the profile in a JSON file. */
export async function loadProfile(nameOrPath: string): Promise<Profile> {
  const builtIn = entry(BUILT_IN, nameOrPath);
  if (builtIn) return builtIn;
  const { readProfileFile } = await import('./profile-file.ts');
  return readProfileFile(nameOrPath, { car, bike, foot });
}
