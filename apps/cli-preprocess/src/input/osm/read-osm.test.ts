import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildRoadGraph } from '../../preprocess/graph/build-road-graph.ts';
import { car } from '../../preprocess/profiles/car.ts';
import { quietObservers } from '../../testing/build.ts';
import { dataFile, describeWithData, scratchFolder } from '../../testing/cli.ts';
import { osmXml } from '../../testing/drawing.ts';
import { blob, encodePbf } from '../../testing/pbf.ts';
import { UserError } from '../../user-error.ts';
import { NodeIndex } from './node-index.ts';
import { readOsm } from './read-osm.ts';

const inScratch = scratchFolder();

async function readFile(path) {
  const observers = quietObservers();
  const { roads } = await readOsm(path, { profile: car }, observers);
  const graph = buildRoadGraph(roads, { profile: car }, observers);
  return { graph, report: observers.report.toLines().sort() };
}

function read(content) {
  writeFileSync(inScratch('map'), content);
  return readFile(inScratch('map'));
}

const BIG = 2 ** 33 + 5;
const street = { highway: 'residential', name: 'Rua São João & Filhos' };
const TOWN = {
  nodes: [
    { id: -3, lon: -8.6100005, lat: 41.1500015 },
    { id: 5, lon: -8.609, lat: 41.15, tags: { highway: 'traffic_signals' } },
    { id: BIG, lon: -8.608, lat: 41.15 },
    { id: BIG + 1, lon: -8.608, lat: 41.151, tags: { barrier: 'bollard' } },
    { id: BIG + 2, lon: -8.608, lat: 41.152 },
    { id: BIG + 3, lon: -8.607, lat: 41.15 },
  ],
  ways: [
    { id: -1, nodes: [-3, 5, BIG], tags: street },
    { id: 2, nodes: [BIG, BIG + 1, BIG + 2, 404], tags: street },
    { id: BIG, nodes: [BIG, BIG + 3], tags: { highway: 'primary' } },
  ],
  relations: [
    {
      id: 9,
      members: [
        ['way', -1, 'from'],
        ['node', BIG, 'via'],
        ['way', 2, 'to'],
      ],
      tags: { type: 'restriction', restriction: 'no_left_turn' },
    },
  ],
};

const tagsXml = (tags = {}) => Object.entries(tags).map(([k, v]) => `<tag k="${k}" v="${v.replace('&', '&amp;')}"/>`);
const element = (name, attributes, ...children) => `<${name} ${attributes}>${children.flat().join('')}</${name}>`;
const ELEMENTS = [
  ...TOWN.nodes.map(({ id, lon, lat, tags }) => element('node', `id="${id}" lon="${lon}" lat="${lat}"`, tagsXml(tags))),
  ...TOWN.ways.map(({ id, nodes, tags }) =>
    element('way', `id="${id}"`, ...nodes.map((ref) => `<nd ref="${ref}"/>`), tagsXml(tags)),
  ),
  ...TOWN.relations.map(({ id, members, tags }) => {
    const memberXml = ([type, ref, role]) => `<member type="${type}" ref="${ref}" role="${role}"/>`;
    return element('relation', `id="${id}"`, members.map(memberXml), tagsXml(tags));
  }),
];
const XML = osmXml(ELEMENTS);

describe('one small town', () => {
  test('has its ids, names, signal, bollard and restriction', async () => {
    const { graph, report } = await read(XML);
    expect([...graph.wayId]).toEqual([-1, 2, 2, BIG]);
    expect([...graph.nodeId]).toEqual([-3, 5, BIG, BIG, BIG + 1, BIG + 1, BIG + 2, BIG, BIG + 3]);
    expect([graph.lon[1], graph.lat[1]]).toEqual([-8_609_000, 41_150_000]);
    expect(graph.roads[0].name).toBe(street.name);
    const turnsFrom = (edge) => [...graph.turnHead.subarray(graph.firstTurn[edge], graph.firstTurn[edge + 1])];
    expect([turnsFrom(0), turnsFrom(2)]).toEqual([[6, 1], [3]]);
    expect(report).toEqual(['1 × ways cut where the file lacks their nodes (way 2)']);
  });

  test.each([
    ['dense PBF', encodePbf(TOWN)],
    ['PBF with plain nodes and raw blobs', encodePbf(TOWN, { dense: false, field: 1 })],
    ['PBF with locations on ways', encodePbf(TOWN, { onWays: true, features: ['LocationsOnWays'] })],
    ['PBF with its own granularity and offset', encodePbf(TOWN, { granularity: 10, offset: -7e9 })],
    ['unsorted PBF', encodePbf(TOWN, { reversed: true })],
    ['two PBF files joined end to end', Buffer.concat([encodePbf(TOWN), encodePbf(TOWN)])],
    ['PBF after a block of an unknown type', Buffer.concat([blob('Index', Buffer.from('x'), 1), encodePbf(TOWN)])],
    ['gzipped XML', gzipSync(XML)],
    ['unsorted XML', osmXml(ELEMENTS.toReversed())],
    ['XML in UTF-16', Buffer.from(`\ufeff${XML}`, 'utf16le')],
    ['XML in UTF-16 with no mark', Buffer.from(XML, 'utf16le').swap16()],
    ['XML after a blank line', `\r\n${XML}`],
  ])('is the same from %s', async (_, content) => {
    expect((await read(content)).graph).toEqual((await read(XML)).graph);
  });
});

