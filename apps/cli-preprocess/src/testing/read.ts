import { writeFileSync } from 'node:fs';
import { readInput } from '../input/read-input.ts';
import { BuildReport } from '../output/report.ts';

/** Reads a network in this process, and adds the report as one text. */
export async function read(file, options = {}, need = 'roads') {
  const report = new BuildReport();
  const input = await readInput(file, options, { report, progress() {} }, need);
  return { ...input, report: report.toLines().join('\n') };
}

/** Returns a function that writes a file in a scratch folder and returns its path. */
export const writer = (scratch) => (name, content) => {
  writeFileSync(scratch(name), content);
  return scratch(name);
};

/** A bare graph's arcs, as `from>to cost`. */
export const arcsOf = ({ bare }) =>
  Array.from(bare.tail, (tail, arc) => `${bare.ids[tail]}>${bare.ids[bare.head[arc]]} ${bare.cost[arc]}`);

/** Each line's node numbers. */
export const nodesOf = ({ roads }) =>
  roads.lines.map((_, line) => [...roads.node.subarray(roads.firstNode[line], roads.firstNode[line + 1])]);

/** Each line's vertices, in degrees. */
export const verticesOf = (input) =>
  nodesOf(input).map((nodes) => nodes.map((node) => [input.roads.lon[node] / 1e6, input.roads.lat[node] / 1e6]));

export const line = (coordinates, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type: 'LineString', coordinates },
});

export const collection = (features, more = {}) => JSON.stringify({ type: 'FeatureCollection', features, ...more });
