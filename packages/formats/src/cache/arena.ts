import { KernelMemory } from '../kernels/kernel-memory.ts';

/** A run of bytes in an arena. Read `address` afresh after any allocation, which may have moved it. */
export interface Allocation {
  address: number;
  size: number;
}

/** The workspace starts with room for whatever a kernel hands back, which holds until the next call. */
export const OUTPUT = 0;
export const OUTPUT_BYTES = 4096;

const FIRST_BYTES = 2 ** 16;
/** Kernels take addresses as signed 32-bit integers. */
export const MAX_ARENA_BYTES: number = 2 ** 31 - 2 ** 26;

/**
 * One block of memory that holds pages, and is used again when they are evicted, so that they leave no garbage.
 * It starts with a workspace for searches, grows up to a limit, and from then on moves pages together to make room.
 */
export class Arena {
  readonly memory: KernelMemory = new KernelMemory(FIRST_BYTES);
  private readonly limit: number;
  private workspaceBytes: number = OUTPUT_BYTES;
  /** By address. */
  private readonly allocations: Allocation[] = [];

  constructor(limit: number) {
    this.limit = limit;
  }

  /** Keeps the first `size` bytes free of pages. */
  reserveWorkspace(size: number): void {
    const shift = 8 * Math.ceil((size - this.workspaceBytes) / 8);
    if (shift <= 0) return;
    const end = this.endOf(this.allocations.length - 1);
    this.memory.grow(end + shift);
    this.memory.bytes.copyWithin(this.workspaceBytes + shift, this.workspaceBytes, end);
    for (const allocation of this.allocations) allocation.address += shift;
    this.workspaceBytes += shift;
  }

  /** Passes the limit only if there is no room below it. */
  allocate(allocation: Allocation, size: number): void {
    const { memory, allocations } = this;
    allocation.size = 8 * Math.ceil(size / 8);
    const needed = this.endOf(allocations.length - 1) + allocation.size;
    const limit = this.workspaceBytes + this.limit;
    if (needed > memory.bytes.length) memory.grow(Math.min(limit, Math.max(needed, 2 * memory.bytes.length)));
    let place = this.openGap(allocation.size);
    if (place < 0) {
      memory.grow(memory.bytes.length + allocation.size);
      place = this.openGap(allocation.size);
    }
    allocation.address = this.endOf(place - 1);
    allocations.splice(place, 0, allocation);
  }

  free(allocation: Allocation): void {
    this.allocations.splice(this.allocations.indexOf(allocation), 1);
    allocation.address = -1;
  }

  /**
   * Joins neighbouring gaps into one of `size` bytes, moving as few bytes as can be. Gap `i` lies before allocation `i`.
   * Returns the number of the joined gap, or -1 if all gaps together are too small.
   */
  private openGap(size: number): number {
    const { allocations } = this;
    let [bestFirst, bestLast, fewest] = [-1, -1, Number.POSITIVE_INFINITY];
    for (let first = 0, last = 0, free = 0; last <= allocations.length && fewest > 0; last++) {
      free += this.gapAt(last);
      while (first < last && free - this.gapAt(first) >= size) free -= this.gapAt(first++);
      const moved = this.startOf(last) - this.endOf(first - 1) - free;
      if (free >= size && moved < fewest) [bestFirst, bestLast, fewest] = [first, last, moved];
    }
    for (let i = bestFirst; i < bestLast; i++) {
      const { address, size: bytes } = allocations[i];
      allocations[i].address = this.endOf(i - 1);
      this.memory.bytes.copyWithin(allocations[i].address, address, address + bytes);
    }
    return bestLast;
  }

  private gapAt(i: number): number {
    return this.startOf(i) - this.endOf(i - 1);
  }

  private startOf(i: number): number {
    return i < this.allocations.length ? this.allocations[i].address : this.memory.bytes.length;
  }

  private endOf(i: number): number {
    return i < 0 ? this.workspaceBytes : this.allocations[i].address + this.allocations[i].size;
  }
}
