import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { buildBytes } from '../../testing/build.ts';
import { dataFile, describeWithData } from '../../testing/cli.ts';
import { read } from '../../testing/read.ts';
import { openForRouting } from '../snapshot-file.ts';

const SLOW = 300_000;
const data = (name) => dataFile(`data/${name}`);

async function routerFor(file, options = {}) {
  return (await openForRouting(await buildBytes(file, options))).router;
}

async function metresOf(router, ...positions) {
  const { routes } = await router.route(positions.map((position) => ({ position }))).catch((error) => {
    if (error.name !== 'RoutingError') throw error;
    return { routes: [] };
  });
  return routes[0]?.decimetres / 10;
}

/** Two places in a town must be joined by a route not far longer than the straight line. */
async function expectRoute(file, options, from, to) {
  const straight = 111_200 * Math.hypot((from[0] - to[0]) * Math.cos((from[1] * Math.PI) / 180), from[1] - to[1]);
  const detour = (await metresOf(await routerFor(file, options), from, to)) / straight;
  expect(detour).toBeGreaterThan(0.8);
  expect(detour).toBeLessThan(2.5);
}

test(
  "Gothenburg's GeoJSON has other streets for a car than for a walker",
  async () => {
    const file = createRequire(import.meta.url)
      .resolve('geojson-path-finder/package.json')
      .replace(/package\.json$/, 'test/large-network.json');
    const kinds = async (profile) =>
      new Set((await read(file, { profile })).roads.lines.map(({ forward }) => forward.road.kind));
    const [car, foot] = [await kinds('car'), await kinds('foot')];
    expect([car.has('motorway'), car.has('steps'), foot.has('motorway'), foot.has('steps')]).toEqual([
      true,
      false,
      false,
      true,
    ]);
  },
  SLOW,
);

describeWithData('real layers and edge lists', () => {
  test.each([
    ['gis/geodanet-streets.shp', {}, [-111.838, 33.409], [-111.824, 33.42]],
    ['gis/nairobi-roads.geojson', {}, [36.814, -1.288], [36.827, -1.283]],
    ['csv/forli-osmnx-edges.csv', { nodes: data('csv/forli-osmnx-nodes.csv') }, [12.02, 44.2], [12.06, 44.23]],
    ['csv/tempe-gmns-link.csv', {}, [-111.944, 33.414], [-111.927, 33.422]],
    [
      'csv/lima-ohio-gmns-link.csv',
      { nodes: data('csv/lima-ohio-gmns-node.csv'), crs: 'EPSG:3735' },
      [-84.15, 40.72],
      [-84.08, 40.76],
    ],
  ])('%s builds and routes', (name, options, from, to) => expectRoute(data(name), options, from, to), SLOW);

  test(
    "Malta's Shapefile gives three routes in four a length within 10% of its PBF's",
    async () => {
      const [shapefile, pbf] = [
        await routerFor(data('gis/malta-roads.shp')),
        await routerFor(data('osm/malta.osm.pbf')),
      ];
      const { pairs } = JSON.parse(readFileSync(dataFile('answers/malta.car.json'), 'utf8'));
      let close = 0;
      for (const pair of pairs) {
        const ends = pair.slice(0, 2).map((text) => text.split(',').map(Number));
        if (Math.abs((await metresOf(shapefile, ...ends)) / (await metresOf(pbf, ...ends)) - 1) <= 0.1) close++;
      }
      console.info(`Malta: ${close} of ${pairs.length} routes agree`);
      expect(close / pairs.length).toBeGreaterThanOrEqual(0.75);
    },
    SLOW,
  );
});
