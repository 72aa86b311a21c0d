import { keyId, numericKey, type Key } from '@colonnade/columns/internal';
import { DAY, decimalPlaces, memoize, toDecimalText, type Numeric } from '@colonnade/formatters/internal';
import type { PERIODS } from '../Query';

export type Period = (typeof PERIODS)[number];

const MONTHS = { year: 12, quarter: 3, month: 1 };
// 1 January 1970 was a Thursday.
const DAYS_SINCE_MONDAY = 3;

/** The first day of a period some periods on from a day's own. Days are counted from 1970. */
export function shiftPeriod(day: number, period: Period, periods: number): number {
  if (period === 'day') return day + periods;
  if (period === 'week') return (Math.floor((day + DAYS_SINCE_MONDAY) / 7) + periods) * 7 - DAYS_SINCE_MONDAY;
  const date = new Date(day * DAY);
  const months = MONTHS[period];
  return date.setUTCMonth((Math.floor(date.getUTCMonth() / months) + periods) * months, 1) / DAY;
}

/** Makes the function that finds the first day of a day's period. */
export const periodStart = (period: Period): ((day: number) => number) =>
  memoize((day: number) => shiftPeriod(day, period, 0), 50_000);

/** The lower end of a bucket some buckets on from a number's own, as decimals: 0.3 is in the bucket from 0.3 to 0.4. */
export function shiftBucket(number: Numeric, width: number, buckets: number): Key {
  const scale = Math.max(decimalPlaces(number), decimalPlaces(width));
  const units = BigInt(toDecimalText(number, scale));
  const size = BigInt(toDecimalText(width, scale));
  const floor = units - (((units % size) + size) % size);
  return numericKey(toDecimalText(floor + size * BigInt(buckets), -scale))!;
}

// Below this, a double's error in a quotient is far less than `NEAR`.
const MOST_QUICK = 1e9;
const NEAR = 1e-6;

/** Makes the function that finds the lower end of a number's bucket. */
export function bucketFloor(width: number): (key: Key) => Key {
  const lowerEnd = memoize((bucket: number) => shiftBucket(0, width, bucket), 50_000);
  return (key) => {
    if (typeof key === 'number' && Math.abs(key / width) < MOST_QUICK) {
      const quotient = key / width;
      const nearest = Math.round(quotient);
      if (Math.abs(quotient - nearest) > NEAR) return lowerEnd(Math.floor(quotient));
      if (lowerEnd(nearest) === key) return key + 0;
    }
    return shiftBucket(keyId(key), width, 0);
  };
}
