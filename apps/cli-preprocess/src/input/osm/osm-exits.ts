/** Hands the number and the signs of a motorway junction's node on to the roads that leave the motorway there. */
import { bearingBetween, isLink, ListMap, shareNameOrRef, turnAngle } from '@starway/core/internal';
import { type Road, RoadFlag } from '@starway/core/roads';
import type { Line, RoadLines } from '../../preprocess/graph/road-lines.ts';
import type { Tags } from '../../preprocess/profiles/profile.ts';

/** A way in or out of a junction, in the direction of travel. */
interface Branch {
  readonly line: number;
  readonly direction: 'forward' | 'backward';
  readonly road: Road;
  readonly bearing: number;
  /** Whether its line ends at the junction. A line that runs on through it is the main road. */
  readonly isEnd: boolean;
}

const SIGN_KEYS = ['ref', 'ref:left', 'ref:right', 'exit_to', 'exit_to:left', 'exit_to:right'];

export function isSignedExit(tags: Tags): boolean {
  return tags.get('highway') === 'motorway_junction' && SIGN_KEYS.some((key) => tags.has(key));
}

/** The lines, with the signs of `junctions`, which are by position in the node arrays. A way's own tags come first. */
export function signExits(roads: RoadLines, junctions: ReadonlyMap<number, Tags>): readonly Line[] {
  if (junctions.size === 0) return roads.lines;
  const lines = [...roads.lines];
  const { entering, leaving } = findBranches(roads, junctions);
  for (const [node, tags] of junctions) {
    const arriving = entering.get(node) ?? [];
    const from = arriving.find(({ road }) => !isLink(road)) ?? arriving[0];
    const angleOf = ({ bearing }: Branch): number => (from ? turnAngle(from.bearing, bearing) : 0);
    const branches = (leaving.get(node) ?? []).toSorted((a, b) => angleOf(a) - angleOf(b));
    const changesRoad = ({ road }: Branch): number => Number(!from || !shareNameOrRef(from.road, road));
    const [main] = branches
      .filter(({ road }) => !isLink(road))
      .sort(
        (a, b) => +a.isEnd - +b.isEnd || changesRoad(a) - changesRoad(b) || Math.abs(angleOf(a)) - Math.abs(angleOf(b)),
      );
    branches.forEach((branch, i) => {
      const { line, direction, road, isEnd } = branch;
      const side = i === branches.length - 1 ? 'right' : i === 0 ? 'left' : 'middle';
      const isExit =
        isLink(road) || (branch !== main && (road.kind === 'motorway' || !branches.some((each) => isLink(each.road))));
      const signed = (key: string): string => tags.get(`${key}:${side}`) ?? (isExit ? tags.get(key) : undefined) ?? '';
      const exits = road.exits || signed('ref');
      const destinations = road.destinations || signed('exit_to').replace(/\s*;\s*/g, ', ');
      if (!isEnd || (exits === road.exits && destinations === road.destinations)) return;
      lines[line] = {
        ...lines[line],
        [direction]: { ...lines[line][direction], road: { ...road, exits, destinations } },
      };
    });
  }
  return lines;
}

function findBranches(
  { lines, firstNode, node, lon, lat }: RoadLines,
  junctions: ReadonlyMap<number, Tags>,
): Record<'entering' | 'leaving', ListMap<number, Branch>> {
  const [entering, leaving] = [new ListMap<number, Branch>(), new ListMap<number, Branch>()];
  const isJunction = new Uint8Array(lon.length);
  for (const at of junctions.keys()) isJunction[at] = 1;
  const bearing = (from: number, to: number): number =>
    bearingBetween(lon[node[from]], lat[node[from]], lon[node[to]], lat[node[to]]);
  for (let line = 0; line < lines.length; line++) {
    const [first, last] = [firstNode[line], firstNode[line + 1] - 1];
    for (let i = first; i <= last; i++) {
      if (!isJunction[node[i]]) continue;
      for (const [direction, step] of [
        ['forward', 1],
        ['backward', -1],
      ] as const) {
        const { road, speed } = lines[line][direction];
        if (speed === 0 || road.flags & RoadFlag.pushing) continue;
        const branch = { line, direction, road, isEnd: i === first || i === last };
        if (i - step >= first && i - step <= last) entering.add(node[i], { ...branch, bearing: bearing(i - step, i) });
        if (i + step >= first && i + step <= last) leaving.add(node[i], { ...branch, bearing: bearing(i, i + step) });
      }
    }
  }
  return { entering, leaving };
}
