/** The steps of a build that depend on speeds, and so the only ones that new traffic repeats. */
import {
  contractRoads,
  customizeRoads,
  findConnectivity,
  type HierarchyPage,
  type RoadGraph,
} from '@starway/core/internal';
import type { RoadClass } from '@starway/core/roads';
import {
  type JobResult,
  listRoads,
  type PageJob,
  planRoads,
  planTiles,
  type RoadContents,
  type RoadPlan,
  runPageJob,
  type WrittenRoads,
} from '@starway/formats/internal';
import type { BuildReport } from '../output/report.ts';
import { collectAfterStep, thenCollect } from '../threads/garbage.ts';
import type { BuildContext } from './build-context.ts';
import { type PageFile, storeIn } from './page-file.ts';

/** A customization takes as much memory as all the rest of a build. A larger region has only one at a time. */
const MOST_EDGES_TO_OVERLAP = 1_000_000;

interface PageWork {
  readonly plan: RoadPlan;
  /** The plan's jobs, in groups that one thread does in a row. */
  readonly batches: readonly (readonly PageJob[])[];
  readonly pageFile: PageFile;
  readonly pagesBegun: Int32Array;
}

/** What the build's own thread has besides. */
interface LocalWork {
  showProgress(): void;
  /** The hierarchy of all open roads, from which the plan was made. It is let go when its pages are written. */
  plain: HierarchyPage | undefined;
}

export async function writeRoads(
  graph: RoadGraph,
  order: Int32Array,
  excludable: readonly RoadClass[],
  context: BuildContext,
): Promise<WrittenRoads> {
  const { threads, pageFile, progress } = context;
  const pagesBegun = threads.share(new Int32Array(1));
  const local: LocalWork = {
    showProgress: () => progress('Customizing and writing', pagesBegun[0] / plan.pageCount),
    plain: undefined,
  };
  const contents = await contract(graph, order, excludable, context);
  progress('Contracting', 0.5);
  const tiles = await thenCollect(() => threads.share(planTiles(graph)));
  await thenCollect(() => {
    local.plain = customizeRoads(graph, contents.contraction);
  });
  const plan = await thenCollect(() => threads.share(planRoads(contents, tiles, local.plain as HierarchyPage)));
  const inFirstBatch =
    order.length > MOST_EDGES_TO_OVERLAP ? plan.jobs.filter(({ kind }) => kind === 'hierarchy').length : 1;
  const batches = [plan.jobs.slice(0, inFirstBatch), ...plan.jobs.slice(inFirstBatch).map((job) => [job])];
  const results: JobResult[] = [];
  for await (const batch of threads.run('writePages', { plan, batches, pageFile, pagesBegun }, batches.length, local)) {
    results.push(...batch);
  }
  return listRoads(plan, results, storeIn(pageFile));
}

export function writePagesTask(work: PageWork, local?: LocalWork): (batch: number) => JobResult[] {
  const { plan, batches, pageFile, pagesBegun } = work;
  const onPage = (): void => {
    Atomics.add(pagesBegun, 0, 1);
    local?.showProgress();
  };
  const run = (job: PageJob): JobResult => {
    const plain = local?.plain;
    if (local) local.plain = undefined;
    return runPageJob(plan, job, storeIn(pageFile), onPage, plain);
  };
  return (batch) =>
    batches[batch].map((job) => {
      const startedAt = performance.now();
      const result = run(job);
      if (job.kind === 'hierarchy') collectAfterStep(startedAt);
      return result;
    });
}

async function contract(
  graph: RoadGraph,
  order: Int32Array,
  excludable: readonly RoadClass[],
  context: BuildContext,
): Promise<RoadContents> {
  const { threads, report, progress } = context;
  progress('Contracting', 0);
  const { connected, sizes } = await thenCollect(() => findConnectivity(graph));
  reportComponents(sizes, order.length, report);
  const contraction = await thenCollect(() => threads.share(contractRoads(graph, order)));
  return { graph, contraction, excludable, connected };
}

function reportComponents(sizes: readonly number[], edges: number, report: BuildReport): void {
  const share = ((100 * (sizes[0] ?? 0)) / edges).toFixed(1);
  const count = `${sizes.length.toLocaleString('en')} connected ${sizes.length === 1 ? 'component' : 'components'}`;
  report.note(`${count}; the largest has ${share}% of the edges`);
}
