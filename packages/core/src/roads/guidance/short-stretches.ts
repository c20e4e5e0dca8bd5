/** Merges stretches that are too short for an instruction into their neighbours, and adds their costs to those. */
import { plus } from '../search/cost.ts';
import type { Junction, Stretch } from '../types.ts';

/** A stretch this short counts as empty, because its bearing is meaningless. */
const EMPTY_DECIMETRES = 2;
/** A stub is a first or last stretch up to this long. It is merged, so the junction beside it gets no instruction. */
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
      const junction = isFinal ? undefined : mergeJunctions(last.junction, next.junction);
      kept[kept.length - 1] = { ...last, ...plus(last, next), lastPoint: next.lastPoint, junction };
    } else kept.push(next);
  }
  return kept;
}

/** A stretch next to a U-turn is a stub only if it is empty, so that the U-turn keeps its instruction. */
function isStub(stretch: Stretch, junction: Junction | undefined): boolean {
  return isEmpty(stretch) || (stretch.decimetres <= STUB_DECIMETRES && junction?.in !== junction?.out);
}

/** Merges two junctions at one position: two nodes drawn together, or one junction on both sides of a via point. */
function mergeJunctions(first: Junction | undefined, second: Junction | undefined): Junction | undefined {
  if (!first || !second) return first ?? second;
  const isSame =
    first.arms.length === second.arms.length && first.arms.every((arm, i) => arm.bearing === second.arms[i].bearing);
  if (isSame) return { arms: second.arms, in: first.in, out: second.out };
  const [entrance, exit] = [first.arms[first.in], second.arms[second.out]];
  const others = [first, second].flatMap((each) => each.arms.filter((_, i) => i !== each.in && i !== each.out));
  return { arms: [entrance, exit, ...others], in: 0, out: 1 };
}
