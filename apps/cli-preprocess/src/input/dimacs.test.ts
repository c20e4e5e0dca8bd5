import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { BuildReport } from '../output/report.ts';
import { quietObservers } from '../testing/build.ts';
import { dataFile, describeWithData, scratchFolder } from '../testing/cli.ts';
import { readInput } from './read-input.ts';

const scratch = scratchFolder();
const TRIANGLE = 'c three nodes\np sp 3 3\na 1 2 10\na 2 1 10\na 2 3 5\n';
const coordinates = (...points) =>
  `p aux sp co ${points.length}\n${points.map((point, i) => `v ${i + 1} ${point}\n`).join('')}`;

async function read(graph, points, options = {}) {
  writeFileSync(scratch('x.gr'), graph);
  if (points) writeFileSync(scratch('x.co'), points);
  const report = new BuildReport();
  const flags = { coordinates: points && scratch('x.co'), ...options };
  return { ...(await readInput(scratch('x.gr'), flags, { report, progress() {} })), notes: report.notes };
}

describe('a .gr file', () => {
  it.each([
    ['plain', TRIANGLE],
    ['gzipped', gzipSync(TRIANGLE)],
    ['UTF-16', Buffer.from(`\ufeff${TRIANGLE}`, 'utf16le')],
    ['untidy', '\r\n p  sp 3 3\r\na\t1\t2\t1e1\r\nc late remark\r\n\r\n a 2  1 10.0 \r\na 2 3 5'],
  ])('is read %s', async (_, content) => {
    const { bare, roads } = await read(content);
    expect([bare.nodeCount, [...bare.tail], [...bare.head], [...bare.cost]]).toEqual([
      3,
      [0, 1, 1],
      [1, 0, 2],
      [10, 10, 5],
    ]);
    expect(roads).toBeUndefined();
  });

  it('may be an empty graph', async () => expect((await read('p sp 0 0\n')).bare.nodeCount).toBe(0));

  it.each([
    ['p sp 2 1\na 1 2 -4\n', 'line 2: length -4 is negative'],
    ['p sp 2 1\na 1 2 NaN\n', 'line 2: length "NaN" is not a number'],
    ['p sp 2 1\na 1 2 1e999\n', 'line 2: length "1e999" is not a number'],
    ['p sp 2 1\n\na 0 2 4\n', 'line 3: there is no node 0'],
    ['p sp 2 1\na 1 3 4\n', 'line 2: there is no node 3'],
    ['p sp 2 1\na 1 2\n', 'line 2: expected "a TAIL HEAD LENGTH", but found "a 1 2"'],
    ['p sp 2 1\np sp 2 1\n', 'line 2: expected "a TAIL HEAD LENGTH"'],
    ['a 1 2 4\n', 'line 1: expected the problem line'],
    ['c nothing\n', 'has no problem line'],
    ['p sp 2 2\na 1 2 4\n', 'has 1 arc, but its problem line says 2. It may be cut short'],
    ['p sp 2000000000 1\na 1 2 4\n', 'line 1: 2000000000 nodes are far more than 1 arc can join'],
    ['p sp 2000000000 2000000000\na 1 2 4\n', 'has 1 arc'],
    ['p aux sp co 1\nv 1 0 0\n', 'give this one with --coordinates'],
  ])('%j is refused', (content, message) => expect(read(content)).rejects.toThrow(message));
});

describe('a .co file', () => {
  it.each([
    ['microdegrees', coordinates('-73530767 41085396', '-73530538 41086098', '-73519366 41048796')],
    ['degrees', coordinates('-73.530767 41.085396', '-73.530538 41.086098', '-73.519366 41.048796')],
  ])('in %s lays the graph on the earth', async (_, points) => {
    const { roads, weight } = await read(TRIANGLE, points);
    expect([...roads.lon]).toEqual([-73530767, -73530538, -73519366]);
    expect([...roads.lat]).toEqual([41085396, 41086098, 41048796]);
    expect(roads.lines.map((line) => line.forward.weight)).toEqual([10, 5]);
    expect(weight.scale).toBe(1);
  });

  it.each([
    ['small', coordinates('-16055 -33197', '15187 -20679', '14340 -19945')],
    ['large', coordinates('500000.5 4500000', '500100 4500000', '500100 4500100')],
  ])('with %s planar coordinates leaves a bare graph, and a note', async (_, points) => {
    const { bare, roads, notes } = await read(TRIANGLE, points);
    expect([bare.nodeCount, roads]).toEqual([3, undefined]);
    expect(notes.join()).toContain('x.co holds planar coordinates');
  });

  it('is projected from the system that --crs names', async () => {
    const points = coordinates('500000 0', '500000 1000', '500000 2000');
    const { roads } = await read(TRIANGLE, points, { crs: 'EPSG:32633' });
    expect([roads.lon[0], roads.lat[0], roads.lat[1]]).toEqual([15_000_000, 0, 9047]);
  });

  it('is taken for degrees where --crs says so', async () => {
    const { roads } = await read(TRIANGLE, coordinates('0 0', '1000 0', '1000 1000'), { crs: 'EPSG:4326' });
    expect([...roads.lon]).toEqual([0, 1000, 1000]);
  });

  it.each([
    [coordinates('1 1', '2 2'), 'line 1: these are coordinates for 2 nodes, but the graph has 3'],
    ['p aux sp co 3\nv 1 1 1\nv 3 1 1\n', 'has no coordinates for node 2'],
    ['p aux sp co 3\nv 1 1 1\nv 1 1 1\n', 'line 3: node 1 has coordinates already'],
    [TRIANGLE, '--coordinates takes a .co file'],
  ])('%j is refused', (points, message) => expect(read(TRIANGLE, points)).rejects.toThrow(message));
});

describeWithData('New York', () => {
  it('has its published size and longest arc', async () => {
    const { bare } = await readInput(dataFile('data/dimacs/ny-rebuilt.gr.gz'), {}, quietObservers());
    expect([bare.nodeCount, bare.cost.length, bare.cost.reduce((a, b) => Math.max(a, b))]).toEqual([
      264346, 730100, 36946,
    ]);
  });
});
