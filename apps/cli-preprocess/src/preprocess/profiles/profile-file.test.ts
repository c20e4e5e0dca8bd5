import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../testing/cli.ts';
import { UserError } from '../../user-error.ts';
import { bike } from './bike.ts';
import { car } from './car.ts';
import { foot } from './foot.ts';
import { loadProfile } from './load-profile.ts';

const inScratch = scratchFolder();

function load(content) {
  writeFileSync(inScratch('mine.json'), content.constructor === Object ? JSON.stringify(content) : content);
  return loadProfile(inScratch('mine.json'));
}

test('tables merge, null removes an entry, and the built-in profile stays as it was', async () => {
  const changes = { speeds: { highway: { track: 12, motorway: null }, aeroway: { taxiway: 20 } } };
  const profile = await load({ name: 'tractor', extends: 'car', ...changes });
  const { motorway, ...others } = car.speeds.highway;
  expect(motorway).toBeGreaterThan(0);
  expect(profile).toEqual({
    ...car,
    name: 'tractor',
    speeds: { ...car.speeds, highway: { ...others, track: 12 }, aeroway: { taxiway: 20 } },
  });
});

test.each([car, bike, foot])('every setting of $name can be written in a file', async (profile) => {
  const { mode, ...settings } = profile;
  expect(await load({ ...settings, extends: mode })).toEqual(profile);
});

test('a file saved as UTF-16 is read', async () => {
  const profile = await load(Buffer.from('\ufeff{ "name": "slow", "extends": "foot", "topSpeed": 3 }', 'utf16le'));
  expect(profile.topSpeed).toBe(3);
});

test.each([
  ['{ "name": "van", }', /mine\.json is not valid JSON/],
  ['[]', /top level: .*expected object/],
  [{ name: 'van' }, /extends: .*"car"\|"bike"\|"foot"/],
  [{ name: 'My Van', extends: 'car' }, /name: use up to 32 lower-case/],
  [{ name: 'van', extends: 'car', speed: 50 }, /Unrecognized key: "speed"/],
  [{ name: 'van', extends: 'car', speeds: { highway: { primary: 'fast' } } }, /speeds\.highway\.primary: .*number/],
  [{ name: 'van', extends: 'car', penalties: { toll: { yes: 0.5 } } }, /penalties\.toll\.yes: .*>=1/],
])('%j is refused', async (content, message) => {
  const error = await load(content).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UserError);
  expect(error.message).toMatch(message);
});

test('an unknown name lists the choices', async () => {
  await expect(loadProfile('lorry')).rejects.toThrow('no profile "lorry": give car, bike, foot or the path');
});
