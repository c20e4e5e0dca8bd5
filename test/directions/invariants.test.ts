import { createRequire } from 'node:module';
import { offlineApi } from '@starway/edge-router/offline';
import { openSnapshot } from '@starway/formats';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { BuildReport } from '../../apps/cli-preprocess/src/output/report.ts';
import { buildSnapshot } from '../../apps/cli-preprocess/src/preprocess/build-snapshot.ts';
import { dataFile, describeWithData } from '../../apps/cli-preprocess/src/testing/cli.ts';
import { sum } from '../harness/api.ts';

const MODIFIERS = ['uturn', 'sharp right', 'right', 'slight right', 'straight', 'slight left', 'left', 'sharp left'];
const BETWEEN =
  /^(turn|new name|continue|end of road|fork|merge|o(n|ff) ramp|(exit )?(roundabout|rotary)|notification)$/;
const EVERYTHING = 'steps=true&geometries=geojson&overview=full&banner_instructions=true&voice_instructions=true';

const tenths = (values) => sum(values.map((value) => Math.round(10 * value)));
const withoutRepeats = (points) => points.map(String).filter((point, i, all) => point !== all[i - 1]);
const isBearing = (value) => Number.isInteger(value) && value >= 0 && value < 360;
const isOrdered = (values) => values.every((value, i) => i === 0 || value >= values[i - 1]);
const turnInto = (bearings, from, to) => ((bearings[to] - bearings[from] + 360) % 360) - 180;

/** What is wrong with a step, of the things that can be told without the map. */
function faultsOf(step, i, steps) {
  const { maneuver, intersections, geometry, distance } = step;
  const [own] = intersections;
  const isEnd = i === 0 || i === steps.length - 1;
  const leads = [step.voiceInstructions, step.bannerInstructions].map((list) =>
    list.map((each) => each.distanceAlongGeometry),
  );
  const checks = {
    type: isEnd ? maneuver.type === (i === 0 ? 'depart' : 'arrive') : BETWEEN.test(maneuver.type),
    modifier: MODIFIERS.includes(maneuver.modifier) || (isEnd && maneuver.modifier === undefined),
    bearings: isBearing(maneuver.bearing_before) && isBearing(maneuver.bearing_after),
    location: `${maneuver.location}` === `${geometry.coordinates[0]}` && `${maneuver.location}` === `${own.location}`,
    leaves: i === steps.length - 1 || own.bearings[own.out] === maneuver.bearing_after,
    comes: i === 0 || own.bearings[own.in] === (maneuver.bearing_before + 180) % 360,
    arms: intersections.every(
      ({ bearings, entry, out }) =>
        bearings.every(isBearing) && isOrdered(bearings) && entry.length === bearings.length && entry[out ?? 0],
    ),
    exit: !maneuver.type.startsWith('exit') || i <= 2 || steps[i - 1].maneuver.exit === maneuver.exit,
    words: /^\p{Lu}/u.test(maneuver.instruction),
    announced: i === steps.length - 1 || leads.every((list) => list.length > 0),
    timing: leads.every((list) => isOrdered([0, ...list.toReversed(), distance])),
  };
  return Object.keys(checks).flatMap((name) => (checks[name] ? [] : [`${name}: ${JSON.stringify(maneuver)}`]));
}

/** Counts the square turns that are made where one could go straight on, and those of them that have no step. */
function countTurns(steps, tally) {
  for (const { intersections, maneuver } of steps) {
    if (/^(roundabout|rotary)$/.test(maneuver.type) || maneuver.modifier === 'uturn') continue;
    intersections.forEach(({ bearings, entry, in: from, out }, i) => {
      const goesOn = entry.some((open, arm) => open && Math.abs(turnInto(bearings, from, arm)) < 20);
      if (!goesOn || Math.abs(turnInto(bearings, from, out)) < 70) return;
      tally.turns++;
      if (i > 0) tally.silent++;
    });
  }
}

async function checkRandomRoutes(file, profile, [west, south, east, north], mostSilent) {
  const parts = await buildSnapshot(file, { profile }, { report: new BuildReport(), progress: () => {} });
  const api = offlineApi(await openSnapshot(Buffer.concat(parts)));
  const degrees = (least, most) => fc.nat(1e4).map((share) => (least + ((most - least) * share) / 1e4).toFixed(6));
  const places = fc.array(fc.tuple(degrees(west, east), degrees(south, north)), { minLength: 2, maxLength: 4 });
  const tally = { turns: 0, silent: 0 };
  const property = fc.asyncProperty(places, fc.boolean(), fc.boolean(), async (stops, straight, silent) => {
    const query = `${EVERYTHING}&continue_straight=${straight}${silent ? `&waypoints=0;${stops.length - 1}` : ''}`;
    const { code, routes } = await (await api.request(`/route/v1/${profile}/${stops.join(';')}?${query}`)).json();
    fc.pre(code !== 'NoRoute' && code !== 'NoSegment');
    const [{ legs, geometry }] = routes;
    for (const { steps, ...leg } of legs) {
      for (const cost of ['distance', 'duration', 'weight']) {
        expect(tenths(steps.map((step) => step[cost]))).toBe(tenths([leg[cost]]));
      }
      expect(steps.flatMap(faultsOf)).toEqual([]);
      countTurns(steps, tally);
    }
    const points = legs.flatMap(({ steps }) => steps.flatMap((step) => step.geometry.coordinates));
    expect(withoutRepeats(points)).toEqual(withoutRepeats(geometry.coordinates));
  });
  await fc.assert(property, { seed: 5, numRuns: 70, endOnFailure: true, unbiased: true });
  expect(tally.turns).toBeGreaterThan(100);
  expect(tally.silent / tally.turns).toBeLessThan(mostSilent);
}

// A turn is rightly silent where the way ahead is a driveway, or where it is the second half of a jog.
test('random routes in Gothenburg', () => {
  const file = createRequire(import.meta.url).resolve('geojson-path-finder/test/large-network.json');
  return checkRandomRoutes(file, 'car', [11.91, 57.67, 12.03, 57.74], 0.05);
}, 120_000);

describeWithData('random routes in Monaco', () => {
  test.each(['car', 'bike', 'foot'])(
    'by %s',
    (profile) => checkRandomRoutes(dataFile('data/osm/monaco.osm.pbf'), profile, [7.41, 43.728, 7.432, 43.748], 0.15),
    120_000,
  );
});
