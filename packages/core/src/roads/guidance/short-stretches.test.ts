import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeShortStretches } from './short-stretches.ts';

const crossroads = { arms: [0, 90, 180, 270].map((bearing) => ({ bearing })), in: 2, out: 1 };

function stretchesOf(lengths, junctionAt = () => crossroads) {
  return lengths.map((decimetres, i) => ({
    road: { name: `road ${i}` },
    decimetres,
    deciseconds: i + 1,
    weight: 2 * i + 1,
    firstPoint: i,
    lastPoint: i + 1,
    junction: i < lengths.length - 1 ? junctionAt(i) : undefined,
  }));
}

test('merging keeps every cost and every point, and leaves no empty stretch beside another', async () => {
  const lengths = fc.array(fc.constantFrom(0, 2, 3, 20, 21, 500), { minLength: 1 });
  const property = fc.property(lengths.map(stretchesOf), (stretches) => {
    const merged = mergeShortStretches(stretches);
    for (const cost of ['decimetres', 'deciseconds', 'weight']) {
      const sum = (list) => list.reduce((total, each) => total + each[cost], 0);
      expect(sum(merged)).toBe(sum(stretches));
    }
    const [firsts, lasts] = ['firstPoint', 'lastPoint'].map((end) => merged.map((each) => each[end]));
    expect([...firsts, stretches.length]).toEqual([0, ...lasts]);
    expect(merged.length === 1 || merged.every(({ decimetres }) => decimetres > 2)).toBe(true);
    expect(merged.at(-1).junction).toBeUndefined();
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('two metres at either end are merged, unless the route turns round there', () => {
  const names = (...args) => mergeShortStretches(stretchesOf(...args)).map(({ road }) => road.name);
  expect(names([20, 500, 20])).toEqual(['road 1']);
  expect(names([21, 20, 21])).toEqual(['road 0', 'road 1', 'road 2']);
  expect(names([20, 500, 20], () => ({ ...crossroads, out: 2 }))).toEqual(['road 0', 'road 1', 'road 2']);
});

test('two nodes at one position become one junction, without the arms that join them', () => {
  const junctions = [
    [180, 10, 270],
    [190, 0, 90],
  ].map((bearings) => ({ arms: bearings.map((bearing) => ({ bearing })), in: 0, out: 1 }));
  const [{ junction }] = mergeShortStretches(stretchesOf([500, 0, 500], (i) => junctions[i]));
  const bearings = junction.arms.map(({ bearing }) => bearing);
  expect([bearings[junction.in], bearings[junction.out]]).toEqual([180, 0]);
  expect(bearings.toSorted((a, b) => a - b)).toEqual([0, 90, 180, 270]);
});
