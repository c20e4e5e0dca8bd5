import { Signal } from './signal.ts';

/** A request that has been silent for this long has died with its client, and its claim lapses. */
const SILENCE_MILLISECONDS = 10_000;
/** One that is given its turn and does not take it within this time died while it waited. */
const TAKE_TURN_MILLISECONDS = 500;
/** Bytes on their way from storage are held twice, so they may be only this share of the budget. */
const READING_SHARE = 1 / 8;

/** The pages that one waiting request has, or is about to have. They are not evicted while it has its turn. */
export class Claim {
  pages: readonly { pins: number }[] = [];
  /** The memory that the pages take, and the stored size of those that are absent. */
  bytes = 0;
  readBytes = 0;
  lapsesAt = 0;
  readonly turn: Signal = new Signal();
  onRelease: () => void = () => {};
  readonly released: Promise<void> = new Promise((resolve) => {
    this.onRelease = resolve;
  });

  /** What the claims that have their turn may take together, if this is to be one of them. */
  readonly budget: number;

  constructor(budget: number) {
    this.budget = budget;
  }

  /** Says that the request is still alive. */
  renew(): void {
    this.lapsesAt = Date.now() + SILENCE_MILLISECONDS;
  }
}

/** Gives claims their turns in order, while all that have one fit a budget together. */
export class Claims {
  private readonly granted: Set<Claim> = new Set();
  private readonly queue: Set<Claim> = new Set();

  /** Points a claim at other pages. It holds nothing while it waits its turn, so claims cannot block each other. */
  async secure(claim: Claim, wanted: Pick<Claim, 'pages' | 'bytes' | 'readBytes'>): Promise<void> {
    const hadTurn = this.revoke(claim);
    Object.assign(claim, wanted);
    if (hadTurn && this.hasRoomFor(claim)) this.grant(claim);
    else this.queue.add(claim);
    this.serve();
    while (this.queue.has(claim)) {
      await claim.turn.wait(TAKE_TURN_MILLISECONDS);
      this.serve();
    }
    claim.renew();
  }

  release(claim: Claim): void {
    this.revoke(claim);
    this.queue.delete(claim);
    claim.onRelease();
    this.serve();
  }

  private serve(): void {
    const now = Date.now();
    for (const claim of this.granted) if (claim.lapsesAt < now) this.revoke(claim);
    for (const claim of this.queue) {
      if (!this.hasRoomFor(claim)) return;
      this.queue.delete(claim);
      this.grant(claim);
      claim.turn.notify();
    }
  }

  private grant(claim: Claim): void {
    this.granted.add(claim);
    claim.lapsesAt = Date.now() + TAKE_TURN_MILLISECONDS;
    for (const page of claim.pages) page.pins++;
  }

  private revoke(claim: Claim): boolean {
    if (!this.granted.delete(claim)) return false;
    for (const page of claim.pages) page.pins--;
    return true;
  }

  private hasRoomFor(claim: Claim): boolean {
    let { bytes, readBytes } = claim;
    for (const other of this.granted) {
      bytes += other.bytes;
      readBytes += other.readBytes;
    }
    const mayRead = claim.readBytes === 0 || readBytes <= READING_SHARE * claim.budget;
    return this.granted.size === 0 || (bytes <= claim.budget && mayRead);
  }
}
