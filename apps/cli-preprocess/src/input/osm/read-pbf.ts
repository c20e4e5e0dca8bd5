import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { PbfReader } from 'pbf';
import type { Progress } from '../../output/progress.ts';
import { UserError } from '../../user-error.ts';
import { fileSize } from '../text/bytes.ts';
import { quote } from '../text/read-text.ts';
import type { OsmCollector } from './osm-collector.ts';
import { type BlobLocation, decodeBlobs, listBlobs, PbfFault } from './pbf-blobs.ts';
import { PbfBlock } from './pbf-block.ts';

const SUPPORTED_FEATURES = ['OsmSchema-V0.6', 'DenseNodes', 'LocationsOnWays', 'Sort.Type_then_ID'];
const REQUIRED_FEATURE_FIELD = 4;

function checkFeatures(header: Uint8Array): void {
  const pbf = new PbfReader(header);
  for (let field = pbf.nextField(); field; field = pbf.nextField()) {
    if (field !== REQUIRED_FEATURE_FIELD) continue;
    const feature = pbf.readString();
    if (SUPPORTED_FEATURES.includes(feature)) continue;
    const command = feature === 'HistoricalInformation' ? 'time-filter' : 'cat';
    throw new PbfFault(
      `requires the feature ${quote(feature)}, which is not supported. Try: osmium ${command} FILE -o NEW.osm.pbf`,
    );
  }
}

/** Reads the ways first and then the nodes, so that only the nodes on roads are ever held. */
export async function readPbf(path: string, collector: OsmCollector, progress: Progress): Promise<void> {
  const size = await fileSize(path);
  const file = await open(path);
  try {
    const blobs = await listBlobs(file, size);
    const ofType = (type: string): BlobLocation[] => blobs.filter((blob) => blob.type === type);
    await decodeBlobs(file, ofType('OSMHeader'), checkFeatures);

    const withNodes: BlobLocation[] = [];
    await decodeBlobs(file, ofType('OSMData'), (bytes, blob) => {
      progress(`Reading the ways of ${basename(path)}`, blob.offset / size);
      if (new PbfBlock(bytes, collector).readWaysAndRelations()) withNodes.push(blob);
    });
    collector.nodes.seal();
    let done = 0;
    await decodeBlobs(file, withNodes, (bytes) => {
      progress(`Reading the nodes of ${basename(path)}`, done++ / withNodes.length);
      new PbfBlock(bytes, collector).readNodes();
    });
  } catch (error) {
    throw error instanceof PbfFault ? new UserError(`${path} ${error.message}`) : error;
  } finally {
    await file.close();
  }
}
