import { seededRandom } from '@starway/core/internal';
import { expect, test } from 'vitest';
import { Arena } from './arena.ts';

test('an arena keeps the contents of what it moves, and reuses its memory when nearly full', () => {
  const LIMIT = 2 ** 18;
  const arena = new Arena(LIMIT);
  const draw = seededRandom(5);
  const held = [];
  let moves = 0;
  for (let step = 0; step < 3000; step++) {
    if (step % 1000 === 500) arena.reserveWorkspace(step);
    const size = 1 + draw(draw(10) ? 8000 : 60_000);
    while (held.reduce((sum, each) => sum + each.size, size + 8) > LIMIT)
      arena.free(held.splice(draw(held.length), 1)[0]);
    const before = held.map(({ address }) => address);
    const allocation = { mark: 1 + (step % 255) };
    arena.allocate(allocation, size);
    const { bytes } = arena.memory;
    bytes.fill(allocation.mark, allocation.address, allocation.address + allocation.size);
    if (held.some(({ address }, i) => address !== before[i])) moves++;
    held.push(allocation);
    expect(
      held.filter(({ address, size, mark }) => bytes[address] !== mark || bytes[address + size - 1] !== mark),
    ).toEqual([]);
  }
  expect(moves).toBeGreaterThan(100);
  expect(Math.min(...held.map(({ address }) => address))).toBeGreaterThanOrEqual(2500);
  expect(arena.memory.bytes.length).toBeLessThanOrEqual(LIMIT + 2 ** 16);
});
