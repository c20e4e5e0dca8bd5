import { createHash } from 'node:crypto';
import { type Position, type Router, RoutingError, type SolverName } from '@starway/core/roads';
import { SnapshotError } from '@starway/formats';
import { type Bounds, positionIn } from '../bounds.ts';

/** A trip too long for DKD's budget is halved this often before it is given up. */
const MOST_HALVINGS = 8;

export interface Sample {
  readonly routes: number;
  readonly seed: number;
}

/** Holds the hierarchy to DKD on trips between roads drawn at random. Returns how many trips were compared. */
export async function compareRoutes(
  router: Router,
  bounds: Bounds,
  { routes, seed }: Sample,
  onProgress: (fraction: number) => void,
): Promise<number> {
  const roadNear = async (x: number, y: number): Promise<Position> => {
    const position = positionIn(bounds, x, y);
    return (await router.nearest({ position, radius: Number.POSITIVE_INFINITY }))[0].position;
  };
  const compareTrip = async ([x, y, toX, toY]: number[], halvings: number): Promise<boolean> => {
    try {
      await compare(router, await roadNear(x, y), await roadNear(toX, toY));
      return true;
    } catch (error) {
      if (!(error instanceof RoutingError && error.code === 'TooBig')) throw error;
      return halvings < MOST_HALVINGS && compareTrip([x, y, (x + toX) / 2, (y + toY) / 2], halvings + 1);
    }
  };
  let compared = 0;
  for (let trip = 0; trip < routes; trip++) {
    onProgress(trip / routes);
    if (await compareTrip(draw(seed, trip), 0)) compared++;
  }
  return compared;
}

/** Four numbers from 0 to 1, the same for the same seed and trip. */
function draw(seed: number, trip: number): number[] {
  const digest = createHash('sha256').update(`${seed} ${trip}`).digest();
  return [0, 4, 8, 12].map((at) => digest.readUInt32BE(at) / 2 ** 32);
}

async function compare(router: Router, from: Position, to: Position): Promise<void> {
  const weightBy = (solver: SolverName): Promise<number | string> =>
    router.route([{ position: from }, { position: to }], { solver, snapping: 'any' }).then(
      ({ routes }) => routes[0].weight,
      (error: unknown) => {
        if (error instanceof RoutingError && error.code === 'NoRoute') return 'no route';
        throw error;
      },
    );
  const [byDkd, byHierarchy] = [await weightBy('dkd'), await weightBy('cch')];
  if (byDkd === byHierarchy) return;
  const findings = `from ${from} to ${to} its hierarchy finds ${byHierarchy} and DKD finds ${byDkd}`;
  throw new SnapshotError('Damaged', `the snapshot contradicts itself: ${findings}; build it again`);
}
