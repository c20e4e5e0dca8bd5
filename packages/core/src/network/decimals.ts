/** Converts between the caller's decimal numbers and the whole units of labels, with no binary rounding error. */

const MOST_DECIMALS = 300;

/** Parsed, because `10 ** n` may be off in its last place. */
const POWERS: Float64Array = /* @__PURE__ */ Float64Array.from({ length: MOST_DECIMALS + 1 }, (_, n) =>
  Number(`1e${n}`),
);

/** The largest power of ten that a double holds exactly. */
const EXACT_POWER = 22;

/** The number of significant decimal digits that a double always preserves. */
const DIGITS = 15;

export function isDecimals(decimals: number): boolean {
  return Number.isInteger(decimals) && Math.abs(decimals) <= MOST_DECIMALS;
}

/** The nearest whole number of units, where a unit is 1 in the given decimal place. */
export function toUnits(value: number, decimals: number): number {
  return Math.round(decimals >= 0 ? value * POWERS[decimals] : value / POWERS[-decimals]);
}

/** The inverse of `toUnits`: 3 units of the first decimal place equal the literal 0.3. */
export function fromUnits(units: number, decimals: number): number {
  if (Math.abs(decimals) > EXACT_POWER && Number.isSafeInteger(units)) return Number(`${units}e${-decimals}`);
  return decimals >= 0 ? units / POWERS[decimals] : units * POWERS[-decimals];
}

export function isExact(value: number, decimals: number): boolean {
  return fromUnits(toUnits(value, decimals), decimals) === value;
}

/** The fewest decimal places that represent every value exactly. A value stops adding places beyond 15 digits. */
export function decimalsOf(values: Iterable<number>): number {
  let decimals = 0;
  for (const value of values) {
    while (decimals < MOST_DECIMALS && toUnits(value, decimals) < POWERS[DIGITS] && !isExact(value, decimals))
      decimals++;
  }
  return decimals;
}

/** The sum to 15 significant digits, so that 0.1 and 0.2 make 0.3. Adding zero changes nothing. */
export function addDecimals(a: number, b: number): number {
  const sum = a + b;
  if (a === 0 || b === 0) return sum;
  const decimals = DIGITS - 1 - Math.floor(Math.log10(Math.max(a, b, sum)));
  return decimals > 0 && decimals <= MOST_DECIMALS ? fromUnits(toUnits(sum, decimals), decimals) : sum;
}
