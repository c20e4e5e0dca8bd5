import { expect, test } from 'vitest';
import { parseDuration, parseMetres, parseSpeedLimit, parseTonnes } from './quantities.ts';

test.each([
  ['50', 50],
  ['50 km/h', 50],
  ['7,5', 7.5],
  ['30 mph', 48.28],
  ['30mph', 48.28],
  ['10 knots', 18.52],
  ['FR:urban', 50],
  ['RU:urban', 60],
  ['DE:rural', 100],
  ['BE-VLG:urban', 50],
  ['GB:nsl_single', 96.56],
  ['DE:zone30', 30],
  ['DE:zone:30', 30],
  ['GB:zone20', 32.19],
  ['walk', 6],
  ['none', 140],
  ['50;30', 30],
  ['signals;80', 80],
])('a speed limit of %s is %d km/h', (text, speed) => {
  expect(parseSpeedLimit(text)).toBeCloseTo(speed, 1);
});

test.each(['', '0', '-30', 'fast', 'signals', '50 furlongs', 'constructor', 'XX:nowhere', '1e9', 'a\nb'])(
  '%j is no speed limit',
  (text) => expect(parseSpeedLimit(text)).toBeUndefined(),
);

test('sizes and weights are read in their units', () => {
  expect(['3.5', '3,5 m', '350 cm', `12'6"`, "7'", '10 ft'].map(parseMetres)).toEqual(
    [3.5, 3.5, 3.5, 3.81, 2.134, 3.048].map((metres) => expect.closeTo(metres)),
  );
  expect(['7.5', '7.5t', '3500 kg', '10,000 lbs', '5 st'].map(parseTonnes)).toEqual(
    [7.5, 7.5, 3.5, 4.536, 4.536].map((tonnes) => expect.closeTo(tonnes)),
  );
  expect(['default', 'none', 'below_default', '0'].map(parseMetres)).toEqual(Array(4).fill(undefined));
});

test('durations are minutes, clock times or ISO 8601', () => {
  const texts = ['25', '25 min', '00:25', '1:30', '01:00:30', 'PT1H5M', 'P1DT1S'];
  expect(texts.map(parseDuration)).toEqual([1500, 1500, 1500, 5400, 3630, 3900, 86401]);
  expect(['', 'soon', '0', 'P'].map(parseDuration)).toEqual(Array(4).fill(undefined));
});
