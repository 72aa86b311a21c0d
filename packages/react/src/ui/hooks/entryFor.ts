/** Looks up one column's entry in a record whose types were checked where it was written. */
export function entryFor<Entry>(record: Readonly<Record<string, Entry>> | undefined, key: string): Entry | undefined;
export function entryFor<Entry>(record: object | undefined, key: string): Entry | undefined;
export function entryFor(record: object | undefined, key: string): unknown {
  // An id such as `constructor` must not find what every object inherits.
  return record && Object.hasOwn(record, key) ? Reflect.get(record, key) : undefined;
}
