import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { bytesSource } from '../byte-source.ts';
import { readFront } from '../container/front.ts';
import { PagedNetwork } from '../paged-network.ts';
import { snapshotOf, town } from '../testing/town.ts';
import { PageCache } from './page-cache.ts';

const storage = { source: bytesSource(snapshotOf(town(4))) };
const front = await readFront(storage);

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Three requests ask for a turn, each in its own region of one cache. The list fills with the means to end each. */
async function askForTurns() {
  const cache = new PageCache();
  const turns = [];
  for (const request of [0, 1, 2]) {
    const network = await PagedNetwork.open(front, storage, cache);
    network.takeTurn().then((end) => turns.push({ request, end }));
  }
  const servedAfter = async (milliseconds) => {
    await vi.advanceTimersByTimeAsync(milliseconds);
    return turns.map(({ request }) => request);
  };
  return { turns, servedAfter };
}

describe('the turns of requests that need much memory', () => {
  it('come one at a time and in order, each as soon as the last has ended', async () => {
    const { turns, servedAfter } = await askForTurns();
    expect(await servedAfter(5000)).toEqual([0]);
    turns[0].end();
    expect(await servedAfter(0)).toEqual([0, 1]);
    expect(await servedAfter(5000)).toEqual([0, 1]);
    turns[1].end();
    expect(await servedAfter(0)).toEqual([0, 1, 2]);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('lapse if they are never ended, and a late end takes nothing from the next', async () => {
    const { turns, servedAfter } = await askForTurns();
    expect(await servedAfter(9000)).toEqual([0]);
    expect(await servedAfter(2000)).toEqual([0, 1]);
    turns[0].end();
    expect(await servedAfter(1000)).toEqual([0, 1]);
  });
});
