import { memoize } from './memoize';

/** Remembers a result per list of plain-data arguments, so that options written inline still find their entry. */
export function memoizeByJson<Args extends unknown[], Value>(make: (...args: Args) => Value): (...args: Args) => Value {
  const slot = memoize<string, { value?: Value }>(() => ({}));
  return (...args) => (slot(JSON.stringify(args)).value ??= make(...args));
}
