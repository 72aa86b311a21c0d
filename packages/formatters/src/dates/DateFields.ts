/** A date and time as written. The date is not yet known to exist. */
export interface DateFields {
  year: number;
  month: number;
  day: number;
  /** Milliseconds on the clock, if a time was written. */
  time: number | undefined;
  /** Milliseconds ahead of UTC, if an offset was written. */
  offset: number | undefined;
  /** The offset suggested by a zone's name, which only settles a repeated hour. */
  namedOffset?: number | undefined;
}

const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?(Z|[+-]\d\d(?::?[0-5]\d){0,2})(?:\[[^\]]+\])?)?)?(?:\[u-ca=[\w-]+\])?$/i;

/** Reads ISO 8601 as JavaScript, PostgreSQL and Temporal write it. */
export function isoFields(text: string): DateFields | undefined {
  const [, year, month, day, hour, minute, second, fraction, zone] = ISO.exec(text) ?? [];
  const time = hour ? clockTime(Number(hour), minute, second, fraction) : undefined;
  const offset = zone ? readOffset(zone) : undefined;
  if (!year || Number.isNaN(time) || Number.isNaN(offset)) return undefined;
  return { year: Number(year), month: Number(month), day: Number(day), time, offset };
}

/** Milliseconds since midnight, or `NaN` if no clock shows that. */
export function clockTime(hour: number, minute = '0', second = '0', fraction = ''): number {
  if (hour > 23 || +minute > 59 || +second > 59) return NaN;
  return ((hour * 60 + +minute) * 60 + +second) * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3));
}

/** The offset in text such as `-03:30`, `GMT+1` or `Z`, in milliseconds. */
export function readOffset(text: string): number {
  const [, sign, hour = 0, minute, second] = /([-+−])(\d\d?)[:.]?(\d\d)?[:.]?(\d\d)?$/.exec(text) ?? [];
  const size = clockTime(Number(hour), minute, second);
  return sign === '+' ? size : 0 - size;
}
