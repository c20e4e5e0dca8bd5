import { pick } from './index-arrays.ts';

/** Lists flat objects once each, taking two for the same if their values are. */
export class DistinctValues<Value extends object> {
  readonly values: Value[] = [];
  private readonly numbers: Map<string, number> = new Map();

  numberOf(value: Value): number {
    const key = Object.values(value).join('\0');
    if (!this.numbers.has(key)) this.numbers.set(key, this.values.push(value) - 1);
    return this.numbers.get(key) as number;
  }

  /** Turns positions in another list into positions in this one. */
  renumber(positions: Int32Array, list: readonly Value[]): Int32Array {
    return pick(
      list.map((value) => this.numberOf(value)),
      positions,
    );
  }
}
