/**
 * Tags that depend on the time. A snapshot is the same at all hours, so its routes are made lawful for the whole
 * working day, Monday to Friday from 07:00 to 19:00. A ban is applied if it is in force during any part of that day.
 */
import type { Tags } from './profile.ts';

const DAY_STARTS_MINUTES = 7 * 60;
const DAY_ENDS_MINUTES = 19 * 60;
const WEEK = ['mo', 'tu', 'we', 'th', 'fr', 'sa', 'su'];
const WORKING_DAYS = 5;

const DAYS = /\b(mo|tu|we|th|fr|sa|su|ph|sh)(?:\s*-\s*(mo|tu|we|th|fr|sa|su))?\b/g;
const HOURS = /\b(\d\d?)(?:[:.](\d\d))?\s*-\s*(\d\d?)(?:[:.](\d\d))?\b/g;

function hasWorkingDay([, first, last = first]: RegExpMatchArray): boolean {
  const [from, to] = [WEEK.indexOf(first), WEEK.indexOf(last)];
  return from >= 0 && (from < WORKING_DAYS || (to < from && to < WORKING_DAYS));
}

function hasWorkingHour([, fromHour, fromMinute = '0', toHour, toMinute = '0']: RegExpMatchArray): boolean {
  const from = 60 * Number(fromHour) + Number(fromMinute);
  const to = 60 * Number(toHour) + Number(toMinute);
  const [startsInTime, endsLateEnough] = [from < DAY_ENDS_MINUTES, to > DAY_STARTS_MINUTES];
  return from < to ? startsInTime && endsLateEnough : startsInTime || endsLateEnough;
}

/** Whether weekdays and hours, as in `Mo-Fr 07:00-09:00; Sa`, overlap the working day. Dates or weather never do. */
function meetsWorkingDay(condition: string): boolean {
  const rules = condition
    .toLowerCase()
    .replace('24/7', 'mo-su')
    .split(/;|(?<=\d)\s*,\s*(?=[a-z])/);
  return rules.some((rule) => {
    const [days, hours] = [[...rule.matchAll(DAYS)], [...rule.matchAll(HOURS)]];
    if (days.length + hours.length === 0 || /[^\s,()]/.test(rule.replace(DAYS, '').replace(HOURS, ''))) return false;
    return (days.length === 0 || days.some(hasWorkingDay)) && (hours.length === 0 || hours.some(hasWorkingHour));
  });
}

/** The values that `KEY:conditional` takes at some time in the working day. */
export function valuesInWorkingDay(tags: Tags, key: string): string[] {
  const clauses = tags.get(`${key}:conditional`)?.split(/;(?![^(]*\))/) ?? [];
  return clauses.flatMap((clause) => {
    const [value, condition = ''] = clause.split('@');
    return meetsWorkingDay(condition) ? value.trim() : [];
  });
}

/** Whether a turn restriction's times in the older tags `day_on`, `hour_on` and so on overlap the working day. */
export function olderTimesApply(tags: Tags): boolean {
  const range = (unit: string, length: number): string => {
    const [on, off] = [tags.get(`${unit}_on`), tags.get(`${unit}_off`)].map((text) => text?.split(';'));
    const part = (text = ''): string => text.trim().slice(0, length);
    return on?.map((start, i) => `${part(start)}-${part(off?.[i] ?? start)}`).join(',') ?? '';
  };
  return meetsWorkingDay(`${range('day', 2)} ${range('hour', 5)}`);
}
