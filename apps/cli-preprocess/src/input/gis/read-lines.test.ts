import { RoadFlag } from '@starway/core/roads';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../testing/cli.ts';
import { collection, line, nodesOf, read, writer } from '../../testing/read.ts';

const write = writer(scratchFolder());
/** Positions are metres east and north of a point on the equator, near enough. */
const at = (east, north) => [20 + east / 111_320, north / 110_574];
const drawn = (metres, properties) =>
  line(
    metres.map(([east, north]) => at(east, north)),
    properties,
  );
const readLines = (features, options) => read(write('lines.geojson', collection(features)), options);
const readRows = (rows, options) =>
  readLines(
    rows.map((row, n) =>
      drawn(
        [
          [0, 99 * n],
          [100, 99 * n],
        ],
        row,
      ),
    ),
    options,
  );
const flowsOf = ({ roads }) =>
  roads.lines.map(({ forward, backward }) => `${backward.speed ? '<' : ''}${forward.speed ? '>' : ''}`);
const speedsOf = ({ roads }) => roads.lines.map(({ forward }) => Math.round(forward.speed));

async function meet(features, options) {
  const [first, ...rest] = nodesOf(await readLines(features, options));
  return rest.every((nodes) => nodes.some((node) => first.includes(node)));
}

describe('joining', () => {
  const street = drawn([
    [0, 0],
    [50, 0],
    [100, 0],
  ]);

  test('lines meet at a shared vertex, and not where they only cross', async () => {
    expect(
      await meet([
        street,
        drawn([
          [50, -50],
          [50, 0],
          [50, 50],
        ]),
      ]),
    ).toBe(true);
    expect(
      await meet(
        [
          street,
          drawn([
            [30, -50],
            [30, 50],
          ]),
        ],
        { tolerance: 5 },
      ),
    ).toBe(false);
  });

  test.each([
    [
      'an end near an end',
      [
        [100.6, 0],
        [200, 0],
      ],
    ],
    [
      'an end near a vertex',
      [
        [50, 0.6],
        [50, 50],
      ],
    ],
    [
      'an end short of a side',
      [
        [25, 0.6],
        [25, 50],
      ],
    ],
    [
      'an end beyond a side',
      [
        [25, -0.6],
        [25, 50],
      ],
    ],
  ])('%s joins only within the tolerance, and the report says so', async (_, other) => {
    const features = [street, drawn(other)];
    expect(await meet(features)).toBe(false);
    expect((await readLines(features)).report).toMatch(/--tolerance 1 would join/);
    expect(await meet(features, { tolerance: 0.3 })).toBe(false);
    expect(await meet(features, { tolerance: 1 })).toBe(true);
  });

  test('a bridge is joined at its ends and not to what passes under it', async () => {
    const over = [
      [50.5, -50],
      [50.5, 0],
      [50.5, 50],
    ];
    expect(await meet([street, drawn(over)], { tolerance: 1 })).toBe(true);
    expect(await meet([street, drawn(over, { bridge: 'T' })], { tolerance: 1 })).toBe(false);
    expect(
      await meet(
        [
          street,
          drawn(
            [
              [100.5, 0],
              [200, 0],
            ],
            { bridge: 'T' },
          ),
        ],
        { tolerance: 1 },
      ),
    ).toBe(true);
  });

  test('a grid drawn with a shaky hand gets its true junctions', async () => {
    const SIDE = 4;
    const edges = [...Array(SIDE * (SIDE - 1)).keys()].flatMap((n) => {
      const [a, b] = [n % SIDE, Math.floor(n / SIDE)];
      return [
        [
          [a, b],
          [a, b + 1],
        ],
        [
          [b, a],
          [b + 1, a],
        ],
      ];
    });
    const shakes = fc.array(fc.integer({ min: -50, max: 50 }), {
      minLength: 4 * edges.length,
      maxLength: 4 * edges.length,
    });
    const mended = fc.asyncProperty(shakes, async (centimetres) => {
      let next = 0;
      const features = edges.map((ends) => drawn(ends.map((xy) => xy.map((n) => 40 * n + centimetres[next++] / 100))));
      const [found, truth] = [nodesOf(await readLines(features, { tolerance: 2 })).flat(), edges.flat().map(String)];
      expect(found.map((node) => found.indexOf(node))).toEqual(truth.map((node) => truth.indexOf(node)));
    });
    await fc.assert(mended, { seed: 7, numRuns: 25 });
  });
});

