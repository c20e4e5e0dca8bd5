import { seededRandom } from '@starway/core/internal';
import { describe, expect, test } from 'vitest';
import { fullLine, simplifiedLine } from './overview.ts';

const LATITUDE = 57.7e6;
const EAST = Math.cos((LATITUDE * Math.PI) / 180e6);

/** A winding line of 601 points, which may also stand still or go back on itself. */
function randomLine(seed) {
  const draw = seededRandom(seed);
  const line = [12e6, LATITUDE];
  for (let i = 0, heading = 0; i < 600; i++) {
    heading += draw(40) === 0 ? Math.PI : (draw(61) - 30) / 100;
    const length = draw(200);
    line.push(
      line.at(-2) + Math.round(length * Math.sin(heading)),
      line.at(-1) + Math.round(length * Math.cos(heading)),
    );
  }
  return line;
}

const pointsOf = (line) => Array.from({ length: line.length / 2 }, (_, i) => [line[2 * i] * EAST, line[2 * i + 1]]);

function distanceToPiece([x, y], [ax, ay], [bx, by]) {
  const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
  const share = Math.min(1, Math.max(0, along || 0));
  return Math.hypot(x - ax - share * (bx - ax), y - ay - share * (by - ay));
}

describe.each([1, 2, 3, 4, 5])('a route of three legs, with seed %d', (seed) => {
  const line = randomLine(seed);
  const legs = [0, 400, 800].map((start) => ({ line: line.slice(start, start + 402) }));
  const [full, simple] = [pointsOf(line), pointsOf(simplifiedLine(legs))];

  test('has a full line with each via point once', () => {
    expect(fullLine(legs)).toEqual(line);
  });

  test('has a simplified line of few points, within a thousandth of the extent of the full line', () => {
    const span = (axis) =>
      Math.max(...full.map((point) => point[axis])) - Math.min(...full.map((point) => point[axis]));
    const errors = full.map((point) =>
      Math.min(...simple.slice(1).map((end, i) => distanceToPiece(point, simple[i], end))),
    );
    expect(Math.max(...errors)).toBeLessThan(Math.max(span(0), span(1)) / 999);
    expect(simple.length).toBeLessThan(0.7 * full.length);
  });

  test('keeps every waypoint in the simplified line', () => {
    expect([simple[0], simple.at(-1)]).toEqual([full[0], full[600]]);
    expect(simple).toEqual(expect.arrayContaining([full[200], full[400]]));
  });
});

test('a leg that ends where it starts keeps its turning point, and drops points on a straight line', () => {
  expect(simplifiedLine([{ line: [0, 0, 50, 0, 100, 0, 50, 0, 0, 0] }])).toEqual([0, 0, 100, 0, 0, 0]);
});
