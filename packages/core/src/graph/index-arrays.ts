/** Items sorted into numbered groups: group `g` is `member[first[g]]` up to `member[first[g + 1]]`. */
export interface Groups {
  readonly first: Int32Array;
  readonly member: Int32Array;
}

/** A stable counting sort of item numbers by key. Items with a negative key are left out. */
export function groupBy(key: ArrayLike<number>, groupCount: number): Groups {
  const first = new Int32Array(groupCount + 1);
  for (let item = 0; item < key.length; item++) if (key[item] >= 0) first[key[item] + 1]++;
  for (let group = 0; group < groupCount; group++) first[group + 1] += first[group];
  const next = first.slice();
  const member = new Int32Array(first[groupCount]);
  for (let item = 0; item < key.length; item++) if (key[item] >= 0) member[next[key[item]]++] = item;
  return { first, member };
}

/** `values[index]` for each of `indices`. */
export function pick(values: ArrayLike<number>, indices: ArrayLike<number>): Int32Array {
  const picked = new Int32Array(indices.length);
  for (let i = 0; i < picked.length; i++) picked[i] = values[indices[i]];
  return picked;
}

/** Turns "the item at each position" into "the position of each item". */
export function invert(permutation: ArrayLike<number>): Int32Array {
  const inverse = new Int32Array(permutation.length);
  for (let i = 0; i < inverse.length; i++) inverse[permutation[i]] = i;
  return inverse;
}

/** 0, 1, 2 … `count - 1`. */
export function sequence(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let i = 0; i < count; i++) numbers[i] = i;
  return numbers;
}

/** Where each run starts, and where the last one ends, given the runs' sizes. */
export function offsets(sizes: ArrayLike<number>): Int32Array {
  const first = new Int32Array(sizes.length + 1);
  for (let i = 0; i < sizes.length; i++) first[i + 1] = first[i] + sizes[i];
  return first;
}

/** The last position in an ascending array, or in a part of it, whose value is at most `value`. */
export function lastAtMost(ascending: Int32Array, value: number, start = 0, end: number = ascending.length): number {
  let low = start;
  let high = end - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (ascending[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A list of 32-bit integers that grows as it is filled. */
export class IntList {
  values: Int32Array;
  length = 0;

  constructor(capacity = 64) {
    this.values = new Int32Array(Math.max(1, capacity));
  }

  push(value: number): void {
    if (this.length === this.values.length) this.grow();
    this.values[this.length++] = value;
  }

  pushPair(first: number, second: number): void {
    if (this.length + 2 > this.values.length) this.grow();
    const { values, length } = this;
    values[length] = first;
    values[length + 1] = second;
    this.length = length + 2;
  }

  append(values: Int32Array): void {
    while (this.length + values.length > this.values.length) this.grow();
    this.values.set(values, this.length);
    this.length += values.length;
  }

  toArray(): Int32Array {
    return this.values.slice(0, this.length);
  }

  private grow(): void {
    const grown = new Int32Array(2 * this.values.length + 2);
    grown.set(this.values);
    this.values = grown;
  }
}

/** The root of an item's set in a union-find forest. It halves the path on the way. */
export function rootOf(parent: Int32Array, item: number): number {
  let root = item;
  while (parent[root] !== root) root = parent[root] = parent[parent[root]];
  return root;
}
