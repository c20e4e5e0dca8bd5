import { bytesSource, openFile } from '@starway/formats/internal';
import type { Observers } from '../input/input.ts';
import { checkOutput } from '../output/check-output.ts';
import { describeSnapshot } from '../output/describe-snapshot.ts';
import { printLines } from '../output/print.ts';
import { withProgress } from '../output/progress.ts';
import { BuildReport } from '../output/report.ts';
import { formatBytes } from '../output/wording.ts';
import { writeWhole } from '../output/write-whole.ts';

/** Makes a snapshot under a progress bar, writes it, and prints the report. It never replaces one of `inputs`. */
export async function saveSnapshot(
  output: string,
  inputs: readonly (string | undefined)[],
  make: (observers: Observers) => Promise<Uint8Array[]>,
): Promise<void> {
  await checkOutput(output, inputs);
  const started = performance.now();
  const report = new BuildReport();
  const parts = await withProgress((progress) => make({ report, progress }));
  await writeWhole(output, parts);

  const { front } = await openFile(bytesSource(parts[0]));
  const size = formatBytes(parts.reduce((sum, part) => sum + part.length, 0));
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  printLines([`Wrote ${output}: ${size} in ${seconds} s`, ...describeSnapshot(front.info)]);
  const notes = report.toLines();
  if (notes.length > 0) printLines(['', ...notes]);
}
