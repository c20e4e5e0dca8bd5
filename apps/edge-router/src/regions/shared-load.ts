import { Signal } from '@starway/formats/internal';
import { keepAlive } from './keep-alive.ts';

/** How long a request waits for another's load before it starts its own. */
const TAKE_OVER_MILLISECONDS = 1000;

/** Lets the requests that want the same thing make one read between them. */
export class SharedLoad {
  private startedAt: number = 0;
  private readonly done: Signal = new Signal();

  get underWay(): boolean {
    return Date.now() - this.startedAt < TAKE_OVER_MILLISECONDS;
  }

  /** Returns what `look` finds once another request has loaded it, or else the result of its own `load`. */
  async get<Value>(look: () => Value | undefined, load: () => Promise<Value>): Promise<Value> {
    // One wait only: behind a row of loads that each fail slowly, a request would never have its turn.
    if (this.underWay) await this.done.wait(this.startedAt + TAKE_OVER_MILLISECONDS - Date.now());
    return look() ?? this.run(load);
  }

  async run<Value>(load: () => Promise<Value>): Promise<Value> {
    this.startedAt = Date.now();
    try {
      const loading = load();
      keepAlive(loading);
      return await loading;
    } finally {
      this.startedAt = 0;
      this.done.notify();
    }
  }
}
