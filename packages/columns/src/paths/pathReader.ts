export type Container = Record<string, unknown>;

export const isContainer = (value: unknown): value is Container => typeof value === 'object' && value !== null;

/** Inherited getters count, so class instances work, but never what every object inherits (`constructor`). */
export function hasKey(parent: Container, key: string): boolean {
  return key in Object.prototype ? Object.hasOwn(parent, key) : key in parent;
}

/** Makes the function that reads a path from a row. At every step, a key that really holds a dot wins. */
export function pathReader(path: string): (row: unknown) => unknown {
  if (!path.includes('.') && !(path in Object.prototype)) return (row) => (isContainer(row) ? row[path] : undefined);

  const readers = new Map<string, (row: unknown) => unknown>();
  const steps = splits(path);
  return (row) => {
    if (!isContainer(row)) return undefined;
    if (hasKey(row, path)) return row[path];
    for (const [head, rest] of steps) {
      if (!hasKey(row, head) || !isContainer(row[head])) continue;
      let read = readers.get(rest);
      if (!read) readers.set(rest, (read = pathReader(rest)));
      return read(row[head]);
    }
    return undefined;
  };
}

/** Each way to cut a path in two at a dot, the longest head first. */
export function splits(path: string): [head: string, rest: string][] {
  return [...path.matchAll(/\./g)].toReversed().map(({ index }) => [path.slice(0, index), path.slice(index + 1)]);
}
