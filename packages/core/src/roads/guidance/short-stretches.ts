/** Folds stretches that are too short to be told into their neighbours, which take on their cost. */
import { plus } from '../search/cost.ts';
import type { Junction, Stretch } from '../types.ts';

/** A stretch this short has no direction to speak of. */
const EMPTY_DECIMETRES = 2;
/** So near a waypoint, the road beyond a junction is as good as the road before it. */
const STUB_DECIMETRES = 20;

export function isEmpty(stretch: Stretch): boolean {
  return stretch.decimetres <= EMPTY_DECIMETRES;
}

export function mergeShortStretches(stretches: readonly Stretch[]): Stretch[] {
  const kept = [stretches[0]];
  for (let i = 1; i < stretches.length; i++) {
    const last = kept[kept.length - 1];
    const next = stretches[i];
    const isFinal = i === stretches.length - 1;
    if (kept.length === 1 && isStub(last, last.junction)) {
      kept[0] = { ...next, ...plus(last, next), firstPoint: last.firstPoint };
    } else if (isFinal ? isStub(next, last.junction) : isEmpty(next)) {
      const junction = isFinal ? undefined : fuse(last.junction, next.junction);
      kept[kept.length - 1] = { ...last, ...plus(last, next), lastPoint: next.lastPoint, junction };
    } else kept.push(next);
  }
  return kept;
}

/** A U-turn is told however near the waypoint it is. */
function isStub(stretch: Stretch, junction: Junction | undefined): boolean {
  return isEmpty(stretch) || (stretch.decimetres <= STUB_DECIMETRES && junction?.in !== junction?.out);
}

/** Two junctions in one position: either twin nodes, or one junction met on both sides of a via point. */
function fuse(first: Junction | undefined, second: Junction | undefined): Junction | undefined {
  if (!first || !second) return first ?? second;
  const isSame =
    first.arms.length === second.arms.length && first.arms.every((arm, i) => arm.bearing === second.arms[i].bearing);
  if (isSame) return { arms: second.arms, in: first.in, out: second.out };
  const [entrance, exit] = [first.arms[first.in], second.arms[second.out]];
  const others = [first, second].flatMap((each) => each.arms.filter((_, i) => i !== each.in && i !== each.out));
  return { arms: [entrance, exit, ...others], in: 0, out: 1 };
}
