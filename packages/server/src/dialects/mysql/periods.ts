import { DAY, memoize, zoneOffset } from '@colonnade/formatters/internal';
import { sql } from 'kysely';
import type { Sql } from '../../sql/Field';
import type { Dialect } from '../Dialect';

// No zone changed its offset before the first, and from the last on each only repeats its rule.
const [FIRST_YEAR, LAST_YEAR] = [1840, 2100];
const STEP = 6 * DAY;
const EPOCH = sql`timestamp '1970-01-01 00:00:00'`;

/** When a zone's offset changes, and the offsets before, between and after, all in seconds. */
const changesOf = memoize((timeZone: string) => {
  const start = Date.UTC(FIRST_YEAR, 0);
  const [times, offsets]: [number[], number[]] = [[], [zoneOffset(start, timeZone) / 1000]];
  for (let at = start; at < Date.UTC(LAST_YEAR + 1, 0); at += STEP) {
    const isAsBefore = (second: number) => zoneOffset(second * 1000, timeZone) / 1000 === offsets.at(-1);
    let [low, high] = [at / 1000, (at + STEP) / 1000];
    if (isAsBefore(high)) continue;
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (isAsBefore(middle)) low = middle;
      else high = middle;
    }
    times.push(high);
    offsets.push(zoneOffset(high * 1000, timeZone) / 1000);
  }
  return { times, offsets };
}, 50);

// From Monday on, a late 1 March that falls on that day of the week.
const MARCHES = Array.from({ length: 12 }, (_, back) => new Date(Date.UTC(LAST_YEAR - 1 - back, 2)));
const MARCH_BY_WEEKDAY = [1, 2, 3, 4, 5, 6, 0].map((day) => +MARCHES.find((each) => each.getUTCDay() === day)! / 1000);

/** `convert_tz` needs the server's zone tables, and even then passes over the years before 1970 and after 2037. */
function wallClock(instant: Sql, timeZone: string): Sql {
  const { times, offsets } = changesOf(timeZone);
  if (times.length === 0) return sql`(${instant} + interval ${sql.lit(offsets[0])} second)`;
  const march = sql`(makedate(year(${instant}), 1) + interval 2 month)`;
  const seconds = sql`if(year(${instant}) < ${sql.lit(LAST_YEAR)}, to_seconds(${instant}) - to_seconds(${EPOCH}),
    to_seconds(${instant}) - to_seconds(${march}) + cast(elt(weekday(${march}) + 1, ${sql.raw(MARCH_BY_WEEKDAY.join())}) as signed))`;
  const offset = sql`elt(interval(${seconds}, ${sql.raw(times.join())}) + 1, ${sql.raw(offsets.join())})`;
  return sql`(${instant} + interval cast(${offset} as signed) second)`;
}

export const periodOf: Dialect['periodOf'] = ({ kind, ref, type }, period, timeZone) => {
  const instant = type.family === 'integer' ? sql`(${EPOCH} + interval (${ref} * 1000) microsecond)` : ref;
  const day = sql`cast(${kind === 'day' ? ref : wallClock(instant, timeZone)} as date)`;
  const first = (month: string) => sql`cast(date_format(${day}, ${sql.lit(`%Y-${month}-01`)}) as date)`;
  switch (period) {
    case 'day':
      return day;
    case 'week':
      return sql`(${day} - interval weekday(${day}) day)`;
    case 'month':
      return first('%m');
    case 'quarter':
      return sql`(${first('01')} + interval (quarter(${day}) - 1) quarter)`;
    case 'year':
      return first('01');
  }
};
