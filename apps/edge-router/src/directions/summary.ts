import type { Road, Step } from '@starway/core/roads';

/** The two roads that a leg follows furthest, in the order that it meets them. */
export function summaryOf(steps: readonly Step[]): string {
  const lengths = new Map<string, number>();
  for (const { road, decimetres } of steps) {
    const label = labelOf(road);
    if (label && decimetres > 0) lengths.set(label, (lengths.get(label) ?? 0) + decimetres);
  }
  let kept: [label: string, decimetres: number][] = [];
  for (const each of lengths) {
    if (kept.length < 2) kept.push(each);
    else if (each[1] > Math.min(kept[0][1], kept[1][1])) kept = [kept[kept[0][1] >= kept[1][1] ? 0 : 1], each];
  }
  return kept.map(([label]) => label).join(', ');
}

/** A road's name, or its number if it is a motorway or has no name. */
function labelOf({ name, ref, kind }: Road): string {
  return ref && (kind === 'motorway' || !name) ? ref.split(';')[0] : name;
}
