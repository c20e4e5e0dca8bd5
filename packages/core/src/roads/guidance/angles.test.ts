import { expect, test } from 'vitest';
import { angleTo, modifierOf } from './angles.ts';

test('the angle to an arm is the turn that leads into it, whatever the heading', () => {
  for (let heading = 0; heading < 360; heading += 7) {
    const junction = { arms: [{ bearing: (heading + 180) % 360 }], in: 0 };
    for (const turn of [-179, -90, -1, 0, 1, 90, 179, 180]) {
      expect(angleTo(junction, { bearing: (heading + turn + 360) % 360 })).toBe(turn);
    }
  }
});

test.each([
  [20, 'straight'],
  [21, 'slight right'],
  [50, 'slight right'],
  [51, 'right'],
  [130, 'right'],
  [131, 'sharp right'],
])('%d° is %s, and the same to the left', (angle, modifier) => {
  expect([modifierOf(angle), modifierOf(-angle)]).toEqual([modifier, modifier.replace('right', 'left')]);
});
