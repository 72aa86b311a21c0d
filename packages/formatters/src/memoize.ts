/** Remembers a result per key. Past `limit` keys it starts again, so keys taken from requests cannot fill the memory. */
export function memoize<Key, Value>(make: (key: Key) => Value, limit = 500): (key: Key) => Value {
  const cache = new Map<Key, Value>();
  return (key) => {
    let value = cache.get(key);
    if (value === undefined) {
      if (cache.size >= limit) cache.clear();
      cache.set(key, (value = make(key)));
    }
    return value;
  };
}
