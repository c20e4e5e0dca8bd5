import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Signal } from './signal.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function waitFor(signal, milliseconds) {
  const woken = vi.fn();
  signal.wait(milliseconds).then(woken);
  return woken;
}

describe('a signal', () => {
  it('wakes all its waiters with no time passing, and leaves no timer behind', async () => {
    const signal = new Signal();
    const waiters = [waitFor(signal, 1000), waitFor(signal, 1000)];
    expect(vi.getTimerCount()).toBe(2);
    signal.notify();
    await vi.advanceTimersByTimeAsync(0);
    for (const woken of waiters) expect(woken).toHaveBeenCalled();
    expect(vi.getTimerCount()).toBe(0);
  });

  it('wakes a waiter that nobody notifies with its first timer, and not before its time', async () => {
    const signal = new Signal();
    const startedAt = Date.now();
    const [sooner, later] = [waitFor(signal, 1000), waitFor(signal, 3000)];
    await vi.advanceTimersToNextTimerAsync();
    expect(Date.now() - startedAt).toBe(1000);
    expect(sooner).toHaveBeenCalled();
    expect(later).not.toHaveBeenCalled();
  });
});
