/** Looks up an entry in a record whose types were checked where it was written. */
export function ownEntry<Entry>(record: Readonly<Record<string, Entry>> | undefined, key: string): Entry | undefined;
export function ownEntry<Entry>(record: object | undefined, key: string): Entry | undefined;
export function ownEntry(record: object | undefined, key: string): unknown {
  // A key such as `constructor` must not find what every object inherits.
  return record && Object.hasOwn(record, key) ? Reflect.get(record, key) : undefined;
}
