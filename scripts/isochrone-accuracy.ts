/** Prints, as a Markdown table, how often isochrones disagree with tables: isochrone-accuracy.ts SNAPSHOT… */
import { basename } from 'node:path';
import { fileSource, openForRouting } from '../apps/cli-preprocess/src/input/snapshot-file.ts';
import { compareWithTable, positionsNearRoads } from '../test/harness/isochrones.ts';

const CENTRES = 10;
const SAMPLES = 1000;
/** The contours of each request, in minutes. */
const REQUESTS: readonly (readonly number[])[] = [[1], [5, 10, 15], [30, 60, 120]];
const DIRECTIONS = ['outbound', 'inbound'] as const;

const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;

console.log('| Snapshot | Minutes | Points in reach | Wrongly inside, out / in | Wrongly outside, out / in |');
console.log('| --- | --- | --- | --- | --- |');
for (const file of process.argv.slice(2)) {
  const { info, router } = await openForRouting(fileSource(file));
  if (!info.roads) throw new Error(`${file} has no roads`);
  const centres = (await positionsNearRoads(router, info.roads.bounds, 200 * CENTRES, 1)).slice(0, CENTRES);
  for (const minutes of REQUESTS) {
    const seconds = minutes.map((each) => 60 * each);
    const both: Record<string, number>[] = [{}, {}];
    for (const [i, direction] of DIRECTIONS.entries()) {
      for (const [seed, centre] of centres.entries()) {
        await compareWithTable(router, centre, seconds, { direction, samples: SAMPLES, seed: 10 * seed }, both[i]);
      }
    }
    const inside = both.map(({ wronglyInside, drawn }) => percent(wronglyInside, drawn)).join(' / ');
    const outside = both.map(({ wronglyOutside, reached }) => percent(wronglyOutside, reached)).join(' / ');
    const cells = [basename(file, '.starway'), minutes.join(', '), both[0].reached + both[1].reached, inside, outside];
    console.log(`| ${cells.join(' | ')} |`);
  }
}
