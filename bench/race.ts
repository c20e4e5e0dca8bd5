/** Runs contestants in turn, round after round, so that whatever disturbs the machine disturbs them all. */
import { seededRandom } from '../packages/core/src/internal.ts';

/** What one contestant took for one round, and an answer to compare with the others'. */
export interface Lap {
  readonly cost: number;
  readonly answer?: number;
}

export type Contestant = (round: number) => Lap | Promise<Lap>;

/** Each contestant's cost in each counted round. One that is not at hand has none. */
export type Results = Record<string, number[] | undefined>;

export interface RaceOptions {
  readonly rounds: number;
  readonly warmUps?: number;
  /** How far answers may differ, as a share. Engines with their own profiles do not agree exactly. */
  readonly tolerance?: number;
  /** Contestants that route on the same file, and so must agree exactly whatever the tolerance. */
  readonly exact?: readonly string[];
}

/** For a race of this build, 0.1, and this build on the snapshot of 0.1. The two builds' profiles differ a little. */
export const AGAINST_RELEASE = { tolerance: 0.02, exact: ['released', 'version1'] } as const;

export async function race(
  contestants: Record<string, Contestant | undefined>,
  options: RaceOptions,
): Promise<Results> {
  const { rounds, warmUps = 1, tolerance = 0, exact = [] } = options;
  const present = Object.entries(contestants).filter((entry): entry is [string, Contestant] => entry[1] !== undefined);
  const results: Results = Object.fromEntries(present.map(([name]) => [name, []]));
  for (let round = 0; round < warmUps + rounds; round++) {
    const answers = new Map<string, number>();
    for (const [name, run] of round % 2 === 0 ? present : present.toReversed()) {
      const { cost, answer } = await run(round);
      if (round >= warmUps) results[name]?.push(cost);
      if (answer === undefined) continue;
      for (const [other, expected] of answers) {
        const allowed = exact.includes(name) && exact.includes(other) ? 0 : tolerance * answer;
        if (!(Math.abs(answer - expected) <= allowed)) {
          throw new Error(`${name} answered ${answer} where ${other} answered ${expected}`);
        }
      }
      answers.set(name, answer);
    }
  }
  return results;
}

/** Milliseconds for each of `count` items. */
export async function timed(count: number, work: () => number | undefined | Promise<number | undefined>): Promise<Lap> {
  const start = performance.now();
  const answer = await work();
  return { cost: (performance.now() - start) / count, answer };
}

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

/** Whole numbers below `bound`, the same for the same round. */
export function seeded(round: number, count: number, bound: number): number[] {
  const draw = seededRandom(1997 + 7919 * round);
  return Array.from({ length: count }, () => draw(bound));
}
