import { expect, test } from 'vitest';
import { warmUpRouting } from './warm-up.ts';

test('the warm-up gets as far as the instructions of a route with a turn', async () => {
  const { code, routes } = JSON.parse(await warmUpRouting());
  expect(code).toBe('Ok');
  expect(routes[0].legs[0].steps.map(({ maneuver }) => maneuver)).toMatchObject([
    { type: 'depart' },
    { type: 'turn', instruction: 'Turn left onto Street 1' },
    { type: 'arrive' },
  ]);
});
