/** Nodes as a user names them: on the command line, or in a file. */
import { existsSync } from 'node:fs';
import { lineError, quote, readLines, type TextOptions } from '../input/text/read-text.ts';
import { UserError } from '../user-error.ts';
import type { NodeId } from './input-graph.ts';
import type { OpenNetwork } from './open-network.ts';

const HEADER = /^"?(id|(node|source|target|osm)[ _-]?(id)?)"?([,;\t]|$)/i;

/** The nodes that a flag's value names: one id, ids with commas between them, or a file with an id on each line. */
export async function readNodes(
  opened: OpenNetwork,
  flag: string,
  value: string,
  options: TextOptions,
): Promise<NodeId[]> {
  const texts = findNode(opened, value) === undefined ? value.split(',') : [value];
  const ids = texts.map((text) => findNode(opened, text));
  if (ids.every((id) => id !== undefined)) return ids;
  if (existsSync(value)) return readNodeFile(opened, value, options);
  const orFile = texts.length === 1 ? ', and there is no such file' : '';
  throw new UserError(`${flag}: ${noSuchNode(opened, texts[ids.indexOf(undefined)], orFile)}`);
}

/** A line is an id, or a row of a table that starts with one. The first may be a header. */
async function readNodeFile(opened: OpenNetwork, file: string, options: TextOptions): Promise<NodeId[]> {
  const ids: NodeId[] = [];
  for await (const { lines, firstLine } of readLines(file, { encoding: options.encoding })) {
    for (const [i, line] of lines.entries()) {
      if (/^[\s,;]*$/.test(line)) continue;
      const id = findNode(opened, line) ?? findNode(opened, firstCell(line));
      if (id !== undefined) ids.push(id);
      else if (ids.length > 0 || !HEADER.test(line))
        throw lineError(file, firstLine + i, noSuchNode(opened, firstCell(line)));
    }
  }
  if (ids.length === 0) throw new UserError(`${file} names no node`);
  return ids;
}

function firstCell(line: string): string {
  return /^\s*"((?:[^"]|"")*)"/.exec(line)?.[1].replaceAll('""', '"') ?? line.split(/[,;\t]/, 1)[0];
}

function findNode({ network }: OpenNetwork, text: string): NodeId | undefined {
  const trimmed = text.trim();
  const id = typeof network.nodes[0] === 'number' && /^-?\d+$/.test(trimmed) ? Number(trimmed) : trimmed;
  return network.has(id) ? id : undefined;
}

function noSuchNode({ file, graph, network }: OpenNetwork, text: string, addition = ''): string {
  const fault = `${file} has no node ${quote(text)}${addition}`;
  if (graph.nodeCount === 0) return `${fault}. It has no nodes at all`;
  if (!graph.ids) return `${fault}. Its nodes are numbered from 1 to ${graph.nodeCount}`;
  const examples = network.nodes.slice(0, 3).map((id) => (typeof id === 'string' ? quote(id) : id));
  const kind = typeof network.nodes[0] === 'number' ? 'the OSM nodes at which roads meet or end' : 'ids';
  return `${fault}. Its nodes are ${kind}, such as ${examples.join(', ')}`;
}
