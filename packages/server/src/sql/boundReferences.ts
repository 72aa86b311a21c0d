import type { Dialect } from '../dialects/Dialect';
import type { Tables } from '../dialects/Saving';
import { extendColumns, type Column } from '@colonnade/columns';
import { warnOnce, type RecordSource } from '@colonnade/columns/internal';
import { displayText } from '@colonnade/formatters/internal';
import type { SqlSource } from './sqlSource';

const isSql = (to: RecordSource): to is SqlSource<unknown> => 'within' in to;

/** An `httpSource` is the browser's way to the records. On the server it has no address and no user. */
const isBrowsers = (to: RecordSource) => 'exportUrl' in to;

const remedy = (id: string) =>
  `Give the server's column a sqlSource: extendColumns(columns, { ${JSON.stringify(id)}: { to } }).`;

function withSource<Row>(column: Column<Row>, to: RecordSource): Column<Row> {
  return extendColumns([column], { [column.id]: { to } })[0]!;
}

/** The columns for one save, whose keys are looked up in its transaction, and each only once. */
export function referencesForSave<Row>(columns: readonly Column<Row>[], trx: Tables, dialect: Dialect): Column<Row>[] {
  return columns.map((column) => {
    const { id, to } = column;
    if (typeof to !== 'function') return column;
    if (isBrowsers(to)) {
      if (!column.readOnly) warnOnce(`Colonnade: the keys saved in "${id}" are not checked. ${remedy(id)}`);
      return { ...column, to: undefined };
    }
    const source: RecordSource = isSql(to) && to.dialect === dialect ? to.within(trx) : to;
    const replies = new Map<string, ReturnType<RecordSource>>();
    return withSource(column, (query, options) => {
      const name = displayText(query);
      return replies.get(name) ?? replies.set(name, source(query, options)).get(name)!;
    });
  });
}

/** The columns for one export, whose labels are looked up in its transaction if it has one. */
export function referencesForExport<Row>(
  columns: readonly Column<Row>[],
  getTrx: (dialect: Dialect) => Tables | undefined,
): Column<Row>[] {
  return columns.map((column) => {
    const { id, to, type } = column;
    if (typeof to !== 'function' || !type.reference?.isLookedUp) return column;
    if (isBrowsers(to))
      throw new Error(`Colonnade: an export has no labels for "${id}". Give it labelAt. Or: ${remedy(id)}`);
    if (!isSql(to)) return column;
    return withSource(column, (query, options) => {
      const trx = getTrx(to.dialect);
      return (trx ? to.within(trx) : to)(query, options);
    });
  });
}
