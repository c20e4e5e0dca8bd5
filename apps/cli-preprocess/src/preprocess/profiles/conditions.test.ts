import { expect, test } from 'vitest';
import { valuesInWorkingDay } from './conditions.ts';

const byDay = (text) => valuesInWorkingDay(new Map([['access:conditional', text]]), 'access');

test.each([
  '(Mo-Fr 07:00-09:00,16:00-18:00)',
  'Mo-Sa',
  'Su-Tu',
  '(Sa,We 12:00-13:00)',
  '(18:00-06:00)',
  '(20:00-07:30)',
  '(Su; Fr 10:00-12:00)',
  '(Sa 10:00-12:00, Mo 08:00-09:00)',
  '(Mo-Fr 8:00-8:45; PH off)',
  '24/7',
])('%s meets the working day', (condition) => expect(byDay(`no @ ${condition}`)).toEqual(['no']));

test.each([
  '(Sa-Su)',
  '(Su,PH 08:00-20:00)',
  '(19:00-07:00)',
  '(Mo-Fr 22:00-05:00; Sa 10:00-18:00)',
  '(Sa 10:00-12:00, Mo 21:00-22:00)',
  '(Nov-Apr)',
  '(2019 Mar 01-2019 Jun 30)',
  '(Mo-Fr 07:00-09:00 AND weight>7.5)',
  'wet',
  '',
])('%j does not', (condition) => expect(byDay(`no @ ${condition}`)).toEqual([]));

test('each of several values has its own condition', () => {
  expect(byDay('delivery @ (Su; Mo 06:00-11:00); no @ Su; destination @ Fr')).toEqual(['delivery', 'destination']);
});
