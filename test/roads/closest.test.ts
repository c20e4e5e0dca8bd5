import { seededRandom } from '@starway/core/internal';
import { openSnapshot } from '@starway/formats';
import { expect, test } from 'vitest';
import { snapshotOf, town, waypointsIn } from '../../packages/formats/src/testing/town.ts';
import { drawMap } from '../harness/road-map.ts';

test.each(['auto', 'dkd'])('a vehicle that must turn round is sent if it is the soonest, by %s', async (solver) => {
  const picture = `
    a2----------3-1b-----------------c
                   |
                   |
                   |
                   |
                   |
                   |
                   |
                   d`;
  const map = await drawMap(picture, { ways: 'abc bd' });
  const [incident, ...vehicles] = map.waypoints(['3', '2', { at: '1', bearing: { value: 90, range: 20 } }]);
  const sent = async (count) =>
    (await map.router.closest(incident, vehicles, { count, solver })).arrivals.map(({ vehicle }) => vehicle);
  expect([await sent(1), await sent(2)]).toEqual([[1], [1, 0]]);
});

// Heavy penalties on some turns, so that the order by weight is not the order by time.
const graph = town(30, 5);
const turnWeight = graph.turnWeight.map((weight, turn) => weight + (turn % 3 === 0 ? 900 : 0));
const { router } = await openSnapshot(snapshotOf({ ...graph, turnWeight }));

test.each([{}, { solver: 'dkd' }, { exclude: ['toll'] }, { avoid: [{ position: [8.004, 45.004], radius: 150 }] }])(
  'the first k vehicles are the k soonest in a table, given %j',
  async (conditions) => {
    for (let seed = 1; seed <= 30; seed++) {
      const draw = seededRandom(seed);
      const heading = (waypoint) => ({ ...waypoint, bearing: { value: 90 * draw(4), range: 60 } });
      const waypoints = waypointsIn(seed % 3 ? 10 : 30, 13, seed).map((each) => (draw(2) ? heading(each) : each));
      const [incident, ...vehicles] = waypoints;
      const sources = vehicles.map((_, vehicle) => vehicle + 1);
      const table = await router.table(waypoints, { ...conditions, sources, destinations: [0] });
      const expected = [...table.deciseconds.entries()].filter(([, time]) => time >= 0).sort((a, b) => a[1] - b[1]);
      expect(expected.length).toBeGreaterThan(0);
      for (const count of [1, 2, 5, 12]) {
        const { arrivals } = await router.closest(incident, vehicles, { ...conditions, count });
        expect(arrivals.map(({ vehicle, route }) => [vehicle, route.deciseconds])).toEqual(expected.slice(0, count));
      }
    }
  },
);
