const DEFAULT_MAX_BYTES = 48 * 2 ** 20;
/** A request that has been silent for this long has died with its client, and its claim lapses. */
const CLAIM_MILLISECONDS = 10_000;
const PLACE_IN_LINE_MILLISECONDS = 500;
const POLL_MILLISECONDS = 2;

/** A place for one decoded page. Its owner reads `value` directly, and the cache clears it. */
export class Slot<Value = unknown> {
  value: Value | undefined = undefined;
  /** What the value takes in memory, or a guess at that until it has been decoded once. */
  bytes: number;
  /** The cache's clock when the value was last used. */
  used = 0;

  constructor(bytes: number) {
    this.bytes = bytes;
  }
}

/** The pages that one waiting request has, or is about to have. They are not evicted. */
export interface Claim {
  slots: ReadonlySet<Slot>;
  bytes: number;
  heardAt: number;
}

/**
 * Decoded pages of any number of snapshots, within one budget of bytes. The least recently used go first.
 *
 * A search never waits, and the pages that it has used stay while it runs. A request that waits for pages claims them and the
 * ones it has already used, and gets its turn only while all claims together fit the budget.
 */
export class PageCache {
  readonly maxBytes: number;
  /** @internal Ticks when an attempt at work begins and when it ends. */
  clock = 0;

  private held = 0;
  private readonly slots: Set<Slot> = new Set();
  private readonly claims: Set<Claim> = new Set();
  private readonly line: Set<Claim> = new Set();

  constructor({ maxBytes = DEFAULT_MAX_BYTES }: { maxBytes?: number } = {}) {
    if (!(maxBytes > 0)) throw new RangeError(`maxBytes must be more than 0, not ${maxBytes}`);
    this.maxBytes = maxBytes;
  }

  get bytes(): number {
    return this.held;
  }

  /** @internal */
  store<Value>(slot: Slot<Value>, value: Value, bytes: number): void {
    this.evict(slot);
    this.makeRoom(bytes);
    slot.value = value;
    slot.bytes = bytes;
    slot.used = this.clock - 1;
    this.slots.add(slot);
    this.held += bytes;
  }

  /** @internal Points a claim at other pages. It holds nothing while it waits its turn, so claims cannot block each other. */
  async secure(claim: Claim, slots: ReadonlySet<Slot>, bytes: number): Promise<void> {
    const wasServed = this.claims.delete(claim);
    Object.assign(claim, { slots, bytes, heardAt: Date.now() });
    if (!wasServed || !this.hasRoomFor(claim)) {
      this.line.add(claim);
      while (!this.isFirstInLine(claim) || !this.hasRoomFor(claim)) await pause(claim);
      this.line.delete(claim);
    }
    this.claims.add(claim);
  }

  /** @internal */
  release(claim: Claim): void {
    this.claims.delete(claim);
    this.line.delete(claim);
    this.makeRoom(0);
  }

  private evict(slot: Slot): void {
    if (this.slots.delete(slot)) this.held -= slot.bytes;
    slot.value = undefined;
  }

  private isFirstInLine(claim: Claim): boolean {
    for (const other of this.line) {
      if (other === claim) break;
      const silence = Date.now() - other.heardAt;
      if (silence < PLACE_IN_LINE_MILLISECONDS) return false;
      if (silence > CLAIM_MILLISECONDS) this.line.delete(other);
    }
    return true;
  }

  private hasRoomFor(claim: Claim): boolean {
    let claimed = 0;
    for (const other of this.claims) {
      if (Date.now() - other.heardAt > CLAIM_MILLISECONDS) this.claims.delete(other);
      else claimed += other.bytes;
    }
    return this.claims.size === 0 || claimed + claim.bytes <= this.maxBytes;
  }

  private makeRoom(bytes: number): void {
    if (this.held + bytes <= this.maxBytes) return;
    const claims = [...this.claims];
    const spare = [...this.slots].filter(
      (slot) => slot.used !== this.clock && !claims.some((claim) => claim.slots.has(slot)),
    );
    // A little more than is needed, so that the next few pages need no sorting.
    for (const slot of spare.sort((a, b) => a.used - b.used)) {
      if (this.held + bytes <= 0.97 * this.maxBytes) return;
      this.evict(slot);
    }
  }
}

/**
 * Requests wait for each other by looking again, never on a shared promise: in a Worker a promise dies with
 * the request that made it, and would leave the others hanging.
 */
export async function pause(claim: Claim): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  claim.heardAt = Date.now();
}
