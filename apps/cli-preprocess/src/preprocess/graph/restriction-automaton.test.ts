import { writeFileSync } from 'node:fs';
import { INFINITE } from '@starway/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readOsm } from '../../input/osm/read-osm.ts';
import { quietObservers } from '../../testing/build.ts';
import { scratchFolder } from '../../testing/cli.ts';
import { Drawing } from '../../testing/drawing.ts';
import { car } from '../profiles/car.ts';
import { buildRoadGraph } from './build-road-graph.ts';

const inScratch = scratchFolder();

// Every node is a junction of three roads or more, so only a restriction can forbid a turn, a U-turn included.
const PICTURE = `
  a-----b-----c
  |     |     |
  d-----e-----f`;
const STREETS = 'ab bc de ef ad be cf af cd'.split(' ');
const LONGEST_WALK = 7;

const streetOf = (a, b) => STREETS.find((street) => street === a + b || street === b + a);
const neighbours = (node) => [...'abcdef'].filter((other) => streetOf(node, other));

/** A walk, as its nodes: no node twice, so that its ways name it and no other. */
const walk = fc
  .tuple(fc.constantFrom(...'ab'), fc.array(fc.nat(2), { minLength: 2, maxLength: 5 }))
  .map(([start, picks]) => {
    let nodes = start;
    for (const pick of picks) {
      const fresh = neighbours(nodes.at(-1)).filter((node) => !nodes.includes(node));
      if (fresh.length === 0) break;
      nodes += fresh[pick % fresh.length];
    }
    return nodes;
  });
const rule = fc.record({ nodes: walk, skip: fc.nat(2), only: fc.constantFrom(false, false, true) });

function toRelation({ nodes, only }) {
  const ways = [...nodes.slice(1)].map((node, i) => streetOf(nodes[i], node));
  const via = ways.length === 2 ? nodes[1] : ways.slice(1, -1).join(' ');
  return { restriction: only ? 'only_straight_on' : 'no_left_turn', from: ways[0], via, to: ways.at(-1) };
}

/** The oracle reads the walk as text, and knows nothing of edges or copies. */
function isLawful(nodes, rules) {
  if (rules.some((rule) => !rule.only && nodes.includes(rule.nodes))) return false;
  for (let start = 0; start < nodes.length; start++) {
    for (let end = start + 2; end < nodes.length; end++) {
      const driven = nodes.slice(start, end);
      const binding = rules.filter((rule) => rule.only && rule.nodes.startsWith(driven) && rule.nodes !== driven);
      if (binding.length > 0 && !binding.some((rule) => rule.nodes.startsWith(driven + nodes[end]))) return false;
    }
  }
  return true;
}

function lawfulWalks(rules) {
  const walks = [...'abcdef'];
  for (const nodes of walks) {
    if (nodes.length === LONGEST_WALK) continue;
    const longer = neighbours(nodes.at(-1)).map((node) => nodes + node);
    walks.push(...longer.filter((each) => isLawful(each, rules)));
  }
  return walks.filter((nodes) => nodes.length > 1).sort();
}

function walksInGraph({ original, firstPoint, nodeId, weight, firstTurn, turnHead }) {
  const endOf = (edge) =>
    String.fromCharCode(nodeId[edge & 1 ? firstPoint[edge >> 1] : firstPoint[(edge >> 1) + 1] - 1]);
  const starts = [...weight.keys()].filter((edge) => original[edge >> 1] === edge >> 1);
  const walks = starts.map((edge) => [endOf(edge ^ 1) + endOf(edge), edge]);
  for (const [nodes, edge] of walks) {
    if (weight[edge] === INFINITE) throw new Error(`${nodes} ends on a closed edge`);
    if (nodes.length === LONGEST_WALK) continue;
    for (const next of turnHead.subarray(firstTurn[edge], firstTurn[edge + 1])) walks.push([nodes + endOf(next), next]);
  }
  return walks.map(([nodes]) => nodes).sort();
}

test('the graph holds each lawful walk once, and no other, however restrictions overlap', async () => {
  let copies = 0;
  const property = fc.asyncProperty(fc.array(rule, { minLength: 1, maxLength: 8 }), async (drawn) => {
    const rules = drawn.map(({ nodes, skip, only }) => ({
      only,
      nodes: nodes.slice(Math.min(skip, nodes.length - 3)),
    }));
    const drawing = new Drawing(PICTURE, { ways: STREETS.join(' '), relations: rules.map(toRelation) });
    writeFileSync(inScratch('map.osm'), drawing.toXml());
    const observers = quietObservers();
    const { roads } = await readOsm(inScratch('map.osm'), { profile: car }, observers);
    const graph = buildRoadGraph(roads, { profile: car }, observers);
    copies += graph.from.length - STREETS.length;
    expect(observers.report.toLines()).toEqual([]);
    expect(walksInGraph(graph).join()).toBe(lawfulWalks(rules).join());
  });
  await fc.assert(property, { seed: 20, numRuns: 200 });
  expect(copies).toBeGreaterThan(200);
});
