import { INFINITE, MAX_DISTANCE } from '@starway/core';
import { originalEdge, type RoadGraph, WEEK_SLOTS } from '@starway/core/internal';
import { MAX_TURN_COST } from '../graph/turns.ts';
import { MAX_DECISECONDS } from '../traffic/apply-speeds.ts';
import { PatternSet } from '../week/patterns.ts';
import type { SpeedModel } from './speed-model.ts';

const HOUR_SLOTS = WEEK_SLOTS / 168;

/** Changes the graph's times to the model's, and gathers how they vary. A ferry keeps its own. */
export function applyModel(graph: RoadGraph, model: SpeedModel): PatternSet {
  const { weight, duration, firstTurn, turnWeight, turnDuration, roads, road } = graph;
  const patterns = new PatternSet(weight.length);
  const added = new Map<string, number>();
  for (let edge = 0; edge < weight.length; edge++) {
    if (weight[edge] === INFINITE || roads[road[edge]].kind === 'ferry') continue;
    const own = originalEdge(graph, edge);
    const moving = model.moving[own];
    weight[edge] = Math.min(MAX_DISTANCE, Math.round(moving * weight[edge]));
    duration[edge] = Math.min(MAX_DECISECONDS, Math.round(moving * duration[edge]));
    for (let turn = firstTurn[edge]; turn < firstTurn[edge + 1]; turn++) {
      const penalty = turnWeight[turn] - turnDuration[turn];
      turnDuration[turn] = Math.min(MAX_TURN_COST, Math.round(moving * turnDuration[turn] + 10 * model.standing[own]));
      turnWeight[turn] = Math.min(MAX_TURN_COST, turnDuration[turn] + penalty);
    }

    const key = model.hourEffects.map(({ ofEdge }) => ofEdge?.[own]).join();
    if (!added.has(key)) {
      const hourly = Array.from({ length: 168 }, (_, hour) => model.factorAt(own, hour));
      added.set(
        key,
        patterns.add(new Float64Array(WEEK_SLOTS).map((_, slot) => hourly[Math.floor(slot / HOUR_SLOTS)])),
      );
    }
    patterns.assign(edge, added.get(key) as number, duration[edge]);
  }
  return patterns;
}
