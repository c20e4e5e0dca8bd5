import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { matrixJson } from './matrix.ts';

const viaJson = (table) => JSON.stringify(table.map((row) => row.map((tenths) => (tenths < 0 ? null : tenths / 10))));

test('writes what JSON.stringify would', async () => {
  const nearPower = fc.tuple(fc.nat(9), fc.integer({ min: -1, max: 1 })).map(([power, step]) => 10 ** power + step);
  const cell = fc.oneof(fc.constant(-1), fc.nat(), nearPower);
  const tables = fc.nat(6).chain((columns) => fc.array(fc.array(cell, { minLength: columns, maxLength: columns })));
  const property = fc.property(tables, (table) => {
    expect(matrixJson(Int32Array.from(table.flat()), table.length, table[0]?.length ?? 0)).toBe(viaJson(table));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test('has room for a table of the longest cells', () => {
  const table = Array.from({ length: 5 }, () => Array(20).fill(2 ** 31 - 1));
  expect(matrixJson(Int32Array.from(table.flat()), 5, 20)).toBe(viaJson(table));
});
