import { displayText } from '../text/displayText';
import { clockTime } from './DateFields';

/** A time of day, such as `09:30`, `09:30:15.250` or a Temporal `PlainTime`, as milliseconds since midnight. */
export function toTime(value: unknown): number | undefined {
  const [, hour, minute, second, fraction] = /^(\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?$/.exec(displayText(value)) ?? [];
  const time = clockTime(Number(hour), minute, second, fraction);
  return Number.isNaN(time) ? undefined : time;
}

/** Milliseconds since midnight as `HH:mm:ss`, with a fraction if there is one. */
export function timeToIso(time: number): string {
  return new Date(time).toISOString().slice(11, time % 1000 === 0 ? 19 : 23);
}
