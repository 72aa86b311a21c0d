import type { ParseResult, ResolvedContext } from '@colonnade/formatters';
import { displayText, fold, refuse } from '@colonnade/formatters/internal';
import type { Reference } from './Reference';

const MOST_LISTED = 8;

/** A label without its case, accents and spare spaces. */
const loosely = (label: string) => fold(label).trim().replace(/\s+/g, ' ');

/** The parts of `Label (key)`, in which an issue lists the records that share a label. */
export const withKey = (text: string): string[] => /^(.*) \(([^()]+)\)$/s.exec(text.trim())?.slice(1) ?? [];

type Index = Map<string, object[]>;

const indexes = new WeakMap<readonly object[], WeakMap<Reference, Index>>();

/** The records that a text may name: those with that label, exactly if any has it so, and failing that with that key. */
export function namedIn(reference: Reference, records: readonly object[], text: string, keysFirst = false): object[] {
  const { labelOf, keyOf } = reference;
  const known = indexes.get(records) ?? indexes.set(records, new WeakMap()).get(records)!;
  let index = known.get(reference);
  if (!index) {
    known.set(reference, (index = new Map()));
    for (const record of records) {
      // No label starts with a space once it is loose.
      for (const name of [loosely(labelOf(record)), ` ${displayText(keyOf(record))}`]) {
        if (!index.get(name)?.push(record)) index.set(name, [record]);
      }
    }
  }
  const alike = index.get(loosely(text)) ?? [];
  const exact = alike.filter((record) => labelOf(record).trim() === text.trim());
  const keyed = index.get(` ${text.trim()}`) ?? [];
  const [label = '', key] = withKey(text);
  const both = index.get(` ${key}`)?.filter((record) => key && loosely(labelOf(record)) === loosely(label)) ?? [];
  return [keysFirst ? keyed : [], exact, alike, keyed].find(({ length }) => length > 0) ?? both;
}

/** The key of the one record that was found. Among several it never guesses. */
export function onlyOne(
  { labelOf, keyOf }: Reference,
  found: readonly object[],
  text: string,
  ctx: ResolvedContext,
): ParseResult<unknown> {
  if (found.length < 2) return found[0] ? { ok: true, value: keyOf(found[0]) } : refuse('notRecord', text, ctx);
  const names = found
    .slice(0, MOST_LISTED)
    .map((record) => `${labelOf(record)} (${displayText(keyOf(record))})`)
    .sort();
  return refuse('ambiguousOption', text, ctx, {
    options: names.join(', ') + (found.length > MOST_LISTED ? ', …' : ''),
  });
}
