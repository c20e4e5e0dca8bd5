import { BuildReport } from '../output/report.ts';
import { buildSnapshot } from '../preprocess/build-snapshot.ts';

/** A fresh report, and progress that nobody watches. */
export const quietObservers = () => ({ report: new BuildReport(), progress() {} });

/** Builds a file in this process, as `starway build` would, and resolves with the snapshot's bytes. */
export async function buildBytes(file, options = {}) {
  return Buffer.concat(await buildSnapshot(file, options, quietObservers()));
}
