/** The syntax that `.gr` and `.co` files share: comments, one problem line, then records of three numbers. */

import { UserError } from '../user-error.ts';
import { PLAIN_NUMBER } from './text/numbers.ts';
import { lineError, quote, readLines, type TextOptions } from './text/read-text.ts';

const SPACE = 32;
const ZERO = 48;

/** One kind of DIMACS file. */
export interface Dialect {
  /** The problem line, with a group for each of its counts. */
  readonly problem: RegExp;
  readonly problemForm: string;
  /** A record as the format describes it: its letter and the names of its three numbers. */
  readonly record: readonly [letter: string, string, string, string];
  /** How to recognise a file of the other kind, and the advice to give for it. */
  readonly mistaken: { readonly problem: RegExp; readonly advice: string };
}

export interface RecordListener {
  onProblem(counts: readonly number[], line: number): void;
  /** `fields` is used again for the next record. */
  onRecord(fields: Float64Array, line: number): void;
}

export async function readRecords(
  file: string,
  dialect: Dialect,
  listener: RecordListener,
  options: TextOptions,
): Promise<void> {
  const [letter] = dialect.record;
  const fields = new Float64Array(3);
  let hasProblem = false;
  for await (const { lines, firstLine } of readLines(file, options)) {
    for (let i = 0; i < lines.length; i++) {
      const line = firstLine + i;
      if (hasProblem && lines[i][0] === letter && scanWholeNumbers(lines[i], fields)) {
        listener.onRecord(fields, line);
        continue;
      }
      const text = lines[i].trim();
      if (text === '' || /^(c\b|[#%])/i.test(text)) continue;
      if (hasProblem) listener.onRecord(parseRecord(file, line, text, dialect), line);
      else listener.onProblem(parseProblem(file, line, text, dialect), line);
      hasProblem = true;
    }
  }
  if (!hasProblem) throw new UserError(`${file} has no problem line, "${dialect.problemForm}"`);
}

/** Reads a record of plain digits, as nearly all are, without making a string. False for anything else. */
function scanWholeNumbers(text: string, fields: Float64Array): boolean {
  let at = 1;
  for (let field = 0; field < fields.length; field++) {
    if (text.charCodeAt(at++) !== SPACE) return false;
    const sign = text[at] === '-' ? -1 : 1;
    const start = sign < 0 ? ++at : at;
    let value = 0;
    for (; at < text.length; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (at === start || at - start > 15) return false;
    fields[field] = sign * value;
  }
  return at === text.length;
}

function parseProblem(file: string, line: number, text: string, dialect: Dialect): number[] {
  const counts = dialect.problem.exec(text)?.slice(1).map(Number);
  if (counts) return counts;
  if (dialect.mistaken.problem.test(text)) throw lineError(file, line, dialect.mistaken.advice);
  throw lineError(file, line, `expected the problem line, "${dialect.problemForm}", but found ${quote(text)}`);
}

function parseRecord(file: string, line: number, text: string, { record }: Dialect): Float64Array {
  const words = text.split(/\s+/);
  if (words[0].toLowerCase() !== record[0] || words.length !== record.length) {
    throw lineError(file, line, `expected "${record.join(' ')}", but found ${quote(text)}`);
  }
  return Float64Array.from(words.slice(1), (word, field) => {
    if (PLAIN_NUMBER.test(word) && Number.isFinite(Number(word))) return Number(word);
    throw lineError(file, line, `${record[field + 1].toLowerCase()} ${quote(word)} is not a number`);
  });
}
