/** Milliseconds in a day without a clock change. */
export const DAY = 86_400_000;

/** How many days a month (1 to 12) has. */
export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return 30 + ((month + (month >> 3)) % 2);
}

/** Days since 1970-01-01, or `undefined` if there is no such date in the years 1 to 9999. */
export function calendarDay(year: number, month: number, day: number): number | undefined {
  const exists = year >= 1 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  // Date.UTC takes years below 100 for 19xx. The calendar repeats every 400 years, which are 146,097 days.
  return exists ? Date.UTC(year + 400, month - 1, day) / DAY - 146_097 : undefined;
}

/** A day since 1970-01-01 as `YYYY-MM-DD`. */
export function dayToIso(day: number): string {
  return new Date(day * DAY).toISOString().slice(0, -14);
}
