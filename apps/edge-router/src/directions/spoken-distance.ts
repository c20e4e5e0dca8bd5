export type VoiceUnits = 'metric' | 'imperial';

const METRES_IN = { meter: 1, kilometer: 1000, foot: 0.3048, mile: 1609.344 };
type Unit = keyof typeof METRES_IN;

/** Below `under` metres, a distance is rounded to a multiple of `step` units. */
type Scale = readonly (readonly [under: number, unit: Unit, step: number])[];

const SCALES: Readonly<Record<VoiceUnits, Scale>> = {
  metric: [
    [95, 'meter', 10],
    [475, 'meter', 50],
    [950, 'meter', 100],
    [4750, 'kilometer', 0.5],
    [Number.POSITIVE_INFINITY, 'kilometer', 1],
  ],
  imperial: [
    [84, 'foot', 50],
    [320, 'foot', 100],
    [1408, 'mile', 0.25],
    [7644, 'mile', 0.5],
    [Number.POSITIVE_INFINITY, 'mile', 1],
  ],
};

/** By language and unit: a format, which is slow to make, and its results by amount. Rounding keeps those few. */
const formatters = new Map<string, { format: Intl.NumberFormat; results: Map<number, string> }>();

/** The nearest distance that a person would say, in metres. */
export function roundDistance(metres: number, units: VoiceUnits): number {
  const [amount, unit] = measure(metres, units);
  return amount * METRES_IN[unit];
}

/** "200 meters", "1,5 Kilometer" */
export function sayDistance(metres: number, units: VoiceUnits, language: string): string {
  const [amount, unit] = measure(metres, units);
  const key = `${language} ${unit}`;
  const formatter = formatters.get(key) ?? {
    format: new Intl.NumberFormat([language, 'en'], { style: 'unit', unit, unitDisplay: 'long' }),
    results: new Map<number, string>(),
  };
  const words = formatter.results.get(amount) ?? formatter.format.format(amount);
  formatters.set(key, formatter);
  formatter.results.set(amount, words);
  return words;
}

function measure(metres: number, units: VoiceUnits): [amount: number, unit: Unit] {
  const scale = SCALES[units];
  const [, unit, step] = scale.find(([under]) => metres < under) ?? scale[0];
  return [Math.max(1, Math.round(metres / METRES_IN[unit] / step)) * step, unit];
}
