/** A table under closures: the hierarchy's cells where their paths are open, and searches for the others. */
import { lastAtMost } from '../../graph/index-arrays.ts';
import { ListMap } from '../../graph/list-map.ts';
import { byRank, rankOf, type Snap } from '../snapping/snap.ts';
import type { Cost } from '../types.ts';
import { HalfPaths, isBlockedEdge } from './blocked-paths.ts';
import type { SearchContext } from './context.ts';
import { Destination, isFar } from './destination.ts';
import { DetourSearch } from './detour-search.ts';
import { tabulate } from './hierarchy-table.ts';
import { directCost, type Exit, type RecordCell, reachable, readExits, seedsOf, startsOf, targetsOf } from './path.ts';

/** About what the search for one cell costs. A row with many blocked cells is cheaper as one search without potentials. */
const SCANS_PER_CELL = 4000;
const LEAST_CELLS_OF_ROW = 8;
/** The first rows also check the shortcuts that later ones share. */
const FIRST_ROWS = 20;
/** What is read for the waypoints in one page of the hierarchy, before any search, where pages do not stay in memory. */
const BYTES_PER_PAGE = 800_000;

/** The words of a cell. `DEPTH` is where its path turns in the hierarchy, or one of the states below. */
const [WEIGHT, DECISECONDS, DECIMETRES, DEPTH, WORDS] = [0, 1, 2, 3, 4];
const [DONE, BLOCKED] = [-1, -2];

export async function tabulateWithDetours(
  context: SearchContext,
  sources: readonly Snap[],
  destinations: readonly Snap[],
  record: RecordCell,
): Promise<void> {
  const pagesOf = (snaps: readonly Snap[]): number =>
    new Set(snaps.map((snap) => lastAtMost(context.hierarchy.firstRank, rankOf(snap)))).size;
  context.work.expectToRead(BYTES_PER_PAGE * (pagesOf(sources) + pagesOf(destinations)));
  await context.makeRoom(4 * WORDS * sources.length * destinations.length);
  const table = new DetourTable(context, sources, destinations, record);
  await table.askHierarchy();
  await table.searchByRow();
  await table.searchByCell();
}

class DetourTable {
  private readonly context: SearchContext;
  private readonly sources: readonly Snap[];
  private readonly destinations: readonly Snap[];
  private readonly record: RecordCell;
  private readonly cells: Int32Array;

  constructor(context: SearchContext, sources: readonly Snap[], destinations: readonly Snap[], record: RecordCell) {
    this.context = context;
    this.sources = sources;
    this.destinations = destinations;
    this.record = record;
    this.cells = context
      .newBuffers()
      .take(Int32Array, WORDS * sources.length * destinations.length)
      .fill(DONE);
  }

  /** Records the cells whose paths are open, and marks the others. */
  async askHierarchy(): Promise<void> {
    const { context, cells, sources, destinations } = this;
    const cellsFrom = new ListMap<readonly Exit[], number>();
    await tabulate(context, sources, destinations, (row, column, cost, exits, depth) => {
      if (!exits) return this.record(row, column, cost);
      const cell = this.cellAt(row, column);
      cells[cell + WEIGHT] = cost.weight;
      cells[cell + DECISECONDS] = cost.deciseconds;
      cells[cell + DECIMETRES] = cost.decimetres;
      cells[cell + DEPTH] = depth;
      cellsFrom.add(exits, cell);
    });

    const { forward, backward } = context.hierarchy.search;
    const [ascents, descents] = [new HalfPaths(context, forward), new HalfPaths(context, backward)];
    const spentBefore = context.work.spent;
    let done = 0;
    for (const [exits, own] of cellsFrom) {
      if (await this.isAnyBlocked(exits)) for (const cell of own) cells[cell + DEPTH] = BLOCKED;
      await this.markBlocked(own, (depths) => ascents.blockedAmong(seedsOf(exits), depths));
      if (++done >= FIRST_ROWS) context.work.project(spentBefore, done, cellsFrom.size + destinations.length);
    }
    for (const column of byRank(destinations)) {
      const { arrivals } = destinations[column];
      const own = sources.map((_, row) => this.cellAt(row, column));
      await this.markBlocked(own, (depths) => descents.blockedAmong(targetsOf(arrivals), depths));
      own.forEach((cell, row) => {
        if (cells[cell + DEPTH] < 0) return;
        const [weight, deciseconds, decimetres] = [
          cells[cell + WEIGHT],
          cells[cell + DECISECONDS],
          cells[cell + DECIMETRES],
        ];
        this.record(row, column, { weight, deciseconds, decimetres });
      });
    }
  }

