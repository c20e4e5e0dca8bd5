/** Numbers as spreadsheets write them in any locale: `1234.5`, `1234,5`, `1,234.5`, `1.234,5`, `1 234,5`, `1.2E+3`. */

export type DecimalMark = '.' | ',';

const LONGEST_NUMBER = 100;
export const PLAIN_NUMBER: RegExp = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?[1-9]\d{0,2}((,\d\d)*,\d{3}|([\s,'’]\d{3})+)(\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([\s.'’]\d{3})+(,\d*)?$/,
};

/** The value of `text` if `mark` is its decimal mark, or NaN. */
export function parseDecimal(text: string, mark: DecimalMark): number {
  if (text.length > LONGEST_NUMBER) return Number.NaN;
  const signed = text.replace('−', '-');
  const ungrouped = GROUPED[mark].test(signed) ? signed.replace(mark === '.' ? /[\s,'’]/g : /[\s.'’]/g, '') : signed;
  if (mark === ',' && ungrouped.includes('.')) return Number.NaN;
  const plain = ungrouped.replace(mark, '.');
  return PLAIN_NUMBER.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : Number.NaN;
}

/** The decimal mark that `text` must have to be a number. `1,5` proves one; `15` and `1,500` do not. */
function provenMark(text: string): DecimalMark | undefined {
  if (!/[.,]/.test(text)) return undefined;
  const [point, comma] = [parseDecimal(text, '.'), parseDecimal(text, ',')];
  if (Number.isNaN(point) === Number.isNaN(comma)) return undefined;
  return Number.isNaN(comma) ? '.' : ',';
}

/** Decides what `1.234` and `1,234` mean in a table, from the other numbers in their column or in the table. */
export class DecimalMarks {
  private readonly ofColumn: (DecimalMark | undefined)[];
  private readonly ofTable: DecimalMark | undefined;
  private readonly customary: DecimalMark;
  /** By column: the decimal mark that was assumed for an ambiguous number, if one has been read. */
  private readonly assumed: (DecimalMark | undefined)[] = [];

  constructor(sample: readonly (readonly string[])[], delimiter: string) {
    const proven: Set<DecimalMark>[] = [];
    for (const cells of sample) {
      cells.forEach((cell, column) => {
        proven[column] ??= new Set();
        const mark = provenMark(cell);
        if (mark) proven[column].add(mark);
      });
    }
    this.ofColumn = proven.map(soleMark);
    this.ofTable = soleMark(new Set(proven.flatMap((marks) => [...marks])));
    this.customary = delimiter === ';' ? ',' : '.';
  }

  /** NaN for what is no number, and `undefined` for one that could be read in two ways. */
  read(text: string, column: number): number | undefined {
    if (!/[.,]/.test(text)) return parseDecimal(text, '.');
    const proven = provenMark(text);
    if (proven) return (this.assumed[column] ?? proven) === proven ? parseDecimal(text, proven) : undefined;
    if (Number.isNaN(parseDecimal(text, '.'))) return Number.NaN;
    const mark = this.ofColumn[column] ?? this.likelyMark(text.includes(',') ? ',' : '.');
    this.assumed[column] = mark;
    return mark && parseDecimal(text, mark);
  }

  private likelyMark(written: DecimalMark): DecimalMark | undefined {
    if (this.ofTable) return this.ofTable === written || this.ofTable === this.customary ? this.ofTable : undefined;
    return written === this.customary ? written : undefined;
  }
}

function soleMark(marks: ReadonlySet<DecimalMark>): DecimalMark | undefined {
  return marks.size === 1 ? [...marks][0] : undefined;
}
