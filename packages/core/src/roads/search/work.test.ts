import { expect, test } from 'vitest';
import { Work } from './work.ts';

test('refuses a job early if its pace would pass the limit, and any job at the limit', () => {
  const work = new Work();
  work.spend(200_000);
  work.project(0, 1, 1000);
  work.spend(1_000_000);
  work.project(0, 10, 100);
  expect(() => work.project(0, 10, 400)).toThrow(/limit of 20000000 scans/);
  expect(() => work.spend(19_000_000)).toThrow(expect.objectContaining({ code: 'TooBig' }));
});