describe('directions', () => {
  test.each([
    [['F', 'T', 'B'], undefined],
    [['FT', 'TF', ''], undefined],
    [[1, -1, 0], undefined],
    [[true, 'reverse', 'N'], undefined],
    [
      [1, 2, 3],
      ['1', '2', '3'],
    ],
  ])('%j', async (values, directionCodes) => {
    expect(
      flowsOf(
        await readRows(
          values.map((ONEWAY) => ({ ONEWAY })),
          { directionCodes },
        ),
      ),
    ).toEqual(['>', '<', '<>']);
  });

  test('codes that could mean two things are not guessed', async () => {
    await expect(readRows([{ oneway: 'T' }, { oneway: 'F' }])).rejects.toThrow(/"t", "f".*--direction-codes/);
    await expect(readRows([{ oneway: 1 }, { oneway: 2 }])).rejects.toThrow(/--direction-codes/);
    expect(flowsOf(await readRows([{ oneway: 2 }], { directionColumn: 'none' }))).toEqual(['<>']);
  });
});

describe('profiles', () => {
  const geofabrik = [
    { fclass: 'motorway', oneway: 'B', maxspeed: 0, bridge: 'T', tunnel: 'F' },
    { fclass: 'residential', oneway: 'T', maxspeed: 50 },
    { fclass: 'cycleway', oneway: 'B' },
  ];

  test("Geofabrik's classes mean something to each profile", async () => {
    const car = await readRows(geofabrik);
    expect(flowsOf(car)).toEqual(['<>', '<']);
    expect(car.roads.lines[0].forward.road).toMatchObject({ kind: 'motorway', flags: RoadFlag.bridge });
    expect(car.attribution).toMatch(/OpenStreetMap/);
    expect((await readRows(geofabrik, { profile: 'bike' })).roads.lines.map(({ id }) => id)).toEqual([2, 3]);
    expect(flowsOf(await readRows(geofabrik, { profile: 'foot' }))[0]).toBe('<>');
  });

  test('OSM tags are read as they are in an extract, wherever a converter put them', async () => {
    const input = await readRows([
      { highway: 'primary', junction: 'roundabout' },
      { tags: { highway: 'primary', oneway: '-1' } },
      { highway: 'primary', other_tags: '"lit"=>"yes","oneway"=>"yes"' },
      { highway: 'primary', access: 'no' },
      { highway: 'primary', oneway: 'reversible' },
      { waterway: 'canal' },
    ]);
    expect(flowsOf(input)).toEqual(['>', '<', '>']);
    expect(input.report).toMatch(/no access for car \(feature 4\)/);
  });

  test('a barrier among the features stands on its line', async () => {
    const bollard = {
      type: 'Feature',
      properties: { barrier: 'bollard' },
      geometry: { type: 'Point', coordinates: at(50, 0) },
    };
    const { roads } = await readLines([
      bollard,
      drawn(
        [
          [0, 0],
          [50, 0],
          [99, 0],
        ],
        { highway: 'residential' },
      ),
    ]);
    expect(roads.obstacles.get(roads.node[1]).passing).toBe('closed');
  });

  test('a layer with nothing for the profile says why', () =>
    expect(readRows([{ highway: 'footway' }])).rejects.toThrow(/no lines that the car profile.*not a kind of road/s));
});

describe('columns', () => {
  test('speeds come in the unit that is named or implied', async () => {
    expect(speedsOf(await readRows([{ Speed_MPH: 50 }]))).toEqual([80]);
    expect(speedsOf(await readRows([{ v: 10 }], { speedColumn: 'V', speedUnit: 'm/s' }))).toEqual([36]);
    expect(speedsOf(await readRows([{ speed: 90 }], { profile: 'foot' }))[0]).toBeLessThan(7);
    await expect(readRows([{ speed: 'fast' }])).rejects.toThrow(/feature 1: speed "fast" is not a speed/);
    await expect(readRows([{ v: 1 }], { speedColumn: 'w' })).rejects.toThrow(/no column "w"\. Its columns are "v"/);
  });

  test('a cost becomes the weight', async () => {
    const input = await readRows([
      { cost: 1.25, reverse_cost: -1 },
      { cost: 2, reverse_cost: 3 },
    ]);
    const [first, second] = input.roads.lines;
    expect(flowsOf(input)).toEqual(['>', '<>']);
    expect([first.forward.weight, second.backward.weight].map((weight) => weight / input.weight.scale)).toEqual([
      1.25, 3,
    ]);
  });
});
