/** Gives roads the speeds of a feed's rows that have days and hours. */
import { INFINITE, MAX_DISTANCE } from '@starway/core';
import { FACTOR_SCALE, pieceMetres, type RoadGraph, sumOf, UNIT_PACE, WEEK_SLOTS } from '@starway/core/internal';
import type { BuildReport } from '../../output/report.ts';
import { counted } from '../../output/wording.ts';
import { chooseTimeZone, makeWeek, type WeekOptions } from '../week/make-week.ts';
import { PatternSet } from '../week/patterns.ts';
import { MAX_DECISECONDS, reportMatches } from './apply-speeds.ts';
import { BACKWARD, FORWARD, type Speeds } from './read-speeds.ts';
import { RowIndex } from './row-index.ts';

/** An edge's usual time becomes its median over the week. The arrays of `graph` are changed. */
export function applyWeekly(
  graph: RoadGraph,
  edges: Int32Array,
  speeds: Speeds,
  options: WeekOptions,
  report: BuildReport,
): RoadGraph {
  const rows = new RowIndex(speeds);
  const patterns = new PatternSet(graph.weight.length);
  const earlier = earlierFactors(graph);
  const kept: number[] = [];
  let named = 0;
  for (const edge of edges) {
    const before = graph.week?.pattern[edge] ?? 0;
    const times = timesOf(graph, edge, earlier[before], speeds, rows);
    if (!times) {
      kept[before] ??= patterns.add(earlier[before]);
      patterns.assign(edge, kept[before], graph.duration[edge]);
      continue;
    }
    const median = times.toSorted()[WEEK_SLOTS / 2];
    setUsualTime(graph, edge, Math.min(MAX_DECISECONDS, Math.max(1, Math.round(median))));
    patterns.assign(edge, patterns.add(times.map((time) => time / median || 1)), graph.duration[edge]);
    named++;
  }
  reportMatches(speeds, rows.isMatched, `${counted(named, 'edge')} with speeds by time of week`, report);
  return named > 0
    ? { ...graph, week: makeWeek(graph, patterns, chooseTimeZone(graph, options, report), options, report) }
    : graph;
}

/** By pattern. */
function earlierFactors({ week }: RoadGraph): Float64Array[] {
  if (!week) return [new Float64Array(WEEK_SLOTS).fill(1)];
  const all = Float64Array.from(week.factors, (factor) => factor / FACTOR_SCALE);
  return Array.from({ length: all.length / WEEK_SLOTS }, (_, i) => all.subarray(i * WEEK_SLOTS, (i + 1) * WEEK_SLOTS));
}

/** An edge's deciseconds in each slot, if any row names it. A piece keeps its share of the earlier time where none does. */
function timesOf(
  graph: RoadGraph,
  edge: number,
  factors: Float64Array,
  speeds: Speeds,
  rows: RowIndex,
): Float64Array | undefined {
  const { firstPoint, lon, lat, nodeId } = graph;
  const [first, last, reversed] = [firstPoint[edge >> 1], firstPoint[(edge >> 1) + 1] - 1, edge & 1];
  const ofWay = rows.ofWay(graph.wayId[edge >> 1], reversed ? BACKWARD : FORWARD);
  const ofPieces: (readonly number[])[] = [];
  for (let point = first; point < last; point++)
    ofPieces.push(rows.ofPiece(nodeId[point + reversed], nodeId[point + 1 - reversed]));
  if (ofWay.length === 0 && ofPieces.every(({ length }) => length === 0)) return undefined;

  const metres = pieceMetres({ lon, lat, first, last });
  const usualPace = (graph.traffic?.usualDuration ?? graph.duration)[edge] / (sumOf(metres) || 1);
  const withRows = (paces: Float64Array, found: readonly number[]): Float64Array => {
    for (const row of found.toReversed())
      for (const slot of speeds.slots[row]) paces[slot] = UNIT_PACE / speeds.speed.values[row];
    return paces;
  };
  const wayPaces = withRows(
    factors.map((factor) => factor * usualPace),
    ofWay,
  );
  const times = new Float64Array(WEEK_SLOTS).fill(Number.EPSILON);
  for (const [piece, found] of ofPieces.entries()) {
    const paces = found.length > 0 ? withRows(wayPaces.slice(), found) : wayPaces;
    for (let slot = 0; slot < WEEK_SLOTS; slot++) times[slot] += metres[piece] * paces[slot];
  }
  return times;
}

/** The edge keeps its ratio of weight to time. Live speeds that it has are applied again afterwards. */
function setUsualTime({ weight, duration, traffic }: RoadGraph, edge: number, deciseconds: number): void {
  const [weights, durations] = traffic ? [traffic.usualWeight, traffic.usualDuration] : [weight, duration];
  const ratio = durations[edge] > 0 ? weights[edge] / durations[edge] : 1;
  if (weights[edge] < INFINITE) weight[edge] = weights[edge] = Math.min(MAX_DISTANCE, Math.round(deciseconds * ratio));
  duration[edge] = durations[edge] = deciseconds;
}
