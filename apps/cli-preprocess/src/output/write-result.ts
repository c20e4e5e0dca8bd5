import { once } from 'node:events';
import { printableLines } from './print.ts';
import { writeWhole } from './write-whole.ts';

type ResultFormat = 'csv' | 'geojson';

export interface Destination {
  /** A file. Without one, or with `-`, a result goes to standard output. */
  readonly output?: string;
  readonly format?: ResultFormat;
}

/** The format that was asked for, or else the one that the output file's name suggests. */
export function resultFormat({ format, output }: Destination): ResultFormat {
  return format ?? (/\.(geo)?json$/i.test(output ?? '') ? 'geojson' : 'csv');
}

/** The file that a result goes to, if it goes to one. */
export function resultFile({ output }: Destination): string | undefined {
  return output === '-' ? undefined : output;
}

/** Whether a result appears on the terminal, where a progress bar would be drawn across its rows. */
export function goesToTerminal(destination: Destination): boolean {
  return resultFile(destination) === undefined && process.stdout.isTTY;
}

/** Streams text to a file, whole or not at all, or to standard output. */
export async function writeResult(destination: Destination, text: AsyncIterable<string>): Promise<void> {
  const file = resultFile(destination);
  if (file !== undefined) return writeWhole(file, text);
  for await (const chunk of text) {
    // A file or a pipe gets ids as they are. A terminal would obey the control characters in them.
    const shown = process.stdout.isTTY ? printableLines(chunk) : chunk;
    if (!process.stdout.write(shown)) await once(process.stdout, 'drain');
  }
}
