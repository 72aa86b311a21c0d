import { memoize } from '../memoize';
import { DAY } from './calendarDay';
import { readOffset } from './DateFields';

const zone = /* @__PURE__ */ memoize((timeZone: string) => {
  const intl = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  const at = (ms: number) => readOffset(intl.format(ms));
  return { at, atUtcMidnight: memoize((day: number) => at(day * DAY), 50_000) };
}, 50);

/** How many milliseconds a zone's clocks are ahead of UTC at an instant. */
export function zoneOffset(ms: number, timeZone: string): number {
  const { at, atUtcMidnight } = zone(timeZone);
  const day = Math.floor(ms / DAY);
  const offset = atUtcMidnight(day);
  // No zone changes its clocks and changes them back within a day.
  return offset === atUtcMidnight(day + 1) ? offset : at(ms);
}

/** The instants at which a zone's clocks show `wall`, in order: none in a skipped hour, two in a repeated one. */
export function instantsAt(wall: number, timeZone: string): number[] {
  const before = zoneOffset(wall - DAY, timeZone);
  const after = zoneOffset(wall + DAY, timeZone);
  return (before === after ? [before] : [before, after])
    .map((offset) => wall - offset)
    .filter((ms) => ms + zoneOffset(ms, timeZone) === wall);
}

/** The first instant of a calendar day in a zone, which is not midnight where the clocks skip it. */
export function startOfDay(day: number, timeZone: string): number {
  const midnight = day * DAY;
  const [first] = instantsAt(midnight, timeZone);
  if (first !== undefined) return first;
  let early = midnight - DAY;
  let late = midnight + DAY;
  while (late - early > 1000) {
    const middle = early + Math.floor((late - early) / 2000) * 1000;
    if (middle + zoneOffset(middle, timeZone) < midnight) early = middle;
    else late = middle;
  }
  return late;
}
