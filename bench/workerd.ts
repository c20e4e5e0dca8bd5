/** What the Worker costs in workerd on Porto, from its start to a warm request, beside release 0.1. */
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { inParallel } from './http.ts';
import { Isolate } from './isolate.ts';
import { buildPorto, portoTrips } from './porto-data.ts';
import { AGAINST_RELEASE, type Contestant, type Lap, median, quantile, race, timed } from './race.ts';
import { currentBuild, releasedBuild } from './release.ts';
import { printDuel, printFigure } from './report.ts';

const STEPS = 'steps=true';
const COLD_ROUNDS = 15;
const COLD_TRIPS = 60;
const DELAY = 50;
const CLIENTS = 32;
/** One workerd process can be a tenth slower than the next for all its life, so several of each are raced. */
const WARM_STARTS = 4;

const WARM_REQUESTS = [
  { work: 'route', service: 'route', query: '', count: 1000, size: 2 },
  { work: 'route with steps', service: 'route', query: STEPS, count: 1000, size: 2 },
  { work: '100 × 100 table', service: 'table', query: '', count: 30, size: 100 },
] as const;

/** This build and release 0.1 on their own snapshots, and this build on the snapshot of 0.1. */
type Isolates = Record<'current' | 'released' | 'version1', Isolate>;

export function measureCold(): Promise<void> {
  return withIsolates(async (isolates) => {
    const { bundle } = currentBuild();
    printFigure('Bundle', Buffer.byteLength(bundle) / 1e6, 'MB');
    printFigure('Bundle, gzipped', gzipSync(bundle).length / 1e6, 'MB');
    await raceStartUp(isolates);
    await raceFirstRoute(isolates);
    await measureSlowStorage(isolates);
  });
}

export function measureWarm(): Promise<void> {
  return withIsolates(async (isolates) => {
    for (const { work, service, query, count, size } of WARM_REQUESTS) {
      const requesting =
        (isolate: Isolate): Contestant =>
        async (round) => {
          const before = isolate.cpuMilliseconds;
          let answer = 0;
          await inParallel(portoTrips(round, count, size), CLIENTS, async (trip) => {
            const { routes, durations } = await isolate.ask(service, trip, query);
            answer += Math.round(10 * (routes?.[0].weight ?? durations?.[0][1] ?? 0));
          });
          return { cost: (isolate.cpuMilliseconds - before) / count, answer };
        };
      const results: Record<string, number[]> = { current: [], released: [], version1: [] };
      for (let start = 0; start < WARM_STARTS; start++) {
        for (const isolate of Object.values(isolates)) await isolate.restart();
        const costs = await race(forEach(isolates, requesting), { rounds: 4, warmUps: 6, ...AGAINST_RELEASE });
        for (const [name, all] of Object.entries(results)) all.push(...(costs[name] ?? []));
      }
      printDuel(`Porto, warm ${work}, server CPU`, results.current, '0.1', results.released, 1);
      printDuel('The same on a snapshot of version 1', results.version1, '0.1', results.released, 1);
    }
    const times: number[] = [];
    for (const trip of portoTrips(101, 3000)) times.push(await timeToAnswer(isolates.current, trip, ''));
    printFigure('Porto, warm route, p50 time to answer', 1000 * median(times), 'µs');
    printFigure('Porto, warm route, p99 time to answer', 1000 * quantile(times, 0.99), 'µs');
  });
}

async function raceStartUp({ current, released }: Isolates): Promise<void> {
  const starting = (isolate: Isolate, bundle?: string) => async (): Promise<Lap> => {
    await isolate.restart({}, bundle);
    return { cost: isolate.cpuMilliseconds };
  };
  const contestants = {
    empty: starting(current, 'export default {};'),
    current: starting(current),
    released: starting(released),
  };
  const results = await race(contestants, { rounds: COLD_ROUNDS });
  const beyondEmpty = (costs: number[] = []): number[] => costs.map((cost) => cost - median(results.empty ?? []));
  printDuel(
    "Start-up CPU beyond an empty Worker's",
    beyondEmpty(results.current),
    '0.1',
    beyondEmpty(results.released),
    1,
  );
}

async function raceFirstRoute(isolates: Isolates): Promise<void> {
  const times = new Map(Object.values(isolates).map((isolate) => [isolate, [] as number[]]));
  const firstRoute =
    (isolate: Isolate): Contestant =>
    async (round) => {
      await isolate.restart();
      const before = isolate.cpuMilliseconds;
      times.get(isolate)?.push(await timeToAnswer(isolate, portoTrips(round, 1)[0], STEPS));
      return { cost: isolate.cpuMilliseconds - before };
    };
  const cpu = await race(forEach(isolates, firstRoute), { rounds: COLD_ROUNDS, warmUps: 0 });
  const work = 'Porto, first route with steps, local R2 included';
  printDuel(`${work}, time to answer`, times.get(isolates.current), '0.1', times.get(isolates.released), 4);
  printDuel('The same, server CPU', cpu.current, '0.1', cpu.released, 4);
  printDuel('The same on a snapshot of version 1, server CPU', cpu.version1, '0.1', cpu.released, 1);
}

async function measureSlowStorage({ current }: Isolates): Promise<void> {
  const [times, rounds, reads]: number[][] = [[], [], []];
  for (const trip of portoTrips(200, COLD_TRIPS)) {
    await current.restart({ DELAY, KEEP_RANGES: true });
    times.push(await timeToAnswer(current, trip, STEPS));
    const seen = await current.reads();
    rounds.push(seen.rounds - 1);
    reads.push(seen.reads);
  }
  printFigure(`Porto, first route with ${DELAY} ms added to every read, median`, median(times), 'ms', 350);
  printFigure(`The same, slowest of ${COLD_TRIPS}`, Math.max(...times), 'ms', 350);
  printFigure('Porto, cold, most rounds after the catalog', Math.max(...rounds), 'rounds', 4);
  printFigure('Porto, cold, reads for the first route, median', median(reads), 'reads');

  const answered = current.cpuMilliseconds;
  await sleep(2000);
  printFigure('Porto, CPU of reading the rest in the background', current.cpuMilliseconds - answered, 'ms');
  const before = await current.reads();
  printFigure('Porto, reads of a new isolate, those in the background included', before.reads, 'reads');
  for (const trip of portoTrips(201, 500))
    await current.ask('route', trip, `${STEPS}&annotations=true&alternatives=true`);
  printFigure(
    'Porto, reads of pages by 500 routes, two seconds after the first',
    (await current.reads()).ranges.length - before.ranges.length,
    'reads',
    0,
  );
}

async function timeToAnswer(isolate: Isolate, trip: readonly unknown[], query: string): Promise<number> {
  return (await timed(1, async () => void (await isolate.ask('route', trip, query)))).cost;
}

function forEach(isolates: Isolates, contestantFor: (isolate: Isolate) => Contestant): Record<string, Contestant> {
  return Object.fromEntries(Object.entries(isolates).map(([name, isolate]) => [name, contestantFor(isolate)]));
}

async function withIsolates(work: (isolates: Isolates) => Promise<void>): Promise<void> {
  const [current, released] = [currentBuild(), releasedBuild()];
  const [snapshot, oldSnapshot] = [current, released].map((build) => buildPorto(build).snapshot);
  const isolates = {
    current: await Isolate.serving(current.bundle, snapshot),
    released: await Isolate.serving(released.bundle, oldSnapshot),
    version1: await Isolate.serving(current.bundle, oldSnapshot),
  };
  try {
    await work(isolates);
  } finally {
    for (const isolate of Object.values(isolates)) await isolate.stop();
  }
}
