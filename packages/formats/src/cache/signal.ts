/**
 * Wakes requests that wait for another's work. In a Worker a promise dies with the request that made it, so each
 * waiter has a promise and a timer of its own, and wakes even if the request that it waits for is gone.
 */
export class Signal {
  private readonly waiters: Set<() => void> = new Set();

  /** Resolves at the next `notify`, or after this long. */
  async wait(milliseconds: number): Promise<void> {
    let wake = (): void => {};
    const woken = new Promise<void>((resolve) => {
      wake = resolve;
    });
    const timer = setTimeout(wake, milliseconds);
    this.waiters.add(wake);
    await woken;
    this.waiters.delete(wake);
    clearTimeout(timer);
  }

  notify(): void {
    for (const wake of this.waiters) wake();
    this.waiters.clear();
  }
}
