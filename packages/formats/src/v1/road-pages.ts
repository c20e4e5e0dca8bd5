/** The pages of version 1, whose columns are deflated. Each is decoded whole, into arrays on the heap. */
import { lastAtMost } from '@starway/core/internal';
import { type PageKind, PageList } from '../cache/page.ts';
import type { PageCache } from '../cache/page-cache.ts';
import { Columns } from '../container/deflated-columns.ts';
import type { Front } from '../container/front.ts';
import type { HierarchyPageLists, RoadDirectory, RoadPages } from '../sections/road-directory.ts';
import { ensure } from '../snapshot-error.ts';
import { DecodedIds, DecodedTile } from './decoded-tile.ts';
import { readGuests, readHierarchyPage, readMeasures } from './read-hierarchy.ts';
import { readTile, readTileIds } from './read-tile.ts';
import { type DecodedHierarchy, DecodedSearch } from './search.ts';

export function roadPagesOfVersion1({ sections }: Front, directory: RoadDirectory, cache: PageCache): RoadPages {
  const { firstSegment, firstRank, summary } = directory;
  const decoded = <Value extends object, Base extends object>(
    kind: Omit<PageKind<Value, Base>, 'load'>,
    decode: (columns: Columns, index: number, base: Base) => Value,
  ): PageList<Value> =>
    PageList.of(sections, {
      ...kind,
      load(bytes, page, base: Base) {
        const value = decode(Columns.ofPage(bytes), page.index, base);
        page.isDecoded = true;
        cache.admit(page, sizeOf(value));
        return value;
      },
    });

  const tiles = decoded({ name: 'tiles', expansionFactor: 8 }, (columns, index) => {
    const arrays = readTile(columns, firstSegment[index], firstSegment[index + 1] - firstSegment[index]);
    const isEdge = (edge: number): boolean => edge >= 0 && edge < 2 * summary.segments;
    ensure(arrays.armEdge.every(isEdge) && arrays.turnHead.every(isEdge), 'a turn leads to no edge');
    return new DecodedTile(index, firstSegment[index], arrays);
  });
  const ids = decoded(
    { name: 'ids', expansionFactor: 7, bases: tiles },
    (columns, _, { arrays }) => new DecodedIds(readTileIds(columns, arrays)),
  );
  const hierarchy = decoded({ name: 'hierarchy', expansionFactor: 8 }, (columns, index) =>
    readHierarchyPage(columns, firstRank[index], firstRank[index + 1] - firstRank[index]),
  );
  const guests = decoded({ name: 'guests', expansionFactor: 6 }, readGuests);
  const measures = decoded({ name: 'measures', expansionFactor: 14, bases: hierarchy }, (columns, _, page) =>
    readMeasures(columns, page),
  );
  const indexOf = (rank: number): number => lastAtMost(firstRank, rank);

  const plain: HierarchyPageLists = {
    hierarchy,
    measures,
    createSearch(direction, pager) {
      const pages: DecodedHierarchy = {
        height: summary.hierarchyHeight,
        pageOf: (rank) => pager.get(hierarchy.at(indexOf(rank))),
        guestsOf: (page) => pager.get(guests.at(indexOf(page.firstRank))),
        expectGuests: (page) => pager.expect(guests.at(indexOf(page.firstRank))),
        measuresOf: (page) => pager.get(measures.at(indexOf(page.firstRank))),
      };
      return new DecodedSearch(pages, direction);
    },
    checkPage(index, pager) {
      pager.expect(guests.at(index));
      pager.get(measures.at(index));
      pager.get(guests.at(index));
    },
  };
  return { tiles, ids, areReadInPlace: false, hierarchy: () => plain };
}

/** The memory that a decoded page takes: its arrays, and the `otherBytes` that it declares. */
function sizeOf(value: object): number {
  const fields: object & { otherBytes?: number } = 'arrays' in value ? (value.arrays as object) : value;
  const arrays = Object.values(fields).filter((field) => ArrayBuffer.isView(field));
  return arrays.reduce((sum, array) => sum + array.byteLength + 200, fields.otherBytes ?? 0);
}
