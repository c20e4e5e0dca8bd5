/**
 * The checks that are too slow for the test suite: all fifteen algorithms against the known tree sum of
 * New York, and the hierarchy of Florida against DKD.
 *
 *   STARWAY_DATA=… node --conditions=starway-source bench/known-answers.ts
 */
import { openNetwork } from '../apps/cli-preprocess/src/analysis/open-network.ts';
import { NEW_YORK, nodeDraws, sumOfTrees } from '../apps/cli-preprocess/src/testing/new-york.ts';
import { algorithms } from '../packages/core/src/survey/index.ts';
import { dataFile } from './data-file.ts';

const SOURCES = 20;
const TARGETS = 500;

function report(claim: string, holds: boolean): void {
  console.log(`${holds ? 'ok   ' : 'WRONG'} ${claim}`);
  if (!holds) process.exitCode = 1;
}

async function checkNewYork(): Promise<void> {
  const { network } = await openNetwork(dataFile(NEW_YORK.file), {});
  for (const [name, { create }] of Object.entries(algorithms)) {
    const sum: number = sumOfTrees(network, create);
    report(`New York, ${name.toUpperCase()}: 50 trees add up to ${sum}`, sum === NEW_YORK.treeSum);
  }
}

async function checkFlorida(): Promise<void> {
  const { network } = await openNetwork(dataFile('data/dimacs/fla-unit-weights.gr.gz'), {});
  const hierarchy = network.hierarchy();
  const draw: () => number = nodeDraws(network.nodes.length);
  const [sources, targets] = [SOURCES, TARGETS].map((length) => Array.from({ length }, draw));
  const table = [...hierarchy.matrix(sources, targets)];
  let agreeing = 0;
  for (const [row, { source, distances }] of [...network.matrix(sources, targets, { solver: 'dkd' })].entries()) {
    agreeing += targets.filter((target, column) => {
      const answers = [hierarchy.distance(source, target), hierarchy.path(source, target)?.distance ?? Infinity];
      return [...answers, table[row].distances[column]].every((answer) => answer === distances[column]);
    }).length;
  }
  const claim = `the hierarchy's distance, path and table agree with DKD on ${agreeing} of ${SOURCES * TARGETS} pairs`;
  report(`Florida: ${claim}`, agreeing === SOURCES * TARGETS);
}

await checkNewYork();
await checkFlorida();
