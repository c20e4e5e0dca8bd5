/** Replaces the characters that a terminal would treat as commands, or that XML forbids. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\ufffe\uffff]/gu, '\ufffd');
}

/** Like `printable`, but line ends stay. */
export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

export function printLines(lines: readonly string[]): void {
  for (const line of lines) console.log(printable(line));
}

/** Prints on standard error, so that a result on standard output stays clean. */
export function printNotes(lines: readonly string[]): void {
  for (const line of lines) console.error(printable(line));
}
