/** Prints results as the rows of a Markdown table. */
import { cpus } from 'node:os';
import { median, quantile } from './race.ts';

export function printHeading(): void {
  console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}\n`);
  printRow('Work', 'Starway', 'Peer', 'Speed-up', 'Target');
  printRow(...Array(5).fill('---'));
}

/** Medians of milliseconds. The target is how many times faster Starway should be. */
export function printDuel(
  work: string,
  ours: number[] | undefined,
  peer: string,
  theirs: number[] | undefined,
  target?: number,
): void {
  if (!ours) throw new Error(`${work} was not measured`);
  if (!theirs) {
    printRow(work, withSpread(ours), `${peer}: not at hand`, '', '');
    return;
  }
  const ratio = median(theirs) / median(ours);
  const verdict = target === undefined ? '' : `${digits(target)}×: ${ratio >= target ? 'met' : '**missed**'}`;
  printRow(work, withSpread(ours), `${peer} ${withSpread(theirs)}`, `${digits(ratio)}×`, verdict);
}

export function printFigure(work: string, value: number, unit: string, limit?: number): void {
  const verdict = limit === undefined ? '' : `${digits(limit)} ${unit}: ${value <= limit ? 'met' : '**missed**'}`;
  printRow(work, `${digits(value)} ${unit}`, '', '', verdict);
}

/** `parts` are those of `Isolate.peakMemory`. */
export function printMemory(work: string, parts: readonly number[], hasTarget = true): void {
  const total = parts.reduce((sum, part) => sum + part, 0);
  printFigure(
    `${work} (heap ${digits(parts[0])}, buffers ${digits(parts[1])}, WebAssembly ${digits(parts[2])})`,
    total,
    'MB',
    hasTarget ? 96 : undefined,
  );
}

export function printTimes(work: string, milliseconds: number[]): void {
  printRow(work, withSpread(milliseconds), '', '', '');
}

/** The median, give or take half the range between the quartiles. */
function withSpread(milliseconds: number[]): string {
  const middle = median(milliseconds);
  const spread = (50 * (quantile(milliseconds, 0.75) - quantile(milliseconds, 0.25))) / middle;
  const [scale, unit] = middle < 1 ? [1000, 'µs'] : middle < 1000 ? [1, 'ms'] : [0.001, 's'];
  return `${digits(middle * scale)} ${unit} ± ${Math.round(spread)}%`;
}

function digits(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 });
}

function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}
