import type { DateSystem } from './readOutline';
import type { SheetCell } from './SheetCell';

const dayMs = 86_400_000;
/** The serial of 1 January 1970. */
const epochSerial = (system: DateSystem) => (system === 1904 ? 24_107 : 25_569);

/** Reads a serial day. `shows` is what its format displays. */
export function dateCell(
  serial: number,
  system: DateSystem,
  shows: 'date' | 'dateTime' | 'time' | 'elapsed',
): SheetCell {
  const leapBug = system === 1900 && serial >= 1 && serial < 61;
  // Excel shows this day, which never was. As text, a date column refuses it and says why.
  if (leapBug && serial >= 60 && (shows === 'date' || shows === 'dateTime')) return '1900-02-29';
  const wall = Math.round(serial * dayMs) + ((leapBug ? 1 : 0) - epochSerial(system)) * dayMs;
  if (Math.abs(wall) > 8.64e15) return serial;
  return {
    serial,
    wall,
    hasTime: shows !== 'date' || wall % dayMs !== 0,
    ...((shows === 'time' || shows === 'elapsed') && { clock: shows }),
  };
}

/** Reads the ISO 8601 value of a `t="d"` cell. Its clock is taken as written, as Excel takes it. */
export function isoDateCell(text: string, system: DateSystem): SheetCell {
  const [, day, time] = /^(\d{4}-\d\d-\d\d)?[T ]?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?(?:Z|[+-][\d:]+)?$/.exec(text) ?? [];
  if (!day && !time) return text;
  const [hours = 0, minutes = 0, seconds = 0] = time?.split(':').map(Number) ?? [];
  const clock = Math.round(((hours * 60 + minutes) * 60 + seconds) * 1000);
  if (!day) return dateCell(clock / dayMs, system, 'time');
  const midnight = new Date(day);
  if (midnight.getUTCDate() !== Number(day.slice(8))) return text;
  const wall = midnight.getTime() + clock;
  return { serial: wall / dayMs + epochSerial(system), wall, hasTime: clock !== 0 };
}
