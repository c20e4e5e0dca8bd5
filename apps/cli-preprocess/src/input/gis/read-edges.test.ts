import { mkdirSync } from 'node:fs';
import { MAX_DISTANCE } from '@starway/core';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../testing/cli.ts';
import { arcsOf, read, verticesOf, writer } from '../../testing/read.ts';

const scratch = scratchFolder();
const write = writer(scratch);
const readEdges = (content, options, need) => read(write('edges.csv', content), options, need);
const nodes = () => write('nodes.csv', 'Node ID;Y;X\na;0;20\nb;0;20,01\nc;0,01;20,01\n');

describe('arcs', () => {
  test.each([
    [
      'pgRouting',
      'id,source,target,cost,reverse_cost\n1,a,b,1.5,2\n2,b,c,-1,0\n3,a,c,-1,-1',
      {},
      ['a>b 1.5', 'b>a 2', 'c>b 0'],
    ],
    [
      'a pair of other costs',
      'source,target,cost,reverse_cost,cost_s,reverse_cost_s\na,b,1,1,5,6',
      { costColumn: 'cost_s' },
      ['a>b 5', 'b>a 6'],
    ],
    [
      'a length with the signs of the costs',
      'source,target,cost,reverse_cost,km\na,b,-1,1,5',
      { costColumn: 'km' },
      ['b>a 5'],
    ],
    ['OSMnx', 'u,v,length,oneway\na,b,5,False\nb,a,5,False\nb,c,7,True', {}, ['a>b 5', 'b>a 5', 'b>c 7']],
    ['undirected OSMnx', 'u,v,length,oneway\na,b,5,False', {}, ['a>b 5', 'b>a 5']],
    [
      'GMNS',
      'from_node_id,to_node_id,directed,length\n1 a,007,FALSE,2\n007,7,TRUE,3',
      {},
      ['1 a>007 2', '007>1 a 2', '007>7 3'],
    ],
    [
      'GMNS for a bike',
      'from_node_id,to_node_id,length,allowed_uses\na,b,1,auto\nb,c,2,walk;bike',
      { profile: 'bike' },
      ['b>c 2'],
    ],
    [
      'named columns',
      'Von,Nach,Preis\na,b,4',
      { sourceColumn: 'von', targetColumn: 'nach', costColumn: 'preis', twoWay: true },
      ['a>b 4', 'b>a 4'],
    ],
    ['a named speed', 'from,to,length_km,v\na,b,2,60', { speedColumn: 'v' }, ['a>b 120']],
    ['columns alike that are not used', 'id,@id,u,v,cost,x,x\n1,2,a,b,3,4,5', {}, ['a>b 3']],
    ['no header', '1 2 0.5\n2 2 0', {}, ['1>2 0.5', '2>2 0']],
  ])('%s', async (_, content, options, arcs) => expect(arcsOf(await readEdges(content, options))).toEqual(arcs));

  test('the report names the dialect and the rows left out', async () => {
    const { report } = await readEdges('source,target,cost\na,b,1\nb,c,-1\n');
    expect(report).toMatch(/as in pgRouting/);
    expect(report).toMatch(/1 × edges dropped: no passage in either direction \(line 3\)/);
  });
});

