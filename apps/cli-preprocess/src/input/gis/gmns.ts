/** What the General Modeling Network Specification adds to an edge list. */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { BuildReport } from '../../output/report.ts';
import type { Profile } from '../../preprocess/profiles/profile.ts';
import type { InputOptions } from '../input-options.ts';
import type { Feature } from '../layers/layer.ts';
import type { LayerSummary } from '../layers/layer-summary.ts';
import { openTable } from '../text/table.ts';
import { speedUnitIn } from './units.ts';

const USES: Record<Profile['mode'], RegExp> = {
  car: /\b(all|auto|car|sov|hov\d?|drive)\b/i,
  bike: /\b(all|bike|bicycle)\b/i,
  foot: /\b(all|walk|ped|pedestrian)\b/i,
};

/** Fills in the coordinate system and the unit of speed from the `config.csv` beside a link table. */
export async function withGmnsConfig(file: string, options: InputOptions, report: BuildReport): Promise<InputOptions> {
  const path = join(dirname(file), 'config.csv');
  if (!existsSync(path)) return options;
  const table = await openTable(path, { isHeader: (keys) => keys.includes('crs') }, options);
  const [row] = table.sample;
  if (!row) return options;
  const [crs, speed] = ['crs', 'speed'].map((name) => table.text(row, table.find(name)));
  if (crs || speed) report.note('The coordinate system and the unit of speed are those of config.csv, unless named');
  return { ...options, crs: options.crs ?? (crs || undefined), speedUnit: options.speedUnit ?? speedUnitIn(speed) };
}

/** Whether a link's `allowed_uses` include the profile's mode. A column with no known value is ignored. */
export function useReader(summary: LayerSummary, { mode }: Profile): (feature: Feature) => boolean {
  const column = summary.find(['allowed_uses']);
  const isKnown = (text: string): boolean => Object.values(USES).some((words) => words.test(text));
  if (!column || ![...column.codes].some(isKnown)) return () => true;
  return (feature) => feature.text(column.name) === '' || USES[mode].test(feature.text(column.name));
}
