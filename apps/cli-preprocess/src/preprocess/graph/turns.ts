import { INFINITE } from '@starway/core';
import type { RoadGraph } from '@starway/core/internal';
import { type Road, RoadFlag } from '@starway/core/roads';
import type { TurnCosts } from '../profiles/profile.ts';
import type { Edges } from './edge-costs.ts';
import { type Hairpin, hairpinOf, LEAST_HAIRPIN_DEGREES } from './hairpins.ts';
import { waitOn } from './obstacles.ts';
import type { RestrictionAutomaton, RestrictionPrefix } from './restriction-automaton.ts';
import type { Obstacle } from './road-lines.ts';
import { armCount, armsOf, endOf, reverseOf, type Segments } from './segments.ts';
import { TurnTimer } from './turn-costs.ts';

export type Turns = Pick<RoadGraph, 'firstTurn' | 'turnHead' | 'turnWeight' | 'turnDuration'>;

export interface TurnRules {
  /** With none, as in a bare graph, every turn is permitted and free. */
  readonly costs: TurnCosts | undefined;
  /** Whether the rules for motor traffic apply: a hairpin is a U-turn, and nobody leaves a motorway only to rejoin it. */
  readonly isDriven: boolean;
  readonly automaton: RestrictionAutomaton;
  /** By junction. */
  readonly obstacles: ReadonlyMap<number, Obstacle>;
}

/** The weight of a turn that is taken only when there is no other way: an hour, in deciseconds. */
const LAST_RESORT = 36_000;
/** A hairpin has this many times the penalty of a U-turn, since the junction was not laid out for it. */
const HAIRPIN_FACTOR = 3;
/** Snapshots hold a turn's costs in 16 bits. */
export const MAX_TURN_COST = 0xffff;

class TurnList {
  readonly head: Int32Array;
  readonly weight: Uint16Array;
  readonly duration: Uint16Array;
  length = 0;
  private readonly segments: Segments;
  private readonly edges: Edges;
  private readonly rules: TurnRules;
  private readonly timer: TurnTimer | undefined;
  /** Deciseconds. */
  private readonly uTurnDeciseconds: number;
  private readonly uTurnPenalty: number;

  constructor(segments: Segments, edges: Edges, rules: TurnRules) {
    // Allocate for every possible turn. Pages that are never written take no memory, while growing would double it.
    let room = 0;
    for (let edge = 0; edge < edges.weight.length; edge++) room += armCount(segments, endOf(segments, edge));
    for (const edge of rules.automaton.copied) room += armCount(segments, endOf(segments, edge));
    this.head = new Int32Array(room);
    [this.weight, this.duration] = [new Uint16Array(room), new Uint16Array(room)];
    this.segments = segments;
    this.edges = edges;
    this.rules = rules;
    this.timer = rules.costs && new TurnTimer(segments, edges, rules.costs);
    this.uTurnDeciseconds = Math.round(10 * (rules.costs?.uTurn ?? 0));
    this.uTurnPenalty = Math.round(10 * (rules.costs?.uTurnPenalty ?? 0));
  }

  /** Adds the turns at the end of an original edge, for a traveller who came by `prefix`. */
  addTurns(edge: number, prefix: RestrictionPrefix | undefined): void {
    const { first, member } = this.segments.arms;
    const junction = endOf(this.segments, edge);
    const obstacle = this.rules.obstacles.get(junction);
    const wait = obstacle ? waitOn(edge, obstacle) : 0;
    const back = reverseOf(edge);
    const blocked = obstacle?.passing === 'closed';
    const discouraged = (obstacle !== undefined && obstacle.passing !== 'open') || prefix?.leadsNowhere === true;
    const hazard = Math.round(10 * (obstacle?.hazard ?? 0));
    const isRoundabout = obstacle?.isMiniRoundabout === true;

    let deadEnd = true;
    for (let arm = first[junction]; arm < first[junction + 1] && !blocked; arm++) {
      const exit = member[arm];
      if (exit === back || !this.permits(prefix, exit)) continue;
      // Leaving a restricted road costs as much as entering one, as a trip that starts on a junction has no entering
      // turn.
      const lastResort = discouraged || this.accessOf(exit) !== this.accessOf(edge);
      const hairpin = isRoundabout ? undefined : this.hairpinAt(prefix, edge, exit);
      const turning = hairpin ? this.uTurnDeciseconds : (this.timer?.deciseconds(edge, exit, wait > 0) ?? 0);
      const penalty = hairpin ? HAIRPIN_FACTOR * this.uTurnPenalty : 0;
      this.add(prefix, exit, wait + turning, hazard + (lastResort || hairpin === 'dangerous' ? LAST_RESORT : penalty));
      deadEnd &&= discouraged || this.accessOf(exit) > this.accessOf(edge);
    }

    if (!this.permits(prefix, back)) return;
    if (!this.rules.costs) this.add(prefix, back, 0, 0);
    else if (deadEnd || isRoundabout || this.hasPublicSideRoad(edge, junction)) {
      const isOnMotorway = !deadEnd && this.rules.isDriven && this.roadOf(edge).kind === 'motorway';
      const lastResort = prefix?.leadsNowhere || isOnMotorway || this.accessOf(back) !== this.accessOf(edge);
      const penalty = deadEnd || isRoundabout ? 0 : this.uTurnPenalty;
      this.add(prefix, back, this.uTurnDeciseconds, lastResort ? LAST_RESORT : penalty);
    }
  }

