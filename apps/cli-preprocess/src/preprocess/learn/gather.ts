/** Matches trips one at a time, and sorts them into those to learn from and those to hold back. */
import {
  MICRODEGREES,
  metresBetween,
  originalEdge,
  type RoadGraph,
  seededRandom,
  type TimeZone,
  WEEK_SLOTS,
} from '@starway/core/internal';
import type { Fix, Position, Router } from '@starway/core/roads';
import { quote } from '../../input/text/read-text.ts';
import type { Trace } from '../../input/traces/trace.ts';
import { tryMatch } from '../../input/traces/try-match.ts';
import type { BuildReport } from '../../output/report.ts';
import type { PassageFile } from './passage-file.ts';
import { type Observed, observe, stopsAmong } from './passages.ts';

/** Earlier times are counted from the start of a day or of a trip, and say nothing of the week. */
const FIRST_INSTANT = Date.UTC(1995, 0) / 1000;
const LAST_INSTANT = Date.UTC(2200, 0) / 1000;
const LEAST_SECONDS = 30;
/** A trip that takes this many times its usual time was made in some other way, or by a faulty clock. */
const STRANGEST = { slow: 15, quick: 3 } as const;
/** A direct trip goes this far from its start, by a way that is at most so many times the straight line. */
const DIRECT = { metres: 500, winding: 2 } as const;
const HELD_BACK_ONE_IN = 10;
const MOST_SAMPLED = 2000;

/** A trip that went straight from one place to another, so that a route between its ends should take as long. */
export interface DirectTrip {
  readonly ends: readonly [Position, Position];
  readonly instant: number;
  readonly seconds: number;
  readonly metres: number;
}

export class Gatherer {
  read = 0;
  parkedSeconds = 0;
  /** Whether some times had no zone. */
  hadLocalTimes = false;
  readonly heldBack: Sample = new Sample();
  /** Some of the trips that are learnt from. */
  readonly learnt: Sample = new Sample();

  private readonly router: Router;
  private readonly graph: RoadGraph;
  private readonly zones: { readonly region: TimeZone; readonly traces: TimeZone };
  private readonly passages: PassageFile;
  private readonly report: BuildReport;
  private readonly draw: (bound: number) => number = seededRandom(7);

  constructor(router: Router, graph: RoadGraph, zones: Gatherer['zones'], passages: PassageFile, report: BuildReport) {
    this.router = router;
    this.graph = graph;
    this.zones = zones;
    this.passages = passages;
    this.report = report;
  }

  async add(trace: Trace): Promise<void> {
    const { roads, road } = this.graph;
    const fixes = this.withInstants(trace);
    const observed = await this.observe(fixes);
    this.read++;
    if (typeof observed === 'string') return this.report.count(`trips dropped: ${observed}`, quote(trace.id));
    this.parkedSeconds += observed.parkedSeconds;
    const direct = asDirect(fixes, observed);
    if (direct && this.draw(HELD_BACK_ONE_IN) === 0 && this.heldBack.offer(direct)) return;
    if (direct) this.learnt.offer(direct);
    const passages = observed.passages
      .filter(({ edge }) => roads[road[edge]].kind !== 'ferry')
      .map((passage) => ({ ...passage, edge: originalEdge(this.graph, passage.edge) }));
    this.passages.add(passages, (instant) => hourOfWeek(this.zones.region, instant));
  }

  /** One offset serves a whole trip, so that its times cannot run backwards where the clocks change. */
  private withInstants({ fixes }: Trace): Fix[] {
    const [{ seconds: first, isLocal }] = fixes;
    const shift = isLocal && isDated(first) ? this.zones.traces.instantOf(first) - first : 0;
    this.hadLocalTimes ||= isLocal === true;
    return fixes.map(({ position, seconds }) => ({ position, seconds: seconds && seconds + shift }));
  }

  /** Or why the trip is dropped. */
  private async observe(fixes: readonly Fix[]): Promise<Observed | string> {
    if (!fixes.every(({ seconds }) => isDated(seconds))) return 'their fixes have no date and time';
    const result = await tryMatch(this.router, fixes, { stops: stopsAmong(fixes), edgeIds: true });
    if (typeof result === 'string') return result;
    const observed = observe(fixes, result);
    let [usual, seconds] = [0, 0];
    for (const passage of observed.passages) {
      usual += passage.usual;
      seconds += passage.moving + passage.standing;
    }
    if (seconds < LEAST_SECONDS) return `they follow the roads for less than ${LEAST_SECONDS} seconds`;
    if (seconds > STRANGEST.slow * usual || usual > STRANGEST.quick * seconds)
      return 'their speed is far from any that the profile has';
    return observed;
  }
}

/** An even sample of bounded size. */
class Sample {
  readonly trips: DirectTrip[] = [];
  /** Some of them have since given way to others. */
  taken = 0;
  private offered = 0;
  private readonly draw: (bound: number) => number = seededRandom(11);

  offer(trip: DirectTrip): boolean {
    const place = this.offered++ < MOST_SAMPLED ? this.trips.length : this.draw(this.offered);
    if (place >= MOST_SAMPLED) return false;
    this.trips[place] = trip;
    this.taken++;
    return true;
  }
}

export function hourOfWeek(zone: TimeZone, instant: number): number {
  return Math.floor((168 * zone.slotAt(instant)) / WEEK_SLOTS);
}

function isDated(seconds: number | undefined): seconds is number {
  return seconds !== undefined && seconds > FIRST_INSTANT && seconds < LAST_INSTANT;
}

function asDirect(fixes: readonly Fix[], { isWhole, metres }: Observed): DirectTrip | undefined {
  const [first, last] = [fixes[0], fixes[fixes.length - 1]];
  const [lon1, lat1, lon2, lat2] = [...first.position, ...last.position].map((degrees) => degrees * MICRODEGREES);
  const straight = metresBetween(lon1, lat1, lon2, lat2);
  if (!isWhole || straight < DIRECT.metres || metres > DIRECT.winding * straight) return undefined;
  const instant = first.seconds as number;
  return { ends: [first.position, last.position], instant, seconds: (last.seconds as number) - instant, metres };
}
