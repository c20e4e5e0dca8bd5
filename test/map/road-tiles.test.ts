import { VectorTile } from '@mapbox/vector-tile';
import { openSnapshot } from '@starway/formats';
import { PbfReader } from 'pbf';
import { describe, expect, test } from 'vitest';
import { drawTile } from '../../apps/edge-router/src/map/road-tile.ts';
import { drawMap } from '../harness/road-map.ts';

const PICTURE = `
  a---b---c
  |   |
  d---e---f`;
const WAYS = {
  abc: { highway: 'motorway', ref: 'A1' },
  def: { name: 'Long Lane' },
  be: { name: 'Back Street', oneway: '-1' },
  ad: { highway: 'service' },
};

function addressOf([lon, lat], z) {
  const y = (1 - Math.asinh(Math.tan((lat * Math.PI) / 180)) / Math.PI) / 2;
  return { z, x: Math.floor(((lon + 180) / 360) * 2 ** z), y: Math.floor(y * 2 ** z) };
}

/** The features of the tile at a position, as another library decodes them. */
async function featuresAt(snapshots, position, z) {
  const regions = snapshots.map((snapshot) => ({ bounds: snapshot.info.roads.bounds, open: () => snapshot }));
  const address = addressOf(position, z);
  const { roads } = new VectorTile(new PbfReader(await drawTile(regions, address))).layers;
  return Array.from({ length: roads?.length ?? 0 }, (_, i) => roads.feature(i).toGeoJSON(address.x, address.y, z));
}

const kindsOf = (features) => features.map(({ properties }) => properties.kind).sort();

describe('roadsIn', async () => {
  const map = await drawMap(PICTURE, { ways: WAYS });
  const { bounds } = map.info.roads;
  const spell = ({ line }) =>
    [line.slice(0, 2), line.slice(-2)].map((end) => map.drawing.labelAt(end.map((n) => n / 1e6))).join('');

  test('lists the roads in a box, one-way roads in their direction', async () => {
    const all = await map.router.roadsIn(bounds);
    expect(all).toHaveLength(6);
    expect(
      all
        .filter(({ oneWay }) => oneWay)
        .map(spell)
        .sort(),
    ).toEqual(['ab', 'bc', 'eb']);
    const [lon, lat] = map.drawing.position('f');
    expect((await map.router.roadsIn([lon - 1e-4, lat - 1e-4, lon, lat])).map(spell)).toEqual(['ef']);
  });

  test('looks through no side streets for the great roads, and refuses to look through too many', async () => {
    expect(await map.router.roadsIn(bounds, { kinds: ['motorway'], maxSegments: 2 })).toHaveLength(2);
    await expect(map.router.roadsIn(bounds, { maxSegments: 5 })).rejects.toMatchObject({ code: 'TooBig' });
  });

  test('names what is wrong with a question', async () => {
    await expect(map.router.roadsIn([2, 0, 1, 1])).rejects.toThrow('bounds: 2,0,1,1 is not west, south');
    await expect(map.router.roadsIn(bounds, { kinds: ['canal'] })).rejects.toThrow('kinds: "canal"');
  });
});

describe('a vector tile', () => {
  test('has each street as one line, where it lies, with its name', async () => {
    const map = await drawMap(PICTURE, { ways: WAYS });
    const features = await featuresAt([map], map.drawing.position('e'), 14);
    const lane = features.find(({ properties }) => properties.name === 'Long Lane');
    expect(lane.geometry.coordinates.map((position) => map.drawing.labelAt(position))).toEqual(['d', 'f']);
    expect(features.map(({ properties }) => properties)).toContainEqual({ kind: 'motorway', name: 'A1', oneway: true });
  });

  test('has only great roads from afar, unless there are none', async () => {
    const layout = { metres: 2000, origin: [10, 50] };
    const map = await drawMap(PICTURE, { ways: WAYS, ...layout });
    expect(kindsOf(await featuresAt([map], layout.origin, 7))).toEqual(['motorway']);
    const lanes = await drawMap(PICTURE, { ways: 'abc def ad be', ...layout });
    expect(kindsOf(await featuresAt([lanes], layout.origin, 7))).toEqual(['residential']);
  });

  test('draws every region that it meets, and reads nothing of the others', async () => {
    const [first, second] = await Promise.all(
      ['primary', 'secondary'].map((highway, i) =>
        drawMap('a---b', { ways: { ab: { highway } }, origin: [10, 50 + i / 1e3] }),
      ),
    );
    const far = await openSnapshot((await drawMap('a---b', { ways: 'ab', origin: [20, 40] })).bytes);
    const features = await featuresAt([first, second, { info: far.info }], [10, 50], 14);
    expect(kindsOf(features)).toEqual(['primary', 'secondary']);
  });

  test('is drawn on both sides of 180°', async () => {
    const map = await drawMap('a-------b', { ways: 'ab', origin: [179.999, -16.8] });
    for (const label of 'ab') {
      const [{ geometry }] = await featuresAt([map], map.drawing.position(label), 15);
      expect(geometry.coordinates.map((position) => map.drawing.labelAt(position))).toContain(label);
    }
  });
});
