/** Strings the legs of a route together. */
import { type Path, type Pathfinder, type Start, standStill, startsOf } from '../search/path.ts';
import type { Work } from '../search/work.ts';
import { type EdgePosition, type Snap, staysAt } from '../snapping/snap.ts';
import { tooManyPoints } from './leg.ts';

/** A route's cost is projected from at least this many legs. */
const FIRST_LEGS = 8;

export interface ItineraryOptions {
  readonly continueStraight: boolean;
  readonly maxPoints?: number;
}

/** One way of getting as far as some waypoint. */
interface Progress extends Start {
  readonly paths: readonly Path[];
}

/**
 * The path of each leg, or the number of the first leg that has none.
 *
 * To continue straight, a leg must leave by the edge on which the last one arrived. Which edge is best then
 * depends on the legs to come, so the best way to each is kept until the end.
 */
export async function findItinerary(
  finder: Pathfinder,
  snaps: readonly Snap[],
  { continueStraight, maxPoints = Number.POSITIVE_INFINITY }: ItineraryOptions,
  work: Work,
): Promise<readonly Path[] | number> {
  const spentBefore = work.spent;
  let leastPoints = 0;
  let ways = settingOut(snaps[0], []);
  for (let leg = 0; leg + 1 < snaps.length; leg++) {
    const [from, to] = [snaps[leg], snaps[leg + 1]];
    if (staysAt(from, to)) {
      const here = ways.length > 0 ? ways : from.arrivals.map((at) => ({ at, spent: 0, paths: [] }));
      ways = here.map((way) => ({ ...way, paths: [...way.paths, standStill(way.at)] }));
      continue;
    }
    const keepsHeading = continueStraight && leg + 2 < snaps.length;
    const choices = keepsHeading ? to.arrivals.map((at) => [at]) : [to.arrivals];
    let arrived = await extend(finder, ways, choices);
    // Where the road ahead leads nowhere, turning round beats having no route.
    if (arrived.length === 0) arrived = await extend(finder, turnedRound(from, ways), choices);
    if (arrived.length === 0) return leg;
    leastPoints += Math.min(...arrived.map(({ paths }) => paths[leg].edges.length));
    if (leastPoints > maxPoints) throw tooManyPoints(maxPoints);
    if (leg >= FIRST_LEGS) work.project(spentBefore, leg + 1, snaps.length - 1);
    ways = keepsHeading || to.departures.length === 0 ? arrived : settingOut(to, arrived[0].paths);
  }
  return cheapest(ways).paths;
}

async function extend(
  finder: Pathfinder,
  ways: readonly Progress[],
  choices: readonly (readonly EdgePosition[])[],
): Promise<Progress[]> {
  if (ways.length === 0) return [];
  // Only the differences matter, and a long tour would otherwise outgrow the labels.
  const least = Math.min(...ways.map((way) => way.spent));
  const starts = ways.map(({ at, spent }) => ({ at, spent: spent - least }));
  const arrived: Progress[] = [];
  for (const ends of choices) {
    const path = await finder.find(starts, ends);
    const way = path && ways.find(({ at }) => at === path.start);
    if (way) arrived.push({ at: path.end, spent: way.spent - least + path.weight, paths: [...way.paths, path] });
  }
  return arrived;
}

function settingOut(snap: Snap, paths: readonly Path[]): Progress[] {
  return startsOf(snap).map((start) => ({ ...start, paths }));
}

function turnedRound({ departures, against = [] }: Snap, ways: readonly Progress[]): Progress[] {
  const isTried = (at: EdgePosition): boolean => ways.some((way) => way.at === at);
  return [...departures, ...against].flatMap((at) => {
    const way = ways.find((each) => each.at.edge === (at.edge ^ 1));
    return way && !isTried(at) ? [{ ...way, at }] : [];
  });
}

function cheapest(ways: readonly Progress[]): Progress {
  return ways.reduce((best, way) => (way.spent < best.spent ? way : best));
}
