import type { Column } from '@colonnade/columns';
import type { SourceReply } from '@colonnade/query';
import { UnservedColumnError } from './errors';
import type { Field } from './Field';
import { hasPlainDigits } from './numberDigits';
import type { Scope } from './Scope';

/** The field of a column whose values SQL can compare. */
export function comparedField<Row>(scope: Scope<Row>, { id }: Column<Row>, action: string): Field {
  const field = scope.fields.get(id);
  if (!field) throw new UnservedColumnError(id, action, 'it is not mapped to SQL');
  if (field.storage === 'opaque') throw new UnservedColumnError(id, action, 'only JavaScript knows its value type');
  return field;
}

const isCompared = <Row>(scope: Scope<Row>, { id }: Column<Row>) =>
  (scope.fields.get(id)?.storage ?? 'opaque') !== 'opaque';

/** Whether SQL can find what a search would. A format function can be run ahead only on a fixed set of values. */
export function isSearched<Row>(scope: Scope<Row>, column: Column<Row>): boolean {
  if (!isCompared(scope, column)) return false;
  const { storage } = scope.fields.get(column.id)!;
  if (storage === 'code' || !column.type.searchText) return true;
  return typeof column.format !== 'function' && (storage !== 'number' || hasPlainDigits(column));
}

/** What a table must not offer, or `undefined` when every column is served. */
export function unservedOf<Row>(scope: Scope<Row>, columns: readonly Column<Row>[]): SourceReply<Row>['unserved'] {
  const failing = (test: (column: Column<Row>) => boolean) => columns.filter((each) => !test(each)).map(({ id }) => id);
  const search = failing((column) => isSearched(scope, column));
  if (search.length === 0) return undefined;
  return {
    sort: failing((column) => isCompared(scope, column)),
    filter: failing((column) => (column.type.filter === 'text' ? isSearched : isCompared)(scope, column)),
    search,
  };
}
