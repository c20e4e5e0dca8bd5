import { printable } from '../output/print.ts';
import { counted, tabulate } from '../output/wording.ts';
import { type AlgorithmResult, type Comparison, type NetworkSummary, RECOMMENDED } from './comparison.ts';

/** A measurement to three significant digits, with none lost before the point. */
export function figure(value: number): string {
  const digits =
    value >= 100 ? { maximumFractionDigits: 0 } : { minimumSignificantDigits: 3, maximumSignificantDigits: 3 };
  return value.toLocaleString('en', digits);
}

export const SUMMARY_HEADER: readonly string[] = [
  'Nodes',
  'Arcs',
  'Arcs per node',
  'Longest arc',
  'Mean arc',
  'Standard deviation',
];

export function summaryCells(network: NetworkSummary): string[] {
  const { nodes, arcs, arcNodeRatio, maximumArcLength, meanArcLength, arcLengthDeviation } = network;
  const length = (value: number): string =>
    value.toLocaleString('en', { maximumSignificantDigits: value < 1e6 ? 6 : 15 });
  const counts = [nodes, arcs].map((count) => count.toLocaleString('en'));
  return [
    ...counts,
    arcNodeRatio.toFixed(2),
    length(maximumArcLength),
    figure(meanArcLength),
    figure(arcLengthDeviation),
  ];
}

export function comparisonText({ network, sources, ranking }: Comparison): string {
  const name = printable(network.name) + (network.unit ? ` (${network.unit})` : '');
  const header = ['Rank', 'Algorithm', 'ms per tree', 'Relative', 'Scans per node'];
  const summary = [
    ['Network', ...SUMMARY_HEADER],
    [name, ...summaryCells(network)],
  ];
  const ranks = ranking.map((result, rank) => rankCells(result, rank, ranking[0]));
  const lines = [
    ...tabulate(summary, (column) => column === 0),
    '',
    ...tabulate([header, ...ranks], (column) => column === 1),
    '',
    `* The paper's three. Times are processor time, and the mean of ${counted(sources.length, 'one-to-all tree')}.`,
    ...ranking.flatMap(remark),
    agreement(ranking),
  ];
  return `${lines.join('\n')}\n`;
}

function rankCells(
  { algorithm, title, milliseconds, scansPerNode, status }: AlgorithmResult,
  rank: number,
  best: AlgorithmResult,
): string[] {
  const name = `${algorithm.toUpperCase()}${RECOMMENDED.includes(algorithm) ? '*' : ' '} ${title}`;
  if (milliseconds === null || scansPerNode === null) return ['-', name, status, '', ''];
  const relative = milliseconds / (best.milliseconds ?? milliseconds);
  return [String(rank + 1), name, figure(milliseconds), figure(relative), figure(scansPerNode)];
}

function remark({ algorithm, status, reason }: AlgorithmResult): string[] {
  const name = algorithm.toUpperCase();
  if (status === 'finished') return [];
  return [status === 'refused' ? `${name} refused: ${reason}.` : `Gave up on ${name}: ${reason} (--time-limit).`];
}

function agreement(ranking: readonly AlgorithmResult[]): string {
  const wrong = ranking.filter(({ agrees }) => agrees === false).map(({ algorithm }) => algorithm.toUpperCase());
  if (wrong.length > 0) return `The distances of ${wrong.join(', ')} DISAGREE with those of DKH.`;
  const checked = ranking.filter(({ agrees }) => agrees).length;
  if (checked === 0) return 'No algorithm finished a tree, so no distances were checked.';
  return `The distances of all ${checked}${checked < ranking.length ? ' that finished a tree' : ''} agree.`;
}
