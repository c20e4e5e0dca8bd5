import { writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { scratchFolder } from '../../apps/cli-preprocess/src/testing/cli.ts';
import { drawMap } from '../harness/road-map.ts';
import { serveSnapshots } from '../harness/server.ts';

const inScratch = scratchFolder();
let map;
let server;

beforeAll(async () => {
  const picture = `
    a---1---b---2---c---d
    |               |   |
    |       3       e---f
    t=======4=======u`;
  map = await drawMap(picture, { metres: 5, ways: { 'abc cdfec at eu': {}, tu: { tunnel: 'yes' } } });
  writeFileSync(inScratch('town.starway'), map.bytes);
  server = await serveSnapshots([inScratch('town.starway')]);
});
afterAll(() => server?.stop());

const route = async (stops, query = '') =>
  (await server.get(`/route/v1/driving/${map.coordinates(stops)}?geometries=geojson&${query}`)).body;
const spell = ({ coordinates }) => coordinates.map((position) => map.drawing.labelAt(position)).join('');

test('snapping, bearings and radiuses choose the road', async () => {
  const start = async (query) => {
    const { code, waypoints } = await route('3 a', query);
    return code === 'Ok' ? map.drawing.labelAt(waypoints[0].location) : code;
  };
  const queries = ['', 'snapping=any', 'bearings=270,10;', 'radiuses=15;', 'radiuses=5;'];
  expect(await Promise.all(queries.map(start))).toEqual(['b', '4', '4', '4', 'NoSegment']);
});

test('swapped coordinates are NoSegment, and the message says so', async () => {
  const { status, body } = await server.get('/route/v1/driving/50,10;50,10.0001');
  expect([status, body.code]).toEqual([400, 'NoSegment']);
  expect(body.message).toMatch(/swapped/);
});

test('continue_straight decides at a via point, and a U-turn has a step and geometry', async () => {
  const ask = async (straight) =>
    (await route('1 2 a', `overview=full&steps=true&continue_straight=${straight}`)).routes[0];
  const uTurns = ({ legs }) => legs.flatMap(({ steps }) => steps).filter((step) => step.maneuver.modifier === 'uturn');
  const [onward, turned] = [await ask(true), await ask(false)];
  expect([spell(onward.geometry), spell(turned.geometry)]).toEqual(['1b2ceuta', '1b2ba']);
  expect(uTurns(onward)).toEqual([]);
  expect(uTurns(turned).map((step) => spell(step.geometry))).toEqual(['2ba']);
});
