/** The mosaic's extract and snapshots, which take minutes to make and are kept between runs. */
import { hash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { fileSource, openForRouting } from '../../apps/cli-preprocess/src/input/snapshot-file.ts';
import { debianPackage, workFile } from '../peers/install.ts';
import { buildPorto, PORTO } from '../porto-data.ts';
import { runStarway } from '../processes.ts';
import { type Build, currentBuild } from '../release.ts';
import { printFigure } from '../report.ts';
import { generateMosaic } from './generate.ts';

/** The snapshot is named after the build's snapshot of Porto, so it is made again when the build's output changes. */
export async function mosaicSnapshot(build: Build): Promise<string> {
  const snapshot = snapshotPath(buildPorto(build).snapshot);
  if (!existsSync(snapshot)) runStarway(['build', await mosaicExtract(), '--output', snapshot], build.cli);
  return snapshot;
}

export async function measureBuild(): Promise<void> {
  const edgesIn = async (file: string): Promise<number> =>
    (await openForRouting(fileSource(file))).info.roads?.edges ?? 0;
  const porto = buildPorto(currentBuild());
  const snapshot = snapshotPath(porto.snapshot);
  const mosaic = runStarway(['build', await mosaicExtract(), '--output', snapshot]);
  const growth = (await edgesIn(snapshot)) / (await edgesIn(porto.snapshot));
  printFigure('Mosaic, directed edges', (await edgesIn(snapshot)) / 1e6, 'million');
  printFigure('Mosaic, snapshot', statSync(snapshot).size / 1e6, 'MB');
  printFigure('Mosaic, build', mosaic.milliseconds / 1000, 's');
  printFigure('Mosaic, build, peak memory', mosaic.megabytes / 1000, 'GB', 4);
  printFigure('Mosaic, build, time per edge', mosaic.milliseconds / porto.milliseconds / growth, "× Porto's", 2);
  printFigure('Mosaic, build, memory per edge', mosaic.megabytes / porto.megabytes / growth, "× Porto's", 2);
}

async function mosaicExtract(): Promise<string> {
  const extract = workFile('mosaic.osm.pbf');
  debianPackage('osmium-tool', '/usr/bin/osmium');
  if (!existsSync(extract)) await generateMosaic(PORTO, extract);
  return extract;
}

function snapshotPath(portoSnapshot: string): string {
  return workFile(`mosaic-${hash('sha256', readFileSync(portoSnapshot)).slice(0, 12)}.starway`);
}