test('XML packed with bzip2 is read', async () => {
  const packed =
    'QlpoOTFBWSZTWZTJJJoAACBZgAAQUAHyhyfv3aAgAHQShRpontSNNMhsRoJRE2oGjIAAIyPsWDAW2MRh7numgSUoZCZMYlCAqolwl6j6/xm5G/dT1+yW5Ui0yySKJUc6JlYPSqcxZCxh4KA55Pd0sS2eIpC9XjeOvYu5IpwoSEpkkk0A';
  expect([...(await read(Buffer.from(packed, 'base64'))).graph.wayId]).toEqual([7]);
});

test("what an editor's file marks as deleted is left out and counted", async () => {
  const edited = XML.replace('<way id="2"', '<way id="2" action="delete"')
    .replace('<node id="-3"', '<node id="-3" visible="false"')
    .replace('<relation id="9"', '<relation id="9" action="delete"');
  const { graph, report } = await read(edited);
  expect([...graph.nodeId]).toEqual([5, BIG, BIG, BIG + 3]);
  expect(report).toContain('3 × objects left out: marked as deleted (node -3, way 2, relation 9)');
});

test('positions on the ways are read from Overpass XML', async () => {
  const nds = '<nd ref="1" lat="50" lon="10"/><nd ref="2" lat="50" lon="10.001"/>';
  const { graph } = await read(osmXml([element('way', 'id="1"', nds, tagsXml(street))]));
  expect([...graph.lon]).toEqual([10_000_000, 10_001_000]);
});

describe('a file that cannot be used says why', () => {
  const footpath = { ...TOWN, ways: [{ id: 4, nodes: [-3, 5], tags: { highway: 'footway' } }] };
  const zlibBroken = encodePbf(TOWN).fill(0, 100, 110);
  test.each([
    ['', /is empty/],
    [encodePbf(TOWN).subarray(0, -7), /is truncated/],
    [zlibBroken, /is damaged: the block at byte \d+/],
    [Buffer.alloc(64), /is not an OSM PBF file/],
    [encodePbf(TOWN, { features: ['HistoricalInformation'] }), /requires the feature "HistoricalInformation"/],
    [encodePbf(TOWN, { field: 7 }), /compressed with Zstandard.*osmium cat/],
    [encodePbf(footpath), /no roads for the car profile:\n.*not a kind of road for car \(way 4\)/],
    [osmXml([]), /no roads for the car profile: none of its ways/],
    [XML.slice(0, -60), /is truncated/],
    [gzipSync(XML).subarray(0, -30), /cut short/],
    [XML.replace('</way>', '</node>'), /line 9: not well-formed XML/],
    [XML.replace('lat="41.15"', 'lat="141.15"'), /line 4: node 5 has lon "-8.609" and lat "141.15"/],
    [XML.replace('ref="5"', 'ref="five"'), /line 9: the ref of a <nd> is "five"/],
    [XML.replace('</osm>', '<remark>runtime error: Query timed out</remark></osm>'), /incomplete.*timed out/],
    ['<osmChange/>', /file of changes/],
    ['<html/>', /not OSM XML/],
  ])('case %#', async (content, message) => {
    const error = await read(content).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UserError);
    expect(error.message).toMatch(message);
  });

  test('whatever bytes of a PBF file are changed, it is read or refused', async () => {
    const sound = encodePbf(TOWN, { field: 1 });
    const change = fc.tuple(fc.nat(sound.length - 1), fc.nat(255));
    const property = fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 4 }), async (changes) => {
      const bytes = Buffer.from(sound);
      for (const [at, value] of changes) bytes[at] = value;
      const outcome = await read(bytes).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(UserError);
      else expect(outcome.graph.from.length).toBeGreaterThan(0);
    });
    await fc.assert(property, { seed: 4, numRuns: 400 });
  });
});

test('the node index agrees with a Map', async () => {
  const id = fc.oneof(fc.integer({ min: -2000, max: 2000 }), fc.maxSafeInteger());
  const property = fc.property(fc.array(id, { minLength: 1500, maxLength: 3000 }), id, (ids, other) => {
    const numbers = new Map([...new Set(ids)].map((each, i) => [each, i]));
    const index = new NodeIndex();
    expect(ids.map((each) => index.add(each))).toEqual(ids.map((each) => numbers.get(each)));
    expect(index.find(other)).toBe(numbers.get(other) ?? -1);
  });
  await fc.assert(property, { seed: 1, numRuns: 10 });
});

describeWithData('real extracts', () => {
  test('the three encodings of one district give the same graph, and so the same routes', async () => {
    const names = ['.osm.gz', '-locations-on-ways.osm.pbf', '-nondense-uncompressed.osm.pbf'];
    const [xml, ...others] = await Promise.all(names.map((name) => readFile(dataFile(`data/osm/moscow-small${name}`))));
    expect(xml.graph.from.length).toBeGreaterThan(500);
    for (const other of others) expect(other.graph).toEqual(xml.graph);
  });
});
