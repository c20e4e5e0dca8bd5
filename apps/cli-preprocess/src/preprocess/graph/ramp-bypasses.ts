/**
 * Keeps routes from leaving a motorway or trunk road only to rejoin it. A *bypass* runs from an off ramp to an on ramp
 * of the same carriageway. Wherever one weighs less than the carriageway beside it, the difference is added to the
 * weights of its first and last turns. No time changes, and a bypass of a closed carriageway is left as it is.
 */
import { INFINITE } from '@starway/core';
import { isLink, isMainLine, type RoadGraph, shareNameOrRef } from '@starway/core/internal';
import { type Road, RoadFlag } from '@starway/core/roads';

const MOST_DECIMETRES = 40_000;
/** A bypass may follow ordinary roads this far between its ramps, as round the roundabout of an interchange. */
const MOST_STREET_DECIMETRES = 4000;
/** A bypass is made this many deciseconds heavier than the carriageway. */
const MARGIN = 100;
/** The most that is added to one turn. From twice this, searches take a turn for a last resort. */
const MOST_PENALTY = 9000;
/** A turn that takes longer is a turn at a junction, and so leaves the carriageway. */
const MOST_TURN_DECISECONDS = 15;

/** The beginning of an edge, as reached from the end of the edge at which a ramp leaves. */
interface Label {
  readonly firstTurn: number;
  readonly lastTurn: number;
  readonly weight: number;
  readonly decimetres: number;
  readonly streetDecimetres: number;
}

const isCarriageway = (road: Road): boolean => isMainLine(road) && !(road.flags & RoadFlag.roundabout);

/** Changes `turnWeight` in place. */
export function discourageBypasses(graph: RoadGraph): void {
  const { road, roads, firstTurn, turnHead, weight } = graph;
  const carriageways = roads.map(isCarriageway);
  for (let edge = 0; edge < road.length; edge++) {
    if (!carriageways[road[edge]] || weight[edge] === INFINITE) continue;
    const exits = turnHead.subarray(firstTurn[edge], firstTurn[edge + 1]);
    if (exits.length > 1 && exits.some((exit) => isLink(roads[road[exit]]))) discourageFrom(graph, edge);
  }
}

function discourageFrom(graph: RoadGraph, edge: number): void {
  const { turnHead, turnWeight, turnDuration } = graph;
  const own = graph.roads[graph.road[edge]];
  const roadAfter = (turn: number): Road => graph.roads[graph.road[turnHead[turn]]];
  const staysOn = (turn: number): boolean => {
    const road = roadAfter(turn);
    const isSame = shareNameOrRef(own, road) || !(road.name || road.ref) || !(own.name || own.ref);
    return isCarriageway(road) && isSame && turnDuration[turn] <= MOST_TURN_DECISECONDS;
  };
  const beside = explore(graph, edge, staysOn, (label) => staysOn(label.lastTurn));
  const goesOn = (label: Label): boolean =>
    !isCarriageway(roadAfter(label.lastTurn)) && label.streetDecimetres <= MOST_STREET_DECIMETRES;
  const byRamps = explore(graph, edge, (turn) => isLink(roadAfter(turn)), goesOn);

  const added = new Map<number, number>();
  for (const [rejoined, { firstTurn, lastTurn, weight }] of byRamps) {
    const staying = beside.get(rejoined);
    if (!staying || !staysOn(staying.lastTurn)) continue;
    const lacking = staying.weight + MARGIN - weight - (added.get(firstTurn) ?? 0);
    if (lacking <= 0) continue;
    for (const turn of [firstTurn, lastTurn]) {
      const room = Math.max(0, MOST_PENALTY - (turnWeight[turn] - turnDuration[turn]));
      const penalty = Math.min(room, Math.ceil(lacking / 2));
      turnWeight[turn] += penalty;
      added.set(turn, (added.get(turn) ?? 0) + penalty);
    }
  }
}

/** The best label of each edge near the end of `start`. The areas are too small to be worth a priority queue. */
function explore(
  graph: RoadGraph,
  start: number,
  begins: (turn: number) => boolean,
  goesOn: (label: Label) => boolean,
): Map<number, Label> {
  const { firstTurn, turnHead, turnWeight } = graph;
  const labels = new Map<number, Label>();
  const queue: Label[] = [];
  const reach = (label: Label): void => {
    const head = turnHead[label.lastTurn];
    if (graph.weight[head] === INFINITE || label.weight >= (labels.get(head)?.weight ?? INFINITE)) return;
    labels.set(head, label);
    queue.push(label);
  };
  for (let turn = firstTurn[start]; turn < firstTurn[start + 1]; turn++) {
    if (begins(turn))
      reach({ firstTurn: turn, lastTurn: turn, weight: turnWeight[turn], decimetres: 0, streetDecimetres: 0 });
  }
  for (const label of queue) {
    const edge = turnHead[label.lastTurn];
    const length = graph.decimetres[edge >> 1];
    const decimetres = label.decimetres + length;
    if (labels.get(edge) !== label || decimetres > MOST_DECIMETRES) continue;
    const streetDecimetres = label.streetDecimetres + (isLink(graph.roads[graph.road[edge]]) ? 0 : length);
    if (!goesOn({ ...label, streetDecimetres })) continue;
    for (let turn = firstTurn[edge]; turn < firstTurn[edge + 1]; turn++) {
      const weight = label.weight + graph.weight[edge] + turnWeight[turn];
      reach({ firstTurn: label.firstTurn, lastTurn: turn, weight, decimetres, streetDecimetres });
    }
  }
  return labels;
}
