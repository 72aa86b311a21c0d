import type { ParseResult } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';
import type { Column } from '../Column';
import type { Filter } from '../filters/Filter';
import { askAll, askAmong, askRecords, BATCH, choicesIn, inBatches, type Asking } from './findRecords';
import { namedIn, onlyOne, withKey } from './labelMatches';
import type { Reference } from './Reference';

/** The key that a text stands for, with its record. */
export type ReadLabel = ParseResult<unknown> & { record?: object | undefined };

/**
 * Makes the function that turns a reference's labels back into keys, for one paste or import. Calls in the same turn
 * share their requests, and no text is asked about twice. `copiedKey` settles a label that several records have.
 */
export function labelReader<Row>(column: Column<Row>, ctx: Asking, keysFirst = false) {
  const reference = column.type.reference!;
  const { to, keyOf } = reference;
  const answers = new Map<string, Promise<readonly object[]> | readonly object[]>();
  const fromSource = typeof to === 'function' ? inBatches(candidateFinder(reference, ctx, keysFirst)) : undefined;

  function candidates(text: string, where: readonly Filter[]) {
    const name = displayText([fromSource ? text : '', where]);
    if (!answers.has(name))
      answers.set(name, typeof to === 'function' ? fromSource!(text, where) : choicesIn(to, where, ctx));
    return answers.get(name)!;
  }

  return async (text: string, row: Row, copiedKey?: unknown): Promise<ReadLabel> => {
    if (!text.trim()) return { ok: true, value: null };
    const named = namedIn(reference, await candidates(text.trim(), column.where?.(row) ?? []), text, keysFirst);
    const copied = named.find((record) => displayText(keyOf(record)) === displayText(copiedKey));
    const found = copied ? [copied] : named;
    return { ...onlyOne(reference, found, text, ctx), record: found[0] };
  };
}

/** Fetches the records among which texts are then looked for, by the cheapest way that leaves none out. */
function candidateFinder(reference: Reference, ctx: Asking, keysFirst: boolean) {
  const { labelPath, keyPath, keyOf } = reference;
  const everything = new Map<string, Promise<object[]>>();

  return async (texts: string[], where: readonly Filter[]): Promise<object[]> => {
    const name = displayText(where);
    if (everything.has(name)) return everything.get(name)!;
    const found = labelPath && !keysFirst ? await askAmong(reference, labelPath, texts, where, ctx) : [];
    let left = texts.filter((text) => namedIn(reference, found, text).length === 0);
    if (left.length === 0) return found;

    const { rows, total = Infinity } = await askRecords(reference, { filters: where, limit: 1 }, ctx);
    if (!rows[0]) return [];
    // A server refuses to compare a number with what is none.
    const isText = typeof keyOf(rows[0]) === 'string';
    const keys = left
      .flatMap((text) => [text, ...withKey(text).slice(1)])
      .filter((key) => isText || /^-?\d+$/.test(key));
    const keyed = await askAmong(reference, keyPath, keys, where, ctx, true);
    if (keysFirst) left = left.filter((text) => namedIn(reference, keyed, text, true).length === 0);

    if (left.length > total / BATCH) {
      everything.set(name, askAll(reference, { filters: where }, ctx));
      return everything.get(name)!;
    }
    const all = [found, keyed];
    for (const text of left) {
      const search = searchFor(reference, text);
      if (search) all.push(await askAll(reference, { search, filters: where }, ctx));
    }
    return [...new Map(all.flat().map((record) => [displayText(keyOf(record)), record])).values()];
  };
}

/** What a source is to search for. A label that a function makes has marks between its parts, which no column holds. */
export const searchFor = ({ labelPath }: Reference, text: string) =>
  (labelPath ? text : text.replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')).trim().slice(0, 200);
