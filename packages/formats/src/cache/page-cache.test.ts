import { seededRandom } from '@starway/core/internal';
import { describe, expect, it } from 'vitest';
import { PageCache, Slot } from './page-cache.ts';

const MAX_BYTES = 3 * 2 ** 18;

/** Loads a page if it is absent, and uses it in one attempt at work, as a pager does. */
function use(cache, slot, times = 1) {
  if (!slot.value) cache.place(slot, slot.bytes);
  slot.value = {};
  for (let i = 0; i < times; i++) {
    slot.used = ++cache.clock;
    cache.countUse(slot);
    cache.clock++;
  }
  return slot;
}

/** Passes pages that are used once through the cache, until they add up to so many times its budget. */
function flood(cache, budgets, sizeOf = () => 8000) {
  for (let bytes = 0; bytes < budgets * cache.maxBytes; ) bytes += use(cache, new Slot(sizeOf())).bytes;
}

const isHeld = (slot) => slot.value !== undefined;

describe('a page cache', () => {
  it('keeps the pages with most uses for each byte, though they were used longest ago', () => {
    const cache = new PageCache({ maxBytes: MAX_BYTES });
    const often = use(cache, new Slot(8000), 5);
    const small = use(cache, new Slot(800));
    const once = use(cache, new Slot(8000));
    const oftenButLarge = use(cache, new Slot(80_000), 5);
    flood(cache, 3);
    expect([often, small, once, oftenButLarge].map(isHeld)).toEqual([true, true, false, false]);
  });

  it('keeps the decoded pages with most uses, whatever their size', () => {
    const cache = new PageCache({ maxBytes: MAX_BYTES });
    const useDecoded = (bytes, times) => {
      const slot = Object.assign(new Slot(bytes), { isDecoded: true });
      cache.admit(slot, bytes);
      return use(cache, Object.assign(slot, { value: {} }), times);
    };
    const [small, oftenButLarge] = [useDecoded(800, 1), useDecoded(80_000, 5)];
    for (let i = 0; i < 300; i++) useDecoded(8000, 1);
    expect([small, oftenButLarge].map(isHeld)).toEqual([false, true]);
  });

  it('lets go in the end of a page that is no longer used, however often it once was', () => {
    const cache = new PageCache({ maxBytes: MAX_BYTES });
    const page = use(cache, new Slot(8000), 10_000);
    flood(cache, 20);
    expect(isHeld(page)).toBe(true);
    flood(cache, 60);
    expect(isHeld(page)).toBe(false);
  });

  it('stops growing its arena, however many pages pass through', () => {
    const cache = new PageCache({ maxBytes: MAX_BYTES });
    const draw = seededRandom(7);
    const sizeOf = () => 1 + draw(draw(10) ? 8000 : 60_000);
    flood(cache, 2, sizeOf);
    const { length } = cache.arena.memory.bytes;
    flood(cache, 100, sizeOf);
    expect(cache.arena.memory.bytes.length).toBe(length);
    expect(length).toBeLessThanOrEqual(cache.arenaBytes + 2 ** 16);
  });
});
