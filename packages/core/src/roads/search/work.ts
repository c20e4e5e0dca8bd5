import { RoutingError } from '../routing-error.ts';

/** About three seconds on the benchmarks' machine. */
const MAX_SCANS = 20_000_000;
const SCANS_PER_WINDOW_SEGMENT = 120;
/** A job may use this share of the limit before its whole cost is projected from its first items. */
const TRIAL_SHARE = 1 / 20;

/** What reading and checking pages costs: about 7 ms for each megabyte. */
const BYTES_PER_SCAN = 22;

/** Bounds a request's searches by counting work, since a Worker's clock stands still. The unit is the scan of one edge. */
export class Work {
  spent = 0;
  private readonly limit: number;

  /** `windowSegments` is for a named solver, which may do more where the page cache allows it larger windows. */
  constructor(windowSegments = 0) {
    this.limit = Math.max(MAX_SCANS, SCANS_PER_WINDOW_SEGMENT * windowSegments);
  }

  spend(scans: number): void {
    this.spent += scans;
    if (this.spent > this.limit) throw this.refusal();
  }

  read(bytes: number): void {
    this.spend(bytes / BYTES_PER_SCAN);
  }

  /** Refuses a job that is expected to read more than the limit allows. */
  expectToRead(bytes: number): void {
    if (this.spent + bytes / BYTES_PER_SCAN > this.limit) throw this.refusal();
  }

  /** Refuses a job that began when `spent` was `before`, if it would pass the limit at its pace so far. */
  project(before: number, done: number, total: number): void {
    const used = this.spent - before;
    if (used > TRIAL_SHARE * this.limit && before + (used * total) / done > this.limit) throw this.refusal();
  }

  refusal(): RoutingError {
    const advice = 'Ask about fewer points at a time, or with one exclude class and no other closure or solver';
    return new RoutingError(
      'TooBig',
      `This request needs more search than the limit of ${this.limit} scans. ${advice}`,
    );
  }
}
