import { ROAD_CLASSES } from '@starway/core/internal';
import { readRoads, writeSnapshot } from '@starway/formats/internal';
import type { Observers } from '../../input/input.ts';
import { withSnapshotFile } from '../../input/snapshot-file.ts';
import type { TableOptions } from '../../input/text/table.ts';
import { UserError } from '../../user-error.ts';
import { prepareRoads } from '../prepare-roads.ts';
import { writeOptions } from '../write-options.ts';
import { applySpeeds } from './apply-speeds.ts';
import { readSpeeds } from './read-speeds.ts';

/** A snapshot with new speeds. The hierarchy keeps its order, and is only customized again. */
export function updateTraffic(
  snapshot: string,
  speedsFile: string,
  options: TableOptions,
  observers: Observers,
): Promise<Uint8Array[]> {
  const { report, progress } = observers;
  return withSnapshotFile(snapshot, async (file) => {
    const description = file.front.info;
    if (description.graph || description.weight.name !== 'routability') {
      throw new UserError(
        `${snapshot} is weighted by its input's own costs, not by speeds. Change those and build again`,
      );
    }
    progress('Reading', 0);
    const speeds = await readSpeeds(speedsFile, { ...options, report });
    const { graph, order } = await readRoads(file);
    const excludable = description.roads?.excludable ?? ROAD_CLASSES;
    const roads = prepareRoads(applySpeeds(graph, order, speeds, report), order, excludable, observers);
    return writeSnapshot({ description, roads }, writeOptions(progress));
  });
}
