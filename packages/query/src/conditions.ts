import type { Condition, Filter } from './Query';

/** Deeper conditions are refused, since all that reads one calls itself. */
export const MOST_NESTED = 32;

/** What to make of each form of a condition, given what was made of its parts. */
interface Cases<Result> {
  filter: (filter: Filter) => Result;
  all: (parts: Result[]) => Result;
  any: (parts: Result[]) => Result;
  not: (part: Result) => Result;
}

/** Works through a condition from its filters outwards. It throws on anything that is no condition. */
export function foldCondition<Result>(condition: Condition, cases: Cases<Result>, depth = 0): Result {
  if (depth > MOST_NESTED) throw new RangeError(`Colonnade: where may be nested at most ${MOST_NESTED} deep.`);
  const inner = (part: Condition) => foldCondition(part, cases, depth + 1);
  // With two forms in one object, one would be passed over in silence.
  if (['id', 'all', 'any', 'not'].filter((form) => form in Object(condition)).length !== 1) {
    throw new TypeError('Colonnade: a condition is one of { id, op, value }, { all }, { any } and { not }.');
  }
  if ('id' in condition) return cases.filter(condition);
  if ('not' in condition) return cases.not(inner(condition.not));
  return 'all' in condition ? cases.all(condition.all.map(inner)) : cases.any(condition.any.map(inner));
}

const flat = (parts: Filter[][]) => parts.flat();

/** Every filter in a condition, at any depth. */
export const filtersIn = (condition: Condition | undefined): Filter[] =>
  condition
    ? foldCondition(condition, { filter: (filter) => [filter], all: flat, any: flat, not: (part) => part })
    : [];

/** A condition with each filter changed, or dropped for `undefined`. A group that loses all of its parts goes too. */
export function mapFilters(
  condition: Condition | undefined,
  change: (filter: Filter) => Filter | undefined,
): Condition | undefined {
  const group = (make: (kept: Condition[]) => Condition) => (parts: (Condition | undefined)[]) => {
    const kept = parts.filter((part) => part !== undefined);
    return kept.length > 0 || parts.length === 0 ? make(kept) : undefined;
  };
  return (
    condition &&
    foldCondition<Condition | undefined>(condition, {
      filter: change,
      all: group((all) => ({ all })),
      any: group((any) => ({ any })),
      not: (not) => not && { not },
    })
  );
}
