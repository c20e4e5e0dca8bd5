/** Random contours on a small grid, and slow but simple geometry to check their rings with. */
import { seededRandom } from '../graph/random.ts';
import { Plane } from '../roads/geometry/plane.ts';
import { Grid } from '../roads/isochrone/grid.ts';
import { traceRings } from '../roads/isochrone/rings.ts';

export const grid = Grid.over(new Plane({ bounds: [0, 0, 1, 1] }, [0, 0]), [-400, -400, 400, 400], 0);

export const nodes = [...grid.y.microdegrees].flatMap((lat) => [...grid.x.microdegrees].map((lon) => ({ lon, lat })));

/** Three nested contours of noise, the innermost first, each with its levels and its polygons. */
export function randomContours(seed) {
  const draw = seededRandom(seed);
  const [west, south, east, north] = grid.box;
  const isBorder = ({ lon, lat }) => lon === west || lon === east || lat === south || lat === north;
  const heights = nodes.map((node) => (isBorder(node) ? -9 : draw(9) - 4));
  return [1, 0, -1].map((height, place) => {
    const levels = Float32Array.from(heights, (each) => Math.max(-1, Math.min(1, (each - height) / 3)));
    return { levels, polygons: traceRings(grid, { levels, first: 0, last: grid.columns - 1, place, count: 3 }) };
  });
}

const sidesOf = (ring) => ring.map((corner, i) => [corner, ring[(i + 1) % ring.length]]);
const turn = (a, b, c) => Math.sign((b.lon - a.lon) * (c.lat - a.lat) - (b.lat - a.lat) * (c.lon - a.lon));

/** Positive for a ring that runs anticlockwise. */
export function signedArea(ring) {
  return sidesOf(ring).reduce((sum, [a, b]) => sum + (a.lon * b.lat - b.lon * a.lat) / 2, 0);
}

export function ringContains(ring, point) {
  const crossed = sidesOf(ring).filter(
    ([a, b]) => a.lat > point.lat !== b.lat > point.lat && turn(a, b, point) === Math.sign(b.lat - a.lat),
  );
  return crossed.length % 2 === 1;
}

/** The number of pairs of sides that cross or touch, apart from neighbours in a ring. */
export function countCrossings(rings) {
  const sides = rings.flatMap(sidesOf);
  const overlap = (a, b, c, d) => Math.min(a, b) <= Math.max(c, d) && Math.min(c, d) <= Math.max(a, b);
  let count = 0;
  sides.forEach(([a, b], i) => {
    for (let j = 0; j < i; j++) {
      const [c, d] = sides[j];
      if (!overlap(a.lat, b.lat, c.lat, d.lat) || !overlap(a.lon, b.lon, c.lon, d.lon) || a === d || b === c) continue;
      if (turn(a, b, c) * turn(a, b, d) <= 0 && turn(c, d, a) * turn(c, d, b) <= 0) count++;
    }
  });
  return count;
}
