import type { Column } from '@colonnade/columns';
import type { SourceReply } from '@colonnade/query';
import { UnservedColumnError } from './errors';
import type { Field } from './Field';
import { hasPlainDigits } from './numberDigits';
import type { SourceView } from './SourceView';

/** The field of a column whose values SQL can compare. */
export function comparedField<Row>(view: SourceView<Row>, { id }: Column<Row>, action: string): Field {
  const field = view.fields.get(id);
  if (!field) throw new UnservedColumnError(id, action, 'it is not mapped to SQL');
  if (field.kind === 'opaque') throw new UnservedColumnError(id, action, 'only JavaScript knows its value type');
  return field;
}

const isCompared = <Row>(view: SourceView<Row>, { id }: Column<Row>) =>
  (view.fields.get(id)?.kind ?? 'opaque') !== 'opaque';

/** Whether SQL can find what a search would. A format function can be run ahead only on a fixed set of values. */
export function isSearched<Row>(view: SourceView<Row>, column: Column<Row>): boolean {
  if (!isCompared(view, column)) return false;
  const { type, format } = column;
  if (type.searchSpans) return true;
  switch (type.kind) {
    case 'text':
    case 'list':
      return typeof format !== 'function';
    case 'number':
      return typeof format !== 'function' && hasPlainDigits(column);
    case 'day':
    case 'instant':
    case 'boolean':
    case 'code':
      return true;
    case 'time':
    case 'opaque':
      return false;
  }
}

/** What a table must not offer, or `undefined` when every column is served. */
export function unservedOf<Row>(view: SourceView<Row>, columns: readonly Column<Row>[]): SourceReply<Row>['unserved'] {
  const failing = (test: (column: Column<Row>) => boolean) => columns.filter((each) => !test(each)).map(({ id }) => id);
  const search = failing((column) => isSearched(view, column));
  // SQL has the text to look in only for texts and lists of them.
  const filter = failing((column) =>
    column.type.filter === 'text'
      ? (column.type.item ?? column.type).kind === 'text' && isSearched(view, column)
      : isCompared(view, column),
  );
  if (search.length + filter.length === 0) return undefined;
  const sort = failing((column) => isCompared(view, column));
  return { sort, filter, search, group: sort };
}
