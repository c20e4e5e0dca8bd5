import { Command } from 'commander';
import type { TableOptions } from '../input/text/table.ts';
import { addTextOptions } from './input-options.ts';

export function trafficCommand(): Command {
  const command = new Command('traffic')
    .description('write a snapshot with new speeds and closures')
    .argument('<snapshot>', 'a file that build wrote')
    .argument('<speeds>', 'rows of from_osm_id,to_osm_id,km/h or way_id,km/h; a speed of 0 closes the road')
    .requiredOption('-o, --output <file>', 'the snapshot to write');
  return addTextOptions(command).action(
    async (snapshot: string, speeds: string, options: TableOptions & { output: string }) => {
      const [{ updateTraffic }, { saveSnapshot }] = await Promise.all([
        import('../preprocess/traffic/update-traffic.ts'),
        import('../preprocess/save-snapshot.ts'),
      ]);
      await saveSnapshot(options.output, [speeds], (observers) => updateTraffic(snapshot, speeds, options, observers));
    },
  );
}
