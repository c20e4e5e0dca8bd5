import { lastAtMost } from '@starway/core/internal';
import { PageList } from '../cache/page.ts';
import type { PageCache } from '../cache/page-cache.ts';
import type { Front } from '../container/front.ts';
import { PackedIds } from './ids.ts';
import { loadHierarchyPage, loadMeasures } from './packed-hierarchy.ts';
import { type PackedHierarchy, PackedSearch } from './packed-search.ts';
import { PackedTile } from './packed-tile.ts';
import type { RoadDirectory, RoadPages } from './road-directory.ts';

/** In memory a page also has an index of its blocks. */
const WITH_INDEX = 1.2;

/** The pages of version 2. */
export function roadPages({ sections }: Front, directory: RoadDirectory, cache: PageCache): RoadPages {
  const { firstSegment, firstRank, summary } = directory;
  const hierarchy = PageList.of(sections, {
    name: 'hierarchy',
    expansionFactor: WITH_INDEX,
    load: (bytes, page) => loadHierarchyPage(bytes, page, cache, firstRank),
  });
  const measures = PageList.of(sections, {
    name: 'measures',
    expansionFactor: 10,
    bases: hierarchy,
    load: (bytes, page, base) => loadMeasures(bytes, page, cache, base),
  });
  return {
    tiles: PageList.of(sections, {
      name: 'tiles',
      expansionFactor: WITH_INDEX,
      load: (bytes, page) => new PackedTile(bytes, page, cache, firstSegment),
    }),
    ids: PageList.of(sections, {
      name: 'ids',
      expansionFactor: 1,
      load: (bytes, page) => new PackedIds(bytes, page, cache),
    }),
    hierarchy,
    measures,
    areReadInPlace: true,
    createSearch(direction, pager) {
      const pages: PackedHierarchy = {
        height: summary.hierarchyHeight,
        pageOf: (rank) => pager.get(hierarchy.at(lastAtMost(firstRank, rank, 0, hierarchy.length))),
        measuresOf: ({ page }) => pager.get(measures.at(page.index)),
      };
      return new PackedSearch(pages, cache.arena, direction);
    },
    checkHierarchyPage(index, pager) {
      pager.expect(hierarchy.at(index));
      pager.get(measures.at(index));
      cache.arena.memory.kernels.checkArcs(pager.get(hierarchy.at(index)).page.address);
    },
  };
}