describe('roads', () => {
  test('opposite rows become one line, with a weight each way', async () => {
    const { roads, weight } = await readEdges('u,v,cost\na,b,1.25\nb,c,3\nb,a,2.5', { nodes: nodes() });
    const weights = roads.lines.map(({ forward, backward }) => [forward.weight, backward.weight, backward.speed > 0]);
    expect(weight).toEqual({ name: 'cost', scale: 100 });
    expect(weights).toEqual([
      [125, 250, true],
      [300, undefined, false],
    ]);
  });

  test('decimals give way where a path would not fit', async () => {
    const { weight } = await readEdges('u,v,cost\na,b,123456.7890123\nb,c,654321.5', { nodes: nodes() });
    expect(weight.scale * 777_779).toBeLessThan(MAX_DISTANCE);
    expect(weight.scale).toBeGreaterThanOrEqual(100);
  });

  test.each([
    'LINESTRING (20 0, 20.005 0.001, 20.01 0)',
    'linestring z(20.01 0 5,20.005 0.001 5,20 0 5)',
    'SRID=4326;MULTILINESTRING((20 0 1,20.005 0.001 1,20.01 0 1))',
    '0102000020E61000000300000000000000000034400000000000000000E17A14AE47013440FCA9F1D24D62503FC3F5285C8F0234400000000000000000',
  ])('the geometry %s runs from source to target', async (geometry) => {
    const input = await readEdges(`source,target,cost,shape\na,b,1,"${geometry}"`, { nodes: nodes() });
    expect(verticesOf(input)).toEqual([
      [
        [20, 0],
        [20.005, 0.001],
        [20.01, 0],
      ],
    ]);
  });

  test.each([
    [1113, 'm'],
    [1.113, 'km'],
    [3652, 'ft'],
    [0.69, 'mi'],
  ])('a length of %d is found to be in %s', async (length, unit) => {
    const { roads, report } = await readEdges(`u,v,length\na,b,${length}`, { nodes: nodes() });
    expect(report).toContain(`column "length", in ${unit}`);
    expect(roads.lines[0].metres).toBeCloseTo(1113, -1);
  });

  test('a cost in a unit of time is also the duration', async () => {
    const { roads } = await readEdges('u,v,cost\na,b,1.5', { nodes: nodes(), timeUnit: 'min' });
    expect(roads.lines[0].forward.seconds).toBe(90);
  });

  test('projected coordinates need a system for roads, and none for a graph', async () => {
    const content = 'source,target,cost,wkt\na,b,1,"LINESTRING(500000 0,500000 99)"';
    await expect(readEdges(content)).rejects.toThrow(/line 2: \(500000, 0\).*--crs/);
    expect(arcsOf(await readEdges(content, {}, 'graph'))).toEqual(['a>b 1']);
    expect(verticesOf(await readEdges(content, { crs: '32633' }))[0][0]).toEqual([15, 0]);
  });

  test("GMNS's config.csv gives the system and the unit of speed", async () => {
    mkdirSync(scratch('gmns'));
    write('gmns/config.csv', 'dataset_name,speed,crs\nx,mph,32633\n');
    const link = write('gmns/link.csv', 'from_node_id,to_node_id,length,free_speed\n1,2,99,50\n');
    const input = await read(link, {
      nodes: write('gmns/node.csv', 'node_id,x_coord,y_coord\n1,500000,0\n2,500000,99\n'),
    });
    expect(verticesOf(input)[0][0]).toEqual([15, 0]);
    expect(input.roads.lines[0].forward.speed).toBeCloseTo(80.5, 0);
  });
});

test.each([
  ['u,v,cost,cost\na,b,1,2', /two columns named "cost"/],
  ['u,v,length\na,b,-3', /line 2: length -3 is negative/],
  ['u,v,length\na,b,1\na,,3', /line 3: v is empty/],
  ['u,v,length\na,z,3', /line 2: v "z" is not in .*nodes\.csv/],
  ['u,v,length\na,1.23457E+11,3', /rounded by a spreadsheet/],
  ['u,v,cost,wkt\na,b,1,"LINESTRING(20 0,20.0.1 0)"', /line 2: position 2 .* not a pair of numbers/],
  ['u,v,cost,wkt\na,b,1,"LINESTRING(20 0,20.01"', /line 2: .* not a whole/],
  ['x,y,z\na,b,1', /--source-column.*Its columns are "x", "y", "z"/],
  ['1,5,6,2.5\n2,6,7,1', /no header/],
])('%j is refused', (content, message) => expect(readEdges(content, { nodes: nodes() })).rejects.toThrow(message));
