import { type Allocation, Arena, MAX_ARENA_BYTES } from './arena.ts';
import { Claims } from './claims.ts';

const DEFAULT_MAX_BYTES = 48 * 2 ** 20;
/**
 * Eviction starts at the first share of the budget and goes down to the second. The room left over spares the arena
 * from moving many pages to fit one, and the step spares most pages a search for the oldest.
 */
const EVICT_ABOVE = 0.97;
const EVICT_DOWN_TO = 0.94;

/** This share of the slots, those used last, go only after all others, since their requests may still be under way. */
const RECENT_SHARE = 0.15;
/** A period lasts while this many times the budget is loaded. With `MAX_USES`, it bounds how long a page's past counts. */
const PERIOD_BUDGETS = 8;
const MAX_USES = 255;
/** The arena never shrinks, so it gets only this share of the budget. The rest is for what is kept on the heap. */
const ARENA_SHARE = 2 / 3;
/** Loading a decoded page again costs in proportion to its size, so for eviction each counts as a usual page. */
const USUAL_PAGE_BYTES = 2 ** 17;

/** A place for one page, or for something made from pages. Its owner reads `value` directly, and the cache clears it. */
export class Slot<Value = unknown> implements Allocation {
  value: Value | undefined = undefined;
  /** What it takes in memory, or a guess at that until it has been loaded once. */
  bytes: number;
  /** The cache's clock when it was last used. */
  used = 0;
  /** How often it has been used, halved for each period since. This is remembered while it is absent. */
  uses = 0;
  period = 0;
  /** The number of claims that keep it from being evicted. */
  pins = 0;
  /** Whether its value is a page that was decompressed and decoded, as those of version 1 are. */
  isDecoded = false;
  /** Its part of the arena, if it has one. */
  address = -1;
  size = 0;

  constructor(bytes: number) {
    this.bytes = bytes;
  }
}

/**
 * The pages of any number of snapshots, within one budget of bytes. Those with the fewest uses for each byte go
 * first, so that the side streets at the ends of routes do not push out the main roads that routes share.
 *
 * A search never waits, and the pages that it has used stay while it runs. A request that waits for pages claims
 * them and the ones it has already used, and gets its turn only while all claims together fit the budget.
 */
export class PageCache {
  readonly maxBytes: number;
  /** @internal Ticks when an attempt at work begins and when it ends. */
  clock = 0;
  /** @internal */
  readonly claims: Claims = new Claims();
  /** @internal Of the requests that need much memory of their own. One has its turn at a time. */
  readonly turns: Claims = new Claims();

  /** @internal The budget for the pages of version 2. */
  readonly arenaBytes: number;

  private held = 0;
  private loaded = 0;
  private heldInArena = 0;
  private readonly slots: Set<Slot> = new Set();
  private madeArena: Arena | undefined;

  constructor({ maxBytes = DEFAULT_MAX_BYTES }: { maxBytes?: number } = {}) {
    if (!(maxBytes > 0)) throw new RangeError(`maxBytes must be more than 0, not ${maxBytes}`);
    this.maxBytes = maxBytes;
    this.arenaBytes = Math.min(Math.floor(ARENA_SHARE * maxBytes), MAX_ARENA_BYTES);
  }

  get bytes(): number {
    return this.held;
  }

  /** @internal Made when first needed, since snapshots of version 1 do without. */
  get arena(): Arena {
    this.madeArena ??= new Arena(this.arenaBytes);
    return this.madeArena;
  }

  /** @internal Counts a slot whose value is on the heap. */
  admit(slot: Slot, bytes: number): void {
    this.evict(slot);
    this.makeRoom(bytes);
    slot.bytes = bytes;
    slot.used = this.clock - 1;
    this.slots.add(slot);
    this.held += bytes;
    this.loaded += bytes;
  }

  /** @internal */
  countUse(slot: Slot): void {
    this.age(slot);
    slot.uses = Math.min(MAX_USES, slot.uses + 1);
  }

  /** @internal Gives a slot a part of the arena. */
  place(slot: Slot, bytes: number): void {
    this.admit(slot, bytes);
    this.evictDownTo(() => this.heldInArena + bytes, this.arenaBytes, true);
    this.arena.allocate(slot, bytes);
    this.heldInArena += slot.size;
  }

  /** @internal Counts what has been made from a page and is kept with it. */
  charge(slot: Slot, bytes: number): void {
    slot.bytes += bytes;
    this.held += bytes;
  }

  /** @internal */
  evict(slot: Slot): void {
    if (this.slots.delete(slot)) this.held -= slot.bytes;
    slot.value = undefined;
    if (slot.address < 0) return;
    this.heldInArena -= slot.size;
    this.arena.free(slot);
  }

  /** @internal */
  makeRoom(bytes: number): void {
    this.evictDownTo(() => this.held + bytes, this.maxBytes, false);
  }

  private age(slot: Slot): void {
    const period = Math.floor(this.loaded / (PERIOD_BUDGETS * this.maxBytes));
    slot.uses >>= Math.min(31, period - slot.period);
    slot.period = period;
  }

  private evictDownTo(needed: () => number, budget: number, fromArena: boolean): void {
    if (needed() <= EVICT_ABOVE * budget) return;
    const spare: Slot[] = [];
    for (const slot of this.slots) {
      if (slot.used !== this.clock && slot.pins === 0 && (slot.address >= 0 || !fromArena)) spare.push(slot);
    }
    spare.sort((a, b) => a.used - b.used);
    const older = spare.splice(0, Math.ceil((1 - RECENT_SHARE) * spare.length));
    for (const slot of older) this.age(slot);
    older.sort((a, b) => a.uses * evictionBytes(b) - b.uses * evictionBytes(a));
    for (const slot of older.concat(spare)) {
      if (needed() <= EVICT_DOWN_TO * budget) return;
      this.evict(slot);
    }
  }
}

function evictionBytes({ isDecoded, bytes }: Slot): number {
  return isDecoded ? USUAL_PAGE_BYTES : bytes;
}
