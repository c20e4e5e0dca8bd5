import type { HierarchyPage, Measures, RoadTile, Shortcuts } from '@starway/core/internal';
import { type Page, pagesOf } from './cache/page.ts';
import type { Front } from './container/front.ts';
import type { SnapshotInfo } from './info.ts';
import { readGuests, readHierarchyPage, readMeasures } from './sections/read-hierarchy.ts';
import { readTile, readTileIds, type TileIds } from './sections/read-tile.ts';
import { ensure, SnapshotError } from './snapshot-error.ts';

/** What the directory says of a snapshot's roads. */
export interface RoadPages {
  readonly summary: NonNullable<SnapshotInfo['roads']>;
  readonly tiles: readonly Page<RoadTile>[];
  readonly ids: readonly Page<TileIds>[];
  readonly firstSegment: Int32Array;
  readonly tileBoxes: Int32Array;
  readonly tileKinds: Int32Array;

  readonly hierarchy: readonly Page<HierarchyPage>[];
  readonly guests: readonly Page<Shortcuts>[];
  readonly measures: readonly Page<Measures>[];
  readonly firstRank: Int32Array;
  /** For each hierarchy page, the later ones that hold parents of its nodes. */
  readonly firstParent: Int32Array;
  readonly parentPage: Int32Array;
}

export function roadPagesOf({ info, sections }: Front): RoadPages {
  const summary = info.roads;
  if (!summary) {
    throw new SnapshotError(
      'NoRoads',
      'the snapshot holds a graph with no longitudes and latitudes, so it has no routes',
    );
  }
  const [tileSection, hierarchySection] = [sections.get('tiles'), sections.get('hierarchy')];
  ensure(tileSection !== undefined && hierarchySection !== undefined, 'its roads are missing');
  const tileCount = tileSection.checksum.length;
  const firstSegment = tileSection.columns.offsets('segments', tileCount);
  const sides = ['west', 'south', 'east', 'north'].map((side) => tileSection.columns.int32(side, tileCount));
  const firstRank = hierarchySection.columns.offsets('nodes', hierarchySection.checksum.length);
  const firstParent = hierarchySection.columns.offsets('parents', hierarchySection.checksum.length);
  const parentPage = hierarchySection.columns.int32('parent', firstParent.at(-1));
  const agrees = firstSegment.at(-1) === summary.segments && firstRank.at(-1) === summary.edges;
  ensure(
    agrees && parentPage.every((page) => page >= 0 && page + 1 < firstRank.length),
    'its directory disagrees with its header',
  );

  const tiles = pagesOf(sections, {
    name: 'tiles',
    expansionFactor: 8,
    decode: (columns, index) =>
      readTile(columns, index, firstSegment[index], firstSegment[index + 1] - firstSegment[index]),
  });
  const hierarchy = pagesOf(sections, {
    name: 'hierarchy',
    expansionFactor: 8,
    decode: (columns, index) => readHierarchyPage(columns, firstRank[index], firstRank[index + 1] - firstRank[index]),
  });
  return {
    summary,
    tiles,
    ids: pagesOf(sections, {
      name: 'ids',
      expansionFactor: 7,
      bases: tiles,
      decode: (columns, _, tile) => readTileIds(columns, tile),
    }),
    firstSegment,
    tileBoxes: new Int32Array(4 * tileCount).map((_, i) => sides[i & 3][i >> 2]),
    // Without this column, any tile may hold any kind of road.
    tileKinds: tileSection.columns.has('kinds')
      ? tileSection.columns.int32('kinds', tileCount)
      : new Int32Array(tileCount).fill(-1),
    hierarchy,
    guests: pagesOf(sections, { name: 'guests', expansionFactor: 6, decode: readGuests }),
    measures: pagesOf(sections, {
      name: 'measures',
      expansionFactor: 14,
      bases: hierarchy,
      decode: (columns, _, page) => readMeasures(columns, page),
    }),
    firstRank,
    firstParent,
    parentPage,
  };
}
