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
  if (Object.getPrototypeOf(parent) === Object.prototype) return { ...parent, [key]: value };
  const copy: Container = Array.isArray(parent)
    ? [...parent]
    : Object.setPrototypeOf({ ...parent }, Object.getPrototypeOf(parent));
  keepPrivateMembers(parent, copy);
  return Object.defineProperty(copy, key, { value, writable: true, enumerable: true, configurable: true });
}

/** By copy, the instance that has its private fields. */
const originals = new WeakMap<object, object>();

/** A copy has no private fields, so a getter or a method that fails on it is asked of the original instead. */
function keepPrivateMembers(parent: object, copy: object): void {
  const original = originals.get(parent) ?? parent;
  const names = new Set(['constructor']);
  for (
    let level = Object.getPrototypeOf(copy);
    level && Object.getPrototypeOf(level);
    level = Object.getPrototypeOf(level)
  ) {
    if (level === Array.prototype) return;
    originals.set(copy, original);
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      const isHidden = names.has(name) || Object.hasOwn(copy, name);
      names.add(name);
      // oxlint-disable-next-line typescript/unbound-method -- It is applied to an instance below.
      const code: unknown = member.get ?? member.value;
      if (isHidden || typeof code !== 'function') continue;
      const call = (...args: unknown[]): unknown => {
        try {
          return code.apply(copy, args);
        } catch (error) {
          if (error instanceof TypeError && /private/i.test(error.message)) return code.apply(original, args);
          throw error;
        }
      };
      Object.defineProperty(copy, name, member.get ? { ...member, get: call } : { ...member, value: call });
    }
  }
}