  private permits(prefix: RestrictionPrefix | undefined, exit: number): boolean {
    return this.edges.weight[exit] !== INFINITE && !prefix?.bans(exit);
  }

  private roadOf(edge: number): Road {
    return this.edges.roads[this.edges.road[edge]];
  }

  /** 0 for a road that is open to all, more for a destination road, and most for a private one. */
  private accessOf(edge: number): number {
    return this.roadOf(edge).flags & (RoadFlag.restricted | RoadFlag.private);
  }

  /** Whether there is room to turn round. The mouth of someone's private drive does not count. */
  private hasPublicSideRoad(edge: number, junction: number): boolean {
    const { first, member } = this.segments.arms;
    const closedFlags = RoadFlag.private & ~this.accessOf(edge);
    let arms = 0;
    for (let arm = first[junction]; arm < first[junction + 1]; arm++) {
      if (!((this.accessOf(member[arm]) | this.accessOf(reverseOf(member[arm]))) & closedFlags)) arms++;
    }
    return arms > 2;
  }

  /** A turn is no hairpin if it is the only way on. */
  private hairpinAt(prefix: RestrictionPrefix | undefined, edge: number, exit: number): Hairpin | undefined {
    if (!this.rules.isDriven || !this.timer) return undefined;
    const { weight } = this.edges;
    const isTwoWay = weight[reverseOf(edge)] < INFINITE && weight[reverseOf(exit)] < INFINITE;
    if (isTwoWay && this.roadOf(edge).kind !== 'motorway' && this.roadOf(exit).kind !== 'motorway') return undefined;
    const degrees = Math.abs(this.timer.angle(edge, exit));
    if (degrees < LEAST_HAIRPIN_DEGREES) return undefined;
    const [from, to] = [edge, exit].map((each) => ({
      road: this.roadOf(each),
      isOneWay: weight[reverseOf(each)] === INFINITE,
    }));
    const isWayOn = (arm: number): boolean =>
      arm !== exit && arm !== reverseOf(edge) && this.permits(prefix, arm) && this.accessOf(arm) <= this.accessOf(edge);
    return armsOf(this.segments, endOf(this.segments, edge)).some(isWayOn) ? hairpinOf(from, to, degrees) : undefined;
  }

  private add(prefix: RestrictionPrefix | undefined, exit: number, deciseconds: number, penalty: number): void {
    this.head[this.length] = prefix?.after(exit)?.edge ?? exit;
    this.duration[this.length] = Math.min(MAX_TURN_COST, deciseconds);
    this.weight[this.length++] = Math.min(MAX_TURN_COST, deciseconds + penalty);
  }
}

/**
 * Lists the permitted turns from every edge, copies included. A U-turn is permitted only at a junction or where
 * the road goes no further, so that a banned turn cannot be dodged by turning round in the street.
 */
export function listTurns(segments: Segments, edges: Edges, rules: TurnRules): Turns {
  const { byEdge, copied } = rules.automaton;
  const originalCount = edges.weight.length;
  const firstTurn = new Int32Array(originalCount + 2 * copied.length + 1);
  const list = new TurnList(segments, edges, rules);
  for (let edge = 0; edge < firstTurn.length - 1; edge++) {
    const prefix = byEdge.get(edge);
    if (prefix) list.addTurns(prefix.last, prefix);
    else if (edge < originalCount && edges.weight[edge] !== INFINITE) list.addTurns(edge, undefined);
    firstTurn[edge + 1] = list.length;
  }
  return {
    firstTurn,
    turnHead: list.head.subarray(0, list.length),
    turnWeight: list.weight.subarray(0, list.length),
    turnDuration: list.duration.subarray(0, list.length),
  };
}