  /** Gives up on a row once the cells that are left would be cheaper one by one, and on all rows if that comes early. */
  async searchByRow(): Promise<void> {
    const { context, destinations } = this;
    const rows = [...this.sources.keys()].filter((row) => this.nearBlockedColumns(row).length >= LEAST_CELLS_OF_ROW);
    const spentBefore = context.work.spent;
    let balance = 2;
    for (const [done, row] of rows.entries()) {
      const columns = this.nearBlockedColumns(row);
      const detour = new DetourSearch(
        context,
        columns.map((column) => reachable(destinations[column].arrivals)),
      );
      const { search } = detour;
      await detour.seed(await this.exitsOf(row));
      const patience = (): number => detour.lastFound + SCANS_PER_CELL * Math.max(1, detour.missing);
      while (!search.isOver && search.scans < patience()) await search.run(patience());
      const found = [...columns.keys()].filter((i) => detour.isFinal(i));
      for (const i of found) this.finish(row, columns[i], detour.arrivals[i]?.cost);
      search.release();
      balance += search.scans < SCANS_PER_CELL * found.length ? 1 : -1;
      if (balance <= 0) return;
      context.work.project(spentBefore, done + 1, rows.length);
    }
  }

  async searchByCell(): Promise<void> {
    const { context, sources, destinations } = this;
    const total = sources.reduce((sum, _, row) => sum + this.blockedColumns(row).length, 0);
    const spentBefore = context.work.spent;
    let done = 0;
    const rows = byRank(sources);
    for (const column of byRank(destinations)) {
      const destination = new Destination(context, reachable(destinations[column].arrivals));
      for (const row of rows) {
        if (this.cells[this.cellAt(row, column) + DEPTH] !== BLOCKED) continue;
        this.finish(row, column, (await destination.reachFrom(await this.exitsOf(row)))?.cost);
        if (++done >= LEAST_CELLS_OF_ROW) context.work.project(spentBefore, done, total);
      }
      destination.release();
    }
  }

  private async markBlocked(own: readonly number[], check: (depths: number[]) => Promise<Set<number>>): Promise<void> {
    const { cells } = this;
    const depths = [...new Set(own.map((cell) => cells[cell + DEPTH]))].filter((depth) => depth >= 0);
    if (depths.length === 0) return;
    const blocked = await check(depths);
    for (const cell of own) if (blocked.has(cells[cell + DEPTH])) cells[cell + DEPTH] = BLOCKED;
  }

  /** A start's own edge is known to be open ahead of it. */
  private isAnyBlocked(exits: readonly Exit[]): Promise<boolean> {
    const { context } = this;
    return context.network.read(() => exits.some(({ edge, isOwn }) => !isOwn && isBlockedEdge(context, edge)));
  }

  private finish(row: number, column: number, searched: Cost | undefined): void {
    const direct = directCost(startsOf(this.sources[row]), this.destinations[column].arrivals);
    const cost = !searched || (direct && direct.weight <= searched.weight) ? direct : searched;
    this.cells[this.cellAt(row, column) + DEPTH] = DONE;
    if (cost) this.record(row, column, cost);
  }

  private exitsOf(row: number): Promise<Exit[]> {
    return readExits(this.context.network, startsOf(this.sources[row]));
  }

  private blockedColumns(row: number): number[] {
    return [...this.destinations.keys()].filter((column) => this.cells[this.cellAt(row, column) + DEPTH] === BLOCKED);
  }

  private nearBlockedColumns(row: number): number[] {
    const [from] = this.sources[row].departures;
    return this.blockedColumns(row).filter((column) => !isFar(from, this.destinations[column].arrivals[0]));
  }

  private cellAt(row: number, column: number): number {
    return WORDS * (row * this.destinations.length + column);
  }
}
