import type { RowId } from '@colonnade/columns';
import type { Query } from '@colonnade/query';
import type { Steps } from '@colonnade/query/internal';
import { each } from './slices';

/**
 * Which rows are selected, as plain data: those in `ids`, and those that `matching` stands for.
 *
 * Number and `bigint` ids keep their type. `matching.query` holds the search and filters from when "select all" was
 * chosen, and does not follow the table's later changes.
 *
 * - A selection holds one query. A second "select all" replaces the first, but keeps rows ticked one by one.
 * - The query is live: a row that comes to match it is selected, and one that stops matching is not. Clear the
 *   selection when you point the table at other data, as with `sourceKey`.
 * - Once the search or filters have changed, the browser judges which rows on screen match the stored query. A source
 *   that searches by other rules may disagree.
 * - On a large source without an id column, a row deleted elsewhere can stay in the count, and `selectedRows()` reads
 *   the source until it has met every selected row that is not on the page.
 * - Over many rows, a long range and the count after a change of `rows` are worked out in slices and arrive a moment
 *   later.
 */
export interface RowSelection {
  /** The rows that were ticked one by one. */
  ids: RowId[];
  /** Every row that matches `query`, less those in `except`. */
  matching?: { query: Query; except: RowId[] } | undefined;
}

export const NO_SELECTION: RowSelection = { ids: [] };

const keysByList = new WeakMap<readonly RowId[], ReadonlySet<string>>();

/** The ids as text, since 1 and `'1'` are the same id. */
export function keysOf(ids: readonly RowId[]): ReadonlySet<string> {
  let keys = keysByList.get(ids);
  if (!keys) keysByList.set(ids, (keys = new Set(ids.map(String))));
  return keys;
}

/** Builds a list of distinct ids along with its keys, so that no render has to go through a long one. */
export class IdList {
  readonly ids: RowId[] = [];
  private readonly keys = new Set<string>();

  constructor() {
    keysByList.set(this.ids, this.keys);
  }

  add(id: RowId): void {
    if (this.keys.size < this.keys.add(String(id)).size) this.ids.push(id);
  }

  *addAll(ids: readonly RowId[], keeps: (key: string) => boolean = () => true): Steps<this> {
    yield* each(ids, (id) => {
      if (keeps(String(id))) this.add(id);
    });
    return this;
  }
}
