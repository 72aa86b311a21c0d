import { hasKey, isContainer, splits, type Container } from './pathReader';

/** Copies a row with a new value at a path, making missing parents. It only ever defines own keys of copies. */
export function withPath(row: unknown, path: string, value: unknown): Container {
  const parent = isContainer(row) ? row : {};
  const steps = hasKey(parent, path) ? [] : splits(path);
  const step = steps.find(([head]) => hasKey(parent, head) && isContainer(parent[head])) ?? steps.at(-1);
  if (!step) return withKey(parent, path, value);
  const [head, rest] = step;
  return withKey(parent, head, withPath(hasKey(parent, head) ? parent[head] : undefined, rest, value));
}

function withKey(parent: Container, key: string, value: unknown): Container {
  const copy: Container = Array.isArray(parent)
    ? [...parent]
    : Object.setPrototypeOf({ ...parent }, Object.getPrototypeOf(parent));
  return Object.defineProperty(copy, key, { value, writable: true, enumerable: true, configurable: true });
}
