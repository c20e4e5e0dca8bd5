/** Joins lines that were drawn to meet and just miss: first vertex to vertex, then an end to the side of a line. */
import { IntList, ListMap, sequence } from '@starway/core/internal';
import type { BuildReport } from '../../output/report.ts';
import { unwrapLongitudes } from '../../preprocess/graph/antimeridian.ts';
import type { RoadLines } from '../../preprocess/graph/road-lines.ts';
import { Gaps, type NearbyPiece } from './gaps.ts';

const HINT_METRES = 1;

/** The report's word for a feature, and each line's level: 0 on the ground, above for a bridge, below for a tunnel. */
export interface LineFacts {
  readonly unit: string;
  readonly levels: readonly number[];
}

export function closeGaps(roads: RoadLines, facts: LineFacts, metres: number, report: BuildReport): RoadLines {
  const count = (line: number): void => report.count(`gaps of up to ${metres} m closed`, nameOf(roads, facts, line));
  const merged = mergeVertices(roads, new Gaps(unwrapLongitudes(roads), facts.levels), metres, count);
  return attachEnds(merged, new Gaps(unwrapLongitudes(merged), facts.levels), metres, count);
}

/** Reports line ends that almost meet another line, which are the usual cause of a disconnected network. */
export function reportGaps(roads: RoadLines, facts: LineFacts, report: BuildReport): void {
  const gaps = new Gaps(unwrapLongitudes(roads), facts.levels);
  const reason = `loose ends within ${HINT_METRES} m of another line, which --tolerance ${HINT_METRES} would join`;
  for (let node = 0; node < roads.lon.length; node++) {
    if (!gaps.isLooseEnd(node) || gaps.linesNear(node, HINT_METRES).length === 0) continue;
    report.count(reason, nameOf(roads, facts, gaps.linesAt(node)[0]));
  }
}

function nameOf({ lines }: RoadLines, { unit }: LineFacts, line: number): string {
  return `${unit} ${lines[line].id}`;
}

/** Closest pairs first. Two vertices of one line are never merged, so no line shrinks and no merge runs along one. */
function mergeVertices(roads: RoadLines, gaps: Gaps, metres: number, count: (line: number) => void): RoadLines {
  const pairs: { a: number; b: number; metres: number }[] = [];
  for (let a = 0; a < roads.lon.length; a++) {
    for (const near of gaps.nodesNear(a, metres))
      if (near.node > a) pairs.push({ a, b: near.node, metres: near.metres });
  }
  const parent = sequence(roads.lon.length);
  const rootOf = (node: number): number => (parent[node] === node ? node : rootOf(parent[node]));
  const mergedLines = new Map<number, number[]>();
  const linesAt = (root: number): number[] => mergedLines.get(root) ?? gaps.linesAt(root);
  // The vertex with fewer lines moves to the other. On a tie, a loose end is the one that moves.
  const rank = (root: number): number => linesAt(root).length - (gaps.isLooseEnd(root) ? 0.5 : 0);
  for (const pair of pairs.sort((p, q) => p.metres - q.metres)) {
    const [stays, moves] = [rootOf(pair.a), rootOf(pair.b)].sort((a, b) => rank(b) - rank(a));
    if (linesAt(stays).some((line) => linesAt(moves).includes(line))) continue;
    count(linesAt(moves)[0]);
    mergedLines.set(stays, [...linesAt(stays), ...linesAt(moves)]);
    parent[moves] = stays;
  }
  const obstacles = new Map([...(roads.obstacles ?? [])].map(([node, obstacle]) => [rootOf(node), obstacle]));
  return { ...roads, node: roads.node.map(rootOf), obstacles };
}

/** Makes a line pass through each end of another that stops just short of it, or just beyond. */
function attachEnds(roads: RoadLines, gaps: Gaps, metres: number, count: (line: number) => void): RoadLines {
  const added = new ListMap<number, NearbyPiece & { readonly node: number }>();
  for (let node = 0; node < roads.lon.length; node++) {
    if (!gaps.isEnd(node)) continue;
    // If the nearest point of a piece is one of its ends, `mergeVertices` has dealt with it.
    for (const nearby of gaps.linesNear(node, metres).filter(({ fraction }) => fraction > 0 && fraction < 1)) {
      added.add(nearby.vertex, { ...nearby, node });
      count(gaps.linesAt(node)[0]);
    }
  }
  const node = new IntList();
  const firstNode = new Int32Array(roads.firstNode.length);
  for (let line = 0; line < roads.lines.length; line++) {
    for (let vertex = roads.firstNode[line]; vertex < roads.firstNode[line + 1]; vertex++) {
      node.push(roads.node[vertex]);
      for (const end of added.get(vertex)?.sort((a, b) => a.fraction - b.fraction) ?? []) node.push(end.node);
    }
    firstNode[line + 1] = node.length;
  }
  return { ...roads, firstNode, node: node.toArray() };
}
