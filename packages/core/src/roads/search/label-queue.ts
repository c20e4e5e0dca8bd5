import type { Cost } from '../types.ts';
import type { Buffers } from './buffers.ts';

/** The words of a label. `PENALTY` is the weight, beyond its time, of the arc that gave it. */
export const KEY = 0;
export const DECISECONDS = 1;
export const DECIMETRES = 2;
export const WEIGHT = 3;
export const EDGE = 4;
export const TILE = 5;
export const PARENT = 6;
export const PENALTY = 7;
const NEXT = 8;
const WORDS = 9;

const NONE = -1;
const LEVELS = 4;
const DIGITS = 256;
const FIRST_LABELS = 512;

export function costAt(words: Int32Array, label: number): Cost {
  return {
    weight: words[label + WEIGHT],
    deciseconds: words[label + DECISECONDS],
    decimetres: words[label + DECIMETRES],
  };
}

/**
 * Labels that wait to be scanned, by key, then time, then length. An edge may have several, of which the first counts.
 *
 * These are the paper's double buckets with two more levels, so that weights of any scale suit them. A label waits at
 * the level of the highest byte in which its key differs from the current one. Those with the current key are in a heap.
 */
export class LabelQueue {
  /** A label is named by the position of its first word here. The array is replaced when it grows. */
  words: Int32Array;

  private readonly buffers: Buffers;
  private readonly breaksTies: boolean;
  private readonly buckets: Int32Array;
  private readonly heap: number[] = [];
  private heapSize = 0;
  private inBuckets = 0;
  private key = 0;
  private free: number = NONE;
  private end = 0;

  /** Without `breaksTies`, labels of one key come in any order, which is quicker. */
  constructor(buffers: Buffers, breaksTies: boolean) {
    this.breaksTies = breaksTies;
    this.buffers = buffers;
    this.words = buffers.take(Int32Array, WORDS * FIRST_LABELS);
    this.buckets = buffers.take(Int32Array, LEVELS * DIGITS).fill(NONE);
  }

  /** Room for a label, to be filled in and then given to `push`. */
  allocate(): number {
    const label = this.free;
    if (label !== NONE) {
      this.free = this.words[label + NEXT];
      return label;
    }
    if (this.end === this.words.length) {
      const grown = this.buffers.take(Int32Array, 2 * this.end);
      grown.set(this.words);
      this.words = grown;
    }
    this.end += WORDS;
    return this.end - WORDS;
  }

  /** A key below that of the last `peek`, which only a damaged snapshot gives, counts as that key. */
  push(label: number): void {
    const { words, buckets } = this;
    const key = words[label + KEY];
    if (key <= this.key) {
      this.siftUp(label);
      return;
    }
    const level = (31 - Math.clz32(key ^ this.key)) >> 3;
    const bucket = DIGITS * level + ((key >> (8 * level)) & 255);
    words[label + NEXT] = buckets[bucket];
    buckets[bucket] = label;
    this.inBuckets++;
  }

  /** The first label, or -1. */
  peek(): number {
    while (this.heapSize === 0 && this.inBuckets > 0) this.spreadNextBucket();
    return this.heapSize > 0 ? this.heap[0] : NONE;
  }

  /** Removes the label that `peek` gave. */
  pop(): void {
    const { heap } = this;
    this.words[heap[0] + NEXT] = this.free;
    this.free = heap[0];
    const size = --this.heapSize;
    const last = heap[size];
    let place = 0;
    for (let child = 1; this.breaksTies && child < size; child = 2 * place + 1) {
      if (child + 1 < size && this.precedes(heap[child + 1], heap[child])) child++;
      if (!this.precedes(heap[child], last)) break;
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = last;
  }

  /** The tiles of the labels in the buckets. */
  waitingTiles(): number[] {
    const { words } = this;
    const tiles = new Set<number>();
    for (const first of this.buckets) {
      for (let label = first; label !== NONE; label = words[label + NEXT]) tiles.add(words[label + TILE]);
    }
    return [...tiles];
  }

  private spreadNextBucket(): void {
    const { words, buckets } = this;
    for (let shift = 0; ; shift += 8) {
      const first = (DIGITS * shift) / 8;
      let digit = ((this.key >> shift) & 255) + 1;
      while (digit < DIGITS && buckets[first + digit] === NONE) digit++;
      if (digit === DIGITS) continue;
      this.key = (((this.key >> shift) & ~255) | digit) << shift;
      let label = buckets[first + digit];
      buckets[first + digit] = NONE;
      while (label !== NONE) {
        const next = words[label + NEXT];
        this.inBuckets--;
        this.push(label);
        label = next;
      }
      return;
    }
  }

  private siftUp(label: number): void {
    const { heap } = this;
    let place = this.heapSize++;
    heap[place] = label;
    for (; this.breaksTies && place > 0 && this.precedes(label, heap[(place - 1) >> 1]); place = (place - 1) >> 1) {
      heap[place] = heap[(place - 1) >> 1];
    }
    heap[place] = label;
  }

  private precedes(a: number, b: number): boolean {
    const { words } = this;
    return (words[a + DECISECONDS] - words[b + DECISECONDS] || words[a + DECIMETRES] - words[b + DECIMETRES]) < 0;
  }
}
