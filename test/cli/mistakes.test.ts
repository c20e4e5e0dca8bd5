import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { CLI, scratchFolder, starway } from '../../apps/cli-preprocess/src/testing/cli.ts';
import { encodePbf } from '../../apps/cli-preprocess/src/testing/pbf.ts';
import { writer } from '../../apps/cli-preprocess/src/testing/read.ts';

const scratch = scratchFolder();
const write = writer(scratch);
const run = (line) => starway(line.split(' '), { cwd: scratch() });

const FILES = {
  'g.gr': 'p sp 3 4\na 1 2 7\na 2 1 7\na 2 3 5\na 1 3 20\n',
  'g.co': 'p aux sp co 3\nv 1 -73990000 40750000\nv 2 -73991000 40750000\nv 3 -73991000 40751000\n',
  'ids.txt': '1\n2\n',
  'van.json': '{"name":"van","extends":"car"}',
  'roads.dbf': 'attributes',
  'edges.csv': 'source,target,cost,reverse_cost,km\na,b,1,closed,2\n',
  'map.osm': '<osm/>',
};
const TREE = 'node,distance,parent\n1,0,\n2,7,1\n3,12,2\n';

for (const [name, content] of Object.entries(FILES)) write(name, content);
write('map.pbf.gz', gzipSync(encodePbf({ nodes: [], ways: [], relations: [] })));
symlinkSync('g.gr', scratch('link.gr'));
await run('build g.gr --coordinates g.co -o graph');
await run('build g.gr -o bare');

test.each([
  ['tree g.gr --source 1 -o g.gr', 'it is an input'],
  ['tree g.gr --source ids.txt -o ids.txt', 'it is an input'],
  ['tree link.gr --source 1 -o g.gr', 'it is an input'],
  ['matrix g.gr --coordinates g.co -o g.co', 'it is an input'],
  ['matrix g.gr --targets ids.txt -o ./ids.txt', 'it is an input'],
  ['compare g.gr --svg g.gr', 'it is an input'],
  ['compare g.gr --svg both -o both', 'name the same file'],
  ['build g.gr --profile van.json -o van.json', 'it is an input'],
  ['build roads.shp -o roads.dbf', 'it is an input'],
  ['build g.gr -o -', 'name a file'],
  ['build graph -o again', 'is a snapshot, where source data was expected'],
  ['build map.pbf.gz -o map', 'Unpack it first'],
  ['build map.osm --crs EPSG:3857 -o map', 'to which --crs does not apply'],
  ['tree g.gr --source 1 --two-way', 'to which --two-way does not apply'],
  ['tree graph --source 1 --cost-column km', 'to which --cost-column does not apply'],
  ['tree edges.csv --source a --cost-column km', 'line 2: reverse_cost "closed" is not a number'],
  ['matrix graph --points ids.txt --measure duration', 'needs --wide'],
  ['route -73.99,40.75 -73.991,40.751 graph', 'name the snapshot first'],
  ['route graph -73.99,40.75', 'two or more places'],
  ['route graph -73.99 40.75 -73.991 40.751', 'each as LON,LAT'],
  ['route bare 1,1 2,2', 'build it with its --coordinates'],
])('starway %s is refused in one line, and harms no file', async (line, message) => {
  const before = readdirSync(scratch());
  const { code, stdout, stderr } = await run(line);
  expect([code, stdout, stderr.trim().split('\n')]).toEqual([1, '', [expect.stringContaining(message)]]);
  expect(readdirSync(scratch())).toEqual(before);
  for (const [name, content] of Object.entries(FILES)) expect(readFileSync(scratch(name), 'utf8')).toBe(content);
});

test.each([
  '-73.99,40.75 -73.991,40.751',
  '-73.99, 40.75 -73.991, 40.751',
  '-73.99,40.75;-73.991,40.751',
  '--alternatives -73.99,40.75 -73.991,40.751',
  '--alternatives 2 -73.99,40.75 -73.991,40.751',
])("route graph %s has the graph's distance for its weight", async (places) => {
  expect(JSON.parse((await run(`route graph ${places} --json`)).stdout).routes[0].weight).toBe(12);
});

test('a flag that finds no column to apply to is reported', async () => {
  write('plain.csv', 'source,target,cost\na,b,1\n');
  expect((await run('tree plain.csv --source a --speed-unit mph')).stderr).toContain('--speed-unit was not used');
});

describe.skipIf(process.platform === 'win32')('an output', () => {
  test('that is a link stays one', async () => {
    symlinkSync(write('tree.csv', 'older'), scratch('latest.csv'));
    await run('tree g.gr --source 1 -o latest.csv');
    expect(lstatSync(scratch('latest.csv')).isSymbolicLink()).toBe(true);
    expect(readFileSync(scratch('tree.csv'), 'utf8')).toBe(TREE);
  });

  test('that is a pipe is written to, and not replaced', async () => {
    execFileSync('mkfifo', [scratch('pipe')]);
    const [text] = await Promise.all([readFile(scratch('pipe'), 'utf8'), run('tree g.gr --source 1 -o pipe')]);
    expect([text, lstatSync(scratch('pipe')).isFIFO()]).toEqual([TREE, true]);
  });

  test('leaves nothing behind after Ctrl+C', async () => {
    const folder = scratch('interrupted');
    mkdirSync(folder);
    const child = spawn(process.execPath, [
      ...CLI,
      'matrix',
      write('big.gr', 'p sp 50000 0\n'),
      '-o',
      `${folder}/m.csv`,
    ]);
    const closed = once(child, 'close');
    await expect
      .poll(() => readdirSync(folder), { timeout: 30_000 })
      .toHaveLength(1)
      .finally(() => child.kill('SIGINT'));
    expect([(await closed)[1], readdirSync(folder)]).toEqual(['SIGINT', []]);
  });
});
